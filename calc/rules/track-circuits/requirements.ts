import { NOMINAL_SUPPLY_V, type CircuitModel } from '../../circuit/model'
import type { Demand, Quantity } from '../../circuit/worst-case/quantities'
import type { CircuitKind } from '../../project/circuit'
import type { EquipmentSet } from '../../project/equipment'
import { OURS, type RuleHeading } from '../rule'

// CT 1982 II-7-03: the conditions in which a circuit's regulation is judged, and what it must then achieve.

export const DRY_S_PER_KM = 0.05
export const WET_S_PER_KM = 0.5
/** Also II-4-04. */
export const MIN_AXLE_CURRENT_A = 2.7

export const CONDITIONS = {
  /** 150 V ± 10 %. */
  line: { highSupplyV: 165, lowSupplyV: 135, minShuntOhm: 0.25 },
  /** 150 V ± 5 %. */
  station: { highSupplyV: 157.5, lowSupplyV: 142.5, minShuntOhm: 0.5 },
} satisfies Record<CircuitKind, unknown>

/** The same figures, for the messages. */
export const TERMS = {
  dry: DRY_S_PER_KM,
  wet: WET_S_PER_KM,
  axleA: MIN_AXLE_CURRENT_A,
  lineHighV: CONDITIONS.line.highSupplyV,
  lineLowV: CONDITIONS.line.lowSupplyV,
  lineShuntOhm: CONDITIONS.line.minShuntOhm,
  linePercent: (100 * (CONDITIONS.line.highSupplyV - NOMINAL_SUPPLY_V)) / NOMINAL_SUPPLY_V,
  stationHighV: CONDITIONS.station.highSupplyV,
  stationLowV: CONDITIONS.station.lowSupplyV,
  stationShuntOhm: CONDITIONS.station.minShuntOhm,
  stationPercent: (100 * (CONDITIONS.station.highSupplyV - NOMINAL_SUPPLY_V)) / NOMINAL_SUPPLY_V,
}

type SetFigure = keyof { [Key in keyof EquipmentSet as EquipmentSet[Key] extends number | undefined ? Key : never]: 0 }

export interface Requirement extends RuleHeading, Pick<Demand, 'quantity' | 'operator'> {
  supply: 'highSupplyV' | 'lowSupplyV'
  ballast: 'drySPerKm' | 'wetSPerKm'
  /** By the kind of circuit, or a figure of its equipment set. Where the set leaves that out, it does not apply. */
  limit: Record<CircuitKind, number> | SetFigure
  codedOnly?: boolean
  /** Its figure is in every summary, or in every result. Left out, it is found only where the requirement applies. */
  shown?: 'inSummaries' | 'inResults'
}

/** Each is a rule, bounds the choice of taps, and has its column wherever results are listed. */
export const REQUIREMENTS: readonly Requirement[] = [
  {
    id: 'shunt.limit',
    clause: 'CT 1982 II-7-03',
    readings: ['testTolerances'],
    supply: 'highSupplyV',
    ballast: 'drySPerKm',
    quantity: 'limitShuntOhm',
    operator: '>=',
    limit: { line: CONDITIONS.line.minShuntOhm, station: CONDITIONS.station.minShuntOhm },
    shown: 'inSummaries',
  },
  {
    id: 'relay.pickup',
    clause: 'CT 1982 II-7-03',
    readings: ['reEnergises', 'testTolerances'],
    supply: 'lowSupplyV',
    ballast: 'wetSPerKm',
    quantity: 'relayClearV',
    operator: '>=',
    limit: 'pickUpV',
    shown: 'inSummaries',
  },
  {
    id: 'axle.current',
    clause: 'CT 1982 II-7-03, II-4-04',
    readings: ['reEnergises', 'testTolerances'],
    supply: 'lowSupplyV',
    ballast: 'wetSPerKm',
    quantity: 'axleCurrentA',
    operator: '>=',
    limit: { line: MIN_AXLE_CURRENT_A, station: MIN_AXLE_CURRENT_A },
    codedOnly: true,
    shown: 'inSummaries',
  },
  {
    id: 'feed.rating',
    clause: OURS,
    supply: 'highSupplyV',
    ballast: 'drySPerKm',
    quantity: 'feedShortedVa',
    operator: '<=',
    limit: 'feedRatingVa',
    shown: 'inResults',
  },
  {
    id: 'relay.overload',
    clause: OURS,
    supply: 'highSupplyV',
    ballast: 'drySPerKm',
    quantity: 'relayHighestV',
    operator: '<=',
    limit: 'relayMaxV',
  },
]

export type Basis = Pick<CircuitModel, 'kind' | 'coded' | 'equipment'>

/** Undefined where the requirement does not apply. */
export function limitOf({ limit, codedOnly }: Requirement, { kind, coded, equipment }: Basis): number | undefined {
  if (codedOnly && !coded) return undefined
  return typeof limit === 'string' ? equipment[limit] : limit[kind]
}

/** Ballast conductances other than those of the circular, for a study. */
export type Ballast = Partial<Record<Requirement['ballast'], number>>

/** A requirement as the solver takes it, in plain figures. */
export function demandOf(requirement: Requirement, basis: Basis, ballast?: Ballast): Demand {
  const usual = requirement.ballast === 'drySPerKm' ? DRY_S_PER_KM : WET_S_PER_KM
  return {
    quantity: requirement.quantity,
    supplyV: CONDITIONS[basis.kind][requirement.supply],
    conductanceSPerKm: ballast?.[requirement.ballast] ?? usual,
    operator: requirement.operator,
    limit: limitOf(requirement, basis),
  }
}

export function demandsOn(basis: Basis, ballast?: Ballast): Demand[] {
  const demands: Demand[] = []
  for (const requirement of REQUIREMENTS) {
    const demand = demandOf(requirement, basis, ballast)
    if (requirement.shown || demand.limit !== undefined) demands.push(demand)
  }
  return demands
}

/** Those that get a column in a list of these results: the usual ones, and any other that one of the results has. */
export function listedRequirements(
  results: readonly Partial<Record<Quantity, unknown>>[],
  list: 'summary' | 'full',
): Requirement[] {
  return REQUIREMENTS.filter(({ shown, quantity }) =>
    shown ? shown === 'inSummaries' || list === 'full' : results.some((result) => quantity in result),
  )
}
