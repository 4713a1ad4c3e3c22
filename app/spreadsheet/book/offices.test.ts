import { describe, expect, it } from 'vitest'
import { workbook } from '../../../tests/workbook'
import { openSheets } from '../formats/open'
import { readSpreadsheet } from '../read'
import { readAsBefore } from '../update/recall'
import { rememberList } from '../update/source'

const CdB = `CdB;Tipo;Binario;Da km;A km
101;linea;Dispari;40+000;42+000
102;linea;Pari;40+000;42+000`
const read = (sheets, options) => readSpreadsheet(workbook(sheets), options)
const causes = async (sheets, options) => (await read(sheets, options)).problems.map(({ cause }) => cause)
async function sound(sheets, options) {
  const { project, problems } = await read(sheets, options)
  expect(problems).toEqual([])
  return project
}
const brief = (rows, ...paths) => rows.map((row) => paths.map((path) => row[path]).join(' '))

describe('circuits spread over sheets', () => {
  const station = (km) => `CdB;Tipo;Da km;A km\n11;stazione;${km}+000;${km}+200`
  const track = (id) => `CdB;Tipo;Da km;A km\n${id};linea;40+000;41+000`

  it('reads a sheet for each station, and finds its circuits from the points', async () => {
    const Deviatoi = 'Stazione;Dev.;CdB;Km punta;L ramo deviato (m);Estremità\nBeta;1;11;60+080;38;aperta'
    expect((await sound({ Alfa: station(42), Beta: station(60), Deviatoi })).circuits).toMatchObject([
      { id: 'Alfa 11', station: 'Alfa' },
      { id: 'Beta 11', station: 'Beta', branches: [{ id: '1', atM: 80, lengthM: 38, end: 'open' }] },
    ])
  })

  it('reads each station’s signals and points from under its circuits', async () => {
    const whole = (km) =>
      `${station(km)}\n\nSegnale;Binario;Km\n1;II;${km}+025\n\nDeviatoio;CdB;Km punta;Ramo deviato [m];Estremità\n1;11;${km}+080;38;aperta`
    const { circuits, signals } = await sound({ Alfa: whole(42), Beta: whole(60) })
    expect(brief(signals, 'id', 'at')).toEqual(['Alfa 1 42+025', 'Beta 1 60+025'])
    expect(circuits.map(({ id, branches }) => `${id} ${branches[0].atM}`)).toEqual(['Alfa 11 80', 'Beta 11 80'])
  })

  it('takes the kind from the names of the sheets', async () => {
    const { circuits } = await sound({ 'Stazione di Alfa': 'CdB;L (m)\n11;200', 'Piena linea': 'CdB;L (m)\n101;900' })
    expect(brief(circuits, 'id', 'kind', 'station')).toEqual(['11 station Alfa', '101 line '])
  })

  it('takes the track from the name of a sheet, or from a heading', async () => {
    const Segnali = 'Segnale;Km\nBINARIO DISPARI\nP1;40+975\nBINARIO PARI\nP2;40+025'
    const { circuits, signals } = await sound({ 'Binario dispari': track(101), 'CdB pari': track(102), Segnali })
    expect(brief([...circuits, ...signals], 'id', 'track')).toEqual([
      '101 dispari',
      '102 pari',
      'P1 dispari',
      'P2 pari',
    ])
  })

  it.each([
    ['the same circuit', station(42), station(42)],
    ['the same piece of track', track(101), track(201)],
    ['no kilometres', 'CdB;Tipo;L (m)\n1;linea;900', 'CdB;Tipo;L (m)\n2;linea;900'],
  ])('asks about two sheets with %s', async (_, Vecchio, Nuovo) => {
    expect(await causes({ Vecchio, Nuovo })).toEqual(['sheet.severalTables'])
  })

  it('reads every sheet of the revision, and a further station’s', async () => {
    const { project, ...book } = await read({ Alfa: station(42), Beta: station(60) })
    const { source } = rememberList(project, { file: 'a.xlsx', book, choices: {} }, 'all')
    const revised = await openSheets(workbook({ Beta: station(60), Gamma: station(70), Alfa: station(42) }))
    const { book: next, doubts } = readAsBefore(revised, source, {}, { project })
    expect([brief(next.circuits, 'id'), next.problems, doubts]).toEqual([['Beta 11', 'Gamma 11', 'Alfa 11'], [], []])
  })
})

describe('a direction that is not told by the kilometres', () => {
  const signals = (...rows) => ({ CdB, Segnali: ['Segnale;Binario;Km;Senso', ...rows].join('\n') })
  const directions = async (sheets, options) => brief((await sound(sheets, options)).signals, 'direction')

  it('is asked once for odd and even trains, on either track', async () => {
    const sheets = signals(
      '1;Dispari;41+000;Dispari',
      '2;Pari;41+000;pari',
      '3;Pari;41+500;illegale',
      '4;Pari;41+600;legale',
    )
    expect(await causes(sheets)).toEqual(['sheet.whichWay'])
    for (const answer of [{ dispari: 'falling' }, { pari: 'rising' }]) {
      expect(await directions(sheets, { directions: answer })).toEqual(['falling', 'rising', 'falling', 'rising'])
    }
  })

  it('follows from a destination that lies to one side', async () => {
    const Stazioni = 'Stazione;Km\nAlfa;38+000\nBeta;60+000'
    const sheets = { ...signals('1;Dispari;41+000;verso Beta', '2;Pari;41+000;per Alfa'), Stazioni }
    expect(await directions(sheets)).toEqual(['rising', 'falling'])
    expect(await causes({ ...signals('1;Dispari;60+400;verso Beta'), Stazioni })).toEqual(['sheet.whichWay'])
  })

  it.each([
    ['Dispari;41+000;verso Roma', 'sheet.whichWay'],
    ['Dispari;41+000;Up', 'sheet.whichWay'],
    ['Dispari;41+000;D', 'sheet.whichWay'],
    ['II;41+000;legale', 'sheet.wayWithoutTrack'],
    ['Dispari;41+000;boh', 'cell.notAChoice'],
  ])('is never guessed from %s', async (row, cause) => {
    expect(await causes(signals(`1;${row}`))).toEqual([cause])
  })
})

it('reads `Impianto` as the station where it holds names', async () => {
  const { circuits } = await sound({ CdB: 'Impianto;CdB;Tipo;L (m)\nAlfa;11;stazione;200\nBeta;11;stazione;200' })
  expect(brief(circuits, 'id')).toEqual(['Alfa 11', 'Beta 11'])
})

it('names a crossing by its kilometre where the sheet has no names', async () => {
  const { crossingGroups } = await sound({ CdB, 'P.L.': 'Progressiva;Strada\n41+100;SP 12' })
  expect(crossingGroups).toEqual([{ id: '41+100', crossings: [{ id: '41+100', at: '41+100' }] }])
})

it.each(['Nome;Km\nLago;54,5', 'Impianti di trazione\nSSE Lago;54+500', 'SSE Lago km 54+500'])(
  'asks about a list of one row: %j',
  async (Foglio2) => expect(await causes({ CdB, Foglio2 })).toEqual(['sheet.unknownList']),
)

it.each([
  ['Dati generali', 'Linea;Alfa-Beta\nVelocità massima;150\nTensione;3000'],
  ['Elenco elaborati', 'N.;Titolo;Scala\n1;Piano;1:2000\n2;Profilo;1:5000'],
  ['Foglio1', 'COMMESSA;LOTTO;FASE;PROGR.;REV.\nIN0D;00;E;001;A'],
])('passes over the sheet %s', async (name, rows) => {
  expect(await causes({ CdB, [name]: rows })).toEqual([])
})

it('reads a title of any list as the office assigned it', async () => {
  const sheets = await openSheets(workbook({ CdB, Segnali: 'Segnale;Km;Via\nP1;41+000;Pari' }))
  const usual = [{ list: 'signals', title: 'Via', field: 'track', chosen: true }]
  expect(readAsBefore(sheets, {}, {}, { usual }).book.lists.signals[0].item.track).toBe('Pari')
})

it('asks what a file of names and kilometres lists', async () => {
  const { problems } = await readSpreadsheet(new TextEncoder().encode('Nome;Km\nLago;54,500'))
  expect(problems.map(({ cause }) => cause)).toEqual(['sheet.unknownFile'])
})

it('does not take another station’s signal 2 for the project’s, 18 km away', async () => {
  const CdB = 'CdB;Tipo;Stazione;Da km;A km\n11;stazione;Alfa;42+000;42+200\n21;stazione;Beta;60+000;60+200'
  const project = await sound({ CdB, Segnali: 'Stazione;Segnale;Km\nAlfa;2;42+225' })
  const { signals } = await sound({ CdB, Segnali: 'Stazione;Segnale;Km\nBeta;2;60+225' }, { project })
  expect(brief(signals, 'id')).toEqual(['Beta 2'])
})

it('takes no unmeasured circuit of a crew’s form for a heading', async () => {
  const Visite = `C.d.b.;Da calcolo: Lato alimentazione, km;Data;Shunt limite (Ω)
101;40+000;14/07/2026;0,4
Alfa II;42+350
Alfa III;42+350`
  const { problems, notes } = await read({ CdB, Visite }, { language: 'it' })
  expect([problems, notes.filter(({ terms }) => /Alfa/.test(terms?.text))]).toEqual([[], []])
})
