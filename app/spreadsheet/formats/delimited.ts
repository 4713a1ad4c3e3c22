import Papa from 'papaparse'
import { MERGED } from '../../project/cells/marks'
import { quoteDittos } from '../../project/cells/quotes'
import { InputError, type Problem } from '../../project/problems/problem'
import { columnLetters, fillMerged, HEADER_SEARCH_ROWS, isFilled, MAX_CELLS, MAX_COLUMNS, MAX_ROWS } from '../sheet'
import { tooManyCells, tooManyRows, type Merge, type Row, type SheetEntry } from '../sheet'
import { findHeader } from '../table/header'
import { isRunTogether } from '../table/likeness'
import { unguardText } from '../text-guard'

const DELIMITERS = ['\t', ';', ',', '|']
const SAMPLE_CHARACTERS = 200_000
/** Excel saves every row that was ever formatted, so a small table may trail a million rows of bare delimiters. */
const MAX_LINES = 2 ** 21
const MAX_FIELDS = 4 * MAX_CELLS

function countOver(text: string, mark: string, limit: number): boolean {
  let count = 0
  for (let at = text.indexOf(mark); at >= 0 && count <= limit; at = text.indexOf(mark, at + 1)) count++
  return count > limit
}

/** The parser keeps the quotes of a field that has a space before them. */
function cleaned(field: string): string {
  return unguardText(field[0] === ' ' ? (/^ +"([^"]*)" *$/.exec(field)?.[1] ?? field) : field)
}

/** Two stray quotation marks on different rows make one cell of all between them, a row's worth of delimiters too. */
function hasSwallowed(field: string, delimiter: string, width: number): boolean {
  const lineEnd = field.indexOf('\n')
  if (lineEnd < 0) return false
  return (
    field.split(delimiter).length >= width &&
    field
      .slice(lineEnd + 1)
      .split('\n')
      .some((line) => isRunTogether(line, delimiter))
  )
}

/** Pasted cells mark what a merged one covers. Those become empty, and the merges are given. */
function takeMerges(rows: readonly Row[]): Merge[] {
  const merges: Merge[] = []
  const lastIn = new Map<number, Merge>()
  for (const { number, cells } of rows) {
    let merge: Merge | undefined
    cells.forEach((cell, column) => {
      if (cell === MERGED.left || cell === MERGED.above) cells[column] = ''
      if (cell === MERGED.above) merge = lastIn.get(column)
      else if (cell !== MERGED.left) {
        merge = { firstRow: number, lastRow: number, firstColumn: column, lastColumn: column }
        return void lastIn.set(column, merge)
      }
      if (!merge) return
      if (merge.firstRow === merge.lastRow && merge.firstColumn === merge.lastColumn) merges.push(merge)
      Object.assign(merge, { lastRow: number, lastColumn: Math.max(merge.lastColumn, column) })
    })
  }
  return merges
}

function refuseNul(rows: readonly Row[]): void {
  for (const { number, cells } of rows) {
    const column = cells.findIndex((cell) => String(cell).includes('\0'))
    if (column >= 0) throw new InputError([{ cause: 'sheet.nul', at: { row: number, column: columnLetters(column) } }])
  }
}

/** Calls back with each row that holds something, and whether its quotes are sound. */
function eachRow(text: string, delimiter: string, firstNumber: number, take: (row: Row, sound: boolean) => void): void {
  let number = firstNumber - 1
  Papa.parse<string[]>(quoteDittos(text, delimiter), {
    delimiter,
    newline: '\n',
    step({ data, errors }) {
      number++
      if (data.length > MAX_COLUMNS && errors.length === 0) throw tooManyCells()
      const sound = errors.length === 0 && !data.some((field) => hasSwallowed(field, delimiter, data.length))
      if (!sound || data.some(isFilled)) take({ number, cells: data.map(cleaned) }, sound)
    },
  })
}

/** Counting marks is fooled by decimal commas. The right delimiter is the one that gives the best header. */
function delimiterOf(text: string): string {
  const sample = text.slice(0, SAMPLE_CHARACTERS)
  const scores = DELIMITERS.map((delimiter) => {
    if (!sample.includes(delimiter)) return -1
    const preview = { delimiter, newline: '\n', skipEmptyLines: 'greedy', preview: 10 * HEADER_SEARCH_ROWS } as const
    const rows = Papa.parse<string[]>(sample, preview).data.map((cells, index) => ({ number: index + 1, cells }))
    return findHeader(rows)?.score ?? 0
  })
  return DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ','
}

/** CSV, TSV or pasted cells, as a workbook of one sheet. */
export function openDelimited(raw: string, notes: Problem[] = []): SheetEntry[] {
  if (countOver(raw, '\n', MAX_LINES) || countOver(raw, '\r', 2 * MAX_LINES)) throw tooManyRows()
  const whole = raw.replace(/\r{0,2}\n|\r/g, '\n')
  const [declaration = '', declared] = /^"?sep=(.)"?[;,\t ]*\n/i.exec(whole) ?? []
  const text = whole.slice(declaration.length)
  const delimiter = declared ?? delimiterOf(text)
  if (countOver(text, delimiter, MAX_FIELDS)) throw tooManyCells()
  const rows: Row[] = []
  let cells = 0
  eachRow(text, delimiter, declared ? 2 : 1, (row, sound) => {
    // An open quote swallows the rows below it, so nothing after it can be trusted.
    if (!sound) throw new InputError([{ cause: 'sheet.openQuote', at: { row: row.number } }])
    if (rows.push(row) > MAX_ROWS) throw tooManyRows()
    if ((cells += row.cells.findLastIndex(isFilled) + 1) > MAX_CELLS) throw tooManyCells()
  })
  if (text.includes('\0')) refuseNul(rows)
  if (text.includes(MERGED.left) || text.includes(MERGED.above)) fillMerged(rows, takeMerges(rows))
  return [{ hidden: false, top: rows, load: () => ({ rows, delimiter, notes }) }]
}
