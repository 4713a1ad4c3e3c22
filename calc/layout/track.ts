import { hasUnreadCells, type Branch, type Circuit } from '../project/circuit'
import { extentOf, isRounding, kmPointMm, toMm, type Extent } from '../project/distance'
import { extentsBetween, reachOf } from './sorted'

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

export type CircuitEnd = 'from' | 'to'

/** What lies on one side of a joint: an end of a circuit's main run, or of one of its branches. */
export interface JointSide {
  circuit: Circuit
  end: CircuitEnd | 'branch'
  /** Missing for a set of points that has no branch yet. */
  branch?: Branch
}

/** Which of a circuit's ends is the lower on the kilometres, or the higher. */
export function endAt({ from = '', to = '' }: Circuit, low: boolean): CircuitEnd {
  return kmPointMm(from) <= kmPointMm(to) === low ? 'from' : 'to'
}

/**
 * Circuits that follow one another: a running line under all its names, or a track of one station. They are sorted, so
 * that a point finds its circuit by bisection.
 */
export interface Track extends Extent {
  /** As the line spells it. Empty for a circuit that only branches lead to, and for the `unnamed` circuits. */
  name: string
  /** A running line: line circuits or block signals are on it. Any other named track belongs to one station. */
  running: boolean
  /** These are the circuits that name no track and that nothing places. They may lie side by side. */
  unnamed: boolean
  /** By their low end. */
  circuits: PlacedCircuit[]
  /** Those with no position, or one that cannot be trusted. */
  unplaced: Circuit[]
  /** By their low end. */
  breaks: Break[]
  /** The furthest that the circuits up to each one reach. */
  reachMm: number[]
  /** As a train meets them: `circuits`, with those that have a position but cannot be verified. */
  inOrder: PlacedCircuit[]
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

/** A circuit's ends in the order of its track, which is that of the kilometres unless some repeat. */
export const startOf = ({ lowMm, shiftMm }: PlacedCircuit): number => lowMm + shiftMm
export const endOf = ({ highMm, shiftMm }: PlacedCircuit): number => highMm + shiftMm

/** `placed` are sorted by their low end. */
export function layOut(
  heading: Pick<Track, 'name' | 'running' | 'unnamed'>,
  placed: PlacedCircuit[],
  unplaced: Circuit[],
): Track {
  const isTrusted = ({ circuit, lowMm, highMm }: PlacedCircuit): boolean =>
    (highMm > lowMm && !circuit.unread) || trustedExtent(circuit) !== null
  const circuits = placed.filter(isTrusted)
  const breaks = breaksAmong(circuits)
  const repeats = breaks.some(({ backward }) => backward)
  return {
    ...heading,
    lowMm: placed[0]?.lowMm ?? Infinity,
    highMm: placed.reduce((mm, { highMm }) => Math.max(mm, highMm), -Infinity),
    circuits,
    unplaced: [...unplaced, ...placed.filter((each) => !isTrusted(each)).map(({ circuit }) => circuit)],
    breaks,
    reachMm: reachOf(circuits),
    inOrder: repeats ? placed.toSorted((a, b) => startOf(a) - startOf(b) || endOf(a) - endOf(b)) : placed,
  }
}

/** The circuits that share more than a point with a stretch, or hold a single point inside them, by rising kilometres. */
export function circuitsBetween({ circuits, reachMm }: Track, oneMm: number, otherMm: number): PlacedCircuit[] {
  return extentsBetween(circuits, reachMm, Math.min(oneMm, otherMm), Math.max(oneMm, otherMm))
}
