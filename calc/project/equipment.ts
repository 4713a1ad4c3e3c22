import type { Fault } from './notes'
import type { BondType } from './circuit'
import { saysNothing } from './names'
import type { Reasons } from './reasons'

/** r + jx in ohms, at 50 Hz. */
export interface Impedance {
  r: number
  x: number
}

/** The figures that may have a tolerance. That of `bondOhm` holds for the bonds of every type, together. */
export const TOLERANCED_FIGURES = [
  'railOhmPerKm',
  'bondOhm',
  'bondUnbalanceFactor',
  'feedSeriesOhm',
  'receiverSeriesOhm',
  'relayOhm',
  'cableOhmPerKm',
  'axleOhm',
] as const
export type TolerancedFigure = (typeof TOLERANCED_FIGURES)[number]
/** At 100 % a figure could be nothing at all. */
export const MAX_TOLERANCE_PERCENT = 99.9

/** The figures of one family of equipment. `docs/method.md` places each in the circuit. */
export interface EquipmentSet {
  source?: string
  /** Where single figures come from, by field path, when that is not `source`. */
  sources?: Record<string, string>
  confirmed?: boolean
  /** How far a figure may be from its stated value. An impedance varies in size, at the same angle. */
  tolerancePercent?: Partial<Record<TolerancedFigure, number>>
  /** The paths of the figures that the designer assumed. Each needs a tolerance, and its own line in `sources`. */
  assumed?: string[]
  /** The paths of those that were measured. Any other is the maker's. */
  measured?: string[]
  railOhmPerKm: Impedance
  bondOhm: Impedance | null
  bondOhmByType?: Partial<Record<BondType, Impedance>>
  bondUnbalanceFactor: number
  cableOhmPerKm: number
  feedTapsV: number[]
  feedSeriesOhm: Impedance
  feedRatingVa?: number
  receiverSeriesOhm: Impedance
  receiverRatios: number[]
  relayOhm: Impedance
  pickUpV: number
  dropAwayV: number
  /** The most that the receiver may be given. */
  relayMaxV?: number
  idealPhaseDeg?: number
  axleOhm: number
  /** The mutual impedance of the rails through the earth, for a broken rail. */
  earthOhmPerKm?: Impedance
  /** The share of the leakage that passes through the earth. */
  earthShare?: number
  jointDetector?: { runOverOhm?: number; tripOhm?: number }
  immunity?: { outOfBandA?: number; inBandA?: number; restrictiveAtA?: number }
  reasons?: Reasons
}

/** The key of the set that a circuit uses when it names none. */
export const ILLUSTRATIVE_KEY = 'illustrative'

/** Chosen, not measured, so that circuits within the length limits can be regulated. They describe no real product. */
export const ILLUSTRATIVE_EQUIPMENT: EquipmentSet = {
  source: 'Illustrative values, not from any data sheet',
  confirmed: false,
  railOhmPerKm: { r: 0.25, x: 0.54 },
  bondOhm: { r: 0.2, x: 2 },
  bondUnbalanceFactor: 0.9,
  cableOhmPerKm: 24,
  feedTapsV: [6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 18, 20, 22, 24],
  feedSeriesOhm: { r: 2, x: 0.3 },
  receiverSeriesOhm: { r: 0.1, x: 0 },
  receiverRatios: [5, 6, 7, 8, 9, 10, 11, 12],
  relayOhm: { r: 2000, x: 500 },
  pickUpV: 24,
  dropAwayV: 17,
  axleOhm: 0.06,
}

/** The set under a key, or undefined. A project's own copy of the illustrative set outranks the built-in one. */
export function equipmentNamed(
  sets: Record<string, EquipmentSet> | undefined,
  key: string = ILLUSTRATIVE_KEY,
): EquipmentSet | undefined {
  if (sets && Object.hasOwn(sets, key)) return sets[key]
  return key === ILLUSTRATIVE_KEY ? ILLUSTRATIVE_EQUIPMENT : undefined
}

/** It has the shipped figures and names no other source for them, so a mark of confirmed means nothing. */
export function isStillIllustrative(set: EquipmentSet): boolean {
  if (set.source?.trim() && !/illustrativ/i.test(set.source)) return false
  const figures = ['railOhmPerKm', 'bondOhm', 'feedSeriesOhm', 'relayOhm', 'pickUpV', 'dropAwayV'] as const
  return figures.every((figure) => JSON.stringify(set[figure]) === JSON.stringify(ILLUSTRATIVE_EQUIPMENT[figure]))
}

/** The key in `tolerancePercent` that bounds a figure, by its path. Undefined for a figure that takes no tolerance. */
export function toleranceKey(path: string): TolerancedFigure | undefined {
  return path.startsWith('bondOhmByType') ? 'bondOhm' : TOLERANCED_FIGURES.find((figure) => figure === path)
}

export function toleranceOf({ tolerancePercent }: EquipmentSet, path: string): number | undefined {
  const key = toleranceKey(path)
  return key && tolerancePercent?.[key]
}

/** A basis may well end in `da verificare in campo`, if it says more than that. */
export const isBasis = (line = ''): boolean => !saysNothing(line) || line.trim().split(/\s+/).length > 3

/** The assumed figures that lack a tolerance or a line that says why. A tolerance of 0 % bounds no guess. */
export function unsupportedAssumptions(set: EquipmentSet): string[] {
  return (set.assumed ?? []).filter((path) => !toleranceOf(set, path) || !isBasis(set.sources?.[path]))
}

export function toleranceFaults({ tolerancePercent }: EquipmentSet): Fault[] {
  if (!tolerancePercent) return []
  return Object.entries(tolerancePercent).flatMap(([field, percent = 0]): Fault[] => {
    const where = { field: `tolerancePercent.${field}`, terms: { field, max: MAX_TOLERANCE_PERCENT } }
    if (toleranceKey(field) !== field) return [{ code: 'toleranceNotTaken', ...where }]
    return percent >= 0 && percent <= MAX_TOLERANCE_PERCENT ? [] : [{ code: 'toleranceAbsurd', ...where }]
  })
}

/** At 50 Hz, rails and bonds are mostly inductive. A lower angle is probably a size that was typed as a resistance. */
const LEAST_ANGLE_DEG = 30

export const angleDeg = ({ r, x }: Impedance): number => (Math.atan2(x, r) * 180) / Math.PI

/** The rails and bonds whose angle is too low to believe. A set with no bond and no reactance is for direct current. */
export function flatImpedances(set: EquipmentSet): { field: string; typed: number; range: { min: number } }[] {
  const { railOhmPerKm, bondOhm, bondOhmByType = {}, feedSeriesOhm, relayOhm } = set
  const bonds = Object.entries(bondOhmByType).map(([type, ohm]) => [`bondOhmByType.${type}`, ohm] as const)
  if (!bondOhm && bonds.length === 0 && [railOhmPerKm, feedSeriesOhm, relayOhm].every(({ x }) => x === 0)) return []
  return [['railOhmPerKm', railOhmPerKm] as const, ['bondOhm', bondOhm] as const, ...bonds].flatMap(([field, ohm]) => {
    const typed = ohm ? Number(angleDeg(ohm).toFixed(1)) : NaN
    return typed < LEAST_ANGLE_DEG ? { field, typed, range: { min: LEAST_ANGLE_DEG } } : []
  })
}
