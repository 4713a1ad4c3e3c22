import { FIGURE_NAMES } from '../../power/traction/currents'
import { BOND_TYPES, type BondType } from '../../project/circuit'
import { incomplete, type Note } from '../check'
import { breakNotes } from '../input/breaks'
import type { CircuitRule, Site } from '../rule'
import { ratingsOf, typedCurrents } from './bond-ratings'

// CT 1982 II-7-03.

export const NEAR_SUBSTATION_M = 5000
export const LIGHT_CATENARY_MM2 = 320

export const isNearSubstation = (distanceMm: number): boolean => distanceMm <= NEAR_SUBSTATION_M * 1000

export function requiredBond(catenaryMm2: number | null, substationDistanceMm: number | null): BondType | null {
  if (!catenaryMm2 || substationDistanceMm === null) return null
  if (!Number.isFinite(catenaryMm2 + substationDistanceMm)) return null
  const near = isNearSubstation(substationDistanceMm)
  if (catenaryMm2 <= LIGHT_CATENARY_MM2) return near ? 'CI.300' : 'CI.180'
  return near ? 'CI.500' : 'CI.300'
}

/** The lightest bond that also bears the circuit's currents, typed or else computed. If none does, the heaviest. */
export function selectedBond(required: BondType, { circuit, traction }: Pick<Site, 'circuit' | 'traction'>): BondType {
  if (!traction && circuit.unbalanceA === undefined && circuit.railCurrentA === undefined) return required
  const typed = typedCurrents(circuit)
  const bears = (type: BondType): boolean => {
    const ratings = ratingsOf(type, circuit.kind)
    return FIGURE_NAMES.every((figure) => (typed[figure] ?? traction?.currents[figure] ?? 0) <= ratings[figure])
  }
  return BOND_TYPES.slice(BOND_TYPES.indexOf(required)).find(bears) ?? 'CI.500'
}

export const bondType: CircuitRule = {
  id: 'bond.type',
  clause: 'CT 1982 II-7-03',
  terms: { lightMm2: LIGHT_CATENARY_MM2, nearKm: NEAR_SUBSTATION_M / 1000, nearM: NEAR_SUBSTATION_M },
  judges: ['bond'],
  interpretations: ['anyPartWithin5Km', 'heavierBondPasses'],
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
      notes.push({ code: bond === selectedBond(required, site) ? 'bondForCurrents' : 'bondForEitherDistance' })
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
