import { readFileSync } from 'node:fs'
import { utils, write } from '@e965/xlsx'
import { describe, expect, it } from 'vitest'
import type { Circuit } from '../../calc/project/circuit'
import { pastedText } from '../project/cells/clipboard-html'
import type { InputError, Problem } from '../project/problems/problem'
import { mainTable, readSpreadsheet, type SpreadsheetOptions } from './read'

const fixture = (path: string) => readFileSync(new URL(`../../tests/fixtures/spreadsheets/${path}`, import.meta.url))
const brief = (problems: Problem[]) =>
  problems.map(({ cause, at }) => `${at?.column ?? ''}${at?.row ?? ''} ${cause}`.trim())
const text = (content: string) => new TextEncoder().encode(content)
const problemsOf = (bytes: Uint8Array, options?: SpreadsheetOptions) =>
  readSpreadsheet(bytes, options).then(
    ({ problems }) => brief(problems),
    (error: InputError) => brief(error.problems),
  )

describe('files that other tools have misread', () => {
  it.each([
    ['abbreviated-headers.csv', []],
    ['bond-header.csv', []],
    ['ditto-as-track.xlsx', ['sheet.dittoRows']],
    ['ditto-quotes.csv', ['sheet.dittoRows']],
    ['footnote-mark.xlsx', ['E sheet.footnote']],
    ['formula-filled-down.xlsx', ['sheet.unusedRows']],
    ['heading-row.xlsx', ['2 sheet.remarkRow']],
    ['kilometre-format.xlsx', []],
    ['legend-under-table.xlsx', ['sheet.emptyRows', '4 sheet.remarkRow', '5 sheet.remarkRow']],
    ['merged-across.xlsx', ['sheet.spreadRows']],
    ['struck-old-value.xlsx', ['E sheet.struckText']],
    ['struck-row.xlsx', ['3 sheet.struckRow']],
    ['three-row-header.xlsx', ['sheet.tallHeader']],
    ['total-without-label.xlsx', ['3 sheet.totalRow']],
  ])('%s is read as its author meant, with the notes %j', async (name, expected) => {
    const { circuits, problems, notes } = await readSpreadsheet(fixture(`traps/${name}`))
    const meant = await readSpreadsheet(fixture(`traps/meant/${name.replace('.xlsx', '.csv')}`))
    expect([problems, meant.problems]).toEqual([[], []])
    expect(circuits).toEqual(meant.circuits)
    expect(brief(notes)).toEqual(expected)
  })

  it('negative-kilometre.csv starts before the origin', async () => {
    const { circuits, problems } = await readSpreadsheet(fixture('traps/negative-kilometre.csv'))
    expect([circuits, problems]).toEqual([[{ id: '11', kind: 'station', from: '-0+150', to: '0+200' }], []])
  })

  it.each([
    ['two-lines-in-a-cell.xlsx', 'E2 cell.twoNumbers'],
    ['id-with-no-break-space.csv', 'A3 sheet.repeatedId'],
    ['formula-never-calculated.xlsx', 'H2 sheet.staleValue'],
    ['second-table-beside.xlsx', 'I1 sheet.tableBeside'],
    ['second-sheet-without-kind.xlsx', 'sheet.severalTables'],
  ])('%s is refused: %s', async (name, expected) => {
    expect(await problemsOf(fixture(`traps/${name}`))).toEqual([expected])
  })
})

const line = (id: string, lengthM: number, more = {}): Circuit => ({ id, kind: 'line', lengthM, ...more })

describe.each(['xlsx', 'xls', 'ods'])('formatting that LibreOffice saved as %s', (format) => {
  const bytes = fixture(`workbooks/formatted.${format}`)
  const section = { catenaryMm2: 440, track: 'pari' }
  const cables = { feedCableM: 2500, receiverCableM: 2500 }

  it.each<[string, object[]]>([
    [
      'richiami',
      [line('101', 950, section), line('102', 1350, { ...section, catenaryMm2: 320 }), line('103bis', 800, section)],
    ],
    ['barrati', [line('101', 850, { note: 'galleria' }), line('102', 1850), line('103', 750), line('104', 600)]],
    ['riga barrata', [line('101', 1350), line('105', 900)]],
    ['colonna barrata', [line('101', 1350)]],
    ['unite', [line('101', 1350, cables), line('102', 900, cables)]],
    [
      'progressive',
      [
        { id: '101', kind: 'line', from: '0+050', to: '1+400' },
        { id: '102', kind: 'line', from: '-0+150', to: '0+005' },
        { id: '103', kind: 'line', from: '0+000', to: '0+950' },
      ],
    ],
    [
      'intestazione',
      [
        {
          id: '101',
          kind: 'line',
          from: '12+000',
          to: '13+350',
          feedCableM: 200,
          receiverCableM: 3500,
          catenaryMm2: 440,
          note: '7',
        },
      ],
    ],
    [
      'formule',
      [
        { id: '101', kind: 'line', from: '0+000', to: '1+350', feedCableM: 0 },
        { id: '102', kind: 'line', from: '1+350', to: '2+250' },
      ],
    ],
  ])('is read in the sheet %s', async (sheet, expected) => {
    const { circuits, problems } = await readSpreadsheet(bytes, { sheet })
    expect([brief(problems), circuits]).toEqual([[], expected])
  })

  it('is refused at each cell where it leaves a doubt', async () => {
    expect(await problemsOf(bytes, { sheet: 'dubbi' })).toEqual([
      'C2 cell.struck',
      'A3 cell.struck',
      'C4 cell.twoNumbers',
      'C5 cell.wrongUnit',
      'D6 sheet.mergedAcross',
      'C7 sheet.shownOtherwise',
      'A8 cell.twoNumbers',
    ])
  })
})

it('a table pasted with its formatting is read as the workbook would be', async () => {
  const html = `<table><tr><td rowspan=2>CdB</td><td rowspan=2>Tipo</td><td rowspan=2>L</td><td colspan=2>Cavi [km]</td></tr>
    <tr><td>lato TX</td><td>lato RX</td></tr><tr><td colspan=5>Binario 2</td></tr>
    <tr><td>101</td><td rowspan=2>linea</td><td>950<sup>1</sup></td><td colspan=2>2,5</td></tr>
    <tr><td>102</td><td><s>900</s> 850</td><td>&quot;</td><td>0,1</td></tr>
    <tr><td><s>103</s></td><td><s>linea</s></td><td><s>2400</s></td><td></td><td></td></tr></table>`
  const plain = [
    'CdB;Tipo;L;Cavi [km];',
    ';;;lato TX;lato RX',
    'Binario 2;;;;',
    '101;linea;9501;2,5;',
    '102;;900 850;";0,1',
    '103;linea;2400;;',
  ]
  const { circuits, problems } = await readSpreadsheet(text(pastedText(plain.join('\n').replaceAll(';', '\t'), html)))
  expect([problems, circuits]).toEqual([
    [],
    [
      line('101', 950, { feedCableM: 2500, receiverCableM: 2500 }),
      line('102', 850, { feedCableM: 2500, receiverCableM: 100 }),
    ],
  ])
})

/** Sheets of rows, with `;` between cells. Whole numbers become number cells. */
function saved(format: string, ...sheets: string[]): Uint8Array {
  if (format === 'csv' || format === 'pasted') return text(sheets[0]!.replaceAll(';', format === 'csv' ? ';' : '\t'))
  const book = utils.book_new()
  for (const sheet of sheets) {
    const rows = sheet
      .split('\n')
      .map((row) => row.split(';').map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell || null)))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows))
  }
  return new Uint8Array(write(book, { type: 'array', bookType: format as 'xlsx' }))
}

const HEAD = 'CdB;Tipo;Lunghezza (m);Binario'
const TWO = `${HEAD}\n101;linea;1350\n102;linea;900`

describe.each(['csv', 'pasted', 'xlsx', 'xls', 'ods'])('in %s', (format) => {
  it.each([
    ['a sum with no label', `${TWO}\n;;2250`],
    ['sums by section', `${HEAD}\n101;linea;1350\n;;1350\nBinario pari\n102;linea;900\n;;900\n\n;;2250`],
    ['a sum under any word', `${TWO}\nSviluppo;;2250`],
    ['a total named last', `${TWO}\nLunghezza totale;;2,25 km`],
    [
      'a legend',
      `${TWO}\n\nLegenda:\nL;linea\nS;circuito di stazione\nCI.300;connessione\n1;stimato\n(2);;950 rilevato`,
    ],
    ['signatures', `${TWO}\n\nIl progettista;;Il verificatore\nRossi;;Bianchi\nData;21/12/2026\nRev.;;2\n;;;Firma`],
    ['headings', `${HEAD}\nTRATTA 1\n101;linea;1350\nStazione di Lodi km 12+345\n;Binario 2\nDISPARI\n102;linea;900`],
    ['headings with numbers', `${HEAD}\n1° tronco\n101;linea;1350\nPL km 12+345\nBlocco 3\n102;linea;900`],
    ['a place and dates', `${TWO}\n\nRoma, 21/12/2026;;;Il progettista\n12/03/2026;13/03/2026\n0;Prima emissione`],
    ['a count and a mean', `${TWO}\nNumero cdb;;2\nLunghezza media;;1125`],
    ['zeros and errors filled down', `${TWO}\n;;0\n;;#DIV/0!\n0;0;0`],
    ['numbered columns', `${HEAD}\n1;2;3;4\n101;linea;1350\n102;linea;900`],
    ['ditto marks', `${HEAD}\n101;linea;1350;-\n102;";900;"`],
    [
      'a header of three rows over the names',
      ';;Lunghezza\n;;del c.d.b.\nCdB;Tipo;[km]\n101;linea;1,35\n102;linea;0,9',
    ],
    ['a header with a row on either side', ';;Lunghezza\nCdB;Tipo;CdB\n;;[km]\n101;linea;1,35\n102;linea;0,9'],
    ['a column that names the neighbours', 'CdB;CdB adiacente;Tipo;L\n101;99;linea;1350\n102;101;linea;900'],
    ['a title block', `Circuiti di binario\nCommessa;A123\nRev. 2;;2026\n\n${TWO}`],
  ])('two circuits are read with %s', async (_, content) => {
    const { circuits, problems } = await readSpreadsheet(saved(format, content))
    expect([brief(problems), circuits]).toEqual([[], [line('101', 1350), line('102', 900)]])
  })

  it.each([
    ['a length with no name', `${TWO}\n;;2400`, 'A4 cell.required'],
    ['a name with no data', `${TWO}\n\n103`, 'B5 cell.required'],
    ['a misspelt kind under a legend', `${TWO}\n\nLegenda\n103;lnea`, 'B6 cell.notAChoice'],
    ['a circuit in one cell', `${TWO}\nCdB 103 linea 2400 180`, 'B4 cell.required'],
    ['a name that starts like a total', `${TWO}\nSomma 3;;2400`, 'B4 cell.required'],
    ['a name and a remark in one cell', `${TWO}\n103 - da definire con il committente`, 'B4 cell.required'],
    ['a sign for a track', `${TWO};=`, 'D3 cell.notAName'],
    ['a change of unit', `${TWO}\n;;km\n103;linea;2,4`, 'A4 cell.required'],
    ['a ditto mark under nothing', `${HEAD}\n101;linea;1350\n102;linea;900;idem`, 'D3 cell.ditto'],
    ['a ditto mark for a name', `${TWO}\n";linea;2400`, 'A4 cell.ditto'],
    ['names that differ by a hyphen', `${HEAD}\nA-1;linea;900\nA\u20111;linea;900`, 'A3 sheet.repeatedId'],
    ['two figures with a space', `${HEAD}\n101;linea;90 850`, 'C2 cell.twoNumbers'],
    ['a bond under any title', 'CdB;Tipo;L;Posa\n101;linea;900;CI.180', 'D1 sheet.nearMiss'],
    ['cables under one title', 'CdB;Tipo;L;Cavi (m)\n101;linea;900;3500', 'D1 sheet.nearMiss'],
    [
      'a table beside with the same titles',
      'CdB;Tipo;L;CdB;Tipo;L\n101;linea;900;102;linea;900',
      'D1 sheet.tableBeside',
    ],
    ['one with some of them', 'CdB;Tipo;L;CdB pari;Tipo;L\n101;linea;900;102;linea;900', 'D1 sheet.tableBeside'],
    [
      'one that starts lower',
      `${HEAD};;;\n101;linea;900;;;CdB;Lungh.\n103;linea;900;;;102;2400`,
      'F2 sheet.tableBeside',
    ],
    ['one with no titles', `${HEAD};;;;\n101;linea;900;;;102;linea;2400`, 'F2 sheet.tableBeside'],
    ['one above', `CdB;Lunghezza\n11;2400\n\n${TWO}`, 'A1 sheet.tableAbove'],
    ['a circuit above the header', `100;linea;2400\n${TWO}`, 'A1 sheet.tableAbove'],
    ['one below with other titles', `${TWO}\n\nCdB pari;Tipo pari;Cavo\n104;linea;200`, '5 sheet.secondTable'],
  ])('nothing is dropped or guessed with %s', async (_, content, expected) => {
    expect(await problemsOf(saved(format, content))).toContain(expected)
  })
})

describe.each(['xlsx', 'xls', 'ods'])('a second sheet in %s', (format) => {
  it.each([
    ['no kind', 'CdB;Lunghezza\n11;1400'],
    ['figures for the same circuits', 'CdB;Cavo TX\n101;3500'],
    ['titles of its own', 'CdB di stazione;Misura\n11;1400'],
    ['no titles', '11;stazione;1400'],
  ])('is not passed over with %s', async (_, second) => {
    expect(await problemsOf(saved(format, TWO, second))).toEqual(['sheet.severalTables'])
  })

  it.each([
    ['signals', 'Segnale;CdB;Binario\nP1;101;pari'],
    ['a legend', 'CdB;circuito di binario\nL;linea\nCI.300;connessione'],
  ])('of %s is noted', async (_, second) => {
    const { problems, notes } = await readSpreadsheet(saved(format, TWO, second))
    expect([problems, brief(notes)]).toEqual([[], ['sheet.otherSheets']])
  })
})

describe('a text file', () => {
  it.each([
    [
      'stray quotes around a row',
      'CdB;Tipo;L;Note\n1;L;900;"ponte\n2;L;2400;tubo da 3"\n3;L;900;',
      '2 sheet.openQuote',
    ],
    ['a NUL', 'CdB;Tipo;L\n1;L;900\n2;L;1\u0000350', 'C3 sheet.nul'],
  ])('is refused for %s', async (_, content, expected) => {
    expect(await problemsOf(text(content))).toEqual([expected])
  })

  it('keeps a note as it is written, lines and all', async () => {
    const notes = ['=200+150', '1.350', '#N/A', 'a; b\nc', '12+345']
    const rows = notes.map((note, index) => `${index + 1};L;900;"${note}"`)
    const { circuits, problems } = await readSpreadsheet(text(['CdB;Tipo;L;Osservazioni', ...rows].join('\n')))
    expect([problems, circuits.map(({ note }) => note)]).toEqual([[], notes])
    expect(await problemsOf(text('CdB;Tipo;L\n1;L;=200+150'))).toEqual(['C2 cell.notANumber'])
  })

  it.each([
    ['N° C.d.B.', 'id', '2'],
    ['Ubicazione', 'kind', 'Linea'],
    ['Ubicazione', 'station', 'Lodi'],
    ['Progr. km iniziale', 'from', '1+000'],
    ['Fine CdB (pk)', 'to', '1+000'],
    ['Sviluppo [m]', 'lengthM', '900'],
    ['V (km/h)', 'speedKmh', '180'],
    ['Sez. T.E. [mmq]', 'catenaryMm2', '440'],
    ['Dist. dalla SSE più vicina', 'substationDistanceM', '900'],
    ['Conn. ind.', 'bond', '300'],
    ['L. cavo lato TX (m)', 'feedCableM', '200'],
    ['Cavo relè (1)', 'receiverCableM', '200'],
    ['Deviatoi', 'points', '2'],
    ['N. scambi', 'points', '2'],
    ['Points', 'points', '0'],
    ['Annotazioni', 'note', 'x'],
    ['Sezione cavo TX', undefined, '4'],
  ])('takes the header %s for %s', async (title, path, value) => {
    const { columns } = mainTable(await readSpreadsheet(text(`Circuito;Tipo;${title}\n2;linea;${value}`)))
    expect(columns[2]!.field?.path).toBe(path)
  })
})
