import { readFileSync } from 'node:fs'
import { read, utils, type CellObject } from '@e965/xlsx'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import type { Circuit } from '../../calc/project/circuit'
import { ILLUSTRATIVE_EQUIPMENT } from '../../calc/project/equipment'
import type { Project } from '../../calc/project/project'
import { verify } from '../../calc/verify'
import { tidy } from '../project/cells/words'
import { LISTS } from '../project/lists'
import { templateFields } from './export/lists'
import { LANGUAGES, type Language } from '../messages/entry'
import { translator } from '../messages/translator'
import { readProject } from '../project/read'
import { readSpreadsheet, tablesOf } from './read'
import { writeCsv, writeTemplate, writeWorkbook } from './write'

const EVERY_FIELD: Circuit = {
  id: '007',
  kind: 'line',
  track: 'dispari',
  station: 'Città; "alta"',
  from: '181+900',
  to: '180+550.125',
  lengthM: 1.351,
  speedKmh: 180,
  permanentOccupation: false,
  installation: 'adapted',
  substationDistanceM: 0,
  catenaryMm2: 440,
  bond: 'CI.300',
  unbalanceA: 0.1 + 0.2,
  railCurrentA: { threeMinutes: 1500, twentyMinutes: 800, permanent: 500 },
  equipment: 'mine',
  feedTapV: 12.125,
  receiverRatio: 8,
  feedCableM: 1e-7,
  receiverCableM: 100,
  substationBondAtM: null,
  reversible: true,
  coding: 'fixed',
  stretch: '1-2',
  supply: '@SUM(A1)',
  receiverIn: 'lineside',
  measured: {
    date: '2026-02-01',
    supplyV: 150,
    relayV: 28.466,
    limitShuntOhm: 0.376,
    axleCurrentA: 3.021,
    codeOnMs: 100,
    codeOffMs: 120,
    frequencyHz: 50,
    distortionPercent: 3,
  },
}
const NAMES = ['1-2', '1E3', '=A1', "'=A1", '+39', '-', 'VERO', 'mar 1', 'Totale', 'Circuito', '_x0041_', '="1"']
const PROJECT: Project = {
  format: 1,
  title: 'Lodi  – Piacenza',
  catenaryMm2: 440,
  substations: [{ name: 'SSE Lodi', at: '183+200' }],
  equipment: { mine: { ...ILLUSTRATIVE_EQUIPMENT, pickUpV: 40 } },
  circuits: [EVERY_FIELD, ...NAMES.map((id): Circuit => ({ id, kind: 'line', from: '183+000', to: '184+000' }))],
}

const WRITERS = { xlsx: writeWorkbook, csv: writeCsv }
const exported = async (format: keyof typeof WRITERS, project: Project, language: Language) =>
  WRITERS[format](project, verify(project), translator(language))
const csvOf = async (project: Project, language: Language) =>
  new TextDecoder('utf-8', { ignoreBOM: true }).decode(await exported('csv', project, language))

describe.each(['xlsx', 'csv'] as const)('%s, exported and imported', (format) => {
  it.each(LANGUAGES)('gives the same project in %s', async (language) => {
    const { project, problems } = await readSpreadsheet(await exported(format, PROJECT, language))
    expect(problems).toEqual([])
    expect(project).toEqual(PROJECT)
  })

  it('gives the same results for the reference circuits', async () => {
    const { project } = readProject(
      readFileSync(new URL('../../tests/fixtures/electrical/electrical.binario', import.meta.url)),
    )
    const back = await readSpreadsheet(await exported(format, project, 'it'))
    expect(verify(back.project)).toEqual(verify(project))
  })

  it('keeps an unread cell unread', async () => {
    const circuits: Circuit[] = [{ id: '1', kind: 'line', unread: { lengthM: '=9oo' } }]
    expect((await readSpreadsheet(await exported(format, { format: 1, circuits }, 'en'))).circuits).toEqual(circuits)
  })

  it('keeps any name and any length', async () => {
    const text = fc.oneof(fc.string({ unit: 'grapheme' }), fc.string({ unit: fc.constantFrom(...`=+-@'";, 1Ea_x`) }))
    const circuit = fc.record({
      id: text.map(tidy).filter((id) => id !== ''),
      kind: fc.constant('line' as const),
      lengthM: fc.oneof(
        fc.double({ min: 0.001, max: 100_000, noNaN: true }),
        fc.integer({ min: 1, max: 999_999 }).map((mm) => mm / 1000),
      ),
    })
    const holds = async (circuits: Circuit[], language: Language) => {
      const back = await readSpreadsheet(await exported(format, { format: 1, circuits }, language))
      expect([back.circuits, back.problems]).toEqual([circuits.map((each) => ({ ...each })), []])
    }
    const lists = fc.uniqueArray(circuit, { selector: ({ id }) => id, minLength: 1 })
    await fc.assert(fc.asyncProperty(lists, fc.constantFrom(...LANGUAGES), holds), { seed: 1972, numRuns: 60 })
  }, 60_000)
})

describe('a CSV file', () => {
  const project: Project = { format: 1, circuits: ['007', '=A1'].map((id) => ({ id, kind: 'line', lengthM: 900.5 })) }

  it('follows its language, and guards its text', async () => {
    expect(await csvOf(project, 'it')).toMatch(/^\ufeffC\.d\.b\.;Tipo;.*\r\n"\t007";linea;;;;;900,5;.*\r\n'=A1;linea;/)
    expect(await csvOf(project, 'en')).toMatch(/^\ufeffCircuit,Kind,.*\r\n"\t007",line,,,,,900\.5,/)
  })

  it('keeps a spreadsheet from adding up a negative kilometric point', async () => {
    const circuits: Circuit[] = [{ id: 'a', kind: 'line', from: '-0+350', to: '0+550' }]
    expect(await csvOf({ format: 1, circuits }, 'en')).toContain(`,'-0+350,0+550,`)
  })

  it('is refused once the row with the project’s data has been deleted', async () => {
    const [header, , ...others] = (await csvOf({ ...project, catenaryMm2: 440 }, 'it')).split('\r\n')
    const { problems } = await readSpreadsheet(new TextEncoder().encode([header, ...others].join('\r\n')))
    expect(problems).toEqual([{ cause: 'sheet.projectDataBroken' }])
  })
})

describe('a workbook', () => {
  it('holds numbers as numbers and text as text, and marks what is provisional', async () => {
    const project: Project = { ...PROJECT, circuits: [{ id: '=A1', kind: 'line', from: '190+000', to: '191+350' }] }
    const { SheetNames, Sheets } = read(await exported('xlsx', project, 'en'))
    expect(SheetNames).toEqual(['Circuits', 'Substations', 'Results', 'Checks', 'Summary', 'Project data'])
    const cells = Object.values(Sheets).flatMap((sheet) => Object.values<CellObject>(sheet))
    expect(cells.filter(({ f }) => f !== undefined)).toEqual([])
    expect(utils.sheet_to_json(Sheets.Results!)).toMatchObject([
      {
        Circuit: '=A1',
        Verdict: 'Provisional',
        'Length (m)': 1350,
        'Provisional data': expect.stringMatching(/^Provisional: /),
      },
    ])
    const checks = utils.sheet_to_json<Record<string, unknown>>(Sheets.Checks!)
    expect(checks.find(({ Rule }) => Rule === 'length.max')).toMatchObject({
      Verdict: 'Pass',
      Value: 1350,
      Limit: 2000,
      'Margin (%)': 32.5,
    })
    expect(checks.find(({ Limit }) => Limit === 2.7)).toMatchObject({ Verdict: 'Provisional' })
  })

  it.each(LANGUAGES)('as a template in %s has a column that is read for every field', async (language) => {
    const book = await readSpreadsheet(await writeTemplate(translator(language)))
    expect(tablesOf(book).map(({ list, columns }) => [list, columns.map(({ field }) => field?.path)])).toEqual(
      LISTS.map((list) => [list.key, templateFields(list).map(({ path }) => path)]),
    )
    expect([book.project, book.problems, book.notes]).toEqual([{ format: 1, circuits: [] }, [], []])
  })
})
