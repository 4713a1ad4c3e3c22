import {
  ILLUSTRATIVE_EQUIPMENT,
  isBasis,
  toleranceKey,
  toleranceOf,
  type EquipmentSet,
} from '../../../calc/project/equipment'
import { withValue } from '../fields/field'
import { EQUIPMENT_FIELDS, figureOf, sameFigure, type EquipmentField } from './fields'

/** Where a figure is from. Its words are the message `equipment.origin.<name>`. */
export type Origin = 'maker' | 'measured' | 'assumed' | 'illustrative'

const hasOwnSource = ({ sources }: EquipmentSet, { path }: EquipmentField): boolean => isBasis(sources?.[path])

/** A figure that is the made-up one of a new set is taken for real only with a source of its own, or once confirmed. */
export function originOf(set: EquipmentSet, field: EquipmentField): Origin {
  if (set.assumed?.includes(field.path)) return 'assumed'
  const isUntouched = field.required && sameFigure(figureOf(set, field), figureOf(ILLUSTRATIVE_EQUIPMENT, field))
  if (isUntouched && !set.confirmed && !hasOwnSource(set, field)) return 'illustrative'
  return set.measured?.includes(field.path) ? 'measured' : 'maker'
}

export function withOrigin(set: EquipmentSet, { path }: EquipmentField, origin: Origin): EquipmentSet {
  return (['assumed', 'measured'] as const).reduce((changed, list) => {
    const paths = set[list] ?? []
    if (paths.includes(path) === (origin === list)) return changed
    const next = origin === list ? [...paths, path] : paths.filter((other) => other !== path)
    return withValue(changed, list, next.length > 0 ? next : undefined)
  }, set)
}

/** To put limits about a made-up figure is to assume it. */
export function withTolerance(set: EquipmentSet, field: EquipmentField, percent: number | undefined): EquipmentSet {
  const changed = withValue(set, `tolerancePercent.${toleranceKey(field.path)}`, percent)
  return percent && originOf(set, field) === 'illustrative' ? withOrigin(changed, field, 'assumed') : changed
}

/** What a figure still needs before its set can be confirmed. */
export type Lack = 'realFigure' | 'tolerance' | 'reason' | 'guarantee'

export function lackOf(set: EquipmentSet, field: EquipmentField): Lack | null {
  const origin = originOf(set, field)
  if (origin === 'illustrative') return 'realFigure'
  if (origin !== 'assumed') return null
  if (!toleranceKey(field.path)) return 'guarantee'
  if (!toleranceOf(set, field.path)) return 'tolerance'
  return hasOwnSource(set, field) ? null : 'reason'
}

export const statedFields = (set: EquipmentSet): EquipmentField[] =>
  EQUIPMENT_FIELDS.filter((field) => figureOf(set, field) !== undefined)

export const assumedFields = (set: EquipmentSet): EquipmentField[] =>
  statedFields(set).filter((field) => originOf(set, field) === 'assumed')
