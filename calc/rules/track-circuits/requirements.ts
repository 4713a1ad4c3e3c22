import { hasCapacitance } from '../../circuit/limits/variation'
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

/** A substation's resonant bond. Only its size is bounded, and only up to this unbalance. */
export const SUBSTATION_BOND_OHM = { balanced: 4, unbalanced: 3 }
export const SUBSTATION_BOND_UNBALANCE_A = 100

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
  /** Where the worst may lie on any ballast from dry to wet. */
  anyBallast?(model: CircuitModel): boolean
  /** What is judged in place of `quantity` where a capacitance can make it worse. It is sought on any ballast. */
  withCapacitance?: Quantity
  /** Its figure is in every summary, or in every result. Left out, it is found only where the requirement applies. */
  shown?: 'inSummaries' | 'inResults'
}

/** Each is a rule, bounds the choice of taps, and has its column wherever results are listed. */
export const REQUIREMENTS: readonly Requirement[] = [
  {
    id: 'shunt.limit',
    clause: 'CT 1982 II-7-03',
    interpretations: ['testTolerances'],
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
    interpretations: ['reEnergises', 'testTolerances'],
    supply: 'lowSupplyV',
    ballast: 'wetSPerKm',
    quantity: 'relayClearV',
    operator: '>=',
    limit: 'pickUpV',
    // The phase at a two-element relay turns as the ballast dries.
    anyBallast: ({ equipment }) => equipment.idealPhaseDeg !== undefined,
    shown: 'inSummaries',
  },
  {
    id: 'axle.current',
    clause: 'CT 1982 II-7-03, II-4-04',
    interpretations: ['reEnergises', 'testTolerances'],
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
    withCapacitance: 'feedHighestVa',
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
export function demandOf(requirement: Requirement, model: CircuitModel, ballast?: Ballast): Demand {
  const [dry, wet] = [ballast?.drySPerKm ?? DRY_S_PER_KM, ballast?.wetSPerKm ?? WET_S_PER_KM]
  const isDry = requirement.ballast === 'drySPerKm'
  const limit = limitOf(requirement, model)
  const other = limit !== undefined && requirement.withCapacitance
  const quantity = other && hasCapacitance(model) ? other : requirement.quantity
  const isRange = quantity === other || requirement.anyBallast?.(model)
  return {
    quantity,
    supplyV: CONDITIONS[model.kind][requirement.supply],
    conductanceSPerKm: isDry ? dry : wet,
    toSPerKm: isRange ? (isDry ? wet : dry) : undefined,
    operator: requirement.operator,
    limit,
  }
}

export function demandsOn(model: CircuitModel, ballast?: Ballast): Demand[] {
  const demands: Demand[] = []
  for (const requirement of REQUIREMENTS) {
    const { shown, quantity } = requirement
    const demand = demandOf(requirement, model, ballast)
    if (shown && demand.quantity !== quantity)
      demands.push({ ...demand, quantity, toSPerKm: undefined, limit: undefined })
    if (shown || demand.limit !== undefined) demands.push(demand)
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
