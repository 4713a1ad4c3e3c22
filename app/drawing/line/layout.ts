import type { Gap } from '../../../calc/layout/gaps'
import { layoutOf } from '../../../calc/layout/layout'
import { SAME_JOINT_MM } from '../../../calc/layout/reach'
import { byLowEnd } from '../../../calc/layout/sorted'
import type { Signal } from '../../../calc/project/block'
import type { Circuit } from '../../../calc/project/circuit'
import { extentOf, kmPointMm, lengthMmOf, type Extent, type KmPoint } from '../../../calc/project/distance'
import type { Place, Project } from '../../../calc/project/project'
import { survey } from '../../../calc/survey'
import { Arrangement, type Guess } from '../tracks/arrangement'
import type { Strand } from '../tracks/levels'
import type { Annotation } from './annotation'
import { pointsOf, type Fitting } from './fittings'

type Of<Kind> = Extract<Annotation, { kind: Kind }>

/** A circuit on the axis. `index` is its place in the project. */
export interface Bar extends Extent {
  index: number
  id: string
}

export interface Landmark {
  name: string
  atMm: number
}

export interface PlacedSignal extends Signal {
  atMm: number
  aspect?: Of<'aspect'>
}

/** What lies along one level: a running line, or tracks of several stations. What would overlap goes into a further lane. */
export interface TrackLayout {
  strands: Strand[]
  /** False for the row of circuits that have no kilometric points, which stand end to end. */
  onAxis: boolean
  circuits: Bar[][]
  overlays: (Extent & { id: string })[][]
  spans: Of<'span'>[][]
  signals: PlacedSignal[]
  points: Fitting[]
  crossBonds: Fitting[]
  joints: Of<'joint'>[]
  trains: Of<'train'>[]
  gaps: Gap[]
  guesses: Guess[]
}

/** A branch that joins two tracks. */
export interface Link {
  from: TrackLayout
  to: TrackLayout
  toeMm: number
  endMm: number
  /** It is a crossover, and `endMm` is its other toe. */
  across: boolean
  /** The kilometres would allow it to lead elsewhere. */
  assumed: boolean
}

/** Where everything stands along the line, whatever the zoom and the verdicts. */
export interface LineLayout {
  /** Of all that is drawn. */
  extent: Extent
  /** False when nothing has a kilometric point. */
  hasAxis: boolean
  tracks: TrackLayout[]
  links: Link[]
  stations: Landmark[]
  substations: Landmark[]
  crossings: Landmark[]
}

/** Past this depth of overlap, the last lane takes the rest and shows how many they are. */
const MAX_LANES = 5
const UNKNOWN_LENGTH_MM = 500_000
const SHORTEST_LINE_MM = 100_000

function intoLanes<T extends Extent>(items: T[], slackMm = 0): T[][] {
  const lanes: T[][] = []
  for (const item of items.sort((a, b) => a.lowMm - b.lowMm || b.highMm - a.highMm)) {
    const free = lanes.find((lane) => (lane.at(-1) as T).highMm <= item.lowMm + slackMm) ?? lanes[MAX_LANES - 1]
    if (free) free.push(item)
    else lanes.push([item])
  }
  return lanes
}

function spanLanes(spans: Of<'span'>[]): Of<'span'>[][] {
  const asked = [...new Set(spans.map(({ lane = 0 }) => lane))].sort((a, b) => a - b)
  return asked.flatMap((each) => intoLanes(spans.filter(({ lane = 0 }) => lane === each)))
}

const pointMm = (at: KmPoint | undefined): number => (at === undefined ? NaN : kmPointMm(at))

function landmarks(places: readonly Partial<Place>[] = []): Landmark[] {
  return places
    .map(({ name = '', at }) => ({ name, atMm: pointMm(at) }))
    .filter(({ atMm }) => Number.isFinite(atMm))
    .sort((a, b) => a.atMm - b.atMm)
}

function emptyTrack(): TrackLayout {
  return {
    strands: [],
    onAxis: true,
    circuits: [[]],
    overlays: [[]],
    spans: [[]],
    signals: [],
    points: [],
    crossBonds: [],
    joints: [],
    trains: [],
    gaps: [],
    guesses: [],
  }
}

/** End to end in the project's order, squeezed where they would run past the line. */
function unplacedRow(circuits: readonly Circuit[], indices: number[], line: Extent | null): TrackLayout {
  const lengths = indices.map((index) => lengthMmOf(circuits[index] as Circuit) || UNKNOWN_LENGTH_MM)
  const totalMm = lengths.reduce((sum, length) => sum + length)
  const scale = line ? Math.min(1, (line.highMm - line.lowMm) / totalMm) : 1
  let highMm = line?.lowMm ?? 0
  const bars = indices.map((index, at) => {
    const lowMm = highMm
    highMm += (lengths[at] as number) * scale
    return { index, id: (circuits[index] as Circuit).id, lowMm, highMm }
  })
  return { ...emptyTrack(), onAxis: false, circuits: [bars], overlays: [], spans: [] }
}

/** The branches that join two drawn tracks, a crossover once. Each starts where its root leaves the main run. */
function linksOf(arrangement: Arrangement, tracks: ReadonlyMap<number, TrackLayout>): Link[] {
  const rowOf = (circuit: Circuit): TrackLayout | undefined => tracks.get(arrangement.strandOf(circuit)?.level ?? NaN)
  return arrangement.turnouts.flatMap(({ placed, to: strand, partner, way, endMm }) => {
    const from = rowOf(placed.circuit)
    const to = partner ? way > 0 && rowOf(partner.placed.circuit) : strand.track && tracks.get(strand.level)
    if (!from || !to) return []
    const [across, assumed] = [partner !== undefined, placed.assumed === true]
    return { from, to, toeMm: placed.toeMm, endMm: partner?.placed.toeMm ?? endMm, across, assumed }
  })
}

const byPlace = (a: { atMm: number }, b: { atMm: number }): number => a.atMm - b.atMm

export function layOutLine(project: Project, annotations: readonly Annotation[] = []): LineLayout {
  const line = survey(project)
  const arrangement = new Arrangement(line)
  const byLevel = new Map<number, TrackLayout>()
  const shown = new Set<Strand>()
  const reach = { lowMm: Infinity, highMm: -Infinity }
  const include = (lowMm: number, highMm = lowMm): void => {
    reach.lowMm = Math.min(reach.lowMm, lowMm)
    reach.highMm = Math.max(reach.highMm, highMm)
  }
  const trackOf = (strand: Strand): TrackLayout => {
    const track = byLevel.get(strand.level) ?? emptyTrack()
    byLevel.set(strand.level, track)
    if (!shown.has(strand)) track.strands.push(strand)
    shown.add(strand)
    return track
  }
  const trackAt = (name: string | undefined, lowMm: number, highMm = lowMm): TrackLayout => {
    include(lowMm, highMm)
    return trackOf(arrangement.strandAt(name, (lowMm + highMm) / 2))
  }

  const unplaced: number[] = []
  const joined = new Set(arrangement.turnouts.flatMap(({ placed, to }) => (to.track ? placed.branch : [])))
  project.circuits.forEach((circuit, index) => {
    const [strand, extent] = [arrangement.strandOf(circuit), extentOf(circuit)]
    if (!strand || !extent) return void unplaced.push(index)
    include(extent.lowMm, extent.highMm)
    const track = trackOf(strand)
    track.circuits[0]?.push({ index, id: circuit.id, ...extent })
    if (circuit.branches || circuit.points) track.points.push(...pointsOf(circuit, joined))
  })
  for (const { id, track, from, to } of project.overlays ?? []) {
    const { lowMm = NaN, highMm = NaN } = extentOf({ from, to }) ?? {}
    if (!Number.isNaN(lowMm)) trackAt(track, lowMm, highMm).overlays[0]?.push({ id, lowMm, highMm })
  }
  for (const gap of arrangement.gaps) byLevel.get(arrangement.strandOf(gap.next)?.level ?? NaN)?.gaps.push(gap)
  for (const guess of arrangement.guesses) trackOf(guess.strand).guesses.push(guess)
  for (const { name = '', track, at } of project.crossBonds ?? []) {
    const atMm = pointMm(at)
    for (const { level } of Number.isNaN(atMm) ? [] : arrangement.strandsTied(track, atMm)) {
      byLevel.get(level)?.crossBonds.push({ kind: 'crossBond', name, atMm, way: 1 })
    }
  }
  const aspects = new Map<string, Of<'aspect'>>()
  for (const note of annotations) {
    if (note.kind === 'aspect') aspects.set(note.signal, note)
    else if (note.kind === 'span') trackAt(note.track, note.lowMm, note.highMm).spans[0]?.push(note)
    else if (note.kind === 'joint') trackAt(note.track, note.atMm).joints.push(note)
    else trackAt(note.track, note.atMm).trains.push(note)
  }
  for (const signal of project.signals ?? []) {
    const atMm = pointMm(signal.at)
    if (Number.isFinite(atMm))
      trackAt(signal.track, atMm).signals.push({ ...signal, atMm, aspect: aspects.get(signal.id) })
  }

  for (const track of byLevel.values()) {
    for (const list of [track.points, track.crossBonds, track.signals, track.joints, track.guesses]) list.sort(byPlace)
    track.gaps.sort(byLowEnd)
    track.circuits = intoLanes(track.circuits.flat(), SAME_JOINT_MM)
    track.overlays = intoLanes(track.overlays.flat())
    track.spans = spanLanes(track.spans.flat())
  }
  const tracks = [...byLevel].sort(([a], [b]) => a - b).map(([, track]) => track)
  const unlisted = layoutOf(line).stations.flatMap(({ name, atMm, lowMm, highMm }) =>
    name && atMm === undefined ? { name, atMm: Math.round((lowMm + highMm) / 2000) * 1000 } : [],
  )
  const stations = [...landmarks(project.stations), ...unlisted].sort(byPlace)
  const substations = landmarks(project.substations)
  const crossings = landmarks(
    project.crossingGroups?.flatMap((group) => group.crossings.map(({ id, at }) => ({ name: id, at }))),
  )
  // A far station must not shrink the circuits to a speck, so landmarks count only where there is no track.
  for (const { atMm } of tracks.length > 0 ? crossings : [...stations, ...substations, ...crossings]) include(atMm)

  const hasAxis = reach.lowMm <= reach.highMm
  const lengthened = ({ lowMm, highMm }: Extent): Extent => ({
    lowMm,
    highMm: Math.max(highMm, lowMm + SHORTEST_LINE_MM),
  })
  const extent = lengthened(hasAxis ? reach : { lowMm: 0, highMm: 0 })
  if (unplaced.length > 0) {
    const row = unplacedRow(project.circuits, unplaced, tracks.length > 0 ? extent : null)
    if (tracks.length === 0) {
      const highMm = row.circuits[0]?.at(-1)?.highMm ?? 0
      return {
        extent: { lowMm: 0, highMm },
        hasAxis: false,
        tracks: [row],
        links: [],
        stations: [],
        substations: [],
        crossings: [],
      }
    }
    tracks.push(row)
  }
  return { extent, hasAxis, tracks, links: linksOf(arrangement, byLevel), stations, substations, crossings }
}
