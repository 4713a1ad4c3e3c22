import type { CircuitKind } from '../../project/circuit'

// CT 1982 II-7-03: the conditions in which a circuit's regulation is judged, and what it must then achieve.

export const DRY_S_PER_KM = 0.05
export const WET_S_PER_KM = 0.5
/** Also II-4-04. */
export const MIN_AXLE_CURRENT_A = 2.7

export interface Conditions {
  highSupplyV: number
  lowSupplyV: number
  minShuntOhm: number
}

export const CONDITIONS: Record<CircuitKind, Conditions> = {
  /** 150 V ± 10 %. */
  line: { highSupplyV: 165, lowSupplyV: 135, minShuntOhm: 0.25 },
  /** 150 V ± 5 %. */
  station: { highSupplyV: 157.5, lowSupplyV: 142.5, minShuntOhm: 0.5 },
}
