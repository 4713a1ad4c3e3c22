import type { Range } from '../fields/field'
import { evaluate } from './arithmetic'
import { LONGEST_NUMBER, markWritten, parseNumeral, plainSigns, readsTwoWays, splitQuantity } from './numeral'
import type { Numeral } from './numeral'
import { decimalMarkOf, isTypedArithmetic, refusal, type CellContext, type Parsed } from './parsed'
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

/** Spaces may group the thousands of `12 500`, but `900 850` is far more likely an old figure and a new one. */
const TWO_NUMBERS = /^(?:[3-9]\d|\d{3})\s\d{3}(?!\d)/
/** As a sum, `13+350-12+000` would give 351 m for 1350. */
const KM_POINTS = /\+ ?0\d\d|^\(?\d+ ?\+ ?\d{3}\)? ?- ?\(?\d+ ?\+ ?\d{3}\)?$/
const QUOTIENT_DIGITS = 6

/** The result of `200+150` in a unit. `text` is the whole cell, for a message. */
export function calculate(expression: string, unit: string, text: string, context: CellContext): Parsed<number> {
  const figures = plainSigns(expression).trim()
  if (figures.length > LONGEST_NUMBER) return refusal('cell.notArithmetic', { text })
  if (unit === 'm' && KM_POINTS.test(figures)) return refusal('cell.kmInArithmetic', { text })
  let unsettled: Parsed<number> | undefined
  const result = evaluate(figures, (token) => {
    const figure = settle(parseNumeral(token), unit, token, context)
    if (figure.problem) unsettled ??= figure
    return figure.value ?? NaN
  })
  if (unsettled) return unsettled
  if (!Number.isFinite(result)) return refusal('cell.notArithmetic', { text })
  // Binary noise goes, and a quotient that never ends is cut where a person would cut it.
  const exact = Number(result.toFixed(9))
  if (exact === Number(exact.toFixed(QUOTIENT_DIGITS))) return { value: exact + 0 }
  return { value: Number(unit === 'm' ? exact.toFixed(3) : exact.toPrecision(QUOTIENT_DIGITS)) }
}

/** A number in the quantity's own unit, from text or from a workbook's number cell. */
export function readNumber(quantity: Quantity, cell: string | number, context: CellContext = {}): Parsed<number> {
  const text = String(cell)
  if (isTypedArithmetic(text, context)) {
    const result = calculate(text.slice(1), quantity.unit, text, context)
    return result.problem ? result : withinRange(result.value, quantity, text)
  }
  if (typeof cell === 'string' && TWO_NUMBERS.test(cell)) return refusal('cell.twoNumbers', { text })
  const parts = typeof cell === 'number' ? { numeral: { point: cell }, unit: undefined } : splitQuantity(cell)
  if (!parts) return refusal('cell.notANumber', { text })
  const unit = parts.unit ?? context.unit ?? quantity.unit
  const wattsPower = powerBetween(unit, 'kW')
  if (quantity.drawnAtV && wattsPower !== undefined) {
    const { value = NaN, problem } = settle(parts.numeral, unit, text, context)
    return problem
      ? { problem }
      : withinRange(Math.ceil(timesTenTo(value, wattsPower + 3) / quantity.drawnAtV), quantity, text)
  }
  const power = powerBetween(unit, quantity.unit)
  if (power === undefined) return wrongUnit(text, quantity.unit)
  const number = settle(parts.numeral, unit, text, context)
  return number.problem ? number : withinRange(timesTenTo(number.value, power), quantity, text)
}
