import { aheadMm, type Direction, type Signal } from '../project/block'
import type { Circuit } from '../project/circuit'
import { kmPointMm, toMm } from '../project/distance'
import { trackKey } from '../project/names'
import type { Project } from '../project/project'
import { survey, type Survey } from '../survey'
import type { PlacedBranch } from './branches'
import { layoutOf, type Layout } from './layout'
import type { LooseEnd } from './parts'
import { JOINT_BEFORE_SIGNAL_MM, NEARBY_MM, SAME_JOINT_MM } from './reach'
import { addTo, byPlace, countLeading, pointsBetween } from './sorted'
import { circuitsBetween, endAt, layOut, trustedExtent, type CircuitEnd, type Track } from './track'

export interface PlacedSignal {
  signal: Signal
  /** Empty if no circuit is on the track that it names. */
  track: Track
  direction: Direction
  mm: number
  /** The circuit that it stands on, or else the first within 200 m ahead. With none, it is outside the project. */
  near?: Circuit
  /** The first circuit end at or past it, or one just before it. Undefined outside the project. */
  jointMm?: number
  /** The circuit past its joint. */
  first?: Circuit
  /** The branch by which trains enter that circuit. */
  through?: PlacedBranch
}

/** The fields that a signal lacks before it can stand on the line. */
export function missingToPlace({ track = '', at = '', direction }: Signal): string[] {
  const missing = []
  if (trackKey(track) === '') missing.push('track')
  if (Number.isNaN(kmPointMm(at))) missing.push('at')
  if (direction === undefined) missing.push('direction')
  return missing
}

/** The branches that lead to each circuit's ends. */
function branchesByTarget(line: Survey): Map<Circuit, PlacedBranch[]> {
  const found = new Map<Circuit, PlacedBranch[]>()
  for (const placed of layoutOf(line).branches) if (placed.beyond) addTo(found, placed.beyond.circuit, placed)
  return found
}

/** The branch that leads to one end of a circuit. */
export function branchInto(line: Survey, circuit: Circuit, end: CircuitEnd): PlacedBranch | undefined {
  return line
    .derived(branchesByTarget)
    .get(circuit)
    ?.find(({ beyond }) => beyond?.end === end)
}

function onTrack(line: Survey, signal: Signal, track: Track, direction: Direction, mm: number): PlacedSignal {
  const [rising, way] = [direction === 'rising', direction === 'rising' ? 1 : -1]
  const isAhead = (endMm: number): boolean => aheadMm(direction, mm, endMm) >= -JOINT_BEFORE_SIGNAL_MM
  let [holder, jointMm] = [undefined as Circuit | undefined, way * Infinity]
  for (const met of circuitsBetween(track, mm - way * (JOINT_BEFORE_SIGNAL_MM + 1), mm + way * (NEARBY_MM + 1))) {
    for (const endMm of [met.lowMm, met.highMm]) {
      if (isAhead(endMm) && way * endMm < way * jointMm) [holder, jointMm] = [met.circuit, endMm]
    }
  }
  if (!holder) return { signal, track, direction, mm }
  const isThere = (endMm: number): boolean => Math.abs(endMm - jointMm) <= SAME_JOINT_MM
  const around = circuitsBetween(track, jointMm - SAME_JOINT_MM - 1, jointMm + SAME_JOINT_MM + 1)
  const first = around.find(({ lowMm, highMm }) => isThere(rising ? lowMm : highMm))?.circuit
  const before = around.find(({ lowMm, highMm }) => isThere(rising ? highMm : lowMm))?.circuit
  const through = before && !first ? branchInto(line, before, endAt(before, !rising)) : undefined
  return { signal, track, direction, mm, near: before ?? holder, jointMm, first: first ?? through?.circuit, through }
}

/** A project's signals in their places. */
export interface Signalling {
  /** Those that have a track, a position and a direction, in the project's order. */
  all: PlacedSignal[]
  /** By rising kilometres. */
  byTrack: Map<Track, PlacedSignal[]>
  bySignal: Map<Signal, PlacedSignal>
  /** By the id of their first circuit. */
  byFirst: Map<string, PlacedSignal[]>
}

/**
 * A project of a station alone has no circuit on its protection signals' track, and one of the open line none on its
 * departure signals'. Such a signal is on the one track that starts just past it.
 */
function trackStartingAt(layout: Layout, { role, direction }: Signal, mm: number): Track | undefined {
  if (role !== 'protection' && role !== 'departure') return undefined
  const starts = startsAhead(layout, direction === 'rising', mm, NEARBY_MM)
  const [only, other] = new Set(starts.map(({ circuit }) => layout.trackOf(circuit)))
  return only && !other && !only.unnamed && only.running === (role === 'departure') ? only : undefined
}

/** The ends that nothing meets, by which a train past a signal would enter a circuit. */
export function startsAhead({ looseEnds }: Layout, rising: boolean, mm: number, reachMm: number): LooseEnd[] {
  const [belowMm, aboveMm] = rising ? [JOINT_BEFORE_SIGNAL_MM, reachMm] : [reachMm, JOINT_BEFORE_SIGNAL_MM]
  return pointsBetween(looseEnds, mm - belowMm, mm + aboveMm).filter(({ stops }) => stops !== rising)
}

function placeOn(line: Survey, layout: Layout, signal: Signal, empty: Map<string, Track>): PlacedSignal | null {
  const { track: name = '', direction } = signal
  const mm = kmPointMm(signal.at ?? '')
  const key = layout.keyAt(name, mm)
  if (direction === undefined || key === '' || Number.isNaN(mm)) return null
  const track =
    layout.trackAt(name, mm) ??
    trackStartingAt(layout, signal, mm) ??
    empty.get(key) ??
    layOut({ name, running: false, unnamed: false }, [], [])
  if (track.inOrder.length + track.unplaced.length === 0) empty.set(key, track)
  return onTrack(line, signal, track, direction, mm)
}

function placeAll(line: Survey): Signalling {
  const empty = new Map<string, Track>()
  const all = (line.project.signals ?? []).flatMap((signal) => placeOn(line, layoutOf(line), signal, empty) ?? [])
  const found: Signalling = { all, byTrack: new Map(), bySignal: new Map(), byFirst: new Map() }
  for (const placed of all) found.byTrack.set(placed.track, [])
  for (const placed of all.toSorted(byPlace)) {
    addTo(found.byTrack, placed.track, placed)
    found.bySignal.set(placed.signal, placed)
    if (placed.first) addTo(found.byFirst, placed.first.id, placed)
  }
  return found
}

export function signalsOf(project: Project | Survey): Signalling {
  return survey(project).derived(placeAll)
}

/** The signal need not be one of the project's. Null while it lacks a track, a position or a direction. */
export function placeSignal(project: Project | Survey, signal: Signal): PlacedSignal | null {
  const line = survey(project)
  return signalsOf(line).bySignal.get(signal) ?? placeOn(line, layoutOf(line), signal, new Map())
}

/** A track's signals from one position to another, by rising kilometres. */
export function signalsBetween(line: Survey, track: Track, lowMm: number, highMm: number): PlacedSignal[] {
  const sorted = signalsOf(line).byTrack.get(track) ?? []
  return sorted.slice(
    countLeading(sorted, ({ mm }) => mm < lowMm),
    countLeading(sorted, ({ mm }) => mm <= highMm),
  )
}

/** Ids of the circuits, then of the overlays, that lie within a distance past a signal. */
export function circuitsPast(project: Project | Survey, signal: Signal, withinM: number): string[] {
  const line = survey(project)
  const placed = placeSignal(line, signal)
  if (!placed) return []
  const { track, direction, mm, through } = placed
  const [lowMm, highMm] = direction === 'rising' ? [mm, mm + toMm(withinM)] : [mm - toMm(withinM), mm]
  const overlays = (line.project.overlays ?? []).filter((overlay) => {
    const extent = trustedExtent(overlay)
    return extent && extent.lowMm < highMm && extent.highMm > lowMm && isOnTrack(line, overlay.track, placed)
  })
  const circuits = [...circuitsBetween(track, lowMm, highMm), ...(through ? [through] : [])]
  return [...circuits.map(({ circuit }) => circuit), ...overlays].map(({ id }) => id)
}

/** Whether a name stands for a signal's track, where that signal is. */
export function isOnTrack(line: Survey, name: string | undefined, { signal, track, mm }: PlacedSignal): boolean {
  const layout = layoutOf(line)
  return layout.trackAt(name, mm) === track || layout.keyAt(name, mm) === layout.keyAt(signal.track, mm)
}
