import { DIRECTIONS, SIGNAL_ROLES } from '../../../calc/project/block'
import { fieldHeading, type Field } from '../../project/fields/field'
import { RANGES } from '../../project/fields/ranges'
import type { Translator } from '../../messages/translator'

/** Those that put a signal on the line. */
export const SIGNAL_FIELDS: readonly Field[] = [
  { path: 'id', type: 'text', required: true },
  { path: 'track', type: 'text' },
  { path: 'at', type: 'km' },
  { path: 'direction', type: 'choice', choices: DIRECTIONS },
  { path: 'role', type: 'choice', choices: SIGNAL_ROLES },
]

export const OVERLAP_FIELDS: readonly Field[] = [
  { path: 'overlap.releaseAt', type: 'km' },
  { path: 'overlap.circuit', type: 'text' },
]

export const OVERLAY_FIELDS: readonly Field[] = [
  { path: 'id', type: 'text', required: true },
  { path: 'track', type: 'text' },
  { path: 'from', type: 'km' },
  { path: 'to', type: 'km' },
  { path: 'carrierHz', type: 'number', unit: 'Hz', ...RANGES.frequencyHz },
  { path: 'codeHz', type: 'number', unit: 'Hz', ...RANGES.frequencyHz },
  { path: 'modulationHz', type: 'number', unit: 'Hz', ...RANGES.frequencyHz },
  { path: 'shuntOhm', type: 'number', unit: 'Ω', ...RANGES.resistanceOhm },
  { path: 'immunityMa', type: 'number', unit: 'mA', ...RANGES.currentA },
  { path: 'endToleranceM', type: 'number', unit: 'm', ...RANGES.distanceM },
]

/** Paths from the project. */
export const FEEDER_FIELDS: readonly Field[] = [
  { path: 'feeder.voltageV', type: 'number', unit: 'V', ...RANGES.settingV },
  { path: 'feeder.centreEarthed', type: 'flag' },
]

/** The label of `id` is that of a circuit, which suits an overlay but not a signal. */
export function signalHeading(say: Translator, field: Field): string {
  return field.path === 'id' ? say.t('block.signal') : fieldHeading(say, field)
}
