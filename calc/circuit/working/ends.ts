import type { Worksheet } from '../../working/step'
import { modelIn } from '../limits/variation'
import { cablesM, NOMINAL_SUPPLY_V, type CircuitModel, type Position, type Taps } from '../model'
import type { State } from '../states'

/** The one situation in which a figure was worst. */
export interface Situation {
  model: CircuitModel
  taps: Taps
  state: State
  supplyV: number
  conductanceSPerKm: number
}

export interface Study extends Situation {
  /** Where the limit shunt is least. */
  shunt: Position
}

/** The situation on the exact figures of its state's variation, which are those that the working prints. */
export function exactly<T extends Situation>(situation: T): T {
  const { variation, ...state } = situation.state
  const conductanceSPerKm = variation?.conductanceSPerKm ?? situation.conductanceSPerKm
  return { ...situation, model: modelIn(situation.model, variation), state, conductanceSPerKm }
}

export function writeFeed(sheet: Worksheet, { model, taps, state, supplyV }: Situation): void {
  sheet.given('U', supplyV, 'V')
  sheet.given('U_p', taps.feedTapV, 'V')
  sheet.given('r_c', model.equipment.cableOhmPerKm, 'Ω/km')
  sheet.given('l_a', cablesM(model, state.reversed).feed / 1000, 'km')
  sheet.given('Z_la', model.equipment.feedSeriesOhm, 'Ω')
  sheet.step('E', `U * U_p / ${NOMINAL_SUPPLY_V}`, 'V')
  sheet.step('Z_a', `Z_la + r_c * l_a * (U_p / ${NOMINAL_SUPPLY_V})^2`, 'Ω')
}

export function writeReceiver(sheet: Worksheet, { model, taps, state }: Situation): void {
  sheet.given('n', taps.receiverRatio, '')
  sheet.given('l_r', cablesM(model, state.reversed).receiver / 1000, 'km')
  sheet.given('Z_lr', model.equipment.receiverSeriesOhm, 'Ω')
  sheet.given('Z_rel', model.equipment.relayOhm, 'Ω')
  sheet.step('Z_r', 'Z_lr + (r_c * l_r + Z_rel) / n^2', 'Ω')
}
