import { readFileSync } from 'node:fs'
import { constants, deflateRawSync } from 'node:zlib'
import fc from 'fast-check'
import { strToU8, zipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { LIMITS } from '../../project/problems/limits'
import { InputError, type Problem } from '../../project/problems/problem'
import { readSpreadsheet } from '../read'

const fixture = (path: string) => readFileSync(new URL(`../../../tests/fixtures/spreadsheets/${path}`, import.meta.url))
const brief = (problems: Problem[]) =>
  problems.map(({ cause, at }) => `${at?.column ?? ''}${at?.row ?? ''} ${cause}`.trim())
const refusal = (bytes: Uint8Array) =>
  readSpreadsheet(bytes).then(
    () => 'read',
    (error: InputError) => error.problems[0]!.cause,
  )

describe.each(['xlsx', 'xls', 'ods'])('a workbook saved by LibreOffice as %s', (format) => {
  const traps = fixture(`workbooks/traps.${format}`)

  it('names each cell that the spreadsheet changed or failed to compute', async () => {
    const { problems } = await readSpreadsheet(traps, { sheet: 'errori' })
    expect(brief(problems)).toEqual([
      'A2 sheet.madeADate',
      'A3 sheet.madeANumber',
      'C4 sheet.madeADate',
      'C5 sheet.kmAsSum',
      'D6 sheet.percent',
      'D7 sheet.errorCell',
    ])
    expect(problems[0]!.at!.sheet).toBe('Errori')
  })

  it('reads what is hidden or rounded on screen, and says so', async () => {
    const { circuits, problems, notes } = await readSpreadsheet(traps, { sheet: 'Nascosti' })
    expect(problems).toEqual([])
    expect(circuits).toEqual([
      { id: '1', kind: 'line', lengthM: 2000.4, speedKmh: 180, measured: { distortionPercent: 7, date: '2026-02-01' } },
      { id: '2', kind: 'line', lengthM: 2100, speedKmh: 160 },
    ])
    expect(brief(notes)).toEqual([
      'sheet.otherTables',
      'C sheet.shownRounded',
      'sheet.hiddenRows',
      'sheet.hiddenColumns',
    ])
  })

  it('does not choose between two sheets of circuits, and prefers one in sight', async () => {
    const { problems, sheets } = await readSpreadsheet(traps)
    expect([sheets.find(({ isMain }) => isMain)?.key, problems[0]!.cause]).toEqual(['Errori', 'sheet.severalTables'])
    await expect(readSpreadsheet(traps, { sheet: 'Altro' })).rejects.toThrow('sheet.noSuchSheet')
  })

  it('is read or refused in words when it is cut short or has a wrong byte', async () => {
    const holds = async (at: number, byte: number, cut: boolean) => {
      const bytes = Uint8Array.from(cut ? traps.subarray(0, at) : traps)
      bytes[at] = byte
      const outcome = await readSpreadsheet(bytes).catch((error: unknown) => error)
      expect(outcome instanceof Error).toBe(outcome instanceof InputError)
    }
    const damage = fc.asyncProperty(fc.nat(traps.length - 1), fc.nat(255), fc.boolean(), holds)
    await fc.assert(damage, { seed: 1984, numRuns: 100 })
  })
})

const texts = (...cells: string[]) => cells.map((text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`).join('')

function xlsx(rows: string, before = '', after = '', edit = (text: string) => text): Uint8Array {
  const office = 'http://schemas.openxmlformats.org'
  const types = 'application/vnd.openxmlformats-officedocument.spreadsheetml'
  const relation = (type: string, target: string) =>
    `<Relationships><Relationship Id="rId1" Type="${office}/officeDocument/2006/relationships/${type}" Target="${target}"/></Relationships>`
  const parts = {
    '[Content_Types].xml': `<Types xmlns="${office}/package/2006/content-types"><Override PartName="/xl/workbook.xml" ContentType="${types}.sheet.main+xml"/><Override PartName="/xl/worksheets/sheet1.xml" ContentType="${types}.worksheet+xml"/></Types>`,
    '_rels/.rels': relation('officeDocument', 'xl/workbook.xml'),
    'xl/workbook.xml': `<workbook xmlns="${office}/spreadsheetml/2006/main"><sheets><sheet name="A" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relation('worksheet', 'worksheets/sheet1.xml'),
    'xl/worksheets/sheet1.xml': `<worksheet>${before}<sheetData><row r="1">${texts('id', 'kind', 'length')}</row>${rows}</sheetData>${after}</worksheet>`,
  }
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [edit(name), strToU8(edit(xml))])), {
    level: 1,
  })
}

function ods(rowAttributes: string, lastCell = ''): Uint8Array {
  const row = (attributes: string, cells: string[], last = '') =>
    `<table:table-row ${attributes}>${cells.map((text) => `<table:table-cell office:value-type="string"><text:p>${text}</text:p></table:table-cell>`).join('')}${last}</table:table-row>`
  const rows = row('', ['id', 'kind', 'length']) + row(rowAttributes, ['1', 'line'], lastCell)
  return zipSync({ 'content.xml': strToU8(`<document><table:table table:name="A">${rows}</table:table></document>`) })
}

/** Rewrites the unpacked size that the archive's directory gives for its last file. */
function declaring(zip: Uint8Array, size: number): Uint8Array {
  const bytes = Buffer.from(zip)
  bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02', undefined, 'latin1') + 24)
  return bytes
}

describe('what a workbook claims', () => {
  const circuit = (length: string, row = 2) => `<row r="${row}">${texts(`${row}`, 'line')}${length}</row>`
  const lengths = async (bytes: Uint8Array) => (await readSpreadsheet(bytes)).circuits.map(({ lengthM }) => lengthM)

  it('a formula with no stored value is a problem', async () => {
    for (const cell of ['<c><f>1+1</f></c>', '<c><f>1+1</f><v></v></c>', '<c t="str"><f>1+1</f></c>']) {
      expect(brief((await readSpreadsheet(xlsx(circuit(cell)))).problems)).toEqual(['C2 sheet.noValue'])
    }
    const { problems } = await readSpreadsheet(ods('', '<table:table-cell table:formula="of:=1+1"/>'))
    expect(brief(problems)).toEqual(['C2 sheet.noValue'])
  })

  it('a stored result is held against its formula when the workbook asks to be calculated', async () => {
    const asking = (xml: string) => xml.replace('</workbook>', '<calcPr fullCalcOnLoad="1"/></workbook>')
    const outcome = async (formula: string, value: number, edit?: typeof asking) => {
      const cells = `<c><f>${formula}</f><v>${value}</v></c><c r="E2"><v>1350</v></c><c><f>E2+100</f><v>1450</v></c>`
      const { problems, notes } = await readSpreadsheet(xlsx(circuit(cells), '', '', edit))
      return brief([...problems, ...notes]).filter((line) => line.startsWith('C'))
    }
    expect(await outcome('ROUND(ABS(E2-$F$2)*2.004,0)+SUM(E2:F2)', 3000, asking)).toEqual([])
    expect(await outcome('F2-E2', 900, asking)).toEqual(['C2 sheet.staleValue'])
    expect(await outcome('VLOOKUP(A2,X1:Y9,2)', 0, asking)).toEqual(['C2 sheet.staleValue'])
    expect(await outcome('VLOOKUP(A2,X1:Y9,2)', 900, asking)).toEqual(['C sheet.uncheckedValue'])
    expect(await outcome('C2+1', 0, asking)).toEqual(['C2 sheet.staleValue'])
    // Converting such a workbook keeps its zeros and loses its request.
    expect(await outcome('F2-E2', 0)).toEqual(['C2 sheet.staleValue'])
    const zero = '<table:table-cell table:formula="of:=4000+2000" office:value-type="float" office:value="0"/>'
    expect(brief((await readSpreadsheet(ods('', zero))).problems)).toEqual(['C2 sheet.staleValue'])
  })

  it('a negative kilometric point that the spreadsheet took for a sum is a problem', async () => {
    const bytes = xlsx(circuit('<c><f>-0+350</f><v>350</v></c>'), '', '', (text) => text.replace('>length<', '>from<'))
    expect(brief((await readSpreadsheet(bytes)).problems)).toEqual(['C2 sheet.kmAsSum'])
  })

  it('a formula that was filled down is followed', async () => {
    const first = circuit('<c><f t="shared" si="0" ref="C2:C3">D2*2</f><v>900</v></c><c><v>450</v></c>')
    const second = circuit('<c><f t="shared" si="0"/><v>0</v></c><c><v>1200</v></c>', 3)
    const { problems } = await readSpreadsheet(xlsx(first + second))
    expect(problems).toMatchObject([{ cause: 'sheet.staleValue', terms: { text: '=D3*2' } }])
  })

  it.each<[string, (text: string) => string]>([
    ['in another folder', (text) => text.replaceAll('xl/', 'dati/libro/').replaceAll('workbook.xml', 'a.xml')],
    ['at the root', (text) => text.replaceAll('xl/', '').replaceAll('worksheets/sheet1', 'content')],
    [
      'by a full path',
      (text) =>
        text.replace('"worksheets/sheet1', '"/XL/../Fogli/n%201').replace(/^xl\/worksheets\/sheet1/, 'fogli/n 1'),
    ],
    ['with prefixes', (text) => text.replace(/<(\/?)(?=\w)/g, '<$1x:').replace('r:id', 'rel:id')],
  ])('its parts are found through its relationships: %s', async (_, edit) => {
    expect(await lengths(xlsx(circuit('<c><v>900</v></c>'), '', '', edit))).toEqual([900])
  })

  it('a sheet that it lists and lacks is damage', async () => {
    expect(await refusal(xlsx('', '', '', (text) => text.replace('"worksheets/sheet1', '"gone')))).toBe('sheet.damaged')
  })

  it('a range that is too large or too small changes nothing', async () => {
    const rows = circuit('<c><v>900</v></c>') + circuit('<c><v>2100</v></c>', 1_000_000)
    const all = 'A1:XFD1048576'
    const after = `<mergeCells><mergeCell ref="E1:XFD1048576"/></mergeCells><hyperlinks><hyperlink ref="${all}" location="A1"/></hyperlinks>`
    expect(await lengths(xlsx(rows, `<dimension ref="${all}"/>`, after))).toEqual([900, 2100])
    expect(await lengths(xlsx(rows, '<dimension ref="A1:B2"/>'))).toEqual([900, 2100])
  })

  it('a sheet is read past the rows in which its header is looked for', async () => {
    const rows = Array.from({ length: 500 }, (_, index) => circuit(`<c><v>${index + 100}</v></c>`, index + 2))
    expect(await lengths(xlsx(rows.join('')))).toEqual(rows.map((_, index) => index + 100))
  })

  it('a repeat count past the limits is refused, unless it repeats nothing', async () => {
    const repeated = '<table:table-cell table:number-columns-repeated="2000000000"'
    expect(await refusal(ods('table:number-rows-repeated="2000000000"'))).toBe('file.tooManyCircuits')
    expect(await refusal(ods('', `${repeated} office:value-type="float" office:value="1"/>`))).toBe(
      'sheet.tooManyCells',
    )
    expect(await refusal(ods('', `${repeated}/>`))).toBe('read')
  })

  it('an unpacked size past the limit is refused, whether it is declared or not', async () => {
    expect(await refusal(declaring(xlsx(''), LIMITS.unpackedBytes + 1))).toBe('sheet.unpacksTooLarge')
    expect(await refusal(declaring(xlsx(''), 100))).toBe('sheet.damaged')
    const megabyte = deflateRawSync(Buffer.alloc(2 ** 20, ' '), { finishFlush: constants.Z_FULL_FLUSH })
    const bomb = Buffer.from(zipSync({ 'content.xml': Buffer.concat(Array(2000).fill(megabyte)) }, { level: 0 }))
    // Marks the stored stream as deflated.
    bomb.writeUInt16LE(8, bomb.lastIndexOf('PK\x01\x02', undefined, 'latin1') + 10)
    expect(await refusal(declaring(bomb, 100))).toBe('sheet.unpacksTooLarge')
  }, 60_000)
})

describe('the limits', () => {
  it('refuse one circuit too many, and a file too large', async () => {
    const rows = LIMITS.circuits + 1
    expect(await refusal(strToU8(`id;kind\n${'1;L\n'.repeat(rows)}`))).toBe('file.tooManyCircuits')
    expect(await refusal(xlsx('<row><c><v>1</v></c></row>'.repeat(2 * rows)))).toBe('file.tooManyCircuits')
    expect(await refusal(new Uint8Array(LIMITS.fileBytes + 1))).toBe('file.tooLarge')
  }, 60_000)

  it('refuse what is no spreadsheet', async () => {
    expect(await refusal(new Uint8Array())).toBe('file.empty')
    expect(await refusal(strToU8('<html><table>'))).toBe('sheet.notASpreadsheet')
    expect(await refusal(zipSync({ 'word/document.xml': strToU8('<a/>') }))).toBe('sheet.notASpreadsheet')
  })
})
