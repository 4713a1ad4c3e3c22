import { BOND_TYPES } from '../../../calc/project/circuit'
import { angleDeg, ILLUSTRATIVE_KEY, type EquipmentSet, type Impedance } from '../../../calc/project/equipment'
import { EQUIPMENT, EQUIPMENT_SECTIONS } from '../fields/equipment-fields'
import { valueAt, type Field } from '../fields/field'
import { fieldLabel } from '../fields/label'
import { membersOf, type ImpedanceShape, type TapsShape } from '../fields/shape'
import { LANGUAGES } from '../../messages/entry'
import { translator, type Translator } from '../../messages/translator'

/** One figure of an equipment set: a number, an impedance, or the list of a transformer's taps. */
export type EquipmentField =
  Extract<Field, { type: 'number' }> | ((ImpedanceShape | TapsShape) & { path: string; required?: boolean })

export type Figure = number | number[] | Impedance | null | undefined

export interface EquipmentGroup {
  name: (typeof EQUIPMENT_SECTIONS)[number]
  fields: readonly EquipmentField[]
}

export const EQUIPMENT_GROUPS: readonly EquipmentGroup[] = EQUIPMENT_SECTIONS.map((name) => ({
  name,
  fields: membersOf(EQUIPMENT).filter((member): member is EquipmentField => member.section === name),
}))

export const EQUIPMENT_FIELDS: readonly EquipmentField[] = EQUIPMENT_GROUPS.flatMap(({ fields }) => fields)

/** A bond's name has a dot in it, so the path to its impedance cannot be split like the others. */
export function bondOfField({ path }: EquipmentField): (typeof BOND_TYPES)[number] | undefined {
  return BOND_TYPES.find((bond) => path === `bondOhmByType.${bond}`)
}

export function figureOf(set: EquipmentSet, field: EquipmentField): Figure {
  const bond = bondOfField(field)
  return bond ? set.bondOhmByType?.[bond] : (valueAt(set, field.path) as Figure)
}

export function sameFigure(a: Figure, b: Figure): boolean {
  if (Array.isArray(a) || Array.isArray(b)) return String(a) === String(b)
  return a && b && typeof a === 'object' && typeof b === 'object' ? a.r === b.r && a.x === b.x : a === b
}

export function figureLabel(say: Translator, field: EquipmentField): string {
  const bond = bondOfField(field)
  return bond ? say.t('equipment.bondOfType', { bond }) : fieldLabel(say, field.path)
}

/** What the figure is, and where in the circuit it stands. */
export function figureMeaning(say: Translator, field: EquipmentField): string {
  return say.lookUp(`equipment.meaning.${bondOfField(field) ? 'bondOhmByType' : field.path}`) ?? ''
}

/** As a user would type it, without its unit. Empty for a figure that is not given. */
export function printFigure(say: Translator, figure: Figure): string {
  if (figure === undefined) return ''
  if (figure === null) return say.t('choice.none')
  if (typeof figure === 'number') return say.number(figure)
  return Array.isArray(figure) ? figure.map((each) => say.number(each)).join('; ') : say.impedance(figure)
}

/** Size and angle, to four digits and a tenth of a degree. */
export function printPolar(say: Translator, ohm: Impedance): string {
  const size = Math.hypot(ohm.r, ohm.x)
  return `${say.number(Number(size.toPrecision(4)))} ∠ ${say.number(Number(angleDeg(ohm).toFixed(1)))}°`
}

/** The illustrative set goes by a name that says what it is. */
export function setLabel(say: Translator, name: string): string {
  return name === ILLUSTRATIVE_KEY ? say.t('equipment.illustrative') : name
}

/** A saved file holds the illustrative set's source as a sentence of one language or the other. */
export function sourceText(say: Translator, source: string): string {
  const key = 'equipment.illustrativeSource'
  return LANGUAGES.some((language) => translator(language).t(key) === source) ? say.t(key) : source
}
