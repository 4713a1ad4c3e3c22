import { oneLine } from './terminal'

const WIDEST = 40

/** Rows as aligned lines. The columns in `toTheRight` hold numbers. A very wide cell pushes only its own row. */
export function columns(rows: readonly (readonly string[])[], toTheRight: readonly number[] = []): string[] {
  const clean = rows.map((row) => row.map(oneLine))
  const widths: number[] = []
  for (const row of clean) {
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, Math.min(cell.length, WIDEST))))
  }
  const pad = (cell: string, column: number): string =>
    toTheRight.includes(column) ? cell.padStart(widths[column] ?? 0) : cell.padEnd(widths[column] ?? 0)
  return clean.map((row) => row.map(pad).join('  ').trimEnd())
}
