import { describe, expect, it } from 'vitest'
import { ILLUSTRATIVE_EQUIPMENT } from '../../../calc/project/equipment'
import { openQuestions } from '../../../calc/edits/settle'
import { verify } from '../../../calc/verify'
import { readProject } from '../../project/read'
import { writeProject } from '../../project/write'
import { openSheets } from '../formats/open'
import { mergeBook } from '../merge'
import { listChanges } from './changes'
import { readAsBefore } from './recall'
import { rememberList } from './source'

const CONFIRMED = { ...ILLUSTRATIVE_EQUIPMENT, source: 'Test figures', confirmed: true }
const EMPTY = { format: 1, circuits: [] }

const sheet = (name, text) => {
  const rows = text.split('\n').map((line, index) => ({ number: index + 1, cells: line.split(';') }))
  return { name, hidden: false, top: rows, load: () => ({ rows }) }
}

/** Reads a list into a project, which is then saved and opened again. */
async function update(project, list, { file = 'elenco.csv', usual, remove, ...given } = {}) {
  const sheets = typeof list === 'string' ? await openSheets(new TextEncoder().encode(list)) : list
  const recalled = readAsBefore(sheets, project.source ?? {}, given, { project, usual, name: file })
  const merged = mergeBook(project, recalled.book, 'update', remove)
  const remembered = rememberList(merged.project, { file, ...recalled }, 'revised')
  const causes = (problems) => problems.map(({ cause }) => cause)
  return {
    ...merged,
    project: readProject(new TextEncoder().encode(writeProject(remembered))).project,
    asked: causes(recalled.differences),
    doubts: causes(recalled.doubts),
    notes: causes([...recalled.notes, ...merged.notes]),
  }
}
const first = async (list, given) => (await update(EMPTY, list, given)).project

describe('a list that was read before', () => {
  const HAND = { mapping: { C: { path: 'lengthM', unit: 'km' }, D: { path: 'feedCableM' } } }
  const byHand = () => first('CdB;Tipo;X;Posa\n1;L;1,2;200', HAND)

  it('is read by its remembered fields and units, wherever its columns have moved to', async () => {
    const { project, asked } = await update(await byHand(), 'Titolo\n\nPOSA;X;Tipo;CdB\n3500;1,3;L;1')
    expect(project.circuits).toEqual([{ id: '1', kind: 'line', lengthM: 1300, feedCableM: 3500 }])
    expect(asked).toEqual([])
    expect((await update(project, 'CdB;Tipo;X;Posa\n1;L;1,3;40')).project.circuits[0].feedCableM).toBe(40)
  })

  it.each([
    ['a new column', 'CdB;Tipo;X;Posa;Colore\n1;L;1,2;200;blu', ['update.newColumns'], []],
    ['a column that is gone', 'CdB;Tipo;X\n1;L;1,2', ['update.columnGone'], []],
    ['a renamed column', 'CdB;Tipo;X;Pose\n1;L;1,2;900', ['update.newColumns'], ['update.columnRenamed']],
    ['a twin of a column', 'CdB;Tipo;X;Posa;Posa\n1;L;1,2;9;200', ['update.newColumns'], ['update.columnRenamed']],
    ['a title that loses its unit', 'CdB;Tipo;L;Posa\n1;L;12;200', ['update.newColumns'], ['update.unitUnknown']],
  ])('asks about %s', async (_, list, others, doubts) => {
    const found = await update(await byHand(), list)
    expect(found).toMatchObject({ doubts, asked: [...doubts, ...others] })
    expect(found.project.circuits[0].feedCableM).toBe(200)
  })

  it('does not follow a column with no title to another place', async () => {
    const project = await first('CdB;Tipo;;L\n1;L;200;900', { mapping: { C: { path: 'feedCableM' } } })
    expect((await update(project, 'CdB;Tipo;;L\n1;L;300;900')).project.circuits[0].feedCableM).toBe(300)
    expect((await update(project, 'CdB;;Tipo;L\n1;7;L;900')).doubts).toEqual(['update.columnRenamed'])
  })

  it('keeps its decimal mark, but not against the evidence of the file', async () => {
    const project = await first('CdB;Tipo;L;Squilibrio\n1;L;1.350;20', { decimal: 'comma' })
    const plain = (await update(project, 'CdB;Tipo;L;Squilibrio\n1;L;900;20')).project
    expect((await update(plain, 'CdB;Tipo;L;Squilibrio\n1;L;1.450;20')).project.circuits[0].lengthM).toBe(1450)
    const other = await update(project, 'CdB;Tipo;L;Squilibrio\n1;L;1.450;20\n2;L;900.5;20')
    expect(other.doubts).toEqual(['update.otherDecimal'])
  })

  it('keeps its sheet and the kind of its rows, and notices a new sheet of circuits', async () => {
    const [odd, even] = [sheet('Dispari', 'CdB;L\n1;900'), sheet('Pari', 'CdB;L\n2;900')]
    const project = await first([odd, even], { sheet: 'Pari', kind: 'line' })
    const revised = await update(project, [odd, sheet('Pari', 'CdB;L\n2;900\n4;800')])
    expect(revised.asked).toEqual([])
    expect(revised.project.circuits.at(-1)).toEqual({ id: '4', kind: 'line', lengthM: 800 })
    expect((await update(project, [odd, even, sheet('Pari (2)', 'CdB;L\n2;950')])).doubts).toEqual(['update.newSheet'])
  })

  it('does not pass over a known sheet that has come to hold circuits', async () => {
    const line = sheet('Linea', 'CdB;Tipo;L\n1;L;900')
    const project = await first([line, sheet('Stazione', 'Da fare')])
    expect((await update(project, [line, sheet('Stazione', 'Da fare')])).asked).toEqual([])
    const filled = await update(project, [line, sheet('Stazione', 'CdB;Tipo;L\n11;S;90')])
    expect(filled.doubts).toEqual(['sheet.otherTables'])
  })

  it('takes the branches that a list gives, and keeps them when it gives none', async () => {
    const circuits = sheet('CdB', 'CdB;Tipo;L\n1;S;300')
    const branches = (lengthM) => sheet('Rami', `CdB;Ramo;atM;lengthM;end\n1;a;50;${lengthM};open`)
    const project = await first([circuits, branches(40)])
    const longer = await update(project, [circuits, branches(60)])
    expect(listChanges(project, longer.project).changed).toMatchObject([
      { field: 'branches.a.lengthM', old: 40, new: 60 },
    ])
    expect((await update(project, [circuits, branches(40)])).counts.changed).toBe(0)
    expect((await update(project, [circuits])).project.circuits).toEqual(project.circuits)
  })

  it('finds a header that was pointed out by hand, after a row is added above it', async () => {
    const mapping = { A: { path: 'id' }, B: { path: 'lengthM' } }
    const project = await first('Linea;Nord\nQ;W\n1;900', { headerRow: 2, mapping, kind: 'line' })
    const revised = await update(project, 'Linea;Nord\nRev;B\nQ;W\n1;950')
    expect(revised.project.circuits).toEqual([{ id: '1', kind: 'line', lengthM: 950 }])
  })

  it('is not displaced by a sheet of other data', async () => {
    const project = await byHand()
    const { source } = (await update(project, 'CdB;Squilibrio\n1;30', { file: 'misure.csv' })).project
    expect(source).toEqual(project.source)
  })

  it('outranks the office’s columns, which say where they were used', async () => {
    const usual = [{ title: 'Posa', field: 'receiverCableM', chosen: true }]
    const fresh = await update(EMPTY, 'CdB;Tipo;Posa\n1;L;200', { usual })
    expect(fresh).toMatchObject({ project: { circuits: [{ receiverCableM: 200 }] }, notes: ['office.columnsAssigned'] })
    const { project } = await update(await byHand(), 'CdB;Tipo;X;Posa\n1;L;1,2;300', { usual })
    expect(project.circuits).toEqual([{ id: '1', kind: 'line', lengthM: 1200, feedCableM: 300 }])
  })
})

describe('an update', () => {
  const line = (id, from, to, more) => ({ id, kind: 'line', from, to, ...more })

  it('keeps whatever has no column', async () => {
    const kept = {
      note: 'Curva',
      feedTapV: 12,
      measured: { relayV: 30 },
      branches: [{ id: 'a', atM: 5, lengthM: 40, end: 'open' }],
    }
    const { project } = await update({ ...EMPTY, circuits: [line('1', '1+000', '2+000', kept)] }, 'CdB;A\n1;2+100')
    expect(project.circuits).toEqual([
      line('1', '1+000', '2+100', { ...kept, measuredOn: expect.stringMatching(/^1000 m/) }),
    ])
  })

  it('stores no length that equals its kilometres, and does not call dropping one a change', async () => {
    const before = { ...EMPTY, circuits: [line('1', '1+000', '2+000', { lengthM: 1000 })] }
    const { project, counts } = await update(before, 'CdB;Tipo;Da;A;L\n1;L;1+000;2+000;1000\n2;L;2+000;2+500;500')
    expect(project.circuits).toEqual([line('1', '1+000', '2+000'), line('2', '2+000', '2+500')])
    expect([counts.changed, listChanges(before, project).changed]).toEqual([0, []])
  })

  it('keeps a break in the kilometres with its reason, until either figure moves', async () => {
    const broken = { lengthM: 1900, reasons: { lengthM: 'Salto di progressiva' } }
    const before = { ...EMPTY, circuits: [line('1', '1+000', '2+950', broken)] }
    expect((await update(before, 'CdB;A;Velocità\n1;2+950;150')).project.circuits[0]).toMatchObject(broken)
    const { project } = await update(before, 'CdB;A\n1;3+450')
    expect(project.circuits).toEqual([line('1', '1+000', '3+450', { lengthM: 1900 })])
    expect(openQuestions(verify(project).checks)).toMatchObject([{ typed: 1900, implied: 2450, decisive: true }])
  })

  it('puts new circuits where the list has them, and removes only the absent ones that it is told to', async () => {
    const before = await first('CdB;Tipo\n2;L\n4;L\n6;L\n8;L')
    const { project, absent } = await update(before, 'CdB;Tipo\n1;L\n2;L\n3;L\n8;L', { remove: new Set(['2', '6']) })
    expect(project.circuits.map(({ id }) => id)).toEqual(['1', '2', '3', '4', '8'])
    expect(absent).toEqual(['4', '6'])
  })

  it('gives new circuits the only confirmed set, which the same empty cell does not take away again', async () => {
    const list = 'CdB;Tipo;Apparecchiature\n1;L;\n2;L;B'
    const { project, notes } = await update({ ...EMPTY, equipment: { A: CONFIRMED, B: ILLUSTRATIVE_EQUIPMENT } }, list)
    expect([project.circuits.map(({ equipment }) => equipment), notes]).toEqual([['A', 'B'], ['import.setAssigned']])
    expect((await update(project, list)).counts).toMatchObject({ changed: 0, unchanged: 2 })
    const two = await update({ ...EMPTY, equipment: { A: CONFIRMED, B: CONFIRMED } }, list)
    expect(two.project.circuits[0].equipment).toBeUndefined()
  })
})
