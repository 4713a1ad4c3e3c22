import { utils, write, type CellObject, type WorkSheet } from '@e965/xlsx'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { InputError } from '../../project/problems/problem'
import type { Entry, ExportColumn, ExportSheet } from './sheet'

const LONGEST_TEXT = 32_767
const WIDTH = { least: 9, most: 90, margin: 4, sampledRows: 500 }
/** The earliest date that a zip can hold, so that the same project gives the same bytes. */
const NO_DATE = new Date(1980, 0, 2)

function cellOf(entry: Entry): CellObject {
  if (entry === undefined || entry === '') return { t: 'z' }
  if (typeof entry !== 'string') {
    const { value, decimals } = entry
    return { t: 'n', v: value, z: decimals === undefined ? undefined : (0).toFixed(decimals) }
  }
  // The format reads `_x0041_` as an escape.
  const text = entry.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')
  if (text.length > LONGEST_TEXT) {
    throw new InputError([{ cause: 'export.textTooLong', terms: { text, limit: LONGEST_TEXT } }])
  }
  // Some versions of Excel show a long text in a text-formatted cell as a row of hashes.
  return { t: 's', v: text, z: text.length > 255 ? undefined : '@' }
}

/** A title has two lines. */
function widthOf({ title, entries }: ExportColumn): number {
  const titleWidth = Math.max(title.length * 0.6, ...title.split(' ').map((word) => word.length))
  const lengths = entries.slice(0, WIDTH.sampledRows).map((entry) => (typeof entry === 'string' ? entry.length : 0))
  return Math.min(WIDTH.most, Math.max(WIDTH.least, titleWidth + WIDTH.margin, ...lengths.map((length) => length + 1)))
}

function worksheetOf({ columns, list }: ExportSheet): WorkSheet {
  const height = Math.max(...columns.map(({ entries }) => entries.length))
  const data = Array.from({ length: height + 1 }, (_, row) =>
    columns.map(({ title, entries }) => cellOf(row === 0 ? title : entries[row - 1])),
  )
  const ref = utils.encode_range({ r: 0, c: 0 }, { r: height, c: columns.length - 1 })
  const sheet = {
    '!data': data,
    '!ref': ref,
    '!rows': [{ hpt: 34 }],
    '!cols': columns.map((column) => ({ wch: widthOf(column) })),
  }
  return list ? { ...sheet, '!autofilter': { ref } } : sheet
}

/** Adds an item to one of the lists of styles, and gives its position there. */
function appendStyle(styles: { xml: string }, list: string, item: string): number {
  let position = 0
  styles.xml = styles.xml.replace(new RegExp(`<${list} count="(\\d+)">(.*?)</${list}>`, 's'), (_, count, items) => {
    position = Number(count)
    return `<${list} count="${position + 1}">${items}${item}</${list}>`
  })
  return position
}

/** SheetJS's free edition writes no fonts, frozen panes or column formats, so they are added to what it wrote. */
function dress(bytes: Uint8Array, sheets: readonly ExportSheet[]): Uint8Array {
  const parts = unzipSync(bytes)
  const textOf = (path: string): string => strFromU8(parts[path] ?? new Uint8Array())
  const styles = { xml: textOf('xl/styles.xml') }
  const font = appendStyle(styles, 'fonts', '<font><b/><sz val="12"/><name val="Calibri"/></font>')
  const grey = '<fill><patternFill patternType="solid"><fgColor rgb="FFE8EBEF"/></patternFill></fill>'
  const fill = appendStyle(styles, 'fills', grey)
  const format = (attributes: string, alignment = ''): number =>
    appendStyle(
      styles,
      'cellXfs',
      `<xf numFmtId="49" borderId="0" xfId="0" applyNumberFormat="1" ${attributes}>${alignment}</xf>`,
    )
  const heading = format(
    `fontId="${font}" fillId="${fill}" applyFont="1" applyFill="1" applyAlignment="1"`,
    '<alignment vertical="top" wrapText="1"/>',
  )
  const text = format('fontId="0" fillId="0"')
  parts['xl/styles.xml'] = strToU8(styles.xml)

  sheets.forEach(({ list, textColumns = [] }, index) => {
    const path = `xl/worksheets/sheet${index + 1}.xml`
    const frozen = list
      ? 'xSplit="1" topLeftCell="B2" activePane="bottomRight"'
      : 'topLeftCell="A2" activePane="bottomLeft"'
    const xml = textOf(path)
      .replace(/<sheetView ([^>]*)\/>/, `<sheetView $1><pane ySplit="1" ${frozen} state="frozen"/></sheetView>`)
      .replace(/<row r="1".*?<\/row>/s, (row) => row.replace(/ s="\d+"/g, ` s="${heading}"`))
      .replace(/<col min="(\d+)"/g, (tag, number) =>
        textColumns.includes(number - 1) ? `${tag} style="${text}"` : tag,
      )
    parts[path] = strToU8(xml)
  })
  return zipSync(parts, { mtime: NO_DATE })
}

export function packWorkbook(sheets: readonly ExportSheet[]): Uint8Array {
  const book = utils.book_new()
  for (const sheet of sheets) utils.book_append_sheet(book, worksheetOf(sheet), sheet.name)
  return dress(new Uint8Array(write(book, { type: 'array', bookType: 'xlsx', bookSST: true }) as ArrayBuffer), sheets)
}
