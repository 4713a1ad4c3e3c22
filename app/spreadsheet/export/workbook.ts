import { strToU8, Zip, ZipDeflate } from 'fflate'
import { InputError } from '../../project/problems/problem'
import { columnLetters } from '../sheet'
import { sheetName, type Entry, type ExportColumn, type ExportSheet } from './sheet'

// The parts are written and packed a few rows at a time. SheetJS holds every cell several times over, and its free
// edition writes no fonts, frozen panes or column formats.

const LONGEST_TEXT = 32_767
const MOST_ROWS = 1_048_576
/** Some versions of Excel show a longer text in a text-formatted cell as a row of hashes. */
const LONGEST_FORMATTED = 255
const WIDTH = { least: 9, most: 90, margin: 4, sampledRows: 500 }
/** The earliest date that a zip can hold, so that the same project gives the same bytes. */
const NO_DATE = new Date(1980, 0, 2)
const PACKED_AT_ONCE = 2 ** 18

const SCHEMAS = 'http://schemas.openxmlformats.org'
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`
/** Positions in `STYLES`. A number with n decimals has the style `decimals + n`. */
const STYLE = { plain: 0, heading: 1, text: 2, shaded: 3, decimals: 4 }
const MOST_DECIMALS = 15
const FIRST_OWN_FORMAT = 164

const DECIMALS = Array.from({ length: MOST_DECIMALS + 1 }, (_, decimals) => decimals)
const listed = (tag: string, items: string[]): string => `<${tag} count="${items.length}">${items.join('')}</${tag}>`
const format = (id: number, look = 'fontId="0" fillId="0"', inside = ''): string =>
  `<xf numFmtId="${id}" ${look} borderId="0" xfId="0" applyNumberFormat="1">${inside}</xf>`
const STYLES = [
  `<styleSheet ${MAIN}>`,
  listed(
    'numFmts',
    DECIMALS.map((n) => `<numFmt numFmtId="${FIRST_OWN_FORMAT + n}" formatCode="${(0).toFixed(n)}"/>`),
  ),
  listed(
    'fonts',
    ['', '<b/>'].map((weight) => `<font>${weight}<sz val="12"/><name val="Calibri"/></font>`),
  ),
  listed('fills', [
    '<fill><patternFill patternType="none"/></fill>',
    '<fill><patternFill patternType="gray125"/></fill>',
    '<fill><patternFill patternType="solid"><fgColor rgb="FFE8EBEF"/></patternFill></fill>',
  ]),
  listed('borders', ['<border><left/><right/><top/><bottom/><diagonal/></border>']),
  listed('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
  listed('cellXfs', [
    format(0),
    format(
      49,
      'fontId="1" fillId="2" applyFont="1" applyFill="1" applyAlignment="1"',
      '<alignment vertical="top" wrapText="1"/>',
    ),
    format(49),
    format(0, 'fontId="0" fillId="2" applyFill="1" applyAlignment="1"', '<alignment horizontal="center"/>'),
    ...DECIMALS.map((n) => format(FIRST_OWN_FORMAT + n)),
  ]),
  listed('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
  '</styleSheet>',
]

/** The format spells a character that XML cannot hold as `_x0007_`, so a text that looks like that is spelt too. */
function escaped(text: string): string {
  const code = (character: string): number => character.charCodeAt(0)
  return text
    .replace(
      /_(?=x[\da-f]{4}_)|[^\P{Cc}\t\n]|[\ufffe\uffff]/giu,
      (odd) => `_x${code(odd).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
    .replace(/[&<>"]/g, (sign) => `&${{ '&': 'amp', '<': 'lt', '>': 'gt' }[sign] ?? 'quot'};`)
}

/** `texts` gathers the workbook's texts, each once, with its number. */
function cellXml(name: string, entry: Entry, texts: Map<string, number>, style?: number): string {
  if (entry === undefined || entry === '') return ''
  if (typeof entry !== 'string') {
    const { value, decimals } = entry
    const shown = decimals === undefined ? (style ?? STYLE.plain) : STYLE.decimals + Math.min(decimals, MOST_DECIMALS)
    return Number.isFinite(value) ? `<c r="${name}" s="${shown}"><v>${value}</v></c>` : cellXml(name, `${value}`, texts)
  }
  if (entry.length > LONGEST_TEXT) {
    throw new InputError([{ cause: 'export.textTooLong', terms: { text: entry, limit: LONGEST_TEXT } }])
  }
  if (!texts.has(entry)) texts.set(entry, texts.size)
  const shown = style ?? (entry.length > LONGEST_FORMATTED ? STYLE.plain : STYLE.text)
  return `<c r="${name}" s="${shown}" t="s"><v>${texts.get(entry)}</v></c>`
}

/** A title has two lines, or up to seven in a form. */
function widthOf({ title, entries }: ExportColumn, form = false): number {
  const titleWidth = Math.max(form ? 0 : title.length * 0.6, ...title.split(' ').map((word) => word.length))
  const lengths = entries.slice(0, WIDTH.sampledRows).map((entry) => (typeof entry === 'string' ? entry.length : 0))
  return Math.min(
    WIDTH.most,
    Math.max(WIDTH.least, titleWidth + (form ? 1 : WIDTH.margin), ...lengths.map((length) => length + 1)),
  )
}

const heightOf = ({ columns }: ExportSheet): number => Math.max(...columns.map(({ entries }) => entries.length))

/** Excel keeps a hidden name for each filter's range, and relies on it when the list is sorted. */
function filterNames(sheets: readonly ExportSheet[]): string[] {
  const names = sheets.flatMap((sheet, index) => {
    const range = `$A$1:$${columnLetters(sheet.columns.length - 1)}$${heightOf(sheet) + 1}`
    const cells = escaped(`'${sheetName(sheet.name).replaceAll("'", "''")}'!${range}`)
    const name = `<definedName name="_xlnm._FilterDatabase" localSheetId="${index}" hidden="1">${cells}</definedName>`
    return sheet.list ? name : []
  })
  return names.length > 0 ? ['<definedNames>', ...names, '</definedNames>'] : []
}

function* worksheet(sheet: ExportSheet, texts: Map<string, number>): Generator<string> {
  const { columns, list, form, textColumns = [] } = sheet
  const height = heightOf(sheet)
  if (height >= MOST_ROWS) {
    throw new InputError([{ cause: 'export.tooManyRows', terms: { text: sheet.name, limit: MOST_ROWS } }])
  }
  const letters = columns.map((_, index) => columnLetters(index))
  const range = `A1:${letters.at(-1)}${height + 1}`
  const frozen = list
    ? 'xSplit="1" topLeftCell="B2" activePane="bottomRight"'
    : 'topLeftCell="A2" activePane="bottomLeft"'
  yield `<worksheet ${MAIN}><dimension ref="${range}"/>`
  yield `<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" ${frozen} state="frozen"/></sheetView></sheetViews><cols>`
  for (const [index, column] of columns.entries()) {
    const style = textColumns.includes(index) ? STYLE.text : STYLE.plain
    yield `<col min="${index + 1}" max="${index + 1}" width="${Math.ceil(widthOf(column, form)) + 1}" style="${style}" customWidth="1"/>`
  }
  const titles = columns.map(({ title }, index) => cellXml(`${letters[index]}1`, title, texts, STYLE.heading))
  yield `</cols><sheetData><row r="1" ht="${form ? 114 : 34}" customHeight="1">${titles.join('')}</row>`
  for (let row = 2; row <= height + 1; row++) {
    const cells = columns.map(({ entries, shaded }, index) =>
      cellXml(`${letters[index]}${row}`, entries[row - 2], texts, shaded ? STYLE.shaded : undefined),
    )
    yield `<row r="${row}">${cells.join('')}</row>`
  }
  yield `</sheetData>${list ? `<autoFilter ref="${range}"/>` : ''}`
  if (form) yield '<printOptions gridLines="1"/><pageSetup paperSize="9" scale="60" orientation="landscape"/>'
  yield `<ignoredErrors><ignoredError sqref="${range}" numberStoredAsText="1"/></ignoredErrors></worksheet>`
}

function* sharedTexts(texts: Map<string, number>): Generator<string> {
  yield `<sst ${MAIN}>`
  for (const text of texts.keys()) yield `<si><t xml:space="preserve">${escaped(text)}</t></si>`
  yield '</sst>'
}

function relations(parts: readonly (readonly [type: string, path: string])[]): string[] {
  const links = parts.map(
    ([type, path], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  )
  return [`<Relationships xmlns="${SCHEMAS}/package/2006/relationships">`, ...links, '</Relationships>']
}

export function packWorkbook(sheets: readonly ExportSheet[]): Uint8Array {
  const chunks: Uint8Array[] = []
  const zip = new Zip((error, chunk) => {
    if (error) throw error
    chunks.push(chunk)
  })
  const pack = (path: string, pieces: Iterable<string>): void => {
    const file = Object.assign(new ZipDeflate(path), { mtime: NO_DATE })
    zip.add(file)
    let xml = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
    for (const piece of pieces) {
      if ((xml += piece).length < PACKED_AT_ONCE) continue
      file.push(strToU8(xml))
      xml = ''
    }
    file.push(strToU8(xml), true)
  }
  const sheetPath = (index: number): string => `worksheets/sheet${index + 1}.xml`
  const parts = [
    ...sheets.map((_, index) => ['worksheet', sheetPath(index)] as const),
    ...['styles', 'sharedStrings'].map((type) => [type, `${type}.xml`] as const),
  ]
  pack('[Content_Types].xml', [
    `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="xml" ContentType="application/xml"/>`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    ...[['sheet.main', 'workbook.xml'], ...parts].map(
      ([type, path]) =>
        `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
    ),
    '</Types>',
  ])
  pack('_rels/.rels', relations([['officeDocument', 'xl/workbook.xml']]))
  pack('xl/_rels/workbook.xml.rels', relations(parts))
  pack('xl/workbook.xml', [
    `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>`,
    ...sheets.map(
      ({ name }, at) => `<sheet name="${escaped(sheetName(name))}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
    ),
    '</sheets>',
    ...filterNames(sheets),
    '</workbook>',
  ])
  pack('xl/styles.xml', STYLES)
  const texts = new Map<string, number>()
  sheets.forEach((sheet, index) => pack(`xl/${sheetPath(index)}`, worksheet(sheet, texts)))
  pack('xl/sharedStrings.xml', sharedTexts(texts))
  zip.end()
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0))
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0)
  return bytes
}
