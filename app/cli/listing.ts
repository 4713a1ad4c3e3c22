import { cellOf, type Cell, type Listing } from '../studies/design/listing'
import { columns } from './columns'
import { oneLine } from './terminal'

/** The sign of a provisional figure. */
export const DOUBT = '*'

export function listingLines({ title, columns: headings, rows, total }: Listing): string[] {
  const textOf = (cell: Cell): string => cellOf(cell).text + (cellOf(cell).provisional ? DOUBT : '')
  const body = [...rows, ...(total ? [total] : [])].map((row) => row.map(textOf))
  const numeric = headings.flatMap((column, index) => (column.numeric ? index : []))
  return [title, ...columns([headings.map(({ heading }) => heading), ...body], numeric)]
}

/** With an empty line between them. Empty ones are left out. */
export function paragraphs(...groups: readonly (readonly string[])[]): string[] {
  return groups.flatMap((lines) => (lines.length > 0 ? ['', ...lines.map(oneLine)] : [])).slice(1)
}
