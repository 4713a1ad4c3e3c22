import { fillMerged, isFilled, MAX_CELLS, MAX_COLUMNS, MAX_ROWS, tooManyCells, tooManyRows } from '../sheet'
import type { Cell, Merge, Row, SheetEntry } from '../sheet'

/** A span or a repeat count as an attribute gives it. */
export const countIn = (text: string | undefined): number => Math.max(1, Math.floor(Number(text)) || 1)

/** Gathers a sheet from markup that lists its cells in order, and leaves out those that a merged cell covers. */
export class MarkupTable {
  readonly rows: Row[] = []
  readonly hiddenColumns = new Set<number>()
  hidden = false
  row: Row = { number: 0, cells: [] }
  column = 0
  private readonly merges: Merge[] = []
  /** By column, the last row that a merged cell covers. */
  private readonly coveredTo: number[] = []
  private cellCount = 0

  constructor(readonly name?: string) {}

  startRow(hidden: boolean, number = this.row.number + 1): void {
    this.row = { number, cells: [], hidden }
    this.column = 0
  }

  /** Moves to the column of the next cell, and gives it. */
  nextColumn(): number {
    while ((this.coveredTo[this.column] ?? 0) >= this.row.number && this.row.number > 0) this.column++
    return this.column
  }

  addCell(cell: Cell, rowSpan: number, columnSpan: number): void {
    const { row } = this
    const firstColumn = this.nextColumn()
    this.column += columnSpan
    if (this.column > MAX_COLUMNS || (this.cellCount += columnSpan) > MAX_CELLS) throw tooManyCells()
    if (rowSpan + columnSpan > 2) {
      const lastRow = row.number + rowSpan - 1
      this.merges.push({ firstRow: row.number, lastRow, firstColumn, lastColumn: this.column - 1 })
      for (let at = firstColumn; at < this.column; at++) this.coveredTo[at] = lastRow
    }
    if (!isFilled(cell)) return
    if (row.cells.length === 0 && this.rows.push(row) > MAX_ROWS) throw tooManyRows()
    if ((this.cellCount += firstColumn - row.cells.length) > MAX_CELLS) throw tooManyCells()
    row.cells[firstColumn] = cell
  }

  toSheet(name = this.name): SheetEntry {
    const { rows, hiddenColumns, hidden } = this
    fillMerged(rows, this.merges)
    return { name, hidden, top: rows, load: () => ({ rows, hiddenColumns }) }
  }
}
