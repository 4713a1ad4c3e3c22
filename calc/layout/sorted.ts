import type { Extent } from '../project/distance'

/** How many items lead a sorted list by meeting a condition. */
export function countLeading<T>(sorted: ArrayLike<T>, leads: (item: T) => boolean): number {
  let [low, high] = [0, sorted.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (leads(sorted[middle] as T)) low = middle + 1
    else high = middle
  }
  return low
}

/** A mistyped position can put thousands of things at one place. Their overlap fails already. */
const MOST_AT_A_PLACE = 32

/** The items of a list, sorted by `mm`, that lie from one position to another. */
export function pointsBetween<T extends { mm: number }>(sorted: readonly T[], lowMm: number, highMm: number): T[] {
  const first = countLeading(sorted, ({ mm }) => mm < lowMm)
  const end = countLeading(sorted, ({ mm }) => mm <= highMm)
  return sorted.slice(first, Math.min(end, first + MOST_AT_A_PLACE))
}

export const byLowEnd = (a: Extent, b: Extent): number => a.lowMm - b.lowMm || a.highMm - b.highMm
export const byPlace = (a: { mm: number }, b: { mm: number }): number => a.mm - b.mm

/** For extents sorted by their low end, the furthest that those up to each one reach. */
export function reachOf(sorted: readonly Extent[]): number[] {
  let furthestMm = -Infinity
  return sorted.map(({ highMm }) => (furthestMm = Math.max(furthestMm, highMm)))
}

/** The extents that share more than a point with a stretch, or hold a single point inside them. */
export function extentsBetween<T extends Extent>(
  sorted: readonly T[],
  reachMm: number[],
  lowMm: number,
  highMm: number,
): T[] {
  const first = countLeading(reachMm, (mm) => mm <= lowMm)
  const end = countLeading(sorted, (each) => each.lowMm < highMm)
  return sorted.slice(first, end).filter((each) => each.highMm > lowMm)
}

/** How far a position lies outside an extent. 0 within it. */
export const awayMm = ({ lowMm, highMm }: Extent, mm: number): number => Math.max(lowMm - mm, mm - highMm, 0)

/** Among extents sorted by their low end that do not overlap, the nearest to a position. */
export function nearestExtent<T extends Extent>(sorted: readonly T[], mm: number): T | undefined {
  const past = countLeading(sorted, ({ lowMm }) => lowMm <= mm)
  const [below, above] = [sorted[past - 1], sorted[past]]
  return below && above && awayMm(above, mm) < awayMm(below, mm) ? above : (below ?? above)
}

export function addTo<Key, T>(lists: Map<Key, T[]>, key: Key, item: T): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item])
}
