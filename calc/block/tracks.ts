import type { Direction, Signal } from '../project/block'
import { hasUnreadCells, type Circuit } from '../project/circuit'
import { extentOf, kmPointMm, toMm, type Extent } from '../project/distance'
import { groupByName, nameKey } from '../project/names'
import type { Project } from '../project/project'

export interface PlacedCircuit extends Extent {
  circuit: Circuit
}

/** One track's circuits along the kilometric axis, sorted so that a signal finds its joint by bisection. */
export interface Track {
  /** By their low end. */
  circuits: PlacedCircuit[]
  /** Every circuit end, ascending. */
  jointsMm: Float64Array
  /** Circuits whose typed length differs from their kilometres, by their middle, with the difference. */
  breaks: { atMm: number; surplusMm: number }[]
  /** Whether some of its circuits have no position, or one that cannot be trusted. */
  hasUnplaced: boolean
}

export interface PlacedSignal {
  signal: Signal
  track: Track
  direction: Direction
  atMm: number
}

/** Null for a circuit whose position is missing or cannot be trusted. */
export function trustedExtent(part: Pick<Circuit, 'from' | 'to'> | Circuit): Extent | null {
  if ('kind' in part && hasUnreadCells(part)) return null
  const extent = extentOf(part)
  return extent && extent.highMm > extent.lowMm ? extent : null
}

function layOut(all: Circuit[]): Track {
  const circuits: PlacedCircuit[] = []
  for (const circuit of all) {
    const extent = trustedExtent(circuit)
    if (extent) circuits.push({ circuit, lowMm: extent.lowMm, highMm: extent.highMm })
  }
  circuits.sort((a, b) => a.lowMm - b.lowMm)
  const jointsMm = new Float64Array(2 * circuits.length)
  const breaks: Track['breaks'] = []
  circuits.forEach(({ circuit, lowMm, highMm }, index) => {
    jointsMm[2 * index] = lowMm
    jointsMm[2 * index + 1] = highMm
    const surplusMm = circuit.lengthM === undefined ? 0 : toMm(circuit.lengthM) - (highMm - lowMm)
    if (surplusMm !== 0) breaks.push({ atMm: (lowMm + highMm) / 2, surplusMm })
  })
  breaks.sort((a, b) => a.atMm - b.atMm)
  return { circuits, jointsMm: jointsMm.sort(), breaks, hasUnplaced: circuits.length < all.length }
}

const EMPTY_TRACK = layOut([])
const laidOut = new WeakMap<Circuit[], Map<string, Track>>()

function trackNamed({ circuits }: Project, name: string): Track {
  let tracks = laidOut.get(circuits)
  if (!tracks) {
    const groups = [...groupByName(circuits, ({ track }) => track)]
    laidOut.set(circuits, (tracks = new Map(groups.map(([key, group]) => [key, layOut(group)]))))
  }
  return tracks.get(nameKey(name)) ?? EMPTY_TRACK
}

/** The fields that a signal lacks before it can stand on the line. */
export function missingToPlace({ track = '', at = '', direction }: Signal): string[] {
  const missing = []
  if (nameKey(track) === '') missing.push('track')
  if (Number.isNaN(kmPointMm(at))) missing.push('at')
  if (direction === undefined) missing.push('direction')
  return missing
}

export function placeSignal(project: Project, signal: Signal): PlacedSignal | null {
  const { track = '', at = '', direction } = signal
  if (direction === undefined || missingToPlace(signal).length > 0) return null
  return { signal, track: trackNamed(project, track), direction, atMm: kmPointMm(at) }
}

/** How many items lead a sorted list by meeting a condition. */
function countLeading<T>(sorted: ArrayLike<T>, leads: (item: T) => boolean): number {
  let [low, high] = [0, sorted.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (leads(sorted[middle] as T)) low = middle + 1
    else high = middle
  }
  return low
}

/** The first circuit end at or past a signal. */
export function jointMmOf({ track: { jointsMm }, direction, atMm }: PlacedSignal): number | undefined {
  return direction === 'rising'
    ? jointsMm[countLeading(jointsMm, (mm) => mm < atMm)]
    : jointsMm[countLeading(jointsMm, (mm) => mm <= atMm) - 1]
}

/** The circuits that share more than a point with a stretch, by rising kilometres. */
export function circuitsBetween({ circuits }: Track, oneMm: number, otherMm: number): PlacedCircuit[] {
  const [lowMm, highMm] = [Math.min(oneMm, otherMm), Math.max(oneMm, otherMm)]
  const first = Math.max(0, countLeading(circuits, (placed) => placed.lowMm <= lowMm) - 1)
  const end = countLeading(circuits, (placed) => placed.lowMm < highMm)
  return circuits.slice(first, end).filter((placed) => placed.highMm > lowMm)
}

/** The distance that a train covers. A break in the kilometres is taken to lie in the middle of its circuit. */
export function runningMm({ breaks }: Track, oneMm: number, otherMm: number): number {
  const [lowMm, highMm] = [Math.min(oneMm, otherMm), Math.max(oneMm, otherMm)]
  const upTo = (mm: number): number => countLeading(breaks, ({ atMm }) => atMm < mm)
  const surplusMm = breaks.slice(upTo(lowMm), upTo(highMm)).reduce((sum, { surplusMm }) => sum + surplusMm, 0)
  return Math.max(0, highMm - lowMm + surplusMm)
}

/** Ids of the circuits, then of the overlays, that lie within a distance past a signal. */
export function circuitsPast(project: Project, signal: Signal, withinM: number): string[] {
  const placed = placeSignal(project, signal)
  if (!placed) return []
  const { track, direction, atMm } = placed
  const [lowMm, highMm] = direction === 'rising' ? [atMm, atMm + toMm(withinM)] : [atMm - toMm(withinM), atMm]
  const overlays = (project.overlays ?? []).filter((overlay) => {
    const extent = trustedExtent(overlay)
    const onTrack = nameKey(overlay.track ?? '') === nameKey(signal.track ?? '')
    return onTrack && extent && extent.lowMm < highMm && extent.highMm > lowMm
  })
  return [...circuitsBetween(track, lowMm, highMm).map(({ circuit }) => circuit), ...overlays].map(({ id }) => id)
}
