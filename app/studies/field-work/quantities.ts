import { NOTHING } from '../../checks/figures'
import { CIRCUIT_FIELDS } from '../../project/fields/circuit-fields'
import type { Translator } from '../../messages/translator'

const UNITS = {
  supplyV: 'V',
  feedRailV: 'V',
  receiverRailV: 'V',
  relayV: 'V',
  effectiveRelayV: 'V',
  axleCurrentA: 'A',
  limitShuntOhm: 'Ω',
  codeOnMs: 'ms',
  codeOffMs: 'ms',
  frequencyHz: 'Hz',
  distortionPercent: '%',
} as const

/** What is read at the track. */
export type Quantity = keyof typeof UNITS

export const MEASUREMENT_FIELDS = CIRCUIT_FIELDS.filter(({ path }) => path.startsWith('measured.'))

export function quantityHeading(say: Translator, quantity: Quantity): string {
  return `${say.t(`fieldWork.quantity.${quantity}`)} (${UNITS[quantity]})`
}

/** To the three digits or so that an instrument at the track can confirm. */
export function printExpected(say: Translator, value: number | null): string {
  if (value === null) return NOTHING
  const size = Math.abs(value)
  return say.number(value, size >= 10 ? 1 : size >= 1 ? 2 : 3)
}
