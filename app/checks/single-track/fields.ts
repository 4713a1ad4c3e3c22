import { BLOCK_KINDS, CROSSING_SCHEMES, INTERLOCKINGS } from '../../../calc/project/single-track'
import { fieldHeading, type Field } from '../../project/fields/field'
import { RANGES } from '../../project/fields/ranges'
import type { MessageKey, Translator } from '../../messages/translator'

const ID: Field = { path: 'id', type: 'text', required: true }

export const GROUP_FIELDS: readonly Field[] = [
  ID,
  { path: 'scheme', type: 'choice', choices: CROSSING_SCHEMES },
  { path: 'longestTrainM', type: 'number', unit: 'm', ...RANGES.lengthM },
  { path: 'systemNumber', type: 'number', unit: '', ...RANGES.panelDigit },
  { path: 'stationPoint', type: 'number', unit: '', ...RANGES.panelDigit },
  { path: 'authorisation', type: 'text' },
]

export const CROSSING_FIELDS: readonly Field[] = [
  ID,
  { path: 'at', type: 'km' },
  { path: 'nextSignalM', type: 'number', unit: 'm', ...RANGES.distanceM },
  { path: 'releaseCircuit', type: 'text' },
]

export const SINGLE_LINE_FIELDS: readonly Field[] = [
  ID,
  { path: 'interlocking', type: 'choice', choices: INTERLOCKINGS },
  { path: 'junction', type: 'flag' },
  { path: 'blockKind', type: 'choice', choices: BLOCK_KINDS },
  { path: 'crossover', type: 'flag' },
]

/** Headings for a list whose `id` is not a circuit's. */
export function headingsFor(say: Translator, idLabel: MessageKey): (field: Field) => string {
  return (field) => (field.path === 'id' ? say.t(idLabel) : fieldHeading(say, field))
}
