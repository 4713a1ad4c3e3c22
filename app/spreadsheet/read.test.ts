import { readdirSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { verify } from '../../calc/verify'
import { CIRCUIT_FIELDS } from '../project/fields/circuit-fields'
import { fieldHeading } from '../project/fields/field'
import { LANGUAGES } from '../messages/entry'
import { translator } from '../messages/translator'
import { describeProblem } from '../project/problems/describe'
import { InputError, type Problem } from '../project/problems/problem'
import { projectFrom } from '../project/read'
import { hasHeaderRow } from './pasted'
import { mainTable, readSpreadsheet, type SpreadsheetOptions } from './read'

const FIXTURES = new URL('../../tests/fixtures/spreadsheets/', import.meta.url)
const fixture = (path: string) => readSpreadsheet(readFileSync(new URL(path, FIXTURES)))
const read = (text: string, options?: SpreadsheetOptions) => readSpreadsheet(new TextEncoder().encode(text), options)
const brief = (problems: Problem[]) =>
  problems.map(({ cause, at }) => `${at?.column ?? ''}${at?.row ?? ''} ${cause}`.trim())

describe('the same circuits, however they were saved', () => {
  it.each(readdirSync(new URL('same/', FIXTURES)))('%s', async (name) => {
    const { project, problems } = await fixture(`same/${name}`)
    const { circuits, checks } = verify(project)
    expect(problems).toEqual([])
    expect(
      circuits.map(({ id, lengthM, substationDistanceM, bond }) => [id, lengthM, substationDistanceM, bond]),
    ).toEqual([
      ['007', 1350, 4350, 'CI.500'],
      ['102', 2000.5, 5700, 'CI.300'],
      ['11', 100, 7700, 'CI.300'],
      ['12', 60, 7800, 'CI.180'],
    ])
    expect(checks.filter(({ status }) => status === 'fail').map(({ rule, subject }) => `${rule} ${subject}`)).toEqual([
      'length.max 102',
      'length.min 12',
      'bond.type 12',
    ])
    expect(project.circuits.map((circuit) => circuit.permanentOccupation === true)).toEqual([false, false, true, false])
  })

  it('notes what it passed over', async () => {
    const { notes } = await fixture('same/excel-italian-1252.csv')
    expect(notes.map((note) => describeProblem(translator('en'), note))).toEqual([
      'Row 1, above the header, was passed over.',
      'Empty rows 2, 6 were passed over.',
    ])
  })
})

it.each([
  ['over-length-kilometre.csv', 'D2 cell.kmNotWhole'],
  ['repeated-id.csv', 'A3 sheet.repeatedId'],
  ['short-metres.csv', 'D2 cell.kmShortMetres'],
  ['thousands-or-decimal.csv', 'C2 sheet.twoReadings'],
])('%s is refused at its cell', async (name, expected) => {
  expect(brief((await fixture(`ambiguous/${name}`)).problems)).toEqual([expected])
})

describe('a text file', () => {
  it.each<[string, string, number[]]>([
    ['a sep line and CR line ends', 'sep=;\rCdB;Tipo;L\r1;L;900,5\r', [900.5]],
    ['more decimal commas than delimiters', 'Linea a, b, c, d\nCdB;Tipo;L (km)\n1;L;1,35\n2;L;0,9', [1350, 900]],
    ['a quoted decimal comma', 'id,kind,length\n1,line,"2.000,50"\n2,line,"35,5"', [2000.5, 35.5]],
    ['a comma after every row', 'id,kind,length,speed\n1,line,900,180,\n2,line,800,180,', [900, 800]],
    ['thousands shown by another column', 'CdB;Tipo;L;Squilibrio\n1;L;1.350;0,5', [1350]],
    ['a row of units', 'CdB;Tipo;Lunghezza\n;;km\n1;L;1,35', [1350]],
    ['a group over its members', 'CdB;Tipo;Progressive (m);\n;;Da;A\n1;L;900;1350', [450]],
    ['a group above the header', ';;Progressive [m];\nCdB;Tipo;Da;A\n1;L;900;1350', [450]],
    ['a unit above the header', ';;km\nCdB;Tipo;Lunghezza\n1;L;2,5', [2500]],
    ['a unit after the name', 'id;kind;length_km\n1;L;2,5', [2500]],
    ['the header again', 'CdB;Tipo;L\n1;L;900\n\nBinario pari\nCdB;Tipo;L\n2;L;800\nTotale;;1700', [900, 800]],
    ['two columns that agree', 'CdB;Tipo;L (km);Lunghezza\n1;L;1,35;1350\n2;L;;900', [1350, 900]],
    ['a row number called Id', 'Id;CdB;Tipo;L\n1;101;L;900', [900]],
    ['a cable’s length under its group', 'CdB;Tipo;L;Cavo alimentazione\n;;m;Lunghezza\n1;L;900;50', [900]],
  ])('is read with %s', async (_, text, lengths) => {
    const { project, problems } = await read(text)
    expect(brief(problems)).toEqual([])
    expect(verify(project).circuits.map(({ lengthM }) => lengthM)).toEqual(lengths)
  })

  it.each<[string, string, string[]]>([
    ['a decimal comma between commas', 'id,kind,length\n1,line,2000,5', ['C2 sheet.splitNumber']],
    ['one that spills into a remark', 'id,kind,length,note\n1,line,2000,5,', ['C2 sheet.splitNumber']],
    ['one that shifts a field', 'id,kind,length,speed\n1,line,900,\n2,line,2000,5,', ['E3 sheet.tooManyFields']],
    ['a surplus cell', 'CdB;Tipo;L\n1;L;a;900', ['D2 sheet.tooManyFields']],
    ['both decimal marks', 'CdB;Tipo;L\n1;L;1.350\n2;L;35,5\n3;L;35.5', ['C2 sheet.twoReadings']],
    ['only a remark to show the mark', 'CdB;Tipo;L;Note\n1;L;1.350;1.2', ['C2 sheet.twoReadings']],
    ['only kilometres to show a point', 'CdB;Tipo;Da;A;L\n1;L;12.35;13.7;1.350', ['E2 sheet.twoReadings']],
    ['an unknown unit', 'CdB;Tipo;Lunghezza (ft)\n1;L;900', ['C1 sheet.unknownUnit']],
    ['an unknown unit on its own row', 'CdB;Tipo;Lunghezza\n;;ft\n1;L;900', ['C1 sheet.nearMiss']],
    ['a misspelt header', 'CdB;Tipo;Da;A;Lungezza\n1;L;1;2;2100', ['E1 sheet.nearMiss']],
    ['a reworded header', 'CdB;Tipo;L;Velocità di tracciato\n1;L;900;180', ['D1 sheet.nearMiss']],
    ['two columns that differ', 'CdB;Tipo;L;Lunghezza\n1;L;900;2100', ['D2 sheet.twoColumns']],
    ['a second table', 'CdB;Tipo;L (m)\n1;L;900\n\nCdB;Tipo;L (km)\n2;L;2,5', ['4 sheet.secondTable']],
    ['an error value', 'CdB;Tipo;L\n#RIF!;L;#DIV/0!', ['A2 sheet.errorCell', 'C2 sheet.errorCell']],
    ['no id, and an id alone', 'CdB;Tipo;L\n;L;900\n103;;', ['A2 cell.required', 'B3 cell.required']],
    ['no kind', 'CdB;L\n1;900', ['1 sheet.noKindColumn']],
    ['no header', '1;L;900', ['1 sheet.noIdColumn']],
    ['no length between its ends', 'CdB;Tipo;Da;A\n1;L;1+000;1+000', ['D2 note.noLength']],
    ['unknown equipment', 'CdB;Tipo;L;Apparecchiature\n1;L;900;mine', ['D2 note.unknownEquipment']],
  ])('is refused with %s', async (_, text, expected) => {
    expect(brief((await read(text)).problems)).toEqual(expected)
  })

  it('remarks on metres that look like kilometres', async () => {
    const { notes } = await read('CdB;Tipo;L;Distanza SSE\n1;L;1,35;4,35\n2;L;900;0')
    expect(notes.map(({ cause, terms, at }) => [cause, at?.column, terms?.rows])).toEqual([
      ['sheet.veryShort', 'C', '2'],
      ['sheet.veryShort', 'D', '2'],
    ])
  })

  it('stops at a quote that would swallow rows', async () => {
    await expect(read('CdB;Tipo;L;Note\n1;L;900;"a\n2;L;2100;b')).rejects.toMatchObject({
      problems: [{ cause: 'sheet.openQuote', at: { row: 2 } }],
    })
  })

  it('keeps a bad cell’s text, with its header’s unit, and can still be imported', async () => {
    const { circuits, importable } = await read('CdB;Tipo;L (km)\n1;L;1,3x')
    expect(circuits).toEqual([{ id: '1', kind: 'line', unread: { lengthM: '1,3x km' } }])
    expect(importable).toBe(true)
  })

  it('obeys the user on numbers, columns and kinds', async () => {
    const { circuits, problems } = await read('Sigla;Misura;L\n1-2;1.350;7', {
      decimal: 'comma',
      mapping: { A: { path: 'id' }, B: { path: 'lengthM' }, C: { path: null } },
      kindOf: () => 'line',
    })
    expect([circuits, problems]).toEqual([[{ id: '1-2', kind: 'line', lengthM: 1350 }], []])
  })

  it.each(LANGUAGES)('knows every field by its heading in %s, and by its path', async (language) => {
    for (const titles of [
      CIRCUIT_FIELDS.map((field) => fieldHeading(translator(language), field)),
      CIRCUIT_FIELDS.map(({ path }) => path),
    ]) {
      const { problems, ...book } = await read(titles.join(';'))
      expect(mainTable(book).columns.map(({ field }) => field)).toEqual(CIRCUIT_FIELDS)
      expect(problems).toEqual([])
    }
  })

  it('gives a sound project or located problems for any text, and accounts for every row', async () => {
    const cell = fc.oneof(
      fc.constantFrom('', 'L', 'S', '1', '2', '1.350', '35,5', '12+345', '"', 'Totale', 'CdB', 'Tipo', 'km', '#N/A'),
      fc.string({ unit: 'binary', maxLength: 5 }),
    )
    const table = fc.array(fc.array(cell, { maxLength: 6 }), { maxLength: 6 })
    const holds = async (rows: string[][], delimiter: string) => {
      const text = [['CdB', 'Tipo', 'L', 'Da', 'A'], ...rows].map((row) => row.join(delimiter)).join('\n')
      const result = await read(text).catch((error: unknown) => error)
      if (result instanceof Error) return void expect(result).toBeInstanceOf(InputError)
      const { project, problems, notes } = result as Awaited<ReturnType<typeof read>>
      expect(projectFrom(project).project.circuits).toHaveLength(project.circuits.length)
      for (const problem of problems) expect(problem.at?.row).toBeGreaterThan(0)
      const filled = rows.filter((row) => row.some((text) => /\w/.test(text))).length
      if (problems.length + notes.length === 0 && !text.includes('"')) expect(project.circuits).toHaveLength(filled)
    }
    await fc.assert(fc.asyncProperty(table, fc.constantFrom(';', ',', '\t'), holds), { seed: 1975, numRuns: 500 })
  }, 60_000)
})

it('tells a pasted table from pasted values', () => {
  expect(hasHeaderRow('CdB\tLunghezza (m)\n101\t900')).toBe(true)
  expect(hasHeaderRow('A\tL\t900\nB\tS\t100')).toBe(false)
})
