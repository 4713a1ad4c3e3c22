import { isCoded, isSecondary, type Circuit } from '../project/circuit'
import { extentOf, kmPointMm, toMm, type Extent } from '../project/distance'
import { groupByName, nameKey, stretchKey } from '../project/names'
import type { Survey } from '../survey'
import { distanceFromCircuit } from './along'
import { layoutOf } from './layout'
import { NEARBY_MM } from './reach'
import { branchInto, signalsBetween, signalsOf, type PlacedSignal } from './signals'
import { awayMm, byLowEnd, byPlace, countLeading, nearestExtent, pointsBetween } from './sorted'
import { circuitsBetween, endAt, endOf, startOf, type PlacedCircuit, type Track } from './track'

// What lies around one circuit. Circuits are found by id, so that a variant of one has the surroundings of the original.

/** No station is longer from its protection signal to its departure signal. Further apart, some signals are not listed. */
const LONGEST_STATION_MM = 3_000_000

function stationSignals(line: Survey): Map<string, [PlacedSignal, PlacedSignal]> {
  const found = new Map<string, [PlacedSignal, PlacedSignal]>()
  const { all } = signalsOf(line)
  const departures = all.filter(({ signal }) => signal.role === 'departure').sort(byPlace)
  for (const protection of all.filter(({ signal }) => signal.role === 'protection')) {
    const { track, direction, mm } = protection
    const reach: [number, number] =
      direction === 'rising' ? [mm, mm + LONGEST_STATION_MM] : [mm - LONGEST_STATION_MM, mm]
    const pastMm = (other: PlacedSignal): number => Math.abs(other.mm - mm)
    const others = signalsBetween(line, track, ...reach).filter(
      (each) => each !== protection && each.signal.role !== 'departure',
    )
    // A departure signal for the other direction stands in the station too, if no signal of the line comes first.
    const endMm = (departure: PlacedSignal): number =>
      Math.min(
        ...others.filter((each) => each.direction === direction || departure.direction !== direction).map(pastMm),
      )
    // The departure signal may stand on a loop, which lies wholly past the protection signal.
    const isOfStation = ({ track: own }: PlacedSignal): boolean =>
      own === track || (own.lowMm >= reach[0] && own.highMm <= reach[1])
    for (const departure of pointsBetween(departures, ...reach).filter(
      (each) => pastMm(each) <= endMm(each) && isOfStation(each),
    )) {
      const between = { lowMm: Math.min(mm, departure.mm), highMm: Math.max(mm, departure.mm) }
      for (const each of [track, departure.track].flatMap((on) => circuitsBetween(on, mm, departure.mm))) {
        if (awayMm(between, (each.lowMm + each.highMm) / 2) === 0) found.set(each.circuit.id, [protection, departure])
      }
    }
  }
  return found
}

/** The protection and the departure signal of one station that a circuit lies between. */
export function stationSignalsAround(line: Survey, { id }: Circuit): [PlacedSignal, PlacedSignal] | undefined {
  return line.project.signals && line.derived(stationSignals).get(id)
}

/** For each circuit in an unbroken run of ones that lack something, the two that have it and that the run lies between. */
function flanks(line: Survey, has: (circuit: Circuit) => boolean): Map<string, [Circuit, Circuit]> {
  const found = new Map<string, [Circuit, Circuit]>()
  /** A loop that is not secondary goes on through the points at its ends. */
  const overPoints = (placed: PlacedCircuit | undefined, low: boolean): Circuit | undefined => {
    if (!placed || isSecondary(placed.circuit)) return undefined
    const beyond = branchInto(line, placed.circuit, endAt(placed.circuit, low))?.circuit
    return beyond && has(beyond) ? beyond : undefined
  }
  for (const { inOrder } of layoutOf(line).tracks.filter(({ unnamed }) => !unnamed)) {
    let before = overPoints(inOrder[0], true)
    let run: Circuit[] = []
    const close = (after: Circuit | undefined): void => {
      if (before && after) for (const { id } of run) found.set(id, [before, after])
      ;[before, run] = [after, []]
    }
    inOrder.forEach((placed, index) => {
      const last = inOrder[index - 1]
      if (last && startOf(placed) - endOf(last) > NEARBY_MM) close(undefined)
      if (has(placed.circuit)) close(placed.circuit)
      else run.push(placed.circuit)
    })
    close(overPoints(inOrder.at(-1), false))
  }
  return found
}

const codedFlanks = (line: Survey): Map<string, [Circuit, Circuit]> => flanks(line, isCoded)

/** The coded circuits that a fixed-current one lies between. */
export function codedAround(line: Survey, circuit: Circuit): [Circuit, Circuit] | undefined {
  const around = line.derived(codedFlanks).get(circuit.id)
  // Stations that leave `coding` out do not make a coded line of the fixed-current block between them.
  const saysSo = ({ kind, coding }: Circuit): boolean => kind === 'line' || coding === 'coded'
  return circuit.kind === 'station' || around?.some(saysSo) ? around : undefined
}

const electrifiedFlanks = (line: Survey): Map<string, [Circuit, Circuit]> =>
  flanks(line, ({ catenaryMm2 = line.project.catenaryMm2 }) => catenaryMm2 !== 0)

/** The electrified circuits of a running line that one with no catenary lies between. */
export function electrifiedAround(line: Survey, circuit: Circuit): [Circuit, Circuit] | undefined {
  return layoutOf(line).trackOf(circuit)?.running ? line.derived(electrifiedFlanks).get(circuit.id) : undefined
}

function signalsByWay(line: Survey): Map<Track, PlacedSignal[]> {
  const firstOf = (all: PlacedSignal[], way: string): PlacedSignal[] =>
    all.filter((each) => each.direction === way).slice(0, 1)
  return new Map(
    [...signalsOf(line).byTrack].map(([track, all]) => [
      track,
      [...firstOf(all, 'rising'), ...firstOf(all, 'falling')],
    ]),
  )
}

/** One signal for each direction in which a circuit's track is signalled. */
export function signalledWays(line: Survey, circuit: Circuit): PlacedSignal[] {
  const track = line.project.signals && layoutOf(line).trackOf(circuit)
  return (track && line.derived(signalsByWay).get(track)) ?? []
}

/** Where a circuit says that a substation is: at its bond, or at its typed distance on one side or the other. */
interface Told extends Extent {
  circuit: Circuit
  byBond: boolean
}

function substationsTold({ project }: Survey): Told[] {
  return project.circuits
    .flatMap((circuit): Told[] => {
      const { substationBondAtM: atM, substationDistanceM: distanceM, from = '' } = circuit
      const extent = (atM ?? distanceM) === undefined ? null : extentOf(circuit)
      if (!extent) return []
      const { lowMm, highMm } = extent
      if (typeof atM !== 'number') {
        const awayMm = toMm(distanceM ?? NaN)
        return [{ circuit, byBond: false, lowMm: lowMm - awayMm, highMm: highMm + awayMm }]
      }
      const intoMm = Math.min(toMm(atM), highMm - lowMm)
      const mm = kmPointMm(from) === lowMm ? lowMm + intoMm : highMm - intoMm
      return [{ circuit, byBond: true, lowMm: mm, highMm: mm }]
    })
    .filter(({ lowMm, highMm }) => highMm >= lowMm && highMm - lowMm <= 2 * TOLD_REACH_MM)
    .sort(byLowEnd)
}

/** A substation further off than this decides nothing. */
const TOLD_REACH_MM = 6_000_000

/** The furthest that a circuit's substation can be, by what another circuit says of its own. */
export function substationByNeighbours(
  line: Survey,
  circuit: Circuit,
  extent: Extent,
): (Told & { mm: number }) | undefined {
  const all = line.derived(substationsTold)
  const first = countLeading(all, ({ lowMm }) => lowMm < extent.lowMm - TOLD_REACH_MM)
  const end = countLeading(all, ({ lowMm }) => lowMm <= extent.highMm + TOLD_REACH_MM)
  const furthestMm = ({ lowMm, highMm }: Told): number => Math.max(extent.lowMm - lowMm, highMm - extent.highMm)
  let best: Told | undefined
  for (const told of all.slice(first, end)) {
    if (told.circuit.id !== circuit.id && (!best || furthestMm(told) < furthestMm(best))) best = told
  }
  if (!best || furthestMm(best) > TOLD_REACH_MM) return undefined
  const sides = [best.lowMm, best.highMm].map((mm) => distanceFromCircuit(line, circuit, extent, mm, 'least').mm)
  return { ...best, mm: Math.max(...sides) }
}

function stationPlaces(line: Survey): (Extent & { name: string })[] {
  return layoutOf(line)
    .stations.map(({ name = '', atMm, lowMm, highMm }) => ({ name, lowMm: atMm ?? lowMm, highMm: atMm ?? highMm }))
    .sort(byLowEnd)
}

/** The nearest station to a position, or the one with a name: its listed kilometre, or else all that its circuits cover. */
export function stationFor(line: Survey, mm: number, name?: string): (Extent & { name: string }) | undefined {
  const nearest = nearestExtent(line.derived(stationPlaces), mm)
  if (name === undefined) return nearest
  return nearestExtent(line.derived(stationsByName).get(nameKey(name)) ?? [], mm)
}

const stationsByName = (line: Survey): Map<string, (Extent & { name: string })[]> =>
  groupByName(line.derived(stationPlaces), ({ name }) => name)

function onDoubleTrack(line: Survey): Set<string> {
  const layout = layoutOf(line)
  const onTheLine = line.project.circuits.filter(({ kind }) => kind === 'line')
  const stretches = groupByName(
    onTheLine,
    ({ stretch }) => stretch,
    (name) => `.${stretchKey(name)}`,
  )
  const found = new Set<string>()
  for (const [key, circuits] of stretches) {
    const members = new Set(circuits)
    const hasOneBeside = (circuit: Circuit): boolean => {
      const { lowMm = NaN, highMm = NaN } = extentOf(circuit) ?? {}
      const middleMm = (lowMm + highMm) / 2
      const own = layout.trackOf(circuit)
      const others = own?.unnamed
        ? []
        : layout.tracksBetween(lowMm, highMm).filter((track) => track !== own && track.running)
      return others.some((track) =>
        circuitsBetween(track, middleMm - 1, middleMm + 1).some((each) => members.has(each.circuit)),
      )
    }
    const doubled = circuits.filter(hasOneBeside)
    const names = new Set(circuits.map(({ track }) => layout.keyAt(track, NaN)))
    const isDouble =
      key !== '.' && (2 * doubled.length > circuits.length || (names.has('pari') && names.has('dispari')))
    for (const { id } of isDouble ? circuits : doubled) found.add(id)
  }
  return found
}

/** Whether a line circuit's stretch has a second track. */
export function isOnDoubleTrack(line: Survey, { id }: Circuit): boolean {
  return line.derived(onDoubleTrack).has(id)
}
