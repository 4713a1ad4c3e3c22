import { BOND_TYPES, type BondType, type Circuit, type CircuitKind, type RailCurrents } from '../../project/circuit'
import { compare, incomplete, type Finding, type Note } from '../check'
import { breakNotes } from '../input/breaks'
import type { CircuitRule } from '../rule'
import { circuitsWanting } from '../unchecked'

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

const DURATIONS = ['threeMinutes', 'twentyMinutes', 'permanent'] as const

export const isNearSubstation = (distanceMm: number): boolean => distanceMm <= NEAR_SUBSTATION_M * 1000

export function requiredBond(catenaryMm2: number | null, substationDistanceMm: number | null): BondType | null {
  if (!catenaryMm2 || substationDistanceMm === null) return null
  if (!Number.isFinite(catenaryMm2 + substationDistanceMm)) return null
  const near = isNearSubstation(substationDistanceMm)
  if (catenaryMm2 <= LIGHT_CATENARY_MM2) return near ? 'CI.300' : 'CI.180'
  return near ? 'CI.500' : 'CI.300'
}

/** The lightest bond that also bears the circuit's currents. If none does, the heaviest comes nearest. */
export function selectedBond(required: BondType, { kind, unbalanceA, railCurrentA }: Circuit): BondType {
  if (unbalanceA === undefined && railCurrentA === undefined) return required
  const bears = (type: BondType): boolean =>
    (unbalanceA ?? 0) <= BOND_RATINGS[type].unbalanceA[kind] &&
    DURATIONS.every((duration) => (railCurrentA?.[duration] ?? 0) <= BOND_RATINGS[type].railCurrentA[duration])
  return BOND_TYPES.slice(BOND_TYPES.indexOf(required)).find(bears) ?? 'CI.500'
}

export const bondType: CircuitRule = {
  id: 'bond.type',
  clause: 'CT 1982 II-7-03',
  terms: { lightMm2: LIGHT_CATENARY_MM2, nearKm: NEAR_SUBSTATION_M / 1000, nearM: NEAR_SUBSTATION_M },
  judges: ['bond'],
  readings: ['anyPartWithin5Km', 'heavierBondPasses'],
  borrowedForFixed: true,
  restsOn: ['catenaryMm2'],
  examine(site) {
    const { circuit, catenaryMm2, substationDistanceMm, nearestSubstation, nearestSubstationMm } = site
    const { requiredBond: required, bond } = site
    if (site.bondless || catenaryMm2 === 0) return null
    if (required === null || bond === null || catenaryMm2 === null || substationDistanceMm === null) {
      // A missing figure is not asked for when the installed bond suits whatever it may be.
      const atWorst = requiredBond(catenaryMm2 ?? LIGHT_CATENARY_MM2 + 1, substationDistanceMm ?? 0)
      if (bond && atWorst && BOND_TYPES.indexOf(bond) >= BOND_TYPES.indexOf(atWorst)) {
        const notes = [{ code: 'bondSuitsAnySite' }]
        return { status: 'pass', value: bond, operator: '>=', limit: atWorst, unit: '', notes }
      }
      const missing = []
      if (catenaryMm2 === null) missing.push('catenaryMm2')
      if (substationDistanceMm === null) missing.push('substationDistanceM')
      return { ...incomplete(missing, '>=', null, ''), value: circuit.bond ?? null }
    }
    const surplus = BOND_TYPES.indexOf(bond) - BOND_TYPES.indexOf(required)
    const notes: Note[] = []
    if (circuit.bond === undefined) notes.push({ code: 'bondSelected' })
    if (surplus > 0 && circuit.bond !== undefined) notes.push({ code: 'bondHeavier' })
    else if (surplus > 0) {
      notes.push({ code: bond === selectedBond(required, circuit) ? 'bondForCurrents' : 'bondForEitherDistance' })
    }
    if (
      nearestSubstation &&
      isNearSubstation(nearestSubstation.mm) !== isNearSubstation(nearestSubstation.byKilometresMm)
    ) {
      notes.push(...breakNotes(nearestSubstation))
    }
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

/** Such as `line300` or `permanent500`. */
function ratingTerms(figures: (rating: BondRating) => Record<string, number>): Record<string, number> {
  return Object.fromEntries(
    BOND_TYPES.flatMap((type) =>
      Object.entries(figures(BOND_RATINGS[type])).map(([name, limitA]) => [name + type.replace('CI.', ''), limitA]),
    ),
  )
}

export const bondUnbalance: CircuitRule = {
  id: 'bond.unbalance',
  clause: 'CT 1982 II-7-03',
  terms: ratingTerms(({ unbalanceA }) => unbalanceA),
  judges: ['unbalanceA'],
  restsOn: ['catenaryMm2'],
  unchecked: circuitsWanting(['unbalanceA'], ({ unbalanceA }) => unbalanceA === undefined),
  examine({ circuit, bond, bondless }) {
    if (circuit.unbalanceA === undefined || bondless) return null
    if (bond === null) return { ...incomplete(['bond'], '<=', null, 'A'), value: circuit.unbalanceA }
    return compare(circuit.unbalanceA, '<=', BOND_RATINGS[bond].unbalanceA[circuit.kind], 'A')
  },
}

export const bondDuty: CircuitRule = {
  id: 'bond.duty',
  clause: 'CT 1982 II-7-03',
  judges: ['railCurrentA'],
  readings: ['ratingsPerRail'],
  terms: ratingTerms(({ railCurrentA }) => railCurrentA),
  restsOn: ['catenaryMm2', ...DURATIONS.map((duration) => `railCurrentA.${duration}`)],
  unchecked: (line) =>
    DURATIONS.flatMap((duration) =>
      circuitsWanting([`railCurrentA.${duration}`], ({ railCurrentA }) => railCurrentA?.[duration] === undefined)(line),
    ),
  examine({ circuit: { railCurrentA }, bond, bondless }) {
    if (!railCurrentA || bondless) return null
    return DURATIONS.flatMap((aspect): Finding[] => {
      const value = railCurrentA[aspect]
      if (value === undefined) return []
      if (bond === null) return [{ ...incomplete(['bond'], '<=', null, 'A'), value, aspect }]
      return [{ ...compare(value, '<=', BOND_RATINGS[bond].railCurrentA[aspect], 'A'), aspect }]
    })
  },
}
