import { BOND_TYPES, type BondType, type CircuitKind, type RailCurrents } from '../../project/circuit'
import { compare, incomplete, type Finding, type Note } from '../check'
import type { CircuitRule } from '../rule'

// CT 1982 II-7-03.

export const NEAR_SUBSTATION_M = 5000
export const LIGHT_CATENARY_MM2 = 320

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

export function requiredBond(catenaryMm2: number | null, substationDistanceMm: number | null): BondType | null {
  if (catenaryMm2 === null || substationDistanceMm === null) return null
  if (!Number.isFinite(catenaryMm2 + substationDistanceMm)) return null
  const near = substationDistanceMm <= NEAR_SUBSTATION_M * 1000
  if (catenaryMm2 <= LIGHT_CATENARY_MM2) return near ? 'CI.300' : 'CI.180'
  return near ? 'CI.500' : 'CI.300'
}

export const bondType: CircuitRule = {
  id: 'bond.type',
  clause: 'CT 1982 II-7-03',
  judges: ['bond'],
  readings: ['anyPartWithin5Km', 'heavierBondPasses'],
  borrowedForFixed: true,
  examine({ circuit, catenaryMm2, substationDistanceMm, nearestSubstationMm, requiredBond: required }) {
    if (required === null || catenaryMm2 === null || substationDistanceMm === null) {
      const missing = []
      if (catenaryMm2 === null) missing.push('catenaryMm2')
      if (substationDistanceMm === null) missing.push('substationDistanceM')
      return { ...incomplete(missing, '>=', null, ''), value: circuit.bond ?? null }
    }
    const bond = circuit.bond ?? required
    const surplus = BOND_TYPES.indexOf(bond) - BOND_TYPES.indexOf(required)
    const notes: Note[] = []
    if (circuit.bond === undefined) notes.push({ code: 'bondSelected' })
    if (surplus > 0) notes.push({ code: 'bondHeavier' })
    const byPosition = requiredBond(catenaryMm2, nearestSubstationMm)
    if (byPosition && nearestSubstationMm !== null && byPosition !== required) {
      notes.push({ code: 'distanceDiffers', terms: { nearestM: nearestSubstationMm / 1000, bond: byPosition } })
    }
    if (bond === 'CI.500' || required === 'CI.500') notes.push({ code: 'bondNeedsManagement' })
    return {
      status: surplus >= 0 ? 'pass' : 'fail',
      value: bond,
      operator: '>=',
      limit: required,
      unit: '',
      notes: notes.length > 0 ? notes : undefined,
      working(sheet) {
        sheet.given('S_LdC', catenaryMm2, 'mm²')
        sheet.given('d_SSE', substationDistanceMm / 1000, 'm')
      },
    }
  },
}

export const bondUnbalance: CircuitRule = {
  id: 'bond.unbalance',
  clause: 'CT 1982 II-7-03',
  judges: ['unbalanceA'],
  borrowedForFixed: true,
  examine({ circuit, bond }) {
    if (circuit.unbalanceA === undefined) return null
    if (bond === null) return { ...incomplete(['bond'], '<=', null, 'A'), value: circuit.unbalanceA }
    return compare(circuit.unbalanceA, '<=', BOND_RATINGS[bond].unbalanceA[circuit.kind], 'A')
  },
}

const DURATIONS = ['threeMinutes', 'twentyMinutes', 'permanent'] as const

export const bondDuty: CircuitRule = {
  id: 'bond.duty',
  clause: 'CT 1982 II-7-03',
  readings: ['ratingsPerRail'],
  borrowedForFixed: true,
  examine({ circuit: { railCurrentA }, bond }) {
    if (!railCurrentA) return null
    return DURATIONS.flatMap((aspect): Finding[] => {
      const value = railCurrentA[aspect]
      if (value === undefined) return []
      if (bond === null) return [{ ...incomplete(['bond'], '<=', null, 'A'), value, aspect }]
      return [{ ...compare(value, '<=', BOND_RATINGS[bond].railCurrentA[aspect], 'A'), aspect }]
    })
  },
}
