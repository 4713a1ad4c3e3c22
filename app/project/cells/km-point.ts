import { kmPointAt, kmPointMm, toMm, type KmPoint } from '../../../calc/project/distance'
import { calculate, settle } from './number'
import { LONGEST_NUMBER, plainSigns, splitQuantity } from './numeral'
import { isTypedArithmetic, refusal, type CellContext, type Parsed } from './parsed'
import { powerBetween, timesTenTo } from './units'

/** No Italian line is this long, so a bare figure from here up may well be metres. */
const FIRST_DOUBTFUL_KM = 2000
const END_OF_AXIS_MM = 10_000 * 1_000_000
const AS_STORED = /^(?:0|[1-9]\d{0,3})\+\d{3}$/

/** The figures of a kilometric point, without the `km` or `pk` before them. */
export function withoutKmPrefix(text: string): string {
  return plainSigns(text).replace(/^(?:(?:p\.?k|km|progr?)[.:]? ?){1,2}/i, '')
}

function pointAt(mm: number, text: string): Parsed<KmPoint> {
  const whole = Math.round(mm) + 0
  return Math.abs(whole) < END_OF_AXIS_MM ? { value: kmPointAt(whole) } : refusal('cell.notAKmPoint', { text })
}

function readWithPlus(figures: string, text: string): Parsed<KmPoint> {
  const [, sign = '', km, metres, fraction = '0'] =
    /^(-?) ?([\d.,]+) ?\+ ?(\d+)(?:[.,](\d+))?(?: ?k?m)?$/i.exec(figures) ?? []
  if (km === undefined || metres === undefined) return refusal('cell.notAKmPoint', { text })
  if (/\D/.test(km)) return refusal('cell.kmNotWhole', { text })
  if (metres.length > 3) return refusal('cell.kmLongMetres', { text })
  if (metres.length < 3) {
    return refusal('cell.kmShortMetres', {
      text,
      low: `${sign}${km}+${metres.padStart(3, '0')}`,
      high: `${sign}${km}+${metres.padEnd(3, '0')}`,
    })
  }
  return pointAt(Number(`${sign}${km}${metres}.${fraction}e3`), text)
}

/** `=12+345` is the point and never a sum. Metres may follow it: `=12+345+200`, `=12+345-2*30`. */
function readMoved(text: string, context: CellContext): Parsed<KmPoint> {
  const [, start, metres] = /^(-? ?\d+ ?\+ ?[\d.,]+) ?([+-].*)?$/.exec(withoutKmPrefix(text.slice(1).trim())) ?? []
  if (start === undefined || /\d ?\+ ?\d{3}/.test(metres ?? '')) return refusal('cell.kmArithmetic', { text })
  const point = readWithPlus(start, text)
  if (point.problem || metres === undefined) return point
  const move = calculate(metres, 'm', text, context)
  return move.problem ? move : pointAt(kmPointMm(point.value) + toMm(move.value), text)
}

/**
 * `12+345`, `km 12+345,6`, kilometres such as `12,35`, or metres where the cell or its header says so. A minus is for
 * the whole point: `-0+350` is 350 m before the origin.
 */
export function readKmPoint(cell: string | number, context: CellContext = {}): Parsed<KmPoint> {
  const text = String(cell)
  if (AS_STORED.test(text)) return { value: text }
  if (text.length > LONGEST_NUMBER) return refusal('cell.notAKmPoint', { text })
  if (isTypedArithmetic(text, context)) return readMoved(text, context)
  const figures = withoutKmPrefix(text)
  if (typeof cell === 'string' && figures.includes('+')) return readWithPlus(figures, text)
  const parts = typeof cell === 'number' ? { numeral: { point: cell }, unit: undefined } : splitQuantity(figures)
  const unit = parts?.unit ?? (/^km/i.test(text) ? 'km' : context.unit) ?? 'km'
  const power = powerBetween(unit, 'm')
  if (!parts || (power !== 0 && power !== 3)) return refusal('cell.notAKmPoint', { text })
  const number = settle(parts.numeral, unit, text, context)
  if (number.problem) return number
  const mm = timesTenTo(number.value, power + 3)
  if (power === 0 || Math.abs(number.value) < FIRST_DOUBTFUL_KM) return pointAt(mm, text)
  const asMetres = pointAt(mm / 1000, text)
  return asMetres.problem ? asMetres : refusal('cell.kmOrMetres', { text, point: asMetres.value })
}
