import { evaluate } from '../../project/cells/arithmetic'
import { LONGEST_NUMBER } from '../../project/cells/numeral'
import { columnIndex, columnLetters, type Cell, type NumberCell, type Row } from '../sheet'

// A program that writes workbooks cannot calculate them, and stores 0 or an old result beside each formula. Binario is
// no spreadsheet either, but most formulas in a list are plain arithmetic, and that is enough to tell.

const REFERENCE = /(?<![\w.])(\$?)([A-Z]{1,3})(\$?)(\d+)(?![\w(])/g
const RANGE = /^\$?([A-Z]{1,3})\$?(\d+)(?::\$?([A-Z]{1,3})\$?(\d+))?$/
const INNERMOST_BRACKETS = /([A-Z]*)\(([^()]*)\)/
const ONLY_ARITHMETIC = /^(?=.*[-+*/(])(?:ABS|SUM|ROUND|\$?[A-Z]{1,3}\$?\d|[\d\s.,;:+\-*/()])+$/
const LARGEST_RANGE = 50
const DEEPEST_CHAIN = 50

/** A formula that was filled down or across from another cell. */
export function movedFormula(formula: string, down: number, across: number): string {
  return formula.replace(REFERENCE, (_, columnPin: string, letters: string, rowPin: string, row: string) => {
    const column = columnPin ? letters : columnLetters(Math.max(0, columnIndex(letters) + across))
    return `${columnPin}${column}${rowPin}${rowPin ? row : Number(row) + down}`
  })
}

/** A formula whose stored result is empty text. Arithmetic never gives that. */
export function emptyResult(formula: string, uncalculated: boolean): Cell {
  const isPlaceholder = uncalculated || (formula.length < LONGEST_NUMBER && ONLY_ARITHMETIC.test(formula))
  return isPlaceholder ? { type: 'noValue', shown: `=${formula}` } : undefined
}

function applied(name: string, values: number[]): number {
  const [first = NaN, digits = 0] = values
  if (name === 'SUM') return values.reduce((sum, value) => sum + value, 0)
  if (name === 'ABS') return Math.abs(first)
  if (name === 'ROUND') return (Math.sign(first) * Math.round(Math.abs(first) * 10 ** digits + 1e-9)) / 10 ** digits
  return name === '' && values.length === 1 ? first : NaN
}

/**
 * Holds stored results against their formulas: every one in a workbook that asks to be calculated on loading, and each
 * 0 in any other, which may have been converted from such a one. A result that cannot be right becomes a `stale` cell.
 */
export function checkFormulas(rows: readonly Row[], uncalculated: boolean): void {
  const isSuspect = (cell: Cell): cell is NumberCell =>
    typeof cell === 'object' &&
    cell.type === 'number' &&
    cell.formula !== undefined &&
    (uncalculated || cell.value === 0)
  const suspects = rows.filter(({ cells }) => cells.some(isSuspect))
  if (suspects.length === 0) return
  const byNumber = new Map(rows.map(({ number, cells }) => [number, cells]))
  const results = new Map<Cell, number>()

  function valueOf(cell: Cell, depth: number): number {
    if (cell === undefined) return 0
    if (typeof cell === 'string' || cell.type !== 'number') return NaN
    const { formula = '', value } = cell
    if (!isSuspect(cell)) return value
    if (!results.has(cell) && depth < DEEPEST_CHAIN && formula.length < LONGEST_NUMBER) {
      // A formula that leads back to itself has no result.
      results.set(cell, NaN).set(cell, resultOf(formula, depth + 1))
    }
    return results.get(cell) ?? NaN
  }

  function valuesIn(term: string, depth: number): number[] {
    const [, left, top, right = left, bottom = top] = RANGE.exec(term.trim()) ?? []
    if (left === undefined || right === undefined) {
      return [evaluate(term, (token) => (RANGE.test(token) ? (valuesIn(token, depth)[0] ?? NaN) : Number(token)))]
    }
    const [across, down] = [columnIndex(right) - columnIndex(left) + 1, Number(bottom) - Number(top) + 1]
    if (across < 1 || down < 1 || across * down > LARGEST_RANGE) return [NaN]
    return Array.from({ length: across * down }, (_, at) =>
      valueOf(byNumber.get(Number(top) + (at % down))?.[columnIndex(left) + Math.floor(at / down)], depth),
    )
  }

  function resultOf(formula: string, depth: number): number {
    let rest = `(${formula})`
    while (INNERMOST_BRACKETS.test(rest)) {
      rest = rest.replace(INNERMOST_BRACKETS, (_, name: string, inside: string) => {
        const values = inside.split(/[,;]/).flatMap((term) => valuesIn(term, depth))
        return ` ${applied(name, values)} `
      })
    }
    return Number(rest)
  }

  const stale: { cells: Cell[]; column: number; formula?: string }[] = []
  for (const { cells } of suspects) {
    cells.forEach((cell, column) => {
      if (!isSuspect(cell)) return
      const { value, formula } = cell
      const result = valueOf(cell, 0)
      const isWrong = Math.abs(result - value) > 1e-9 * Math.max(1, Math.abs(value))
      if (isWrong || (Number.isNaN(result) && uncalculated && value === 0)) stale.push({ cells, column, formula })
      else if (Number.isNaN(result) && uncalculated) cell.unchecked = true
    })
  }
  for (const { cells, column, formula } of stale) cells[column] = { type: 'stale', shown: `=${formula}` }
}
