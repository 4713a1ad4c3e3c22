import { DIRECTIONS, SIGNAL_ROLES, type Feeder, type Overlay, type Signal } from '../../../calc/project/block'
import type { Translator } from '../../messages/translator'
import { fieldHeading, type Field } from './field'
import { RANGES } from './ranges'
import { choice, fieldsOf, flag, group, id, km, number, text, texts } from './shape'

const frequencyHz = number('Hz', RANGES.frequencyHz)

const PLACING = { id, track: text, at: km, direction: choice(DIRECTIONS), role: choice(SIGNAL_ROLES) }
const OVERLAP = group<Required<Signal>['overlap']>({ releaseAt: km, circuit: text })
export const SIGNAL = group<Signal>({ ...PLACING, flashingYellow: flag, overlap: OVERLAP, reasons: texts })

export const OVERLAY = group<Overlay>({
  id,
  track: text,
  from: km,
  to: km,
  carrierHz: frequencyHz,
  codeHz: frequencyHz,
  modulationHz: frequencyHz,
  shuntOhm: number('Ω', RANGES.resistanceOhm),
  immunityMa: number('mA', RANGES.currentA),
  endToleranceM: number('m', RANGES.distanceM),
  reasons: texts,
})

export const FEEDER = group<Feeder>({ voltageV: number('V', RANGES.settingV), centreEarthed: flag })

/** Those that put a signal on the line. */
export const SIGNAL_FIELDS: readonly Field[] = fieldsOf({ members: PLACING })
export const OVERLAP_FIELDS: readonly Field[] = fieldsOf(OVERLAP, 'overlap.')
export const OVERLAY_FIELDS: readonly Field[] = fieldsOf(OVERLAY)
/** Paths from the project. */
export const FEEDER_FIELDS: readonly Field[] = fieldsOf(FEEDER, 'feeder.')

/** The label of `id` is that of a circuit, which suits an overlay but not a signal. */
export function signalHeading(say: Translator, field: Field): string {
  return field.path === 'id' ? say.t('block.signal') : fieldHeading(say, field)
}
