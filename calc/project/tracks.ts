import { hasUnreadCells, type Circuit } from './circuit'
import { extentOf, isRounding, toMm, type Extent } from './distance'
import { trackKey } from './names'
import type { Project } from './project'

export interface PlacedCircuit extends Extent {
  circuit: Circuit
  /** Past kilometres that repeat, what must be added to them to keep the track's circuits in their order. */
  shiftMm: number
}

/** A circuit whose typed length differs from its kilometres. */
export interface Break {
  placed: PlacedCircuit
  /** How much more track it holds than the kilometres advance over it. */
  surplusMm: number
  /** The length is only rounded. */
  rounded: boolean
  /** The kilometres go back over it, so that its neighbours share some. */
  backward: boolean
}

/** One track's circuits along the kilometric axis, sorted so that a point finds its circuit by bisection. */
export interface Track {
  /** These are the circuits that name no track. */
  unnamed: boolean
  /** By their low end. */
  circuits: PlacedCircuit[]
  /** Those with no position, or one that cannot be trusted. */
  unplaced: Circuit[]
  /** By their low end. */
  breaks: Break[]
  /** The furthest that the circuits up to each one reach. */
  reachMm: number[]
}

/** Null for a part whose position is missing or cannot be trusted. */
export function trustedExtent(part: Pick<Circuit, 'from' | 'to' | 'lengthM'> | Circuit): Extent | null {
  if ('kind' in part && hasUnreadCells(part)) return null
  const extent = extentOf(part)
  if (!extent) return null
  return extent.highMm > extent.lowMm || (extent.highMm === extent.lowMm && (part.lengthM ?? 0) > 0) ? extent : null
}

/** The track's circuits by one of their ends. */
type ByEnd = Map<number, PlacedCircuit[]>

function byEnd(circuits: PlacedCircuit[], end: keyof Extent): ByEnd {
  const found: ByEnd = new Map()
  for (const placed of circuits) {
    const known = found.get(placed[end])
    if (known) known.push(placed)
    else found.set(placed[end], [placed])
  }
  return found
}

/** As 11+000 to 10+900 does, between a circuit that ends at 11+000 and one that starts at 10+900. */
function runsBackward(placed: PlacedCircuit, byLow: ByEnd, byHigh: ByEnd): boolean {
  const { circuit, lowMm, highMm } = placed
  if (lowMm === highMm) return false
  const before = byHigh.get(highMm)?.find((other) => other !== placed)
  const after = byLow.get(lowMm)?.findLast((other) => other !== placed && other !== before)
  if (before && after) return true
  // At the end of a track it has one neighbour, and only the way that the two are written tells it from an overlap.
  const only = before ?? after
  if (!only || only.highMm - only.lowMm <= highMm - lowMm || byHigh.has(lowMm) || byLow.has(highMm)) return false
  return only.circuit.to === circuit.from || only.circuit.from === circuit.to
}

/** Within the kilometres that repeat, the joints tell the circuits after the break from those before it. */
function shiftPast(back: PlacedCircuit, circuits: PlacedCircuit[], byLow: ByEnd, byHigh: ByEnd): void {
  const met = new Set([back])
  const isNew = (other: PlacedCircuit): boolean => !met.has(other)
  for (let mm = back.highMm, next; mm > back.lowMm && (next = byHigh.get(mm)?.find(isNew)); mm = next.lowMm)
    met.add(next)
  const middleOf = ({ lowMm, highMm }: Extent): number => (lowMm + highMm) / 2
  const after = new Set(circuits.filter((placed) => isNew(placed) && middleOf(placed) > middleOf(back)))
  for (let mm = back.lowMm, next; mm < back.highMm && (next = byLow.get(mm)?.findLast(isNew)); mm = next.highMm) {
    met.add(next)
    after.add(next)
  }
  const spanMm = back.highMm - back.lowMm
  back.shiftMm += spanMm
  for (const placed of after) placed.shiftMm += 2 * spanMm
}

function breaksAmong(circuits: PlacedCircuit[]): Break[] {
  const breaks: Break[] = []
  let ends: [ByEnd, ByEnd] | undefined
  for (const placed of circuits) {
    const { lengthM } = placed.circuit
    if (lengthM === undefined) continue
    const [lengthMm, spanMm] = [toMm(lengthM), placed.highMm - placed.lowMm]
    if (lengthMm === spanMm || !(lengthMm > 0 && lengthMm < Infinity)) continue
    const rounded = isRounding(lengthMm, spanMm)
    if (!rounded) ends ??= [byEnd(circuits, 'lowMm'), byEnd(circuits, 'highMm')]
    const backward = !rounded && ends !== undefined && runsBackward(placed, ...ends)
    if (backward && ends) shiftPast(placed, circuits, ...ends)
    breaks.push({ placed, surplusMm: backward ? lengthMm + spanMm : lengthMm - spanMm, rounded, backward })
  }
  return breaks
}

function layOut(all: Circuit[], unnamed = false): Track {
  const circuits: PlacedCircuit[] = []
  const unplaced: Circuit[] = []
  for (const circuit of all) {
    const extent = trustedExtent(circuit)
    if (extent) circuits.push({ circuit, lowMm: extent.lowMm, highMm: extent.highMm, shiftMm: 0 })
    else unplaced.push(circuit)
  }
  circuits.sort((a, b) => a.lowMm - b.lowMm || a.highMm - b.highMm)
  let furthestMm = -Infinity
  const reachMm = circuits.map(({ highMm }) => (furthestMm = Math.max(furthestMm, highMm)))
  return { unnamed, circuits, unplaced, breaks: breaksAmong(circuits), reachMm }
}

const EMPTY_TRACK = layOut([])
const laidOut = new WeakMap<Circuit[], Map<string, Track>>()

/** By `trackKey`. The circuits that name no track are under the empty key. */
export function tracksOf({ circuits }: Pick<Project, 'circuits'>): ReadonlyMap<string, Track> {
  let tracks = laidOut.get(circuits)
  if (!tracks) {
    const groups = new Map<string, Circuit[]>()
    for (const circuit of circuits) {
      const key = trackKey(circuit.track)
      const group = groups.get(key)
      if (group) group.push(circuit)
      else groups.set(key, [circuit])
    }
    laidOut.set(circuits, (tracks = new Map([...groups].map(([key, group]) => [key, layOut(group, key === '')]))))
  }
  return tracks
}

export function trackNamed(project: Pick<Project, 'circuits'>, name: string | undefined): Track {
  return tracksOf(project).get(trackKey(name)) ?? EMPTY_TRACK
}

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

/** The circuits that share more than a point with a stretch, or hold a single point inside them, by rising kilometres. */
export function circuitsBetween({ circuits, reachMm }: Track, oneMm: number, otherMm: number): PlacedCircuit[] {
  const [lowMm, highMm] = [Math.min(oneMm, otherMm), Math.max(oneMm, otherMm)]
  const first = countLeading(reachMm, (mm) => mm <= lowMm)
  const end = countLeading(circuits, (placed) => placed.lowMm < highMm)
  return circuits.slice(first, end).filter((placed) => placed.highMm > lowMm)
}
