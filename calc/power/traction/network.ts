import { layoutOf } from '../../layout/layout'
import { trustedExtent, type Track } from '../../layout/track'
import { kmPointMm, ROUNDING, toMm, type Extent } from '../../project/distance'
import type { Project } from '../../project/project'
import type { Note } from '../../project/notes'
import type { Survey } from '../../survey'
import { COPPER_OHM_MM2_PER_KM } from '../copper'
import type { Traffic } from '../../project/power'
import { tractionFaults, trafficFaults, type TractionFault, type Trains } from './faults'
import type { Conductors, Network, Tie } from './ladder'
import type { Knot } from './polyline'
import { Route } from './route'

// From a project to the network that `Ladder` solves.

/** A running line with its row of traffic. */
export interface TrafficLine extends Conductors {
  row: Traffic & Trains
  track: Track
  route: Route
}

export type TractionNetwork = Network<TrafficLine>

/** Places this close are one place. */
export const SAME_PLACE_MM = toMm(ROUNDING.metres)

/** From the first to the last of the substations, cross bonds and ends of electrified circuits. */
function reachOf({ substations = [], crossBonds = [], circuits, catenaryMm2 }: Omit<Project, 'format'>): Extent {
  const reach = { lowMm: Infinity, highMm: -Infinity }
  const take = (mm: number): void => {
    if (mm < reach.lowMm) reach.lowMm = mm
    if (mm > reach.highMm) reach.highMm = mm
  }
  for (const { at } of [...substations, ...crossBonds]) take(kmPointMm(at))
  for (const circuit of circuits) {
    const extent = (circuit.catenaryMm2 ?? catenaryMm2) === 0 ? null : trustedExtent(circuit)
    if (extent) [extent.lowMm, extent.highMm].forEach(take)
  }
  return reach
}

/** The catenary's resistance along the stretch between the outer substations. Null if a section is not known. */
function catenaryOf({ circuits }: Route, fed: Extent, projectMm2: number | undefined): Knot[] | null {
  let last = { atMm: fed.lowMm, value: 0 }
  let lastMm2: number | undefined
  const knots = [last]
  const extend = (toMm: number, mm2: number | undefined): void => {
    const atMm = Math.min(toMm, fed.highMm)
    if (atMm <= last.atMm) return
    last = { atMm, value: last.value + (COPPER_OHM_MM2_PER_KM * (atMm - last.atMm)) / 1e6 / (mm2 ?? NaN) }
    if (mm2 === lastMm2) knots.pop()
    knots.push(last)
    lastMm2 = mm2
  }
  const gapTo = (toMm: number, besideMm2: number | undefined): void =>
    extend(toMm, toMm - last.atMm > SAME_PLACE_MM ? projectMm2 : besideMm2)
  for (const { circuit, lowMm, highMm } of circuits) {
    gapTo(Math.min(lowMm, fed.highMm), circuit.catenaryMm2 || projectMm2)
    extend(highMm, circuit.catenaryMm2 ?? projectMm2)
  }
  gapTo(fed.highMm, lastMm2 ?? projectMm2)
  return Number.isFinite(last.value) ? knots : null
}

/** The conductors of one line, or why it has none. Electric trains stop short of a tail that is not electrified. */
function conductorsOf(project: Project, route: Route, reach: Extent, substations: Extent): Conductors | TractionFault {
  const fed = { lowMm: route.along(substations.lowMm), highMm: route.along(substations.highMm) }
  let [lowMm, highMm] = [route.along(reach.lowMm), route.along(reach.highMm)]
  const wired = { ...fed }
  const unwired = route.circuits.filter((each) => {
    if ((each.circuit.catenaryMm2 ?? project.catenaryMm2) === 0) return true
    ;[wired.lowMm, wired.highMm] = [Math.min(wired.lowMm, each.lowMm), Math.max(wired.highMm, each.highMm)]
    return false
  })
  for (const each of unwired) {
    if (each.highMm <= wired.lowMm + SAME_PLACE_MM) lowMm = Math.max(lowMm, each.highMm)
    else if (each.lowMm >= wired.highMm - SAME_PLACE_MM) highMm = Math.min(highMm, each.lowMm)
    else return { notes: [{ code: 'trafficUnwired', terms: { id: each.circuit.id } }] }
  }
  const catenaryOhm = catenaryOf(route, fed, project.catenaryMm2)
  if (!catenaryOhm) return { notes: [{ code: 'catenaryUnknown' }] }
  return { lowMm: Math.min(lowMm, wired.lowMm), highMm: Math.max(highMm, wired.highMm), catenaryOhm }
}

function tiesOf(line: Survey, lines: TrafficLine[]): Tie<TrafficLine>[] {
  const { substations = [], crossBonds = [] } = line.project
  const on = (name: string | undefined, mm: number): TrafficLine[] =>
    name?.trim() ? lines.filter(({ track }) => track === layoutOf(line).trackAt(name, mm)) : lines
  const places = [
    ...substations.map(({ at }) => ({ mm: kmPointMm(at), substations: 1, tied: lines })),
    ...crossBonds.map(({ at, track }) => ({ mm: kmPointMm(at), substations: 0, tied: on(track, kmPointMm(at)) })),
  ].sort((a, b) => a.mm - b.mm)
  const merged: typeof places = []
  for (const place of places) {
    const last = merged.at(-1)
    if (!last || place.mm - last.mm > SAME_PLACE_MM) merged.push(place)
    else {
      if (last.substations === 0 && place.substations > 0) last.mm = place.mm
      last.substations += place.substations
      last.tied = [...new Set([...last.tied, ...place.tied])]
    }
  }
  return merged.flatMap(({ mm, substations, tied }) => {
    const along = tied.map((each): [TrafficLine, number] => [each, each.route.along(mm)])
    const atMm = new Map(along.filter(([{ lowMm, highMm }, at]) => at >= lowMm && at <= highMm))
    return substations > 0 || atMm.size > 1 ? { substations, atMm } : []
  })
}

/** The running line of a row, or why it has none. */
function trackOf(line: Survey, { track: name }: Traffic, taken: Map<Track, Traffic>): Track | Note {
  const layout = layoutOf(line)
  const named = name === undefined ? layout.tracks : layout.tracksNamed(name)
  // A loop taken for a running line would relieve the others all along. A station drawn alone has no other tracks.
  const [track, ...others] = layout.tracks.some(({ running }) => running)
    ? named.filter(({ running }) => running)
    : named
  if (named.length === 0) return { code: 'trafficNoTrack' }
  if (!track || others.length > 0) return { code: name === undefined ? 'trafficUnnamed' : 'trafficNotOneLine' }
  if (taken.has(track)) return { code: 'trafficTwice', terms: { track: taken.get(track)?.track ?? '' } }
  return track.circuits.length > 0 ? track : { code: 'trafficUnplaced' }
}

interface Built {
  network?: TractionNetwork
  faults: TractionFault[]
}

/** The network, unless anything is at fault: the trains of one line load the bonds of all, so half a study is unsafe. */
export function networkOf(line: Survey, run: 'first' | 'last' = 'first'): Built {
  const { project } = line
  const { traffic = [], traction = {}, substations = [], crossBonds = [] } = project
  if (traffic.length === 0) return { faults: [] }
  const faults = tractionFaults(traction)
  const placed = substations.length > 0 && [...substations, ...crossBonds].every(({ at }) => !isNaN(kmPointMm(at)))
  if (!placed) faults.push({ missing: ['substations'], notes: [{ code: 'trafficNoSubstation' }] })
  const [reach, outer] = [reachOf(project), reachOf({ substations, circuits: [] })]

  const taken = new Map<Track, Traffic>()
  const lines: TrafficLine[] = []
  for (const row of traffic) {
    const track = trackOf(line, row, taken)
    const notes = 'code' in track ? [track] : []
    if (!('code' in track)) {
      taken.set(track, row)
      const route = new Route(track, run)
      const found = placed ? conductorsOf(project, route, reach, outer) : {}
      if ('catenaryOhm' in found) lines.push({ ...found, row: row as Trains, track, route })
      else notes.push(...(found.notes ?? []))
    }
    faults.push(...trafficFaults(row, notes))
  }
  if (faults.length > 0) return { faults }
  const { substationOhm = NaN, railOhmPerKm = NaN } = traction
  return { faults, network: { lines, ties: tiesOf(line, lines), substationOhm, railsOhmPerKm: railOhmPerKm / 2 } }
}
