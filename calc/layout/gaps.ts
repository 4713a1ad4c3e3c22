import type { Circuit } from '../project/circuit'
import type { Extent } from '../project/distance'
import type { Project } from '../project/project'
import { survey, type Survey } from '../survey'
import { layoutOf } from './layout'
import { NEARBY_MM, SAME_JOINT_MM, STATION_REACH_MM } from './reach'
import { signalsBetween, signalsOf, type PlacedSignal } from './signals'
import { addTo, countLeading } from './sorted'
import { circuitsBetween, endAt, endOf, startOf, type PlacedCircuit, type Track } from './track'

/** A circuit, against the one that reaches furthest among those before it on its track. */
export interface Meeting extends Extent {
  track: Track
  before: Circuit
  next: Circuit
  /** They share the extent. Otherwise it lies between them. */
  overlaps: boolean
}

export interface Gap extends Meeting {
  /** It holds a station that has no circuits in the project, and nothing else. */
  holdsStation: boolean
  /** The nearest signals of its track on each side, if it has one on both. */
  between?: [PlacedSignal, PlacedSignal]
}

function meetingsOn(track: Track): Meeting[] {
  const found: Meeting[] = []
  let furthest: PlacedCircuit | undefined
  for (const next of track.inOrder) {
    if (furthest) {
      const overlaps = startOf(next) < endOf(furthest)
      const apartMm = overlaps
        ? Math.min(endOf(furthest), endOf(next)) - startOf(next)
        : startOf(next) - endOf(furthest)
      const lowMm = overlaps ? next.lowMm : next.lowMm - apartMm
      found.push({ track, before: furthest.circuit, next: next.circuit, overlaps, lowMm, highMm: lowMm + apartMm })
    }
    if (!furthest || endOf(next) > endOf(furthest)) furthest = next
  }
  return found
}

function allMeetings(line: Survey): Meeting[] {
  const { tracks, branches } = layoutOf(line)
  const entered = new Map<Circuit, { end: string; by: Circuit }[]>()
  for (const { circuit, branch, beyond } of branches) {
    if (beyond && branch.leadsTo !== undefined) addTo(entered, beyond.circuit, { end: beyond.end, by: circuit })
  }
  const enteredBy = (circuit: Circuit, low: boolean): Circuit | undefined =>
    entered.get(circuit)?.find(({ end }) => end === endAt(circuit, low))?.by
  /** A track may go on over points: of one of the two circuits, or of others that lie between them. */
  const isBridged = ({ before, next, overlaps }: Meeting): boolean => {
    const [afterBefore, beforeNext] = [enteredBy(before, false), enteredBy(next, true)]
    return afterBefore === next || beforeNext === before || (!overlaps && !!afterBefore && !!beforeNext)
  }
  return tracks.flatMap((track) => (track.unnamed ? [] : meetingsOn(track))).filter((each) => !isBridged(each))
}

/** Each circuit of a named track but the first, against the one before it. */
export function meetingsOf(project: Project | Survey): Meeting[] {
  return survey(project).derived(allMeetings)
}

/** Whether the signals in a gap are those of one station, and show no open line in it. */
function isAllStation({ lowMm, highMm }: Extent, signals: PlacedSignal[]): boolean {
  return signals.every(({ signal: { role }, direction, mm, jointMm }) => {
    const [behindMm, aheadMm] = direction === 'rising' ? [mm - lowMm, highMm - mm] : [highMm - mm, mm - lowMm]
    if (role === 'block') return behindMm < 0 || aheadMm < 0
    if (role === 'protection') return behindMm <= NEARBY_MM
    return role !== 'departure' || jointMm !== undefined || aheadMm <= STATION_REACH_MM
  })
}

function allGaps(line: Survey): Gap[] {
  const layout = layoutOf(line)
  const empty = layout.stations.filter(({ circuits }) => circuits.length === 0)
  const hasStationCircuits = empty.length < layout.stations.length
  const isUncovered = (mm: number): boolean =>
    layout.tracksBetween(mm, mm).every((track) => circuitsBetween(track, mm, mm).length === 0)
  const isGap = ({ overlaps, lowMm, highMm }: Meeting): boolean => !overlaps && highMm - lowMm > SAME_JOINT_MM
  return meetingsOf(line)
    .filter(isGap)
    .map((gap): Gap => {
      const { track, lowMm, highMm } = gap
      const listedMm = empty[countLeading(empty, (station) => station.lowMm < lowMm)]?.lowMm ?? Infinity
      const around = signalsBetween(line, track, lowMm - NEARBY_MM, highMm + NEARBY_MM)
      // A project of the open line alone need not list its stations: their signals show them.
      const signalled =
        !hasStationCircuits &&
        ['protection', 'departure'].every((role) => around.some(({ signal }) => signal.role === role))
      const holdsStation = (listedMm <= highMm ? isUncovered(listedMm) : signalled) && isAllStation(gap, around)
      const all = signalsOf(line).byTrack.get(track) ?? []
      const below = Math.max(0, countLeading(all, ({ mm }) => mm <= lowMm) - 1)
      const above = Math.min(
        all.length - 1,
        countLeading(all, ({ mm }) => mm < highMm),
      )
      const [one, other] = [all[below], all[above]]
      const isBetween = one && other && one !== other && one.mm < highMm && other.mm > lowMm
      return { ...gap, holdsStation, ...(isBetween && { between: [one, other] }) }
    })
}

/** The stretches of a track, between two of its circuits, that no circuit covers. */
export function gapsOf(project: Project | Survey): Gap[] {
  return survey(project).derived(allGaps)
}
