import { countLeading } from '../../../calc/layout/sorted'
import type { Claim, Draft, Item } from './draft'

const CLEARANCE = 4
/** A strip is cut early, to keep a station whole, only if this share of it is filled. */
const LEAST_FILLED = 0.12
/** The last strip need not reach the edge. */
const LAST_STRETCHED = 1.8

/** A longer distance looks longer, but no distance takes much of a sheet. */
const stepFor = (mm: number): number => (mm < 10 ? 0 : Math.min(90, 2 * Math.sqrt(mm / 1000)))

/** For each band, how far along it is taken. */
class Front {
  readonly #reach: number[]

  constructor(private readonly slots: readonly number[]) {
    this.#reach = slots.map(() => -CLEARANCE)
  }

  /** The indices of the bands that a claim covers. */
  bandsOf({ top, bottom }: Claim): number[] {
    const first = countLeading(this.slots, (slot) => slot < top)
    return Array.from({ length: countLeading(this.slots, (slot) => slot <= bottom) - first }, (_, at) => first + at)
  }

  /** The least x at which an item clears all that came before it. `side` is the side that faces them. */
  least({ claims }: Item, side: 'left' | 'right'): number {
    let x = 0
    for (const claim of claims) {
      for (const band of this.bandsOf(claim)) x = Math.max(x, (this.#reach[band] ?? 0) + CLEARANCE + claim[side])
    }
    return x
  }

  take({ claims }: Item, x: number, side: 'left' | 'right'): void {
    for (const claim of claims) {
      for (const band of this.bandsOf(claim)) this.#reach[band] = Math.max(this.#reach[band] ?? 0, x + claim[side])
    }
  }
}

/** Items at one point stand one above another, unless they need the same band. */
function columnsOf(items: readonly Item[], front: Front): Item[][] {
  const columns: Item[][] = []
  let taken = new Set<number>()
  for (const item of items.toSorted((a, b) => a.at - b.at)) {
    const bands = item.claims.flatMap((claim) => front.bandsOf(claim))
    if (columns.at(-1)?.[0]?.at !== item.at || bands.some((band) => taken.has(band))) {
      columns.push([])
      taken = new Set()
    }
    columns.at(-1)?.push(item)
    for (const band of bands) taken.add(band)
  }
  return columns
}

const atOf = (column: Item[] | undefined): number => column?.[0]?.at ?? NaN
const rightOf = ({ x, claims }: Item): number => x + Math.max(0, ...claims.map(({ right }) => right))

/** Sets the x of as many columns from `first` as fit the width, and at least of one. Gives the index past them. */
function fill(columns: Item[][], first: number, width: number, front: Front): number {
  let x = 0
  for (let index = first; index < columns.length; index++) {
    const column = columns[index] as Item[]
    x += index === first ? 0 : stepFor(atOf(column) - atOf(columns[index - 1]))
    for (const item of column) x = Math.max(x, front.least(item, 'left'))
    for (const item of column) front.take(item, (item.x = x), 'right')
    if (index > first && column.some((item) => rightOf(item) > width)) return index
  }
  return columns.length
}

/** The latest cut before `end` among those that do least harm. */
function bestCut(columns: Item[][], first: number, end: number, width: number, { together }: Draft): number {
  const near = together.filter(({ lowMm, highMm }) => highMm >= atOf(columns[first]) && lowMm <= atOf(columns[end]))
  let best = { index: end, harm: Infinity }
  for (let index = end; index > first && (columns[index]?.[0]?.x ?? 0) > width * LEAST_FILLED; index--) {
    const [before, after] = [atOf(columns[index - 1]), atOf(columns[index])]
    const cutThrough = near.filter(({ lowMm, highMm }) => lowMm <= before && highMm >= after)
    const harm = cutThrough.reduce((sum, { weight }) => sum + weight, after - before < 10 ? 1 : 0)
    if (harm < best.harm) best = { index, harm }
  }
  return best.index
}

/** Spreads a strip over its width, then moves each centred item half way to the furthest that it could go. */
function justify(items: Item[], width: number, slots: readonly number[], mostStretched: number): void {
  const stretch = items.reduce(
    (most, item) => (item.x > 0 ? Math.min(most, (width - rightOf(item) + item.x) / item.x) : most),
    mostStretched,
  )
  for (const item of items) item.x *= Math.max(1, stretch)
  const [fromLeft, fromRight] = [new Front(slots), new Front(slots)]
  const least = items.map((item) => {
    const x = fromLeft.least(item, 'left')
    fromLeft.take(item, item.x, 'right')
    return x
  })
  items.toReversed().forEach((item, back) => {
    const [lowest = 0, highest] = [least.at(-1 - back), width - fromRight.least(item, 'right')]
    if (item.centred && lowest < highest) item.x = (lowest + highest) / 2
    fromRight.take(item, width - item.x, 'left')
  })
}

/**
 * Cuts the line into strips, and gives each item its strip and its x. Items keep their order along the line, and no two
 * claims in a band overlap: so a station gets the room that it needs, and the open line little.
 */
export function spaceOut(draft: Draft, width: number): Item[][] {
  const claimed = draft.items.flatMap(({ claims }) => claims.flatMap(({ top, bottom }) => [top, bottom]))
  const slots = [...new Set(claimed)].sort((a, b) => a - b)
  const columns = columnsOf(draft.items, new Front(slots))
  const strips: Item[][] = []
  for (let first = 0; first < columns.length;) {
    const end = fill(columns, first, width, new Front(slots))
    const cut = end < columns.length ? bestCut(columns, first, end, width, draft) : end
    const items = columns.slice(first, cut).flat()
    for (const item of items) item.strip = strips.length
    justify(items, width, slots, cut < columns.length ? 1 / LEAST_FILLED : LAST_STRETCHED)
    strips.push(items)
    first = cut
  }
  return strips
}
