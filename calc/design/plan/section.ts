import { toMm } from '../../project/distance'
import { JOINT_PAST_SIGNAL_M } from '../../rules/block/occupation'
import { NEAR_SUBSTATION_M } from '../../rules/track-circuits/bond'
import type { AxisSignal } from './stretch'

const STEP_MM = 1000
const PAST_MM = { min: toMm(JOINT_PAST_SIGNAL_M.min), max: toMm(JOINT_PAST_SIGNAL_M.max) }

/** The track between two neighbouring fixed joints, and what its circuits must respect. */
export interface Section {
  startMm: number
  endMm: number
  /** Ascending, inside the section or not. */
  substationsMm: readonly number[]
  signals: readonly AxisSignal[]
  shortestMm: number
  longestMm: number
  passesPlain(lengthMm: number, near: boolean): boolean
  passesAround(beforeMm: number, afterMm: number): boolean
}

/** The joints of a section, both ends included. Failing that, the furthest that circuits from its start can reach. */
export type Division = { jointsMm: number[] } | { reachedMm: number }

/** Those whose joint the section has room for. A fixed joint too close past a signal is that signal's, and warns. */
export function signalsServed({ signals, startMm, endMm }: Section): AxisSignal[] {
  return signals.filter(
    ({ atMm, forward }) => atMm > startMm && atMm < endMm && (forward ? endMm - atMm : atMm - startMm) >= PAST_MM.min,
  )
}

/** Every metre from the start, and each substation: one that is exactly at a joint puts its bond in no circuit. */
function placesOf({ startMm, endMm, substationsMm }: Section): Float64Array {
  const places = [endMm, ...substationsMm.filter((mm) => mm > startMm && mm < endMm && (mm - startMm) % STEP_MM !== 0)]
  for (let mm = startMm; mm < endMm; mm += STEP_MM) places.push(mm)
  return Float64Array.from(places).sort()
}

/**
 * For each place, how far back a circuit that ends there may reach, and how far on one that starts there. A signal's
 * joint is the first at or past it, so a circuit may hold a signal only if it ends the right distance past it.
 */
function signalBounds(section: Section, places: Float64Array): { earliest: Float64Array; latest: Float64Array } {
  const served = signalsServed(section).sort((a, b) => a.atMm - b.atMm)
  const forward = served.filter((signal) => signal.forward).map(({ atMm }) => atMm)
  const backward = served.filter((signal) => !signal.forward).map(({ atMm }) => atMm)
  const misplaced = (pastMm: number): boolean => pastMm >= 0 && (pastMm < PAST_MM.min || pastMm > PAST_MM.max)
  return {
    earliest: places.map((mm) => forward.findLast((atMm) => misplaced(mm - atMm)) ?? -Infinity),
    latest: places.map((mm) => backward.find((atMm) => misplaced(atMm - mm)) ?? Infinity),
  }
}

/**
 * The fewest circuits, and of those the most even: the least sum of squared lengths. It is a shortest path over the
 * places where a joint may go, so it never assumes that a shorter circuit passes because a longer one does.
 */
export function divide(section: Section): Division {
  const { substationsMm, shortestMm, longestMm } = section
  const places = placesOf(section)
  const { earliest, latest } = signalBounds(section, places)
  const near = places.map((mm) => Number(substationsMm.some((at) => Math.abs(at - mm) <= toMm(NEAR_SUBSTATION_M))))
  const at = (list: Float64Array | Int32Array, index: number): number => list[index] as number

  const passes = (start: number, end: number): boolean => {
    const [startMm, endMm] = [at(places, start), at(places, end)]
    if (endMm - startMm < shortestMm || startMm < at(earliest, end) || endMm > at(latest, start)) return false
    const first = substationsMm.findIndex((mm) => mm > startMm)
    const [insideMm = Infinity, nextMm = Infinity] = first < 0 ? [] : [substationsMm[first], substationsMm[first + 1]]
    if (insideMm >= endMm) return section.passesPlain(endMm - startMm, at(near, start) + at(near, end) > 0)
    // The model has room for one substation bond only.
    return nextMm >= endMm && section.passesAround(insideMm - startMm, endMm - insideMm)
  }

  // The best way to reach each place: how many circuits, the sum of their squares, and where the last one starts.
  const counts = new Float64Array(places.length).fill(Infinity, 1)
  const squares = new Float64Array(places.length)
  const previous = new Int32Array(places.length)
  const tryFrom = (start: number, end: number): void => {
    const count = at(counts, start) + 1
    if (count > at(counts, end) || count === Infinity) return
    const sum = at(squares, start) + (at(places, end) - at(places, start)) ** 2
    if ((count === at(counts, end) && sum >= at(squares, end)) || !passes(start, end)) return
    counts[end] = count
    squares[end] = sum
    previous[end] = start
  }

  let reached = 0
  let first = 0
  for (let end = 1; end < places.length; end++) {
    while (at(places, end) - at(places, first) > longestMm) first++
    if (first > reached) break
    // The neighbouring place's answer is nearly always close, which spares trying the many worse ones.
    const guess = Math.max(first, at(previous, end - 1))
    for (let start = guess; start < Math.min(end, guess + 2); start++) tryFrom(start, end)
    for (let start = end - 1; start >= first; start--) tryFrom(start, end)
    if (at(counts, end) < Infinity) reached = end
  }
  if (reached < places.length - 1) return { reachedMm: at(places, reached) }
  const jointsMm = [at(places, reached)]
  for (let end = reached; end > 0; end = at(previous, end)) jointsMm.push(at(places, at(previous, end)))
  return { jointsMm: jointsMm.reverse() }
}
