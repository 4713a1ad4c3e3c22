import type { Signal } from '../project/block'
import type { Circuit } from '../project/circuit'
import { kmPointMm, type Extent } from '../project/distance'
import { nameKey } from '../project/names'
import type { Project } from '../project/project'
import type { TrackNames } from './names'
import { NEARBY_MM, SAME_JOINT_MM, STATIONS_APART_MM } from './reach'
import { addTo, byPlace } from './sorted'
import type { Station } from './stations'
import type { PlacedCircuit } from './track'

/** The circuits that one name holds together: along the whole line, or in one station. Tracks are made of parts. */
export interface Part extends Extent {
  /** Empty for a circuit that names no track. */
  key: string
  name: string
  /** Line circuits or block signals are on it. */
  running: boolean
  station: Station | undefined
  /** A row of `tracks` says that it continues no other. */
  alone: boolean
  placed: PlacedCircuit[]
  unplaced: Circuit[]
  /** What its circuits cover without a gap. */
  runs: Run[]
}

interface Run extends Extent {
  first: Circuit
  last: Circuit
}

/** Where a part's circuits stop or start, with no other of its circuits to meet. */
export interface LooseEnd {
  part: Part
  circuit: Circuit
  mm: number
  /** Its circuit lies below it on the kilometres. */
  stops: boolean
  /** The part goes on past a gap here. */
  inner: boolean
  /** Something has been found to meet it. */
  met: boolean
}

export interface Naming {
  names: TrackNames
  stationOf(circuit: Circuit, mm: number): Station | undefined
  /** The key of a track's name at a position. */
  keyAt(name: string | undefined, mm: number): string
}

function extend(part: Part, placed: PlacedCircuit): void {
  const { circuit, lowMm, highMm } = placed
  const run = part.runs.at(-1)
  if (!run || lowMm > run.highMm + SAME_JOINT_MM) part.runs.push({ lowMm, highMm, first: circuit, last: circuit })
  else if (highMm >= run.highMm) [run.highMm, run.last] = [highMm, circuit]
  part.placed.push(placed)
  part.lowMm = Math.min(part.lowMm, lowMm)
  part.highMm = Math.max(part.highMm, highMm)
}

export function partsOf(project: Project, sorted: PlacedCircuit[], unplaced: Circuit[], naming: Naming): Part[] {
  const { names } = naming
  const keyed = [...sorted, ...unplaced].map((each) => {
    const [circuit, placed] = 'circuit' in each ? [each.circuit, each] : [each, undefined]
    const station = naming.stationOf(circuit, placed?.lowMm ?? NaN)
    return { circuit, placed, station, key: names.lineKeyOf(circuit.track, station?.name ?? circuit.station) }
  })
  const keysOf = (role: Signal['role']): string[] =>
    (project.signals ?? []).flatMap((each) =>
      each.role === role ? naming.keyAt(each.track, kmPointMm(each.at ?? '')) : [],
    )
  const running = new Set(keysOf('block'))
  for (const { circuit, key } of keyed) if (circuit.kind === 'line') running.add(key)
  // A protection signal stands on a running line, so on its track a hole as short as a circuit is a missing circuit.
  const signalled = new Set(keysOf('protection'))

  const byKey = new Map<string, Part[]>()
  const isIn = (part: Part, { station }: Circuit): boolean =>
    !station?.trim() || nameKey(station) === nameKey(part.station?.name ?? part.unplaced[0]?.station ?? station)
  for (const { circuit, placed, station, key } of keyed) {
    const earlier = byKey.get(key) ?? []
    let part = earlier.at(-1)
    if (key === '') part = undefined
    else if (part && !part.running) {
      const joinsWithinMm = signalled.has(key) ? STATIONS_APART_MM : NEARBY_MM
      if (!placed) part = earlier.find((each) => isIn(each, circuit))
      else if (part.station !== station && placed.lowMm > part.highMm + joinsWithinMm) part = undefined
    }
    if (!part) {
      const isRunning = key !== '' && running.has(key)
      part = {
        key,
        name: circuit.track ?? '',
        running: isRunning,
        station: isRunning ? undefined : station,
        alone: names.standsAlone(key, station?.name),
        placed: [],
        unplaced: [],
        runs: [],
        lowMm: Infinity,
        highMm: -Infinity,
      }
      addTo(byKey, key, part)
    }
    if (names.keyOf(part.name) !== key && names.keyOf(circuit.track) === key) part.name = circuit.track ?? ''
    if (placed) extend(part, placed)
    else part.unplaced.push(circuit)
  }
  return [...byKey.values()].flat()
}

/** By rising kilometres. */
export function looseEndsOf(parts: readonly Part[]): LooseEnd[] {
  const ends = parts.flatMap((part) =>
    part.runs.flatMap(({ lowMm, highMm, first, last }, index): LooseEnd[] => [
      { part, circuit: first, mm: lowMm, stops: false, inner: index > 0, met: false },
      { part, circuit: last, mm: highMm, stops: true, inner: index < part.runs.length - 1, met: false },
    ]),
  )
  return ends.sort(byPlace)
}
