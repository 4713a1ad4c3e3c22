import { cabinetKey } from '../project/cabinet-key'
import type { Circuit } from '../project/circuit'
import type { KmPoint } from '../project/distance'
import { ILLUSTRATIVE_KEY } from '../project/equipment'
import { groupByName } from '../project/names'
import type { Project } from '../project/project'
import type { Verdict } from '../rules/verdict'
import type { CircuitResult } from '../verify'
import { receiversOn } from '../studies/setting'

/** A circuit's feed, or one of its receivers with its relay. */
export interface CabinetItem {
  circuit: string
  role: 'feed' | 'receiver'
  /** The branch of a further receiver, which is taken to stand with the main one. */
  branch?: string
  equipment: string
  cableM: number | null
  cableMm2: number | null
  /** A feed's tap in volts, or a receiver's ratio. Null where the circuit could not be solved. */
  tap: number | null
  provisional: boolean
  /** Of its circuit, so that nobody takes the taps of one that fails for good ones. */
  verdict: Verdict
}

export interface CabinetContents {
  id: string
  /** Null for one with no position, or for a place that only circuits name, such as a relay room. */
  at: KmPoint | null
  otherLoadVa?: number
  items: CabinetItem[]
}

export function namesCabinets({ cabinets = [], circuits }: Project): boolean {
  return cabinets.length > 0 || circuits.some(({ feedCabinet, receiverCabinet }) => feedCabinet ?? receiverCabinet)
}

interface Housed {
  cabinet?: string
  station?: string
  item: CabinetItem
}

function itemsOf(circuit: Circuit, result: CircuitResult | undefined): Housed[] {
  const { id, equipment = ILLUSTRATIVE_KEY, cableMm2 = null, feedCabinet, receiverCabinet } = circuit
  const item = (role: CabinetItem['role'], cableM?: number, tap?: number | null): CabinetItem => ({
    ...{ circuit: id, role, equipment, cableM: cableM ?? null, cableMm2, tap: tap ?? null },
    ...{ provisional: result?.provisional ?? false, verdict: result?.verdict ?? 'incomplete' },
  })
  return [
    { cabinet: feedCabinet, item: item('feed', circuit.feedCableM, result?.feedTapV) },
    { cabinet: receiverCabinet, item: item('receiver', circuit.receiverCableM, result?.receiverRatio) },
    ...receiversOn(circuit).map((branch, at) => ({
      cabinet: receiverCabinet,
      item: { ...item('receiver', branch.receiverCableM, result?.branchRatios?.[at]), branch: branch.id },
    })),
  ].map((housed) => ({ ...housed, station: circuit.station }))
}

/** A name that several stations use, such as `Cabina`, is a room in each of them. */
function roomsOf(housed: readonly Housed[]): CabinetContents[] {
  const id = housed[0]?.cabinet?.trim() ?? ''
  const stations = groupByName(housed, ({ station }) => station)
  const room = (name: string, own: readonly Housed[]): CabinetContents => ({
    id: name,
    at: null,
    items: own.map(({ item }) => item),
  })
  if (stations.size < 2) return [room(id, housed)]
  const ofLine = housed.filter(({ station }) => !station?.trim())
  return [
    ...[...stations.values()].map((own) => room(`${id} (${own[0]?.station?.trim()})`, own)),
    ...(ofLine.length > 0 ? [room(id, ofLine)] : []),
  ]
}

/** What stands in each cabinet, and then in each other place that the circuits name. `results` are in their order. */
export function cabinetContents(project: Project, results: readonly (CircuitResult | undefined)[]): CabinetContents[] {
  const all = project.circuits.flatMap((circuit, at) => itemsOf(circuit, results[at]))
  const housed = groupByName(all, ({ cabinet }) => cabinet, cabinetKey)
  const listed = (project.cabinets ?? []).map(({ id, at = null, otherLoadVa }) => {
    const items = housed.get(cabinetKey(id))?.map(({ item }) => item) ?? []
    housed.delete(cabinetKey(id))
    return { id, at, otherLoadVa, items }
  })
  return [...listed, ...[...housed.values()].flatMap(roomsOf)]
}
