import { splitPasted } from '../../../../app/project/cells/pasted'

export interface ClipboardCell {
  text: string
  isNumber: boolean
}

/** What a spreadsheet would take for the start of a formula, with any apostrophes that already guard it. */
const FORMULA = /^'*\s*[=+\-@]/
const GUARDED = /^'('*\s*[=+\-@])/

function plainCell({ text, isNumber }: ClipboardCell): string {
  const line = text.replace(/[\t\r\n]+/g, ' ')
  const guarded = !isNumber && FORMULA.test(line) ? `'${line}` : line
  return guarded.includes('"') ? `"${guarded.replaceAll('"', '""')}"` : guarded
}

/** The two attributes mark a cell as text, for Excel and for LibreOffice, so `007` and `1-2` stay as they are. */
function htmlCell({ text, isNumber }: ClipboardCell): string {
  const escaped = text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)
  return isNumber ? `<td>${escaped}</td>` : `<td style="mso-number-format:'\\@'" sdnum="1033;0;@">${escaped}</td>`
}

type Cells = readonly (readonly ClipboardCell[])[]

// The two forms that spreadsheets paste. In neither does text become a formula.

export function clipboardText(rows: Cells): string {
  return rows.map((row) => row.map(plainCell).join('\t')).join('\r\n') + (rows.length > 1 ? '\r\n' : '')
}

export function clipboardHtml(rows: Cells, tableAttribute = ''): string {
  const htmlRows = rows.map((row) => `<tr>${row.map(htmlCell).join('')}</tr>`)
  return `<meta charset="utf-8"><table ${tableAttribute}>${htmlRows.join('')}</table>`
}

/** The cells of pasted text, without the apostrophe that `clipboardText` may have put first. */
export function readClipboard(text: string): string[][] {
  return splitPasted(text).map((row) => row.map((cell) => cell.replace(GUARDED, '$1')))
}
