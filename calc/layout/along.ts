import type { Circuit } from '../project/circuit'
import type { Extent } from '../project/distance'
import type { Project } from '../project/project'
import { survey, type Survey } from '../survey'
import { layoutOf } from './layout'
import { countLeading } from './sorted'
import { circuitsBetween, type Break, type PlacedCircuit, type Track } from './track'

/**
 * Nothing says where in its circuit a break in the kilometres lies. Whoever asks for a distance says which is the less
 * favourable: the least that it may be, or the most.
 */
export type Bound = 'least' | 'most'

/** What one break adds to a distance. */
export interface Crossed {
  circuit: Circuit
  addedMm: number
  /** The distance ends within the circuit, and `addedMm` is for the less favourable place of the break. */
  placeAssumed: boolean
  /** The circuit's length is only rounded. */
  rounded: boolean
}

export interface Distance {
  mm: number
  byKilometresMm: number
  crossed: Crossed[]
}

/** The least and the most that a break adds to a stretch. `from` is the circuit that the stretch starts from. */
function addedBy(track: Track, found: Break, { lowMm, highMm }: Extent, from?: PlacedCircuit): [number, number] {
  const { placed, surplusMm, rounded, backward } = found
  const spanMm = placed.highMm - placed.lowMm
  if (backward || spanMm === 0) {
    // Kilometres from its low end to its high end occur on both sides of it.
    const [below, above] = [lowMm < placed.lowMm, highMm > placed.highMm]
    if (from === placed) return below === above ? [0, 0] : [spanMm, spanMm]
    if (from && backward && below !== above) {
      const added = from.shiftMm > placed.shiftMm === below ? surplusMm : 0
      return [added, added]
    }
    if (highMm < placed.lowMm || lowMm > placed.highMm) return [0, 0]
    return [below && above ? surplusMm : 0, surplusMm]
  }
  const sharedMm = Math.min(highMm, placed.highMm) - Math.max(lowMm, placed.lowMm)
  if (sharedMm <= 0) return [0, 0]
  // Circuits that name no track may lie side by side, and then a train passes only one of them.
  const alone = track.unnamed ? circuitsBetween(track, placed.lowMm, placed.highMm).length === 1 : true
  if (sharedMm === spanMm && alone) return [surplusMm, surplusMm]
  if (rounded) return [0, 0]
  if (surplusMm > 0) return [0, surplusMm]
  return [Math.max(surplusMm, -sharedMm), alone ? Math.min(0, spanMm + surplusMm - sharedMm) : 0]
}

/** Past so many on one way, those in the middle are summed and not listed, or a long line would take the square of its length. */
const MOST_LISTED = 200
const LISTED_AT_ENDS = 10
const EVERYWHERE: Extent = { lowMm: -Infinity, highMm: Infinity }

type Sums = Map<Track, Record<Bound, number[]>>

/** For each track with breaks, what those before each one add to a way that passes them whole. */
function runningSums(line: Survey): Sums {
  const sums: Sums = new Map()
  for (const track of layoutOf(line).tracks.filter(({ breaks }) => breaks.length > 0)) {
    const upTo = { least: [0], most: [0] }
    let [leastMm, mostMm] = [0, 0]
    for (const found of track.breaks) {
      const added = addedBy(track, found, EVERYWHERE)
      upTo.least.push((leastMm += added[0]))
      upTo.most.push((mostMm += added[1]))
    }
    sums.set(track, upTo)
  }
  return sums
}

const mayHaveBreaks = ({ project }: Survey): boolean => project.circuits.some(({ lengthM }) => lengthM !== undefined)

function crossedOn(
  sums: Sums,
  track: Track,
  stretch: Extent,
  bound: Bound,
  from?: Circuit,
): { crossed: Crossed[]; unlistedMm: number } {
  const { breaks, circuits, reachMm } = track
  const firstMm = circuits[countLeading(reachMm, (mm) => mm < stretch.lowMm)]?.lowMm ?? Infinity
  const first = countLeading(breaks, ({ placed }) => placed.lowMm < firstMm)
  const end = countLeading(breaks, ({ placed }) => placed.lowMm <= stretch.highMm)
  const [skipFrom, skipTo] = end - first > MOST_LISTED ? [first + LISTED_AT_ENDS, end - LISTED_AT_ENDS] : [end, end]
  const near = breaks.slice(first, skipFrom).concat(breaks.slice(skipTo, end))
  const upTo = sums.get(track)?.[bound] ?? []
  const repeats = from && near.some(({ backward, placed }) => backward || placed.lowMm === placed.highMm)
  const start = repeats
    ? circuitsBetween(track, stretch.lowMm - 1, stretch.highMm + 1).find(({ circuit }) => circuit.id === from.id)
    : undefined
  const crossed = near.flatMap((found) => {
    const [leastMm, mostMm] = addedBy(track, found, stretch, start)
    if (leastMm === 0 && mostMm === 0) return []
    const addedMm = bound === 'least' ? leastMm : mostMm
    return { circuit: found.placed.circuit, addedMm, placeAssumed: leastMm !== mostMm, rounded: found.rounded }
  })
  return { crossed, unlistedMm: (upTo[skipTo] ?? 0) - (upTo[skipFrom] ?? 0) }
}

/**
 * The distance that a train covers between two kilometric points: the one measure for every rule, remedy and plan.
 * Without a track, or with one that has no circuit there, it is the less favourable among the tracks that have. `from`
 * is the circuit that one of the points is an end of, which places that point where kilometres repeat.
 */
export function distanceAlong(
  project: Project | Survey,
  trackName: string | undefined,
  oneMm: number,
  otherMm: number,
  bound: Bound,
  from?: Circuit,
): Distance {
  const stretch = { lowMm: Math.min(oneMm, otherMm), highMm: Math.max(oneMm, otherMm) }
  const byKilometresMm = stretch.highMm - stretch.lowMm
  const line = survey(project)
  const sums = line.derived(mayHaveBreaks) ? line.derived(runningSums) : undefined
  if (!sums?.size || Number.isNaN(byKilometresMm)) return { mm: byKilometresMm, byKilometresMm, crossed: [] }

  const isThere = ({ circuits, reachMm }: Track): boolean =>
    (circuits[countLeading(reachMm, (mm) => mm <= stretch.lowMm)]?.lowMm ?? Infinity) < stretch.highMm
  const layout = layoutOf(line)
  const { unnamed } = layout
  const named = from ? layout.trackOf(from) : layout.trackAt(trackName, oneMm)
  const own = named === unnamed ? undefined : named
  // A circuit that names no track may be on this one.
  const mayBe =
    own && (from || isThere(own)) ? [own] : layout.tracksBetween(stretch.lowMm, stretch.highMm).filter(isThere)
  const strays = crossedOn(sums, unnamed, stretch, bound).crossed
  const worse = strays.filter(({ addedMm }) => (bound === 'least' ? addedMm < 0 : addedMm > 0))
  const distances = mayBe.map((track): Distance => {
    const found = crossedOn(sums, track, stretch, bound, from)
    const crossed = track === unnamed ? found.crossed : [...found.crossed, ...worse]
    const mm = crossed.reduce((sum, { addedMm }) => sum + addedMm, byKilometresMm + found.unlistedMm)
    return { mm: Math.max(0, mm), byKilometresMm, crossed }
  })
  distances.sort((a, b) => (bound === 'least' ? a.mm - b.mm : b.mm - a.mm))
  return distances[0] ?? { mm: byKilometresMm, byKilometresMm, crossed: [] }
}

const NO_DISTANCE: Distance = { mm: 0, byKilometresMm: 0, crossed: [] }

/** From the nearer end of a circuit to a point, and 0 for a point within its kilometres. */
export function distanceFromCircuit(
  project: Project | Survey,
  circuit: Circuit,
  { lowMm, highMm }: Extent,
  mm: number,
  bound: Bound,
): Distance {
  if (mm >= lowMm && mm <= highMm) return NO_DISTANCE
  return distanceAlong(project, circuit.track, mm < lowMm ? lowMm : highMm, mm, bound, circuit)
}
