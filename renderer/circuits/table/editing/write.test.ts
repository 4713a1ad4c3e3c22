import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import type { Project } from '../../../../calc/project/project'
import { CIRCUIT_FIELDS } from '../../../../app/project/fields/circuit-fields'
import { readProject } from '../../../../app/project/read'
import { writeProject } from '../../../../app/project/write'
import { storedEntry, typedEntry, unreadProblem } from './entry'
import { idSeries, writeRows, type Writing } from './write'

const field = (path: string) => CIRCUIT_FIELDS.find((each) => each.path === path)!
const typed = (texts: Record<string, string>) =>
  Object.entries(texts).map(([path, text]) => typedEntry(field(path), text, { language: 'it' }))

const project: Project = {
  format: 1,
  catenaryMm2: 440,
  substations: [{ at: '0+000' }],
  circuits: [
    { id: '101', kind: 'line', track: 'dispari', from: '1+000', to: '2+350' },
    { id: '103', kind: 'line', track: 'dispari', from: '2+350', to: '3+000', speedKmh: 160 },
  ],
}
const write = (rows: Record<string, string>[], more: Partial<Writing> = {}, into = project) =>
  writeRows(into, { shown: [0, 1], top: 0, rows: rows.map(typed), ...more })

describe('writing cells', () => {
  it('goes to the rows as they are shown, and leaves the others as the same objects', () => {
    const { circuits } = write([{ feedCableM: '35,5' }], { shown: [1, 0] }).project
    expect(circuits[1]!.feedCableM).toBe(35.5)
    expect(circuits[0]).toBe(project.circuits[0])
  })

  it('gives back the same project when nothing changes', () => {
    expect(write([{ id: '101', kind: 'linea', from: '1+000', speedKmh: '' }]).project).toBe(project)
  })

  it('adds circuits past the end, each continuing from the last', () => {
    const { project: after, added } = write([{ to: '4+000' }, { to: '5+100' }], { top: 2 })
    expect(added).toBe(2)
    expect(after.circuits.slice(2)).toEqual([
      { id: '105', kind: 'line', track: 'dispari', from: '3+000', to: '4+000' },
      { id: '107', kind: 'line', track: 'dispari', from: '4+000', to: '5+100' },
    ])
  })

  it('keeps unreadable text instead of the old value, until it is mended', () => {
    const bad = write([{}, { speedKmh: 'veloce', kind: 'boh' }])
    expect(bad.unread).toBe(2)
    expect(bad.project.circuits[1]).not.toHaveProperty('speedKmh')
    expect(bad.project.circuits[1]).toMatchObject({ kind: 'line', unread: { speedKmh: 'veloce', kind: 'boh' } })
    expect(write([{}, { speedKmh: '160', kind: 'L' }], {}, bad.project).project).toEqual(project)
  })

  it('says why text is unread, even text that would read on its own', () => {
    const cause = (path: string, text: string) => unreadProblem(field(path), text, { language: 'it' }).cause
    expect(cause('id', '101')).toBe('table.repeatedId')
    expect(cause('id', '')).toBe('cell.required')
    expect(cause('feedCableM', '1,351')).toBe('cell.twoReadingsAddZero')
  })

  it('leaves any text as a project that saves and opens again', () => {
    const text = fc.oneof(fc.string(), fc.constantFrom('', '101', '103', '105', '1+000', '12,5', '0', 'sì', '1/2/26'))
    const entry = fc.tuple(fc.constantFrom(field('id'), field('id'), ...CIRCUIT_FIELDS), text)
    const rows = fc.array(fc.array(entry.map(([into, typing]) => typedEntry(into, typing))), { maxLength: 5 })
    fc.assert(
      fc.property(rows, rows, (one, other) => {
        const once = writeRows(project, { shown: [1, 0], top: 0, rows: one }).project
        const { project: twice } = writeRows(once, { shown: [0, 1], top: 1, rows: other, copied: true })
        expect(new Set(twice.circuits.map(({ id }) => id)).size).toBe(twice.circuits.length)
        expect(readProject(new TextEncoder().encode(writeProject(twice))).project.circuits).toEqual(twice.circuits)
      }),
      { seed: 1, numRuns: 200 },
    )
  })
})

describe('computed values', () => {
  it('stay computed when a paste repeats them', () => {
    const pasted = { lengthM: '1500', to: '2+500', substationDistanceM: '1000', catenaryMm2: '440' }
    const { project: after, overridden } = write([pasted], { copied: true })
    expect(after.circuits[0]).toEqual({ ...project.circuits[0], to: '2+500' })
    expect(overridden.size).toBe(0)
  })

  it('are counted when a paste overrides them', () => {
    const rows = [{ lengthM: '1350', to: '3+100' }, { feedTapV: '12' }]
    const { project: after, overridden } = write(rows, { copied: true })
    expect(after.circuits[0]!.lengthM).toBe(1350)
    expect(Object.fromEntries(overridden)).toEqual({ lengthM: 1, feedTapV: 1 })
  })

  it('give way to the same figure when it is typed', () => {
    expect(write([{ lengthM: '1350' }]).project.circuits[0]!.lengthM).toBe(1350)
  })

  it('are no part of what a circuit stores', () => {
    expect(storedEntry(project.circuits[0]!, field('lengthM')).value).toBeUndefined()
  })
})

it('numbers filled ids onwards, using those that the filled rows give up', () => {
  const circuits = ['1', '3', '7', 'x', '9'].map((id) => ({ id, kind: 'line' as const }))
  expect(idSeries({ format: 1, circuits }, circuits.slice(0, 2), circuits.slice(2, 4))).toEqual(['5', '7'])
})
