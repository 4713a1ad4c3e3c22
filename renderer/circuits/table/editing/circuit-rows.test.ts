import { expect, it } from 'vitest'
import type { Circuit } from '../../../../calc/project/circuit'
import type { Project } from '../../../../calc/project/project'
import { InputError } from '../../../../app/project/problems/problem'
import { deleteCircuits, duplicateCircuits, insertCircuits } from './circuit-rows'

const first: Circuit = { id: '101', kind: 'line', track: 'dispari', from: '1+000', to: '2+000' }
const second: Circuit = {
  id: '103',
  kind: 'line',
  track: 'dispari',
  from: '2+000',
  to: '3+200',
  feedCableM: 40,
  measured: { relayV: 28 },
}
const project: Project = { format: 1, circuits: [first, second] }

it('continues a new circuit from the one before, without its figures', () => {
  expect(insertCircuits(project, 2, 2, [first, second]).circuits.slice(2)).toEqual([
    { id: '105', kind: 'line', track: 'dispari', from: '3+200' },
    { id: '107', kind: 'line', track: 'dispari' },
  ])
})

it('never gives a new circuit the id of a deleted one that a signal still names', () => {
  const signalled = { ...project, signals: [{ id: 'S', overlap: { circuit: '105' } }] }
  expect(insertCircuits(signalled, 2, 1, [first, second]).circuits[2]!.id).toBe('107')
})

it('starts an empty project with a line circuit', () => {
  expect(insertCircuits({ format: 1, circuits: [] }, 0, 1, []).circuits).toEqual([{ id: '1', kind: 'line' }])
})

it('duplicates under new ids, without the readings from the field', () => {
  const { circuits } = duplicateCircuits(project, 2, [
    first,
    { ...second, unread: { 'measured.date': '?', bond: 'x' } },
  ])
  expect(circuits.slice(2)).toEqual([
    { ...first, id: '105' },
    { ...second, id: '107', measured: undefined, unread: { bond: 'x' } },
  ])
})

it('frees the id of a deleted circuit for one that was waiting for it', () => {
  const clashing = { ...project, circuits: [first, { ...second, unread: { id: '101' } }] }
  expect(deleteCircuits(clashing, [0]).circuits).toEqual([{ ...second, id: '101' }])
})

it('refuses to pass 100,000 circuits', () => {
  expect(() => insertCircuits(project, 2, 99_999, [])).toThrow(InputError)
})
