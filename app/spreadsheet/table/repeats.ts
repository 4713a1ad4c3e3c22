import { isDitto } from '../../project/cells/marks'
import { isBlank, isProse } from '../../project/cells/read-cell'
import type { Problem } from '../../project/problems/problem'
import { isFilled, textOf, type Row } from '../sheet'
import type { ReadColumn } from './columns'
import { aboutRows } from './notes'

/** One figure can be meant for both cables, or for all the rail currents, but not for a length and a speed. */
const FAMILY = /CableM$|Cabinet$|^railCurrentA/

function areAlike(one: ReadColumn | undefined, other: ReadColumn): boolean {
  const [mine, theirs] = [one, other].map((column) => FAMILY.exec(column?.field.path ?? '')?.[0])
  return one?.field === other.field || (mine !== undefined && mine === theirs && one?.unit === other.unit)
}

/**
 * The rows with each value that was written once for several cells: by a ditto mark, or in a cell merged across. A
 * ditto mark with nothing sure above it stays, to be refused. Nor does one reach across the `asides`: headings, totals and struck rows.
 */
export function withRepeats(
  rows: readonly Row[],
  asides: readonly Row[],
  columns: readonly ReadColumn[],
  takesDitto: (column: ReadColumn, text: string) => boolean,
): { rows: Row[]; notes: Problem[] } {
  const [dittoed, spread] = [new Set<Row>(), new Set<Row>()]
  const asideRows = asides.map(({ number }) => number).sort((one, other) => other - one)
  const byIndex = new Map(columns.map((column) => [column.index, column]))
  let above: Row | undefined
  const filled = rows.map((written) => {
    const { spans } = written
    let { cells } = written
    const change = (noted: Set<Row> | undefined, index: number, cell: Row['cells'][number]): void => {
      if (cells === written.cells) cells = [...cells]
      cells[index] = cell
      noted?.add(written)
    }
    for (; (asideRows.at(-1) ?? Infinity) < written.number; asideRows.pop()) above = undefined
    for (const column of above ? columns : []) {
      const { index } = column
      const cell = cells[index]
      if (typeof cell === 'string' && isDitto(cell) && takesDitto(column, cell) && isFilled(above?.cells[index])) {
        change(dittoed, index, above?.cells[index])
      }
    }
    for (const [first, last] of spans ?? []) {
      const shown = textOf(cells[first])
      for (const column of columns) {
        if (column.index <= first || column.index > last || isProse(column.field) || isBlank(column.field, shown))
          continue
        if (areAlike(byIndex.get(first), column)) change(spread, column.index, cells[first])
        else change(undefined, column.index, { type: 'merged', shown })
      }
    }
    return (above = cells === written.cells ? written : { ...written, cells })
  })
  return {
    rows: filled,
    notes: [...aboutRows('sheet.dittoRows', [...dittoed]), ...aboutRows('sheet.spreadRows', [...spread])],
  }
}
