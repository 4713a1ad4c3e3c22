export const ROW_PX = 26
export const HEADER_PX = 36

/** The scroll position nearest to `now` at which a cell is clear of what is pinned over it. */
export function scrollToShow(now: number, startPx: number, endPx: number, pinnedPx: number, viewPx: number): number {
  return Math.min(Math.max(now, endPx - viewPx), startPx - pinnedPx)
}

export function cellElementId(row: number, column: number): string {
  return `circuit-cell-${row}-${column}`
}
