import { expect, it } from 'vitest'
import { CONFIRMED } from '../../../../tests/cases/checks'
import { ownCopyAttribute, ownCopyIn, withSetsOf } from './own-copy'

const branches = [{ id: 'd1', atM: 100, lengthM: 60, end: 'bond' }]
const circuit = { id: '"7" <b>', kind: 'station', lengthM: 300, equipment: 'A', branches, reasons: { lengthM: 'x' } }
const project = { format: 1, equipment: { A: CONFIRMED, B: CONFIRMED }, circuits: [circuit] }
const html = (columns?) => `<table ${ownCopyAttribute(project, [circuit], '7\t300\r\n', columns)}></table>`

it('carries a whole row with its branches and its set, but not its reasons', () => {
  const { reasons, ...carried } = circuit
  const copy = ownCopyIn(html(), '7\t300\n')!
  expect([copy.circuits, copy.equipment, copy.columns]).toEqual([[carried], { A: CONFIRMED }, undefined])
})

it('carries no more of a row than the cells that were copied', () => {
  const copy = ownCopyIn(html(['lengthM', 'margin']), '7\t300')!
  expect([copy.circuits, copy.equipment]).toEqual([[{ id: circuit.id, kind: 'station', lengthM: 300 }], {}])
})

it('is not believed beside other text, or when it is damaged', () => {
  expect(ownCopyIn(html(), '7\t900')).toBeUndefined()
  expect(ownCopyIn(html().replace('300', '-1'), '7\t300')).toBeUndefined()
  expect(ownCopyIn(html().replace('%7B', '%'), '7\t300')).toBeUndefined()
})

it('never lends a pasted circuit other figures that go by the same name', () => {
  const copy = ownCopyIn(html(), '7\t300')!
  const other = { format: 1, equipment: { A: { ...CONFIRMED, pickUpV: 20 } }, circuits: [] }
  const first = withSetsOf(copy, other)
  expect([first.added, first.circuits[0]!.equipment, first.project.equipment!['A 2']]).toEqual([
    ['A 2'],
    'A 2',
    CONFIRMED,
  ])
  expect(withSetsOf(copy, first.project)).toEqual({ ...first, added: [] })
  expect(withSetsOf(copy, project).project).toBe(project)
})
