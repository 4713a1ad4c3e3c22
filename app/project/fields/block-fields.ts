import { DIRECTIONS, SIGNAL_ROLES, type Feeder, type Overlay, type Signal } from '../../../calc/project/block'
import type { Field } from './field'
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

export const OVERLAP_FIELDS: readonly Field[] = fieldsOf(OVERLAP, 'overlap.')
/** Paths from the project. */
export const FEEDER_FIELDS: readonly Field[] = fieldsOf(FEEDER, 'feeder.')
