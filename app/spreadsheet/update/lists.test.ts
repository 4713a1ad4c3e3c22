import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { verify } from '../../../calc/verify'
import { workbook } from '../../../tests/workbook'
import { openDocument } from '../../open'
import { readProject } from '../../project/read'
import { writeProject } from '../../project/write'
import { openSheets } from '../formats/open'
import { mergeBook } from '../merge'
import { listChanges } from './changes'
import { readAsBefore } from './recall'
import { rememberList } from './source'

const fixture = (path) => readFileSync(new URL(`../../../tests/fixtures/spreadsheets/${path}`, import.meta.url))
const opened = async (path) => (await openDocument(fixture(path), { name: path })).project
const bytesOf = (list) =>
  typeof list === 'string' ? new TextEncoder().encode(list) : list.length ? list : workbook(list)

/** Reads a file into a project, which is then saved and opened again. */
async function update(before, list, { file = 'linea.xlsx', remove, ...given } = {}) {
  const recalled = readAsBefore(await openSheets(bytesOf(list)), before.source ?? {}, given, {
    project: before,
    name: file,
  })
  const merged = mergeBook(before, recalled.book, 'update', remove)
  const { project } = readProject(bytesOf(writeProject(rememberList(merged.project, { file, ...recalled }, 'revised'))))
  const causes = (...lists) => lists.flat().map(({ cause }) => cause)
  return {
    ...merged,
    project,
    problems: causes(recalled.book.problems, merged.problems),
    asked: causes(recalled.differences),
    notes: causes(recalled.book.notes, merged.notes),
  }
}
const first = async (list, given) => (await update({ format: 1, circuits: [] }, list, given)).project

it('shows what a revision changes in every list, and the bonds that follow', async () => {
  const before = await opened('line/line-rev-a.xlsx')
  const { project, problems, asked, counts, listCounts } = await update(before, fixture('line/line-rev-b.xlsx'))
  expect([problems, asked, counts.added]).toEqual([[], [], 0])
  expect(listCounts.filter(({ added, changed, removed }) => added + changed + removed > 0)).toEqual([
    { list: 'substations', added: 1, changed: 0, removed: 0 },
    { list: 'signals', added: 0, changed: 2, removed: 0 },
  ])
  expect(project.substations.map(({ at }) => at)).toContain('54+500')
  // Those that lie within 5 km of 54+500, and of no other substation.
  const heavier = listChanges(before, project).results.flatMap(({ id, field }) => (field === 'bond' ? id : []))
  expect(heavier.join(' ')).toBe('207 209 211 213 215 217 210 212 214 216 218')
  expect((await update(project, fixture('line/line-rev-b.xlsx'))).project).toEqual(project)
})

describe('a revised list', () => {
  const CdB = 'CdB;Tipo;Stazione;Da;A\n11;S;Alfa;1+000;1+200\n13;S;Alfa;1+200;1+400\n11;S;Beta;9+000;9+200'
  const Segnali = 'Segnale;Km\nP1;0+975\nP2;8+975'

  it('keeps an absent row until it is told to remove it, and whatever has no column', async () => {
    const before = await first({ CdB, Segnali })
    before.signals[0].flashingYellow = true
    const revised = { CdB, Segnali: 'Segnale;Km\nP1;0+970' }
    const { project, absentRows } = await update(before, revised)
    expect(project.signals).toEqual([
      { id: 'P1', at: '0+970', flashingYellow: true },
      { id: 'P2', at: '8+975' },
    ])
    expect(absentRows).toMatchObject([{ list: 'signals', name: 'P2' }])
    expect((await update(before, revised, { remove: new Set([absentRows[0].key]) })).project.signals).toHaveLength(1)
    expect((await update(before, { CdB })).asked).toEqual(['update.sheetGone'])
  })

  it('remembers what each sheet holds, and its columns', async () => {
    const [X, Boe] = ['Q;W\nP1;975', 'Boa;Km\nB1;1+000']
    const mapping = { A: { path: 'id' }, B: { path: 'at', unit: 'm' } }
    const before = await first({ CdB, X, Boe }, { sheets: { X: { list: 'signals', mapping }, Boe: { list: null } } })
    const { project, problems, asked } = await update(before, { CdB, X: 'W;Q\n950;P1', Boe })
    expect([project.signals, problems, asked]).toEqual([[{ id: 'P1', at: '0+950' }], [], []])
  })

  it('may come in a file of its own, which leaves the circuits and their source alone', async () => {
    const before = await first({ CdB })
    const list = 'Stazione;Deviatoio;CdB;Punta;Lunghezza;Estremità\nBeta;1;11;9+050;40;aperta'
    const { project, absent } = await update(before, list, { file: 'deviatoi.csv' })
    expect([absent, project.source.name]).toEqual([[], 'linea.xlsx'])
    expect(project.circuits[2].branches).toEqual([{ id: '1', atM: 50, lengthM: 40, end: 'open' }])
  })

  it('finds circuits by station and number, as stations come and go', async () => {
    const [header, ...rows] = CdB.split('\n')
    const alfa = [header, rows[0], rows[1]].join('\n')
    const ids = async (before, list) => (await update(await first(before), list)).project.circuits.map(({ id }) => id)
    expect(await ids(alfa, CdB)).toEqual(['11', '13', 'Beta 11'])
    expect(await ids(alfa, `${header}\n${rows[2]}`)).toEqual(['11', '13', 'Beta 11'])
    expect(await ids(CdB, alfa)).toEqual(['Alfa 11', '13', 'Beta 11'])
    expect(await ids(CdB, CdB.replaceAll('Beta', 'Beta Scalo'))).toEqual(['Alfa 11', '13', 'Beta 11'])
    expect((await update(await first(CdB), 'CdB;Velocità\n11;60')).problems).toContain('sheet.whichOne')
  })

  it('moves points to the circuit that its sheet of points names', async () => {
    const points = (circuit) => `Deviatoio;CdB;Punta;Lunghezza\n1;${circuit};1+180;40`
    const before = await first({ CdB, Deviatoi: points(11) }, { end: 'bond' })
    const { project, problems } = await update(before, { CdB: CdB.replaceAll('1+200', '1+150'), Deviatoi: points(13) })
    expect([problems, project.circuits.map(({ branches }) => branches)]).toEqual([
      [],
      [undefined, [{ id: '1', atM: 30, lengthM: 40, end: 'bond' }], undefined],
    ])
  })

  it('leaves points on the ground when it moves a joint', async () => {
    const name = 'line/update-moves-the-points-with-the-joint'
    const { project } = await update(await opened(`${name}.binario`), fixture(`${name}.csv`))
    expect(project.circuits.map(({ branches }) => branches?.[0].atM)).toEqual([undefined, 720])
    expect(verify(project).circuits[1].verdict).toBe('fail')
  })

  it('takes ids that lost their zeros or changed their case for the same, and says so', async () => {
    const { project, notes } = await update(
      await opened('resaved/zeros-lost.binario'),
      fixture('resaved/zeros-lost.xlsx'),
    )
    expect(project.circuits).toMatchObject([{ id: '01', measured: { limitShuntOhm: 0.12 } }, { id: '02' }])
    expect(notes).toContain('sheet.idsAlike')
    const both = await update(await first('CdB;Tipo\n1a;L\n01;L'), 'CdB;Tipo\n1A;L\n01;L\n1;L')
    expect(both.project.circuits.map(({ id }) => id)).toEqual(['1a', '01', '1'])
  })
})

describe('a sheet of readings', () => {
  const readings = (before, name) => update(before, fixture(`../visits/${name}.xlsx`), { file: `${name}.xlsx` })

  it('only adds visits, and adds none twice', async () => {
    const before = await opened('../visits/line.binario')
    const dry = await readings(before, 'dry')
    const { project, absent } = await readings(dry.project, 'wet')
    expect([project.visits.length, absent, verify(project).verdict]).toEqual([4, [], 'fail'])
    expect([project.circuits, project.source]).toEqual([before.circuits, before.source])
    expect((await readings(project, 'both')).project.visits).toEqual(project.visits)
  })

  it.each([
    ['a.csv', 'CdB;Lunghezza;Data;Presa;Shunt limite\n101;999;2026-07-14;14;0,1'],
    ['misure.csv', 'CdB;Tipo;Lunghezza;Data;Shunt limite\n101;S;999;2026-07-14;0,1'],
  ])('changes no design, though it repeats some of it: %s', async (file, list) => {
    const before = await opened('../visits/line.binario')
    const { project } = await update(before, list, { file })
    expect([project.circuits, project.visits]).toEqual([
      before.circuits,
      [expect.objectContaining({ limitShuntOhm: 0.1 })],
    ])
  })

  it.each([
    ['CdB;Data;Shunt limite\n999;2026-07-14;0,4', 'visit.noSuchCircuit'],
    ['CdB;Data;Shunt limite\n101;;0,4', 'visit.noDate'],
    ['CdB;Shunt limite misurato\n101;0,4', 'sheet.noColumn'],
  ])('is refused with %j', async (list, cause) => {
    const before = await opened('../visits/line.binario')
    const { project, problems } = await update(before, list, { file: 'a.csv' })
    expect([problems, project.circuits]).toEqual([[cause], before.circuits])
  })
})
