import { ILLUSTRATIVE_KEY, type EquipmentSet } from '../../../calc/project/equipment'
import type { Project } from '../../../calc/project/project'
import { withValue } from '../fields/field'
import { bondOfField, figureOf, type EquipmentField, type Figure } from './fields'

export function sameFigure(a: Figure, b: Figure): boolean {
  if (Array.isArray(a) || Array.isArray(b)) return String(a) === String(b)
  return a && b && typeof a === 'object' && typeof b === 'object' ? a.r === b.r && a.x === b.x : a === b
}

export function withFigure(set: EquipmentSet, field: EquipmentField, figure: Figure): EquipmentSet {
  if (sameFigure(figureOf(set, field), figure)) return set
  const bond = bondOfField(field)
  if (!bond) return withValue(set, field.path, figure)
  const { [bond]: old, ...others } = set.bondOhmByType ?? {}
  const byType = figure === undefined ? others : { ...others, [bond]: figure }
  return withValue(set, 'bondOhmByType', Object.keys(byType).length > 0 ? byType : undefined)
}

export function withFigureSource(
  set: EquipmentSet,
  { path }: EquipmentField,
  source: string | undefined,
): EquipmentSet {
  const { [path]: old, ...others } = set.sources ?? {}
  const sources = source === undefined ? others : { ...others, [path]: source }
  return withValue(set, 'sources', Object.keys(sources).length > 0 ? sources : undefined)
}

/** The set that a new circuit takes. Among several confirmed ones, nothing says which is installed. */
export function onlyConfirmedSet({ equipment = {} }: Pick<Project, 'equipment'>): string | undefined {
  const confirmed = Object.keys(equipment).filter((name) => name !== ILLUSTRATIVE_KEY && equipment[name]?.confirmed)
  return confirmed.length === 1 ? confirmed[0] : undefined
}
