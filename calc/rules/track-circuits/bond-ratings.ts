import type { BondCurrents } from '../../power/traction/currents'
import type { BondType, Circuit, CircuitKind, RailCurrents } from '../../project/circuit'

// CT 1982 II-7-03.

export interface BondRating {
  railCurrentA: Required<RailCurrents>
  unbalanceA: Record<CircuitKind, number>
}

export const BOND_RATINGS: Record<BondType, BondRating> = {
  'CI.500': {
    railCurrentA: { threeMinutes: 1300, twentyMinutes: 800, permanent: 500 },
    unbalanceA: { line: 200, station: 200 },
  },
  'CI.300': {
    railCurrentA: { threeMinutes: 800, twentyMinutes: 500, permanent: 300 },
    unbalanceA: { line: 175, station: 120 },
  },
  'CI.180': {
    railCurrentA: { threeMinutes: 500, twentyMinutes: 300, permanent: 180 },
    unbalanceA: { line: 105, station: 70 },
  },
}

export function ratingsOf(bond: BondType, kind: CircuitKind): BondCurrents {
  const { railCurrentA, unbalanceA } = BOND_RATINGS[bond]
  return { ...railCurrentA, unbalanceA: unbalanceA[kind] }
}

export function typedCurrents({ railCurrentA, unbalanceA }: Circuit): Partial<BondCurrents> {
  return { ...railCurrentA, unbalanceA }
}
