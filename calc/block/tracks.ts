import type { Direction, Signal } from '../project/block'
import { kmPointMm, toMm } from '../project/distance'
import { trackKey } from '../project/names'
import type { Project } from '../project/project'
import { circuitsBetween, countLeading, trackNamed, trustedExtent, type Track } from '../project/tracks'

export interface PlacedSignal {
  signal: Signal
  track: Track
  direction: Direction
  atMm: number
}

/** The fields that a signal lacks before it can stand on the line. */
export function missingToPlace({ track = '', at = '', direction }: Signal): string[] {
  const missing = []
  if (trackKey(track) === '') missing.push('track')
  if (Number.isNaN(kmPointMm(at))) missing.push('at')
  if (direction === undefined) missing.push('direction')
  return missing
}

export function placeSignal(project: Project, signal: Signal): PlacedSignal | null {
  const { track = '', at = '', direction } = signal
  if (direction === undefined || missingToPlace(signal).length > 0) return null
  return { signal, track: trackNamed(project, track), direction, atMm: kmPointMm(at) }
}

const joints = new WeakMap<Track, Float64Array>()

/** Every circuit end, ascending. */
export function jointsMm(track: Track): Float64Array {
  let known = joints.get(track)
  if (!known) {
    const ends = new Float64Array(2 * track.circuits.length)
    track.circuits.forEach(({ lowMm, highMm }, index) => {
      ends[2 * index] = lowMm
      ends[2 * index + 1] = highMm
    })
    joints.set(track, (known = ends.sort()))
  }
  return known
}

/** The first circuit end at or past a signal. */
export function jointMmOf({ track, direction, atMm }: PlacedSignal): number | undefined {
  const ends = jointsMm(track)
  return direction === 'rising'
    ? ends[countLeading(ends, (mm) => mm < atMm)]
    : ends[countLeading(ends, (mm) => mm <= atMm) - 1]
}

/**
 * For each direction, the joints of the signals that are, or may be, protection or departure signals. Each has the keys
 * of its tracks, and whether a signal there states that role.
 */
type SignalJoints = Record<Direction, Map<number, Map<string, boolean>>>

const signalled = new WeakMap<Project, SignalJoints>()

export function signalJoints(project: Project): SignalJoints {
  let known = signalled.get(project)
  if (known) return known
  signalled.set(project, (known = { rising: new Map(), falling: new Map() }))
  for (const signal of project.signals ?? []) {
    const placed = signal.role === 'block' ? null : placeSignal(project, signal)
    const jointMm = placed ? jointMmOf(placed) : undefined
    if (!placed || jointMm === undefined) continue
    const joints = known[placed.direction]
    const [tracks, key] = [joints.get(jointMm) ?? new Map<string, boolean>(), trackKey(signal.track)]
    joints.set(jointMm, tracks.set(key, signal.role !== undefined || tracks.get(key) === true))
  }
  return known
}

/** Ids of the circuits, then of the overlays, that lie within a distance past a signal. */
export function circuitsPast(project: Project, signal: Signal, withinM: number): string[] {
  const placed = placeSignal(project, signal)
  if (!placed) return []
  const { track, direction, atMm } = placed
  const [lowMm, highMm] = direction === 'rising' ? [atMm, atMm + toMm(withinM)] : [atMm - toMm(withinM), atMm]
  const overlays = (project.overlays ?? []).filter((overlay) => {
    const extent = trustedExtent(overlay)
    const onTrack = trackKey(overlay.track) === trackKey(signal.track)
    return onTrack && extent && extent.lowMm < highMm && extent.highMm > lowMm
  })
  return [...circuitsBetween(track, lowMm, highMm).map(({ circuit }) => circuit), ...overlays].map(({ id }) => id)
}
