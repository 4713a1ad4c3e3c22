/** A cell as the user sees it: rows after sorting and filtering, and only the columns that are shown. From 0. */
export interface Cell {
  row: number
  column: number
}

/** Inclusive. */
export interface Range {
  top: number
  bottom: number
  left: number
  right: number
}

export function rangeBetween(a: Cell, b: Cell): Range {
  return {
    top: Math.min(a.row, b.row),
    bottom: Math.max(a.row, b.row),
    left: Math.min(a.column, b.column),
    right: Math.max(a.column, b.column),
  }
}

export function isOneCell({ top, bottom, left, right }: Range): boolean {
  return top === bottom && left === right
}

export function holds({ top, bottom, left, right }: Range, { row, column }: Cell): boolean {
  return row >= top && row <= bottom && column >= left && column <= right
}

/** The whole numbers from `first` to `last`. */
export function span(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, offset) => first + offset)
}

/** Where Ctrl and an arrow lead along a line of cells: the end of this run of values, else the start of the next. */
export function jump(from: number, step: number, last: number, isFilled: (at: number) => boolean): number {
  const exists = (at: number): boolean => at >= 0 && at <= last
  let at = from + step
  if (!exists(at)) return from
  if (isFilled(from) && isFilled(at)) {
    while (exists(at + step) && isFilled(at + step)) at += step
  } else {
    while (exists(at + step) && !isFilled(at)) at += step
  }
  return at
}

/** The next cell inside a range, along its rows (Tab) or down its columns (Enter), and round again from the start. */
export function cycle(range: Range, from: Cell, along: 'row' | 'column', step: number): Cell {
  const width = range.right - range.left + 1
  const height = range.bottom - range.top + 1
  const [row, column] = [from.row - range.top, from.column - range.left]
  const place = along === 'row' ? row * width + column : column * height + row
  const next = (place + step + width * height) % (width * height)
  return along === 'row'
    ? { row: range.top + Math.floor(next / width), column: range.left + (next % width) }
    : { row: range.top + (next % height), column: range.left + Math.floor(next / height) }
}
