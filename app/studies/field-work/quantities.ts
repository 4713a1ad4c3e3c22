import { NOTHING } from '../../checks/figures'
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

export function quantityHeading(say: Translator, quantity: Quantity): string {
  return `${say.t(`fieldWork.quantity.${quantity}`)} (${UNITS[quantity]})`
}

/** To the three digits or so that an instrument at the track can confirm. */
function decimalsOf(value: number): number {
  const size = Math.abs(value)
  return size >= 10 ? 1 : size >= 1 ? 2 : 3
}

export function printExpected(say: Translator, value: number | null): string {
  return value === null ? NOTHING : say.number(value, decimalsOf(value))
}

/** From the least to the greatest, or one figure where they print alike. */
export function printSpan(say: Translator, values: readonly (number | null)[]): string {
  const known = values.filter((value) => value !== null)
  if (known.length === 0) return NOTHING
  return [...new Set([Math.min(...known), Math.max(...known)].map((value) => printExpected(say, value)))].join('–')
}

/** Upwards, so that a reading equal to the printed minimum reaches it. */
export function roundedUp(value: number): number {
  const scale = 10 ** decimalsOf(value)
  return Math.ceil(value * scale - 1e-6) / scale
}
