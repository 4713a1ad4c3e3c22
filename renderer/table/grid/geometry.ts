export const ROW_PX = 26
export const HEADER_PX = 36
export const ROW_NUMBER_PX = 38

/** The left edge of each column, then the right edge of the last. */
export function columnEdgesPx(widthsPx: readonly number[]): number[] {
  let edge = ROW_NUMBER_PX
  return [edge, ...widthsPx.map((width) => (edge += width))]
}

/** The scroll position nearest to `now` at which a cell is clear of what is pinned over it. */
export function scrollToShow(now: number, startPx: number, endPx: number, pinnedPx: number, viewPx: number): number {
  return Math.min(Math.max(now, endPx - viewPx), startPx - pinnedPx)
}

export function cellElementId(row: number, column: number): string {
  return `circuit-cell-${row}-${column}`
}
