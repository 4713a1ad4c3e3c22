import { BOND_TYPES } from '../../../calc/project/circuit'
import { ILLUSTRATIVE_KEY, type EquipmentSet, type Impedance } from '../../../calc/project/equipment'
import { valueAt, type Field, type Range } from '../fields/field'
import { fieldLabel } from '../fields/label'
import { RANGES } from '../fields/ranges'
import type { Translator } from '../../messages/translator'

/** One figure of an equipment set: a number, an impedance, or the list of a transformer's taps. */
export type EquipmentField =
  | Extract<Field, { type: 'number' }>
  | { path: string; type: 'impedance'; unit: string; required?: boolean; nullable?: boolean }
  | ({ path: string; type: 'list'; unit: string; required: true } & Range)

export type Figure = number | number[] | Impedance | null | undefined

export interface EquipmentGroup {
  name: 'track' | 'bonds' | 'feed' | 'receiver' | 'relay' | 'block'
  fields: readonly EquipmentField[]
}

const required = true

export const EQUIPMENT_GROUPS: readonly EquipmentGroup[] = [
  {
    name: 'track',
    fields: [
      { path: 'railOhmPerKm', type: 'impedance', unit: 'Ω/km', required },
      { path: 'cableOhmPerKm', type: 'number', unit: 'Ω/km', required, ...RANGES.ohmPerKm },
      { path: 'axleOhm', type: 'number', unit: 'Ω', required, ...RANGES.axleOhm },
    ],
  },
  {
    name: 'bonds',
    fields: [
      { path: 'bondOhm', type: 'impedance', unit: 'Ω', required, nullable: true },
      { path: 'bondUnbalanceFactor', type: 'number', unit: '', required, ...RANGES.unbalanceFactor },
      ...BOND_TYPES.map((bond): EquipmentField => ({ path: `bondOhmByType.${bond}`, type: 'impedance', unit: 'Ω' })),
    ],
  },
  {
    name: 'feed',
    fields: [
      { path: 'feedTapsV', type: 'list', unit: 'V', required, ...RANGES.settingV },
      { path: 'feedSeriesOhm', type: 'impedance', unit: 'Ω', required },
      { path: 'feedRatingVa', type: 'number', unit: 'VA', ...RANGES.powerVa },
    ],
  },
  {
    name: 'receiver',
    fields: [
      { path: 'receiverRatios', type: 'list', unit: '', required, ...RANGES.ratio },
      { path: 'receiverSeriesOhm', type: 'impedance', unit: 'Ω', required },
    ],
  },
  {
    name: 'relay',
    fields: [
      { path: 'relayOhm', type: 'impedance', unit: 'Ω', required },
      { path: 'pickUpV', type: 'number', unit: 'V', required, ...RANGES.settingV },
      { path: 'dropAwayV', type: 'number', unit: 'V', required, ...RANGES.settingV },
      { path: 'idealPhaseDeg', type: 'number', unit: '°', ...RANGES.phaseDeg },
    ],
  },
  {
    name: 'block',
    fields: [
      { path: 'jointDetector.runOverOhm', type: 'number', unit: 'Ω', ...RANGES.resistanceOhm },
      { path: 'jointDetector.tripOhm', type: 'number', unit: 'Ω', ...RANGES.resistanceOhm },
      { path: 'immunity.outOfBandA', type: 'number', unit: 'A', ...RANGES.currentA },
      { path: 'immunity.inBandA', type: 'number', unit: 'A', ...RANGES.currentA },
      { path: 'immunity.restrictiveAtA', type: 'number', unit: 'A', ...RANGES.currentA },
    ],
  },
]

export const EQUIPMENT_FIELDS: readonly EquipmentField[] = EQUIPMENT_GROUPS.flatMap(({ fields }) => fields)

/** A bond's name has a dot in it, so the path to its impedance cannot be split like the others. */
export function bondOfField({ path }: EquipmentField): (typeof BOND_TYPES)[number] | undefined {
  return BOND_TYPES.find((bond) => path === `bondOhmByType.${bond}`)
}

export function figureOf(set: EquipmentSet, field: EquipmentField): Figure {
  const bond = bondOfField(field)
  return bond ? set.bondOhmByType?.[bond] : (valueAt(set, field.path) as Figure)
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
export function printPolar(say: Translator, { r, x }: Impedance): string {
  const angleDeg = (Math.atan2(x, r) * 180) / Math.PI
  return `${say.number(Number(Math.hypot(r, x).toPrecision(4)))} ∠ ${say.number(Number(angleDeg.toFixed(1)))}°`
}

/** The illustrative set goes by a name that says what it is. */
export function setLabel(say: Translator, name: string): string {
  return name === ILLUSTRATIVE_KEY ? say.t('equipment.illustrative') : name
}
