import { distanceFromCircuit } from './along'
import type { Circuit } from './circuit'
import { kmPointMm, type Extent } from './distance'
import { trackKey } from './names'
import type { CrossBond, Place, Project } from './project'
import { countLeading } from './tracks'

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

interface Sorted {
  substations: Place[] | undefined
  all: Earth[]
  /** By `trackKey`. Those on every track are under the empty key. */
  byTrack: Map<string, Earth[]>
}

const sorted = new WeakMap<CrossBond[], Sorted>()

function sortedOf(crossBonds: CrossBond[], substations: Place[] | undefined): Sorted {
  const known = sorted.get(crossBonds)
  if (known && known.substations === substations) return known
  const earths = (kind: Earth['kind'], places: CrossBond[] = []): Earth[] =>
    places.map((place) => ({ kind, place, mm: kmPointMm(place.at) }))
  const all = [...earths('crossBond', crossBonds), ...earths('substation', substations)].sort((a, b) => a.mm - b.mm)
  const byTrack = new Map<string, Earth[]>()
  for (const earth of all) {
    const key = trackKey(earth.place.track)
    if (!byTrack.get(key)?.push(earth)) byTrack.set(key, [earth])
  }
  sorted.set(crossBonds, { substations, all, byTrack })
  return { substations, all, byTrack }
}

function near({ kind, place, mm }: Earth, side: NearEarth['side'], distanceMm: number): NearEarth {
  return { kind, place, mm, side, distanceM: distanceMm / 1000 }
}

/** The nearest earth past each end of a circuit, and those inside it. A circuit that names no track may be on any. */
export function earthsNear(project: Project, circuit: Circuit, extent: Extent, lengthMm: number): NearEarth[] {
  if (!project.crossBonds) return []
  const { all, byTrack } = sortedOf(project.crossBonds, project.substations)
  const key = trackKey(circuit.track)
  const fromMm = kmPointMm(circuit.from ?? '')
  const inside: NearEarth[] = []
  let below: Earth | undefined
  let above: Earth | undefined
  for (const earths of key === '' ? [all] : [byTrack.get('') ?? [], byTrack.get(key) ?? []]) {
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
    earth ? [near(earth, side, distanceFromCircuit(project, circuit, extent, earth.mm, 'least').mm)] : []
  const [before, past] = fromMm === extent.lowMm ? [below, above] : [above, below]
  return [...outside(before, 'before'), ...inside, ...outside(past, 'past')]
}
