import { distanceFromCircuit } from './along'
import type { Circuit } from '../project/circuit'
import { kmPointMm, type Extent } from '../project/distance'
import { trackKey } from '../project/names'
import type { CrossBond, Project } from '../project/project'
import { survey, type Survey } from '../survey'
import { layoutOf } from './layout'
import { addTo, byPlace, countLeading } from './sorted'
import type { Track } from './track'

/** A cross bond or a substation: where the bonds' centres are earthed. */
export interface Earth {
  kind: 'crossBond' | 'substation'
  /** The project's own object. */
  place: CrossBond
  mm: number
}

export interface NearEarth extends Earth {
  /** `before` the circuit's `from` end, `inside` it, or `past` its `to` end. */
  side: 'before' | 'inside' | 'past'
  /** Along the track from that end. For one inside, from the `from` end. */
  distanceM: number
}

/** By rising kilometres: all of them, and those of each track. One that names no track is on every track. */
function sortedEarths(line: Survey): { all: Earth[]; byTrack: Map<Track | 'every' | undefined, Earth[]> } {
  const { crossBonds, substations } = line.project
  const earths = (kind: Earth['kind'], places: CrossBond[] = []): Earth[] =>
    places.map((place) => ({ kind, place, mm: kmPointMm(place.at) }))
  const all = [...earths('crossBond', crossBonds), ...earths('substation', substations)].sort(byPlace)
  const byTrack = new Map<Track | 'every' | undefined, Earth[]>()
  for (const earth of all) {
    const { track } = earth.place
    addTo(byTrack, trackKey(track) === '' ? 'every' : layoutOf(line).trackAt(track, earth.mm), earth)
  }
  return { all, byTrack }
}

function near({ kind, place, mm }: Earth, side: NearEarth['side'], distanceMm: number): NearEarth {
  return { kind, place, mm, side, distanceM: distanceMm / 1000 }
}

/** The nearest earth past each end of a circuit, and those inside it. A circuit that names no track may be on any. */
export function earthsNear(project: Project | Survey, circuit: Circuit, extent: Extent, lengthMm: number): NearEarth[] {
  const line = survey(project)
  if (!line.project.crossBonds) return []
  const { all, byTrack } = line.derived(sortedEarths)
  const track = byTrack.size > Number(byTrack.has('every')) ? layoutOf(line).trackOf(circuit) : undefined
  const fromMm = kmPointMm(circuit.from ?? '')
  const inside: NearEarth[] = []
  let below: Earth | undefined
  let above: Earth | undefined
  for (const earths of track?.name === '' ? [all] : [byTrack.get('every') ?? [], (track && byTrack.get(track)) ?? []]) {
    const first = countLeading(earths, ({ mm }) => mm <= extent.lowMm)
    const end = countLeading(earths, ({ mm }) => mm < extent.highMm)
    const [lower, higher] = [earths[first - 1], earths[end]]
    if (lower && !(below && below.mm >= lower.mm)) below = lower
    if (higher && !(above && above.mm <= higher.mm)) above = higher
    for (const earth of earths.slice(first, end)) {
      // A substation whose bond has a typed place is earthed there.
      if (earth.kind === 'substation' && typeof circuit.substationBondAtM === 'number') continue
      inside.push(near(earth, 'inside', Math.min(Math.abs(earth.mm - fromMm), lengthMm)))
    }
  }
  const outside = (earth: Earth | undefined, side: NearEarth['side']): NearEarth[] =>
    earth ? [near(earth, side, distanceFromCircuit(line, circuit, extent, earth.mm, 'least').mm)] : []
  const [before, past] = fromMm === extent.lowMm ? [below, above] : [above, below]
  return [...outside(before, 'before'), ...inside, ...outside(past, 'past')]
}
