import { read, utils } from '@e965/xlsx'
import { describe, expect, it } from 'vitest'
import type { Project } from '../../calc/project/project'
import { verify } from '../../calc/verify'
import { resultJson } from '../checks/json'
import { notCheckedWords, remarkWords } from '../checks/qualifications'
import { translator } from '../messages/translator'
import { openDocument } from '../open'
import { describeImportNote } from '../project/problems/describe'
import { readProject } from '../project/read'
import { writeProject } from '../project/write'
import { readSpreadsheet } from './read'
import { writeCsv, writeWorkbook } from './write'

const say = translator('en')
const bytesOf = (text: string) => new TextEncoder().encode(text)

/** Its kilometres span 2450 m, which would fail, and its substation lies 550 m past them. */
const SETTLED: Project = {
  format: 1,
  catenaryMm2: 440,
  substations: [{ at: '15+000' }],
  circuits: [
    {
      id: '101',
      kind: 'line',
      from: '12+000',
      to: '14+450',
      lengthM: 1350,
      substationDistanceM: 6000,
      reasons: { lengthM: 'Salto di progressiva', substationDistanceM: 'SSE fuori servizio' },
    },
  ],
}
const csv = new TextDecoder().decode(writeCsv(SETTLED, verify(SETTLED), say))

describe('the reasons in an export', () => {
  it('come back with it', async () => {
    expect((await openDocument(bytesOf(csv))).project).toEqual(SETTLED)
    expect((await openDocument(await writeWorkbook(SETTLED, verify(SETTLED), say))).project).toEqual(SETTLED)
  })

  it.each([
    [',1350,', ',1400,', ['substationDistanceM']],
    [',6000,', ',7000,', ['lengthM']],
    ['12+000', '11+900', ['substationDistanceM']],
    ['14+450', '14+500', []],
    ['101', '102', []],
  ])('go when %s is edited to %s, but for %j', async (from, to, left) => {
    const { project, problems } = await readSpreadsheet(bytesOf(csv.replace(from, to)))
    expect([problems, Object.keys(project.circuits[0]!.reasons ?? {})]).toEqual([[], left])
  })

  it('go when the command line moves the substations', async () => {
    const { project } = await readSpreadsheet(bytesOf(csv), { substations: [{ at: '14+600' }] })
    expect(project.circuits[0]!.reasons).toEqual({ lengthM: 'Salto di progressiva' })
  })

  it('leave a note, and the question open, when they go', async () => {
    const { project, notes } = await readSpreadsheet(bytesOf(csv.replace(',1350,', ',1400,')))
    expect(notes[0]).toMatchObject({ cause: 'sheet.reasonDropped', terms: { text: 'Salto di progressiva' } })
    expect(verify(project).verdict).toBe('incomplete')
  })
})

it('a length that equals its kilometres is not stored', async () => {
  const { circuits } = await readSpreadsheet(bytesOf('CdB;Tipo;Da;A;L\n1;L;1+000;2+350;1350\n2;L;2+350;3+000;651'))
  expect(circuits.map(({ lengthM }) => lengthM)).toEqual([undefined, 651])
})

it('both exports say what was not checked, what was doubted and what a pass rests on', async () => {
  const verification = verify(SETTLED)
  const { Sheets } = read(await writeWorkbook(SETTLED, verification, say))
  const workbook = [Sheets.Results!, Sheets.Summary!]
    .map((sheet) => utils.sheet_to_json(sheet, { header: 1 }).flat())
    .join()
  const unchecked = notCheckedWords(say, verification.notChecked)
  const remarks = remarkWords(say, verification.checks)
  expect([unchecked.length > 0, remarks.length > 0]).toEqual([true, true])
  const expected = [...unchecked, ...remarks].flatMap(({ title, text }) => [title, text])
  for (const words of [...expected, 'Salto di progressiva', 'SSE fuori servizio', 'Provisional: ']) {
    expect(workbook).toContain(words)
    expect(csv).toContain(words)
  }
})

it('what the reader passed over stays in the project, and reaches its JSON and its exports', async () => {
  const list = bytesOf('CdB;Tipo;L;Armadio\n1;L;900;A\nTotale;;900')
  const { project: opened } = await openDocument(list, { name: 'C:\\lavori\\elenco.csv' })
  const { project } = readProject(bytesOf(String(writeProject(opened))))
  const json = JSON.parse(Buffer.concat(resultJson(project).pieces).toString())
  expect(json.importNotes).toEqual([
    { file: 'elenco.csv', cause: 'sheet.ignoredColumns', count: 1, terms: { columns: 'Armadio (D)' } },
    { file: 'elenco.csv', cause: 'sheet.totalRow', row: 3, terms: { text: 'Totale · 900' } },
  ])
  expect(describeImportNote(say, json.importNotes[1])).toBe('Row 3: passed over as a total (“Totale · 900”).')
  const exported = writeCsv(project, verify(project), say)
  expect(new TextDecoder().decode(exported)).toContain('Column ignored: Armadio (D).')
  expect((await openDocument(exported, { name: 'copia.csv' })).project).toEqual(project)
})
