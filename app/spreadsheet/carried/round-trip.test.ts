import { readFileSync } from 'node:fs'
import { read, utils, write } from '@e965/xlsx'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { ILLUSTRATIVE_EQUIPMENT } from '../../../calc/project/equipment'
import { verify } from '../../../calc/verify'
import { LANGUAGES } from '../../messages/entry'
import { translator } from '../../messages/translator'
import { readProject } from '../../project/read'
import { readSpreadsheet } from '../read'
import { writeCsv, writeWorkbook } from '../write'

const fixture = (path) => readFileSync(new URL(`../../../tests/fixtures/${path}`, import.meta.url))
const EVERY_LIST = readProject(fixture('formats/format-1-additions.binario')).project

const AWKWARD = [
  '-',
  '--',
  'idem',
  '"',
  'c.s.',
  '1¹',
  '1²',
  'Tipo  A',
  ' a',
  'a ',
  'a',
  'A',
  '01',
  '1',
  "'=A1",
  '=A1',
  '-1A',
  '#N/A',
  '//',
  'nessuno',
  'Totale',
  'Binario',
  'Segnale',
  'linea',
  '0',
  'km',
  'a\nb',
  'a\u00a0b',
  'e\u0301',
  '250*',
  'SSE',
  '1-2',
  'Stazione di Alfa',
  'binario: uno',
]
const name = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...AWKWARD) },
  fc.string({ minLength: 1, maxLength: 6 }).filter((text) => text.trim() !== ''),
)
const named = (parts) =>
  fc.uniqueArray(fc.record({ id: name, ...parts }, { requiredKeys: ['id'] }), {
    selector: ({ id }) => id,
    minLength: 1,
    maxLength: 4,
  })
const at = fc.constantFrom('0+000', '-0+350', '12+345.5')
const projects = fc
  .record({
    set: name,
    circuits: named({
      track: name,
      station: name,
      note: name,
      unbalanceA: fc.constantFrom(0.125, 1.35, 1350),
      branches: named({ leadsTo: name }),
    }),
    signals: named({ track: name, at, overlap: fc.record({ circuit: name }, { requiredKeys: [] }) }),
    substations: fc.array(fc.record({ name, at }, { requiredKeys: ['at'] }), { maxLength: 3 }),
    crossBonds: fc.array(fc.record({ name, at, track: name }, { requiredKeys: ['at'] }), { maxLength: 2 }),
    groups: named({ crossings: named({ at }) }),
  })
  .map(({ set, circuits, groups, ...lists }) => ({
    format: 1,
    equipment: { [set]: ILLUSTRATIVE_EQUIPMENT },
    ...lists,
    crossingGroups: groups.map((group) => ({ crossings: [], ...group })),
    circuits: circuits.map((circuit) => ({ ...circuit, kind: 'station', equipment: set })),
  }))

describe.each([
  ['xlsx', writeWorkbook],
  ['csv', writeCsv],
])('exported as %s and imported', (_, writer) => {
  const back = async (project, language = 'it') =>
    readSpreadsheet(await writer(project, verify(project), translator(language)))

  it.each([
    'formats/format-1-additions',
    'formats/format-1',
    'spreadsheets/round-trips/superscript',
    'spreadsheets/round-trips/two-spaces-set',
  ])('%s is the same project', async (path) => {
    const { project } = readProject(fixture(`${path}.binario`))
    for (const language of LANGUAGES) expect((await back(project, language)).project).toEqual(project)
  })

  it('a project keeps any name', async () => {
    const holds = async (project, language) => {
      const { project: same, problems } = await back(project, language)
      expect(problems.filter(({ cause }) => !cause.startsWith('note.'))).toEqual([])
      expect(same).toEqual(project)
    }
    await fc.assert(fc.asyncProperty(projects, fc.constantFrom(...LANGUAGES), holds), { seed: 1984, numRuns: 60 })
  }, 60_000)
})

describe('an exported workbook', () => {
  const exported = async () => read(await writeWorkbook(EVERY_LIST, verify(EVERY_LIST), translator('en')))
  const problemsOf = async (book) =>
    (await readSpreadsheet(new Uint8Array(write(book, { type: 'array', bookType: 'xlsx' })))).problems

  it('hides no list in its project data, and says there which it needs', async () => {
    const data = JSON.parse((await exported()).Sheets['Project data'].A2.v.replace(/^binario:1\/1:|:$/g, ''))
    expect(['signals', 'substations', 'stations', 'crossingGroups', 'visits'].filter((key) => key in data)).toEqual([])
    expect(data.needs).toEqual(expect.arrayContaining(['branches', 'branches.atM', 'circuits.points']))
  })

  it('is refused without one of its sheets, or where it needs an unknown field', async () => {
    const [cut, newer] = [await exported(), await exported()]
    cut.SheetNames = cut.SheetNames.filter((sheet) => sheet !== 'Branches')
    expect(await problemsOf(cut)).toMatchObject([{ cause: 'sheet.exportedSheetGone', at: { field: 'branches' } }])
    const sheet = newer.Sheets['Project data']
    utils.sheet_add_aoa(sheet, [[sheet.A2.v.replace('"needs":[', '"needs":["circuits.gauge",')]], { origin: 'A2' })
    expect(await problemsOf(newer)).toContainEqual({ cause: 'sheet.newerExport', terms: { text: 'circuits.gauge' } })
  })
})

it('a CSV file has no number with three decimals, which the other locale takes for thousands', () => {
  const project = { format: 1, circuits: [{ id: 'a', kind: 'line', unbalanceA: 0.125 }] }
  expect(new TextDecoder().decode(writeCsv(project, verify(project), translator('en')))).toContain(',0.1250,')
})
