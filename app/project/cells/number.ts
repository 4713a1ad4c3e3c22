import type { Range } from '../fields/field'
import { markWritten, readsTwoWays, splitQuantity, type Numeral } from './numeral'
import { decimalMarkOf, refusal, type CellContext, type Parsed } from './parsed'
import { powerBetween, timesTenTo } from './units'

export type Quantity = Range & { unit: string }

/** The value of a numeral written in a unit. Only `1.350` and its like need the context. */
export function settle(numeral: Numeral, unit: string, text: string, context: CellContext): Parsed<number> {
  if (!readsTwoWays(numeral)) return { value: numeral.comma ?? numeral.point ?? NaN }
  const mark = markWritten(numeral)
  const fraction = numeral[mark]
  const whole = numeral[mark === 'comma' ? 'point' : 'comma']
  const metresPower = powerBetween(unit, 'm')
  // Three decimals of a kilometre are its metres, and nothing on a line is thousands of kilometres long.
  if (metresPower === 3) return { value: fraction }
  if (context.decimal) return { value: numeral[context.decimal] }
  // Binario prints no trailing zero, so `1.350` m is never its own figure coming back.
  const roundMetres = metresPower === 0 && whole % 10 === 0
  if (context.language && decimalMarkOf(context.language) === mark && !roundMetres) return { value: fraction }
  return refusal(whole % 10 === 0 ? 'cell.twoReadings' : 'cell.twoReadingsAddZero', { text, whole, fraction })
}

export function withinRange(value: number, { min, max, whole, unit }: Quantity, text: string): Parsed<number> {
  if (whole && !Number.isInteger(value)) return refusal('value.notWhole', { text })
  if (value >= min && value <= max) return { value }
  return refusal('cell.outOfRange', { text, min, max, unit: unit === '' ? '' : `\u00a0${unit}` })
}

export function wrongUnit(text: string, unit: string): Parsed<never> {
  return unit === '' ? refusal('cell.unitNotWanted', { text }) : refusal('cell.wrongUnit', { text, unit })
}

/** A number in the quantity's own unit, from text or from a workbook's number cell. */
export function readNumber(quantity: Quantity, cell: string | number, context: CellContext = {}): Parsed<number> {
  const text = String(cell)
  const parts = typeof cell === 'number' ? { numeral: { point: cell }, unit: undefined } : splitQuantity(cell)
  if (!parts) return refusal('cell.notANumber', { text })
  const unit = parts.unit ?? context.unit ?? quantity.unit
  const power = powerBetween(unit, quantity.unit)
  if (power === undefined) return wrongUnit(text, quantity.unit)
  const number = settle(parts.numeral, unit, text, context)
  return number.problem ? number : withinRange(timesTenTo(number.value, power), quantity, text)
}
