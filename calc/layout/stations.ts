import type { Circuit } from '../project/circuit'
import { kmPointMm, type Extent } from '../project/distance'
import { nameKey } from '../project/names'
import type { Project } from '../project/project'
import { STATION_REACH_MM, STATIONS_APART_MM } from './reach'
import { byLowEnd, byPlace, pointsBetween } from './sorted'
import type { PlacedCircuit } from './track'

/** From its first circuit's end to its last. One with no circuits in the project is a single point. */
export interface Station extends Extent {
  /** Undefined if neither its circuits nor the list of stations name it. */
  name: string | undefined
  /** Where the list of stations puts it. */
  atMm: number | undefined
  circuits: Circuit[]
}

/** Station circuits with no line between them. */
function clustersOf(sorted: readonly PlacedCircuit[]): PlacedCircuit[][] {
  const clusters: PlacedCircuit[][] = []
  let [reachMm, lineBetween] = [-Infinity, false]
  for (const placed of sorted) {
    const { circuit, lowMm, highMm } = placed
    if (circuit.kind !== 'station') {
      lineBetween ||= lowMm + highMm > 2 * reachMm
      continue
    }
    if (lowMm > reachMm + (lineBetween ? 0 : STATIONS_APART_MM)) clusters.push([])
    clusters.at(-1)?.push(placed)
    ;[reachMm, lineBetween] = [Math.max(reachMm, highMm), false]
  }
  return clusters
}

/** By rising kilometres. A circuit that names no station is in that of its neighbours, or else in the nearest listed. */
export function stationsOf({ stations = [] }: Project, sorted: readonly PlacedCircuit[]): Station[] {
  const listed = stations.map(({ name, at }) => ({ name, mm: kmPointMm(at) })).filter(({ mm }) => !Number.isNaN(mm))
  listed.sort(byPlace)
  const empty = new Set(listed)
  const found = clustersOf(sorted).flatMap((cluster) => {
    const highMm = cluster.reduce((mm, each) => Math.max(mm, each.highMm), -Infinity)
    const near = pointsBetween(listed, (cluster[0]?.lowMm ?? 0) - STATION_REACH_MM, highMm + STATION_REACH_MM)
    const nearest = (mm: number): (typeof near)[number] | undefined =>
      near.toSorted((a, b) => Math.abs(a.mm - mm) - Math.abs(b.mm - mm))[0]
    const byName = new Map<string, Station>()
    let stated = cluster.find(({ circuit }) => circuit.station?.trim())?.circuit.station
    for (const { circuit, lowMm, highMm } of cluster) {
      if (circuit.station?.trim()) stated = circuit.station
      const name = stated ?? nearest(lowMm)?.name
      const key = nameKey(name ?? '')
      const station = byName.get(key) ?? { name, atMm: undefined, lowMm, highMm, circuits: [] }
      byName.set(key, station)
      station.highMm = Math.max(station.highMm, highMm)
      station.circuits.push(circuit)
    }
    for (const [key, station] of byName) {
      const own = near.find(({ name }) => nameKey(name ?? '') === key) ?? nearest(station.lowMm)
      station.atMm = own?.mm
      if (own) empty.delete(own)
    }
    return [...byName.values()]
  })
  const points = [...empty].map(({ name, mm }): Station => ({ name, atMm: mm, lowMm: mm, highMm: mm, circuits: [] }))
  return [...found, ...points].sort(byLowEnd)
}
