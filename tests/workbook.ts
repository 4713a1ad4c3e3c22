import { utils, write } from '@e965/xlsx'

/** An XLSX file of named sheets, each given as lines of text with `;` between cells. */
export function workbook(sheets: Record<string, string>): Uint8Array {
  const book = utils.book_new()
  for (const [name, rows] of Object.entries(sheets)) {
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows.split('\n').map((row) => row.split(';'))), name)
  }
  return new Uint8Array(write(book, { type: 'array', bookType: 'xlsx' }))
}
