import { splitPasted } from '../project/cells/pasted'
import type { Field } from '../project/fields/field'
import type { List } from '../project/lists/list'
import { likeliestList } from './book/likelihood'
import type { Row } from './sheet'
import { columnsOf } from './table/columns'
import { findHeader, namesItems } from './table/header'
import { isFigure } from './table/likeness'
import { vocabularyOf } from './table/vocabulary'

const SAMPLE_CHARACTERS = 20_000
const SAMPLE_ROWS = 10

const rowsOf = (lines: readonly string[][]): Row[] => lines.map((cells, index) => ({ number: index + 1, cells }))

/** Whether pasted cells bring the header of some list, and so are a table to import rather than values for a range. */
export function hasHeaderRow(clipboard: string): boolean {
  const top = rowsOf(splitPasted(clipboard.slice(0, SAMPLE_CHARACTERS)).slice(0, SAMPLE_ROWS))
  return namesItems(findHeader(top)) || likeliestList(top, '') !== undefined
}

export interface PastedHeader {
  /** How many lines it takes, with any titles above it. */
  rows: number
  /** By position. A field may be one that only a sheet has, such as the kilometre of a toe. */
  columns: ({ field: Field; unit?: string } | undefined)[]
}

/** The header of cells that are pasted into a list, if they have one. */
export function pastedHeader(list: List, lines: readonly string[][]): PastedHeader | undefined {
  const [rows, words] = [rowsOf(lines), vocabularyOf(list)]
  const header = findHeader(rows.slice(0, SAMPLE_ROWS), words)
  if (!header || rows.slice(0, header.last + 1).some(({ cells }) => cells.length > 1 && cells.some(isFigure))) {
    return undefined
  }
  // One known word among others may be a value: a station called `Centro`, or a signal called `N`.
  const known = header.titles.filter(({ match }) => match).length
  if (known < Math.min(2, header.titles.length)) return undefined
  const columns: PastedHeader['columns'] = header.titles.map(() => undefined)
  for (const column of columnsOf(header.titles, rows.slice(header.last + 1), words)) {
    // A column with an unknown unit keeps it, so that its cells are refused and not left out.
    if (column.field) columns[column.index] = { field: column.field, unit: column.unit }
  }
  return { rows: header.last + 1, columns }
}
