import { isProse } from '../../project/cells/read-cell'
import type { Problem } from '../../project/problems/problem'
import { columnLetters, isFilled, textOf, type Row, type Sheet } from '../sheet'
import type { Column } from './columns'
import { hasUnit } from './titles'

/** A note takes any digits that spill into it. */
const holdsData = (column: Column | undefined): boolean => column?.field !== undefined && !isProse(column.field)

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
      return holdsData(next) ? longer && cells.length > narrowest : !next?.title || longer
    })
    if (split) {
      const text = `${textOf(cells[split.index])},${textOf(cells[split.index + 1])}`
      const certain = !holdsData(byIndex.get(split.index + 1))
      if (certain) return { cause: 'sheet.splitNumber', terms: { text }, at: { row, column: split.letters } }
    } else if (surplus < 0) return undefined
    const terms = { found: cells.length, expected: headerWidth }
    return { cause: 'sheet.tooManyFields', terms, at: { row, column: columnLetters(Math.max(surplus, headerWidth)) } }
  }
}
