import { expect, it } from 'vitest'
import { ILLUSTRATIVE_EQUIPMENT } from '../../calc/project/equipment'
import type { Project } from '../../calc/project/project'
import { mergeBook } from './merge'
import { readSpreadsheet } from './read'

const project: Project = {
  format: 1,
  equipment: { mine: ILLUSTRATIVE_EQUIPMENT },
  circuits: [
    { id: '1', kind: 'line', from: '1+000', to: '2+000', lengthM: 990, speedKmh: 180 },
    { id: '2', kind: 'station', lengthM: 100, unread: { speedKmh: 'x' } },
  ],
}
const table = (text: string) =>
  readSpreadsheet(new TextEncoder().encode(text), {
    kindOf: (id) => project.circuits.find((each) => each.id === id)?.kind,
  })
const merge = async (text: string, mode) => mergeBook(project, await table(text), mode)

it('adds only circuits whose ids are free', async () => {
  expect((await merge('id;kind\n3;L', 'add')).project.circuits).toEqual([
    ...project.circuits,
    { id: '3', kind: 'line' },
  ])
  expect((await merge('id;kind\n2;L', 'add')).problems).toMatchObject([{ cause: 'import.idsTaken' }])
})

it('replaces the circuits and nothing else', async () => {
  const merged = await merge('id;kind\n3;L', 'replace')
  expect(merged.project).toEqual({ ...project, circuits: [{ id: '3', kind: 'line' }] })
  expect(merged.counts).toEqual({ added: 1, changed: 0, unchanged: 0, removed: 2 })
})

it('updates the fields that have a column, and leaves an unchanged circuit as it is', async () => {
  const { project: updated, counts } = await merge('id;speed\n1;180\n2;60', 'update')
  expect(updated.circuits[0]).toBe(project.circuits[0])
  expect(updated.circuits[1]).toEqual({ id: '2', kind: 'station', lengthM: 100, speedKmh: 60 })
  expect(counts).toEqual({ added: 0, changed: 1, unchanged: 1, removed: 0 })
})

it('does not let an old typed length hide new kilometric points', async () => {
  const { project: updated, notes } = await merge('id;to\n1;3+500', 'update')
  expect(updated.circuits[0]).toEqual({ id: '1', kind: 'line', from: '1+000', to: '3+500', speedKmh: 180 })
  expect(notes).toMatchObject([{ cause: 'import.valuesCleared' }])
})

it('takes the file’s new equipment, but its line only for a project with no other circuits', async () => {
  const other = { ...ILLUSTRATIVE_EQUIPMENT, pickUpV: 20 }
  const projectData = { format: 1, catenaryMm2: 320, equipment: { mine: other, theirs: other } } as const
  const imported = { ...(await table('id;kind\n3;L')), projectData }
  const added = mergeBook(project, imported, 'add')
  expect(added.project.equipment).toEqual({ mine: ILLUSTRATIVE_EQUIPMENT, theirs: other })
  expect(added.project.catenaryMm2).toBeUndefined()
  expect(added.notes.map(({ cause }) => cause)).toEqual(['import.ownEquipmentKept', 'import.ownLineKept'])
  expect(mergeBook(project, imported, 'replace').project.catenaryMm2).toBe(320)
})
