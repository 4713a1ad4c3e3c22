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

function itemsOf(circuit: Circuit, result: CircuitResult | undefined): { cabinet?: string; item: CabinetItem }[] {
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
  ]
}

/** What stands in each cabinet, and then in each other place that the circuits name. `results` are in their order. */
export function cabinetContents(project: Project, results: readonly (CircuitResult | undefined)[]): CabinetContents[] {
  const all = project.circuits.flatMap((circuit, at) => itemsOf(circuit, results[at]))
  const housed = groupByName(all, ({ cabinet }) => cabinet, cabinetKey)
  const take = (name: string): CabinetItem[] => {
    const items = housed.get(cabinetKey(name))?.map(({ item }) => item) ?? []
    housed.delete(cabinetKey(name))
    return items
  }
  const listed = (project.cabinets ?? []).map(({ id, at = null, otherLoadVa }) => ({
    id,
    at,
    otherLoadVa,
    items: take(id),
  }))
  const others = [...housed.values()].map(([first]) => first?.cabinet?.trim() ?? '')
  return [...listed, ...others.map((id) => ({ id, at: null, items: take(id) }))]
}
