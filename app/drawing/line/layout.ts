import type { Signal } from '../../../calc/project/block'
import type { Circuit } from '../../../calc/project/circuit'
import { extentOf, kmPointMm, lengthMmOf, type Extent, type KmPoint } from '../../../calc/project/distance'
import { groupByTrack, trackKey } from '../../../calc/project/names'
import type { CrossBond, Place, Project } from '../../../calc/project/project'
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

/** What lies along one track. Each lane is sorted, and what would overlap goes into a further lane. */
export interface TrackLayout {
  /** Undefined for the circuits that name no track. */
  name: string | undefined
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
}

/** Where everything stands along the line, whatever the zoom and the verdicts. */
export interface LineLayout {
  /** Of all that is drawn. */
  extent: Extent
  /** False when nothing has a kilometric point. */
  hasAxis: boolean
  tracks: TrackLayout[]
  stations: Landmark[]
  substations: Landmark[]
  crossings: Landmark[]
}

/** Past this depth of overlap, the last lane takes the rest and shows how many they are. */
const MAX_LANES = 5
const UNKNOWN_LENGTH_MM = 500_000
const SHORTEST_LINE_MM = 100_000

function intoLanes<T extends Extent>(items: T[]): T[][] {
  const lanes: T[][] = []
  for (const item of items.sort((a, b) => a.lowMm - b.lowMm || b.highMm - a.highMm)) {
    const free = lanes.find((lane) => (lane.at(-1) as T).highMm <= item.lowMm) ?? lanes[MAX_LANES - 1]
    if (free) free.push(item)
    else lanes.push([item])
  }
  return lanes
}

function spanLanes(spans: Of<'span'>[]): Of<'span'>[][] {
  const asked = [...new Set(spans.map(({ lane = 0 }) => lane))].sort((a, b) => a - b)
  return asked.flatMap((each) => intoLanes(spans.filter(({ lane = 0 }) => lane === each)))
}

/** The line is laid out again at each edit, which leaves nearly all its circuits the same objects. */
const extents = new WeakMap<object, Extent | null>()

function placed(part: { from?: KmPoint; to?: KmPoint }): Extent | null {
  let extent = extents.get(part)
  if (extent === undefined) extents.set(part, (extent = extentOf(part)))
  return extent && Number.isFinite(extent.lowMm) ? extent : null
}

const pointMm = (at: KmPoint | undefined): number => (at === undefined ? NaN : kmPointMm(at))

function landmarks(places: readonly Partial<Place>[] = []): Landmark[] {
  return places
    .map(({ name = '', at }) => ({ name, atMm: pointMm(at) }))
    .filter(({ atMm }) => Number.isFinite(atMm))
    .sort((a, b) => a.atMm - b.atMm)
}

/** Those on a track, by its name's key. One that names no track is on them all. */
function crossBondsByTrack(crossBonds: readonly CrossBond[] = []): (key: string) => Fitting[] {
  const fittings = (list: readonly CrossBond[]): Fitting[] =>
    landmarks(list).map((each) => ({ ...each, kind: 'crossBond', way: 1 }))
  const own = groupByTrack(crossBonds)
  const shared = crossBonds.filter(({ track }) => trackKey(track) === '')
  const onAll = fittings(shared)
  return (key) => (own.has(key) ? fittings([...shared, ...(own.get(key) ?? [])]) : onAll)
}

function emptyTrack(name: string | undefined): TrackLayout {
  return {
    name,
    onAxis: true,
    circuits: [[]],
    overlays: [[]],
    spans: [[]],
    signals: [],
    points: [],
    crossBonds: [],
    joints: [],
    trains: [],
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
  return { ...emptyTrack(undefined), onAxis: false, circuits: [bars], overlays: [], spans: [] }
}

export function layOutLine(project: Project, annotations: readonly Annotation[] = []): LineLayout {
  const byName = new Map<string, TrackLayout>()
  const keys = new Map<string | undefined, string>()
  const reach = { lowMm: Infinity, highMm: -Infinity }
  const include = (lowMm: number, highMm = lowMm): void => {
    reach.lowMm = Math.min(reach.lowMm, lowMm)
    reach.highMm = Math.max(reach.highMm, highMm)
  }
  const trackAt = (name: string | undefined, lowMm: number, highMm?: number): TrackLayout => {
    include(lowMm, highMm)
    let key = keys.get(name)
    if (key === undefined) keys.set(name, (key = trackKey(name)))
    let track = byName.get(key)
    if (!track) byName.set(key, (track = emptyTrack(key === '' ? undefined : name)))
    return track
  }

  const unplaced: number[] = []
  project.circuits.forEach((circuit, index) => {
    const extent = placed(circuit)
    if (!extent) return void unplaced.push(index)
    const { lowMm, highMm } = extent
    const track = trackAt(circuit.track, lowMm, highMm)
    track.circuits[0]?.push({ index, id: circuit.id, lowMm, highMm })
    if (circuit.branches || circuit.points) for (const points of pointsOf(circuit)) track.points.push(points)
  })
  for (const overlay of project.overlays ?? []) {
    const extent = placed(overlay)
    if (extent) trackAt(overlay.track, extent.lowMm, extent.highMm).overlays[0]?.push({ id: overlay.id, ...extent })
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

  const crossBondsOn = crossBondsByTrack(project.crossBonds)
  const tracks = [...byName].map(([key, track]) => ({
    ...track,
    points: track.points.sort((a, b) => a.atMm - b.atMm),
    crossBonds: crossBondsOn(key),
    circuits: intoLanes(track.circuits.flat()),
    overlays: intoLanes(track.overlays.flat()),
    spans: spanLanes(track.spans.flat()),
    signals: track.signals.sort((a, b) => a.atMm - b.atMm),
    joints: track.joints.sort((a, b) => a.atMm - b.atMm),
  }))
  const stations = landmarks(project.stations)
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
        stations: [],
        substations: [],
        crossings: [],
      }
    }
    tracks.push(row)
  }
  return { extent, hasAxis, tracks, stations, substations, crossings }
}
