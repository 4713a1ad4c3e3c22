import { distanceAlong } from '../layout/along'
import type { Circuit } from '../project/circuit'
import { extentOf, type KmPoint } from '../project/distance'
import { ILLUSTRATIVE_KEY } from '../project/equipment'
import type { Project } from '../project/project'
import type { Site } from '../rules/rule'
import { receiversOn } from '../studies/setting'

// What an order must tell apart, and a total cannot: the section of a cable, and the maker of a feed.

/** The two-core cable of one section. */
export interface CableOrder {
  /** Null for circuits that state none. Their cable must then have no more than `ohmPerKm`, which is their set's. */
  sectionMm2: number | null
  ohmPerKm?: number
  feedCableM: number
  receiverCableM: number
}

export interface SetOrder {
  equipment: string
  feeds: number
  receivers: number
  relays: number
}

/** Each figure is null where the project does not give it. */
export interface FeederOrder {
  id: string
  from: KmPoint | null
  to: KmPoint | null
  lengthM: number | null
  sectionMm2: number | null
  phases: number | null
}

export const toMillimetre = (metres: number): number => Math.round(metres * 1000) / 1000

export function receiverCableOf(circuit: Circuit): number {
  return [circuit, ...receiversOn(circuit)].reduce((total, { receiverCableM = 0 }) => total + receiverCableM, 0)
}

/** From the thinnest to the thickest, and then those of no stated section. */
export function cableOrders(sites: readonly Site[]): CableOrder[] {
  const orders = new Map<string, CableOrder>()
  for (const { circuit, equipment } of sites) {
    const { cableMm2, feedCableM = 0 } = circuit
    const sort =
      cableMm2 === undefined ? { sectionMm2: null, ohmPerKm: equipment.cableOhmPerKm } : { sectionMm2: cableMm2 }
    const known = orders.get(JSON.stringify(sort))
    orders.set(JSON.stringify(sort), {
      ...sort,
      feedCableM: toMillimetre((known?.feedCableM ?? 0) + feedCableM),
      receiverCableM: toMillimetre((known?.receiverCableM ?? 0) + receiverCableOf(circuit)),
    })
  }
  return [...orders.values()]
    .filter(({ feedCableM, receiverCableM }) => feedCableM + receiverCableM > 0)
    .sort((a, b) => (a.sectionMm2 ?? Number.MAX_VALUE) - (b.sectionMm2 ?? Number.MAX_VALUE))
}

export function setOrders(sites: readonly Site[]): SetOrder[] {
  const orders = new Map<string, SetOrder>()
  for (const { circuit } of sites) {
    const { equipment = ILLUSTRATIVE_KEY } = circuit
    const known = orders.get(equipment)
    const receivers = (known?.receivers ?? 0) + 1 + receiversOn(circuit).length
    orders.set(equipment, { equipment, feeds: (known?.feeds ?? 0) + 1, receivers, relays: receivers })
  }
  return [...orders.values()]
}

export function feederOrders(project: Project): FeederOrder[] {
  return (project.feederRuns ?? []).map((run) => {
    const { id, from = null, to = null, sectionMm2 = null, phases = null } = run
    const extent = extentOf(run)
    const lengthM = extent && distanceAlong(project, undefined, extent.lowMm, extent.highMm, 'most').mm / 1000
    return { id, from, to, lengthM, sectionMm2, phases }
  })
}
