import type { Mark } from '../../checks/words'

/** `mark` shows the text as a verdict, with its shape. `value` is its number, for a spreadsheet. */
export type Cell = string | { text: string; value?: number; mark?: Mark; provisional?: boolean }

/** A table in words, which the window, the report and the terminal each set in their own way. */
export interface Listing {
  title: string
  columns: { heading: string; numeric?: boolean }[]
  /** The first cell of a row names it. */
  rows: Cell[][]
  total?: Cell[]
}

export function cellOf(cell: Cell): Exclude<Cell, string> {
  return typeof cell === 'string' ? { text: cell } : cell
}

export function hasProvisional({ rows }: Listing): boolean {
  return rows.some((row) => row.some((cell) => cellOf(cell).provisional))
}
