import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { workbook } from '../../../tests/workbook'
import { SIGNALS } from '../../project/lists/block'
import { hasHeaderRow, pastedHeader } from '../pasted'
import { readSpreadsheet } from '../read'

const fixture = (path) => readFileSync(new URL(`../../../tests/fixtures/spreadsheets/${path}`, import.meta.url))
const brief = (problems) => problems.map(({ cause, at }) => `${at?.column ?? ''}${at?.row ?? ''} ${cause}`.trim())

const CdB = `CdB;Tipo;Stazione;Binario;Da km;A km
11;stazione;Alfa;II;10+000;10+200
13;stazione;Alfa;II;10+400;10+200
101;linea;;II;10+400;20+000
11;stazione;Beta;II;20+000;20+200`
const read = (sheets, options) => readSpreadsheet(workbook({ CdB, ...sheets }), options)
async function sound(sheets, options) {
  const { project, problems } = await read(sheets, options)
  expect(problems).toEqual([])
  return project
}

it('reads every list of a designer’s workbook', async () => {
  const { project, problems } = await readSpreadsheet(fixture('line/line-rev-a.xlsx'))
  const circuit = (id) => project.circuits.find((each) => each.id === id)
  expect(problems).toEqual([])
  expect([project.circuits.length, project.signals.length]).toEqual([54, 36])
  expect(project.circuits.flatMap(({ branches = [] }) => branches)).toHaveLength(16)
  expect(project.substations).toEqual([
    { name: 'SSE Alfa', at: '41+200' },
    { name: 'SSE Beta', at: '62+500' },
  ])
  expect(project.crossingGroups).toEqual([
    { id: 'PL 1', crossings: [{ id: 'PL 1', at: '47+120' }] },
    { id: 'PL 2', crossings: [{ id: 'PL 2', at: '56+010' }] },
  ])
  expect(project.signals[9]).toEqual({
    id: 'PBDr',
    track: 'Dispari',
    at: '61+425',
    direction: 'falling',
    role: 'protection',
  })
  expect(circuit('Beta 24')).toMatchObject({
    station: 'Beta',
    points: 1,
    speedKmh: 150,
    catenaryMm2: 320,
    cableMm2: 10,
  })
  expect(circuit('Beta 24').branches).toEqual([{ id: '8', atM: 126, lengthM: 38, end: 'open', leadsTo: 'Beta 23' }])
  expect(circuit('201')).toMatchObject({
    stretch: 'Alfa - Beta',
    feedCabinet: 'G43',
    receiverCabinet: 'G44',
    feedCableM: 30,
  })
  expect(circuit('201').station).toBeUndefined()
})

describe('a list is known', () => {
  const SSE = [{ name: 'Alfa', at: '9+000' }]
  it.each([
    ['by its sheet', { 'Tab. 3 - Sottostazioni': 'N.;Denominazione;Km\n1;Alfa;9+000' }],
    ['by its title', { Foglio2: 'ELENCO DELLE S.S.E.\n\nLocalità;Progr. km;Potenza\nAlfa;9+000;2x5,4 MW' }],
    ['by a title right above its header', { TE: 'Sottostazioni elettriche\nN.;Località;Pk;Gruppi\n1;Alfa;9+000;2' }],
    ['by the word over its names', { Foglio2: 'Nome SSE;Progressiva SSE [m]\nAlfa;9000' }],
    ['under a row of units', { Alimentazione: 'Sottostazione;Posizione\n;[km]\nAlfa;9\nTotale SSE: 1' }],
  ])('%s', async (_, sheets) => {
    expect((await sound(sheets)).substations).toEqual(SSE)
  })

  it('by its names, by its file, or by the user’s word', async () => {
    expect((await sound({ Foglio2: 'Nome;Progressiva\nSSE 1;12+000' })).substations).toEqual([
      { name: 'SSE 1', at: '12+000' },
    ])
    const text = new TextEncoder().encode('Nome;Progressiva\nAlfa;9+000')
    expect((await readSpreadsheet(text, { name: 'C:\\lavori\\elenco sse.csv' })).project.substations).toEqual(SSE)
    const sheets = { X: { list: 'substations' } }
    expect((await sound({ X: 'Nome;Progressiva\nAlfa;9+000' }, { sheets })).substations).toEqual(SSE)
  })

  it('under another on one sheet', async () => {
    const project = await sound({
      Enti: 'Sottostazioni\nSSE;Km\nAlfa;9+000\n\nPassaggi a livello\nP.L.;Km;Tipo;Impianto\n1;12+000;V 303;A\n1;15+000;V308;B',
    })
    expect(project.substations).toEqual(SSE)
    expect(project.crossingGroups).toEqual([
      { id: 'A', scheme: 'V303', crossings: [{ id: '1', at: '12+000' }] },
      { id: 'B', scheme: 'V308', crossings: [{ id: '1', at: '15+000' }] },
    ])
  })

  it('beside another on one sheet', async () => {
    const project = await sound({ Enti: 'SSE;Km;;PL;Km\nAlfa;9+000;;PL 1;12+000\n;;;PL 2;13+000' })
    expect([project.substations, project.crossingGroups.map(({ id }) => id)]).toEqual([SSE, ['PL 1', 'PL 2']])
  })

  it('from its declaration alone', async () => {
    const project = await sound({
      Garitte: 'Garitta;Progr.;Altri carichi [VA]\nG1;10+400;150',
      Dorsale: 'Tratta;Da km;A km;Sez. cavo [mm²];Fasi\nA;10+000;20+000;25;3',
      Traffico: 'Binario;I max [A];I media [A];Velocità [km/h];Cadenzamento [min]\nII;2000;900;120;5',
      Binari: 'Binario;Continua\nII;dispari',
      Stazioni: 'Stazione;Progr. asse F.V.\nAlfa;10+100',
    })
    expect(project).toMatchObject({
      cabinets: [{ id: 'G1', at: '10+400', otherLoadVa: 150 }],
      feederRuns: [{ id: 'A', from: '10+000', to: '20+000', sectionMm2: 25, phases: 3 }],
      traffic: [{ track: 'II', peakA: 2000, meanA: 900, speedKmh: 120, headwayMin: 5 }],
      tracks: [{ name: 'II', continues: 'dispari' }],
      stations: [{ name: 'Alfa', at: '10+100' }],
    })
  })
})

describe('a sheet that is not read', () => {
  it.each([
    ['Foglio2', 'Nome;Progressiva\nAlfa;9+000', 'sheet.unknownList'],
    ['Giunti', 'Stazione;Giunto;Progressiva\nAlfa;G1;10+000\nBeta;G2;20+000', 'sheet.unknownList'],
    ['Foglio2', 'Alfa;9+000\nBeta;19+000\nGamma;29+000', 'sheet.unknownList'],
    ['Segnali', 'Segnale;Binario\nP1;pari\nP2;pari', '1 sheet.noColumn'],
    ['SSE', 'SSE;Km\nAlfa;9+000\n\nBoa;Km\nB1;10+000', '4 sheet.secondTable'],
    ['SSE', 'SSE;Km\nSSE Alfa;9+000\nSSE Beta;', 'B3 cell.required'],
    ['SSE', 'SSE;Km\nAlfa;9+000\n;;Beta;19+000', 'D3 sheet.outsideColumns'],
    ['SSE', 'SSE;Alfa;Beta\nProgressiva;9+000;29+000', '1 sheet.noColumn, B1 sheet.nearMiss, C1 sheet.nearMiss'],
    ['Deviatoi', 'Deviatoio;Stazione;Progressiva;Tangente\n1;Alfa;10+080;0,12', '1 sheet.noIdColumn'],
    ['Note', 'Nome;Progressiva\nAlfa;9+000', 'sheet.unknownList'],
  ])('is asked about: %s, %j', async (name, rows, expected) => {
    expect(brief((await read({ [name]: rows })).problems).join(', ')).toBe(expected)
  })

  it.each([
    ['Copertina', 'Linea;Alfa - Beta\nDa km;10+000\nA km;20+200'],
    [
      'Foglio2',
      'Committente;RFI\nProgetto;Blocco automatico\nScala;1:1000\n\nRev.;Data;Descrizione\n0;01/02/2026;Emissione\n1;01/03/2026;Revisione',
    ],
    ['Sigle', 'Sigla;Significato\nSSE;sottostazione elettrica\nPL;passaggio a livello'],
  ])('is passed over as a cover or a legend: %s', async (name, rows) => {
    const { problems, notes } = await read({ [name]: rows })
    expect([problems, notes[0]]).toMatchObject([[], { cause: 'sheet.otherSheets', terms: { sheets: name } }])
  })
})

describe('signals', () => {
  it('get what circuits have: headings, ditto marks, footnotes and a legend', async () => {
    const Segnalamento = `Linea Alfa - Beta
N.;Sigla;Bin.;Progressiva segnale;Marcia;Tipo segnale
BINARIO DISPARI
1;PA;II;9+975;crescente;Protezione
2;Avv. PA;";8+775;";Avviso
3;SA;II;10+375*;crescente;Partenza
4;B1;";12+000;";Blocco
* da confermare in sito`
    expect((await sound({ Segnalamento })).signals).toEqual([
      { id: 'PA', track: 'II', at: '9+975', direction: 'rising', role: 'protection' },
      { id: 'SA', track: 'II', at: '10+375', direction: 'rising', role: 'departure' },
      { id: 'B1', track: 'II', at: '12+000', direction: 'rising', role: 'block' },
    ])
  })

  it.each([
    ['a column', { Segnali: 'Località;Segnale;Km;CdB liberazione\nALFA;1;9+975;11\nBeta;1;19+975;11' }],
    [
      'headings',
      { Segnali: 'Segnale;Km;CdB liberazione\nSTAZIONE DI ALFA\n1;9+975;11\nSTAZIONE DI BETA\n1;19+975;11' },
    ],
    ['their kilometres', { Segnali: 'Segnale;Km;CdB liberazione\n1;9+975;11\n1;19+975;11' }],
    [
      'their sheets',
      { 'Segnali Alfa': 'N.;Km;CdB liberazione\n1;9+975;11', 'Segnali Beta': 'N.;Km;CdB liberazione\n1;19+975;11' },
    ],
  ])('are told apart, and find their circuits, by the station of %s', async (_, sheets) => {
    expect((await sound(sheets)).signals).toEqual([
      { id: 'Alfa 1', at: '9+975', overlap: { circuit: 'Alfa 11' } },
      { id: 'Beta 1', at: '19+975', overlap: { circuit: 'Beta 11' } },
    ])
  })

  it('in a file of their own are told which column they lack', async () => {
    const { problems } = await readSpreadsheet(new TextEncoder().encode('Segnale;Binario;Senso\nP1;pari;crescente'))
    expect(problems).toEqual([{ cause: 'sheet.noColumn', at: { row: 1, field: 'at' } }])
  })

  it('are pasted with their header', () => {
    expect(hasHeaderRow('Segnale\tProgressiva\nP1\t1+000')).toBe(true)
    const { rows, columns } = pastedHeader(SIGNALS, [
      ['Km [m]', 'Colore', 'Segnale'],
      ['1000', 'blu', 'P1'],
    ])
    expect([rows, columns.map((column) => column && [column.field.path, column.unit])]).toEqual([
      1,
      [['at', 'm'], undefined, ['id', undefined]],
    ])
    expect(pastedHeader(SIGNALS, [['N', 'pari', '1+000']])).toBeUndefined()
  })
})

describe('points', () => {
  const branches = ({ circuits }) =>
    circuits.flatMap(({ id, branches = [] }) => branches.map((each) => `${id}: ${each.id} ${each.atM} ${each.end}`))

  it.each([
    'Dev. n°;CdB;Km punta;Lungh. ramo dev. (m)\n1;11;10+080;40\n2;13;10+250;40\n1;11;20+050;40',
    'Scambio;Binario;Progressiva P.S.;Ramo deviato\n1;II;10+080;40\n2;II;10+250;40\n1;II;20+050;40',
    'Deviatoio;Circuito;Posizione;Lunghezza\n1;Alfa/11;10+080;40\n2;13;10+250;40\n1;11 Beta;20+050;40',
  ])('lie where their toe is, from the end that the circuit starts at: %j', async (Scambi) => {
    expect(brief((await read({ Scambi })).problems)).toEqual(['sheet.noBranchEnd'])
    expect(branches(await sound({ Scambi }, { end: 'bond' }))).toEqual([
      'Alfa 11: 1 80 bond',
      '13: 2 150 bond',
      'Beta 11: 1 50 bond',
    ])
  })

  it.each([
    ['Alfa;1;11;10+250;', 'D2 sheet.toeOutside'],
    ['Beta;1;13;;50', 'C2 sheet.branchOfNoCircuit'],
    [';1;11;;50', 'C2 sheet.whichOne'],
    ['Alfa;1;11;10+080;50', 'D2 sheet.twoColumns'],
  ])('are refused at their cell: %s', async (row, expected) => {
    const Deviatoi = `Stazione;Deviatoio;CdB;Punta;Posizione;Lunghezza;Estremità\n${row};40;aperta`
    expect(brief((await read({ Deviatoi })).problems)).toEqual([expected])
  })
})

describe('circuits', () => {
  const text = (rows) => readSpreadsheet(new TextEncoder().encode(rows))

  it('take their station from a heading where they repeat', async () => {
    const { circuits } = await text('CdB;Tipo;L\nSTAZIONE DI SAN MARTINO\n11;S;100\nStazione di Beta\n11;S;200')
    expect(circuits.map(({ id, station }) => [id, station])).toEqual([
      ['San Martino 11', 'San Martino'],
      ['Beta 11', 'Beta'],
    ])
  })

  it('are read from several sheets once the user says so', async () => {
    const project = await sound({ Pari: 'CdB;Tipo;L\n102;L;900' }, { sheets: { Pari: { list: 'circuits' } } })
    expect(project.circuits.map(({ id }) => id)).toEqual(['Alfa 11', '13', '101', 'Beta 11', '102'])
  })

  it('take the speed of the fastest class of train', async () => {
    const { circuits } = await text('CdB;Tipo;V rango A;V rango C;V rango B\n1;L;140;180;160')
    expect(circuits).toEqual([{ id: '1', kind: 'line', speedKmh: 180 }])
  })

  it.each([
    [
      'a reading under a vague title',
      'CdB;Tipo;L;Data misura;Shunt limite\n1;L;250;14/07/2026;0,1',
      /^E1 sheet.nearMiss/,
    ],
    ['a star with no legend', 'CdB;Tipo;L\n1;L;250*', /^C2 /],
    [
      'a ditto mark under a heading',
      'CdB;Tipo;L;Binario\n1;L;250;pari\nBinario dispari\n2;L;300;idem',
      /^D4 cell.ditto/,
    ],
    ['a number repeated in one station', 'CdB;Tipo;Stazione\n1;S;Alfa\n1;S;Beta\n1;S;alfa', /^A4 sheet.repeatedId/],
  ])('are refused with %s', async (_, rows, expected) => {
    expect(brief((await text(rows)).problems)).toEqual([expect.stringMatching(expected)])
  })

  it('name the separator of a CSV file that was opened in one column', async () => {
    const { problems } = await readSpreadsheet(fixture('resaved/one-column.xlsx'))
    expect(problems[0]).toMatchObject({ cause: 'sheet.oneColumn', terms: { text: ',' } })
  })

  it('lose the apostrophe that guarded an id, once a spreadsheet has saved it', async () => {
    const { circuits, problems } = await readSpreadsheet(fixture('resaved/apostrophe-in-id.xlsx'))
    expect([circuits.map(({ id }) => id), problems]).toEqual([['-1A', '102'], []])
  })
})
