import Papa from 'papaparse'
import { InputError } from '../../project/problems/problem'
import { HEADER_SEARCH_ROWS, isFilled, MAX_CELLS, MAX_COLUMNS, MAX_ROWS, tooManyCells, tooManyRows } from '../sheet'
import type { Row, SheetEntry } from '../sheet'
import { findHeader } from '../table/header'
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

/** Calls back with each row that holds something, and whether its quotes are sound. */
function eachRow(text: string, delimiter: string, firstNumber: number, take: (row: Row, sound: boolean) => void): void {
  let number = firstNumber - 1
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors }) {
      number++
      if (data.length > MAX_COLUMNS && errors.length === 0) throw tooManyCells()
      if (errors.length > 0 || data.some(isFilled)) take({ number, cells: data.map(cleaned) }, errors.length === 0)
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
export function openDelimited(raw: string): SheetEntry[] {
  if (countOver(raw, '\n', MAX_LINES) || countOver(raw, '\r', 2 * MAX_LINES)) throw tooManyRows()
  const whole = raw.replace(/\r{0,2}\n|\r/g, '\n')
  const [declaration = '', declared] = /^"?sep=(.)"?[;,\t ]*\n/i.exec(whole) ?? []
  const text = whole.slice(declaration.length)
  const delimiter = declared ?? delimiterOf(text)
  if (countOver(text, delimiter, MAX_FIELDS)) throw tooManyCells()
  const rows: Row[] = []
  eachRow(text, delimiter, declared ? 2 : 1, (row, sound) => {
    // An open quote swallows the rows below it, so nothing after it can be trusted.
    if (!sound) throw new InputError([{ cause: 'sheet.openQuote', at: { row: row.number } }])
    if (rows.push(row) > MAX_ROWS) throw tooManyRows()
  })
  return [{ hidden: false, top: rows, load: () => ({ rows, delimiter }) }]
}
