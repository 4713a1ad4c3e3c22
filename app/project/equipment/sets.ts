import { ILLUSTRATIVE_KEY, type EquipmentSet } from '../../../calc/project/equipment'
import type { Project } from '../../../calc/project/project'
import { withValue } from '../fields/field'
import { bondOfField, figureOf, sameFigure, type EquipmentField, type Figure } from './fields'
import { withOrigin } from './origin'

/** A figure that is taken away takes with it all that was said of its origin. */
export function withFigure(given: EquipmentSet, field: EquipmentField, figure: Figure): EquipmentSet {
  if (sameFigure(figureOf(given, field), figure)) return given
  const set = figure == null ? withFigureSource(withOrigin(given, field, 'maker'), field, undefined) : given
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
