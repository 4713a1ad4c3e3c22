import { isBlank } from '../../project/cells/read-cell'
import type { Problem } from '../../project/problems/problem'
import { columnLetters, isFilled, textOf, type Row, type Sheet } from '../sheet'
import type { Column, ReadColumn } from './columns'
import { headerAt, namesCircuits, type Header } from './header'
import { hasUnit, matchTitle } from './titles'

/** What each row under the header is. */
export interface Body {
  circuits: Row[]
  totals: Row[]
  /** Headings, remarks, and rows with nothing in any column that is read. */
  remarks: Row[]
  repeatedHeaders: Row[]
  /** The header of a table with other columns. Nothing from it down is read. */
  secondTable?: Row
}

const TOTAL = /^(?:(?:sub|gran[d]? ?)?total[ei]?s?|tot|somma|sum)(?![\p{L}\d])/iu
const HEADER_WORD = /^\D+$/

function isTotal(row: Row, columns: readonly ReadColumn[]): boolean {
  const first = row.cells.findIndex((cell, index) => isFilled(cell) && !row.inherited?.has(index))
  if (!TOTAL.test(textOf(row.cells[first]))) return false
  // A circuit may be called “Tot 1”, but then it has a kind.
  const kind = columns.find(({ field }) => field.path === 'kind')?.index ?? first
  return kind === first || row.inherited?.has(kind) === true || !/\p{L}/u.test(textOf(row.cells[kind]))
}

/** Words on their own. A lone `103` is not a remark but a circuit whose data is missing. */
function isRemark(row: Row, column: ReadColumn): boolean {
  const cell = row.cells[column.index]
  const text = textOf(cell)
  if (typeof cell !== 'string' || !/\p{L}{3}|^[#*]|^\W+$/u.test(text)) return false
  const words = text.split(' ').length
  if (row.spanned || words >= 4 || /^[#*(]|^\W+$|:/.test(text)) return true
  return !/\d/.test(text) && (words > 1 || column.field.path !== 'id' || /^not[ae]s?$/i.test(text))
}

const sameColumns = (one: Header, other: Header): boolean =>
  [...one.titles, ...other.titles].every((_, index) => {
    const [mine, theirs] = [one.titles[index], other.titles[index]]
    return mine?.match?.field === theirs?.match?.field && mine?.match?.unit === theirs?.match?.unit
  })

export function sortRows(rows: readonly Row[], header: Header, columns: readonly ReadColumn[]): Body {
  const body: Body = { circuits: [], totals: [], remarks: [], repeatedHeaders: [] }
  const id = columns.find(({ field }) => field.path === 'id')
  for (let index = header.last + 1, row = rows[index]; row; row = rows[++index]) {
    const { cells, inherited } = row
    // A circuit's name mostly has a digit, which spares most rows the search for titles.
    const name = textOf(cells[id?.index ?? 0])
    const titled =
      (name === '' || HEADER_WORD.test(name)) && cells.some((cell) => matchTitle(textOf(cell))?.field.path === 'id')
    const again = titled ? headerAt(rows, index) : undefined
    if (again && namesCircuits(again)) {
      if (!sameColumns(header, again)) return { ...body, secondTable: row }
      body.repeatedHeaders.push(...rows.slice(index, again.last + 1))
      index = again.last
      continue
    }
    const own = columns.filter(({ index: at, field }) => {
      const cell = cells[at]
      return !inherited?.has(at) && (typeof cell === 'object' || !isBlank(field, textOf(cell)))
    })
    if (isTotal(row, columns)) body.totals.push(row)
    else if (own.length === 0 || (own.length === 1 && own[0] && isRemark(row, own[0]))) body.remarks.push(row)
    else body.circuits.push(row)
  }
  return body
}

/**
 * In a text file, a delimiter inside a value moves every cell after it: `2000,5` between commas is 2000 and a 5.
 * Gives the problem of a row that shows it.
 */
export function shiftFinder(
  { delimiter }: Sheet,
  headerWidth: number,
  columns: readonly Column[],
  rows: readonly Row[],
): (row: Row) => Problem | undefined {
  if (delimiter === undefined) return () => undefined
  const byIndex = new Map(columns.map((column) => [column.index, column]))
  const figures = delimiter === ',' ? columns.filter(({ field }) => field && hasUnit(field)) : []
  const narrowest = rows.reduce((least, { cells }) => Math.min(least, cells.length), Infinity)
  return ({ number: row, cells }) => {
    const surplus = cells.findIndex((cell, index) => index >= headerWidth && isFilled(cell))
    const longer = cells.length > headerWidth
    const split = figures.find(({ index }) => {
      if (!/\d$/.test(String(cells[index] ?? '')) || !/^\d+(?: ?[a-z]+)?$/i.test(String(cells[index + 1] ?? '')))
        return false
      const next = byIndex.get(index + 1)
      // A comma that ends every row alike is harmless, unless it leaves digits in a column that is not read.
      return next?.field ? longer && cells.length > narrowest : !next?.title || longer
    })
    if (split) {
      const text = `${textOf(cells[split.index])},${textOf(cells[split.index + 1])}`
      const certain = !byIndex.get(split.index + 1)?.field
      if (certain) return { cause: 'sheet.splitNumber', terms: { text }, at: { row, column: split.letters } }
    } else if (surplus < 0) return undefined
    const terms = { found: cells.length, expected: headerWidth }
    return { cause: 'sheet.tooManyFields', terms, at: { row, column: columnLetters(Math.max(surplus, headerWidth)) } }
  }
}

/** Such as `3, 7–9`. */
export function listRows(numbers: readonly number[]): string {
  const runs: [number, number][] = []
  for (const number of numbers) {
    const run = runs.at(-1)
    if (run && run[1] === number - 1) run[1] = number
    else runs.push([number, number])
  }
  return listRuns(runs)
}

export function listRuns(runs: readonly [number, number][]): string {
  const shown = runs.slice(0, 20).map(([first, last]) => (first === last ? `${first}` : `${first}–${last}`))
  return shown.join(', ') + (runs.length > shown.length ? ', …' : '')
}
