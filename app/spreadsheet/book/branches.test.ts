import { read, utils, write } from '@e965/xlsx'
import { describe, expect, it } from 'vitest'
import type { Project } from '../../../calc/project/project'
import { verify } from '../../../calc/verify'
import { LANGUAGES } from '../../messages/entry'
import { translator } from '../../messages/translator'
import { openDocument } from '../../open'
import { LISTS } from '../../project/lists'
import { describeProblem } from '../../project/problems/describe'
import { workbook } from '../../../tests/workbook'
import { readSpreadsheet } from '../read'
import { writeCsv, writeTemplate, writeWorkbook } from '../write'

const STATION: Project = {
  format: 1,
  title: 'Lodi',
  titleBlock: { client: 'RFI', revisions: [{ rev: 'A' }] },
  crossBonds: [{ name: '007', at: '-0+120.5', track: 'II' }, { at: '1+000' }],
  circuits: [
    {
      id: '011',
      kind: 'station',
      from: '-0+150',
      to: '0+200',
      points: 2,
      note: 'idem',
      branches: [
        { id: '01', atM: 120.125, lengthM: 60, end: 'bond' },
        { id: '1-2', on: '01', atM: 20, lengthM: 45, end: 'receiver', receiverRatio: 8, receiverCableM: 150 },
      ],
    },
    { id: '12', kind: 'station', lengthM: 100, points: 0, branches: [], note: '=A1;\n"due" righe' },
    { id: '13', kind: 'station', lengthM: 100, branches: [{ id: 'a', atM: 0, lengthM: 30, end: 'open' }] },
  ],
}

describe.each([
  ['xlsx', writeWorkbook],
  ['csv', writeCsv],
] as const)('a station exported as %s', (format, writer) => {
  const { crossBonds, ...unstudied } = STATION
  it.each<[string, Project]>([
    ['cross bonds', STATION],
    ['an empty list of them', { ...STATION, crossBonds: [] }],
    ['no word of them', unstudied],
  ])('comes back whole with %s', async (_, project) => {
    for (const language of LANGUAGES) {
      const bytes = await writer(project, verify(project), translator(language))
      expect((await openDocument(bytes, { name: `lodi.${format}` })).project).toStrictEqual(project)
    }
  })
})

const CIRCUITS = 'CdB;Tipo;Lunghezza;Scambi\n11;stazione;300;1'
const HEAD = 'CdB;Ramo;Parte dal ramo;Posizione (m);Lunghezza (m);Estremità'

describe('a sheet of branches', () => {
  it('is known by its titles, and read as the circuits are', async () => {
    const Foglio2 =
      'Circuito;Deviatoio;Posizione;Lungh.;Estremità;Cavo RX\n;;m;km;;m\n11;3;100;0,06;C.I.\n";4;200;";ricevitore;80'
    const { circuits, problems } = await readSpreadsheet(workbook({ CIRCUITS, Foglio2 }))
    expect(problems).toEqual([])
    expect(circuits[0]!.branches).toEqual([
      { id: '3', atM: 100, lengthM: 60, end: 'bond' },
      { id: '4', atM: 200, lengthM: 60, end: 'receiver', receiverCableM: 80 },
    ])
  })

  it.each([
    ['11;3;;100;-5;aperta', /^sheet “Rami”, cell E2, circuit 11, branch 3, Length: “-5” is outside/],
    ['11;3;;100;60;chiusa', /^sheet “Rami”, cell F2, circuit 11, branch 3, End: “chiusa” is not one of/],
    ['99;3;;100;60;aperta', /^sheet “Rami”, cell A2, circuit 99, branch 3: this circuit is not among/],
    ['11;;;100;60;aperta', /^sheet “Rami”, cell B2, circuit 11: a value is required/],
    [
      '11;3;;100;60;aperta\n11;3;;200;60;aperta',
      /^sheet “Rami”, cell B3, circuit 11, branch 3: the id “3” is repeated/,
    ],
    ['11;3;;400;60;aperta', /^sheet “Rami”, cell D2, circuit 11, .*branch\W+3/i],
    ['11;3;;100;;aperta', /^sheet “Rami”, cell E2, circuit 11, .*branch\W+3/i],
    ['11;3;3;10;60;aperta', /^sheet “Rami”, cell C2, circuit 11, .*branch\W+3/i],
  ])('names the cell, the circuit and the branch of %s', async (rows, message) => {
    const { problems } = await readSpreadsheet(workbook({ CIRCUITS, Rami: `${HEAD}\n${rows}` }))
    const lines = problems.map((problem) => describeProblem(translator('en'), problem).replace(/ \(row .*?\)/, ''))
    expect(lines).toEqual([expect.stringMatching(message)])
  })

  it('is not passed over for want of a header', async () => {
    const { problems } = await readSpreadsheet(workbook({ CIRCUITS, Rami: '11;3;100;60' }))
    expect(problems).toContainEqual({ cause: 'sheet.noColumn', at: { sheet: 'Rami', row: 1, field: 'atM' } })
  })
})

it('a damaged cell of branches in a CSV file is a problem of its row', async () => {
  const csv = new TextDecoder().decode(writeCsv(STATION, verify(STATION), translator('en')))
  const problemsWith = async (from: string, to: string) =>
    (await readSpreadsheet(new TextEncoder().encode(csv.replace(from, to)))).problems
  expect(await problemsWith('120.125', '-4e9')).toMatchObject([{ at: { row: 2, subject: '011', branch: '01' } }])
  expect(await problemsWith('120.125,', '')).toMatchObject([{ cause: 'sheet.branchDataBroken', at: { row: 2 } }])
})

it.each(LANGUAGES)(
  'the template in %s has both sheets, which say nothing until they are filled in',
  async (language) => {
    const bytes = await writeTemplate(translator(language))
    const book = read(bytes)
    const [circuits, branches, crossBonds] = ['circuits', 'branches', 'crossBonds'].map(
      (key) => book.Sheets[book.SheetNames[LISTS.findIndex((list) => list.key === key)]],
    )
    utils.sheet_add_aoa(circuits!, [['11', 'S', '', '', '', '1+000', '1+300']], { origin: 'A2' })
    const filled = () => readSpreadsheet(new Uint8Array(write(book, { type: 'array', bookType: 'xlsx' })))
    const circuit = { id: '11', kind: 'station', from: '1+000', to: '1+300' }
    expect(await filled()).toMatchObject({ problems: [], notes: [] })
    expect((await filled()).project).toEqual({ format: 1, circuits: [circuit] })

    utils.sheet_add_aoa(branches!, [['11', '3', '', 100, 60, 'open']], { origin: 'A2' })
    utils.sheet_add_aoa(crossBonds!, [['nessuno']], { origin: 'A2' })
    expect((await filled()).project).toEqual({
      format: 1,
      crossBonds: [],
      circuits: [{ ...circuit, branches: [{ id: '3', atM: 100, lengthM: 60, end: 'open' }] }],
    })
  },
)
