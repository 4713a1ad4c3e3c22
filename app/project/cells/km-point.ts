import { kmPointAt, type KmPoint } from '../../../calc/project/distance'
import { settle } from './number'
import { LONGEST_NUMBER, plainSigns, splitQuantity } from './numeral'
import { refusal, type CellContext, type Parsed } from './parsed'
import { powerBetween, timesTenTo } from './units'

/** No Italian line is this long, so a bare figure from here up may well be metres. */
const FIRST_DOUBTFUL_KM = 2000
const END_OF_AXIS_MM = 10_000 * 1_000_000

/** The figures of a kilometric point, without the `km` or `pk` before them. */
export function withoutKmPrefix(text: string): string {
  return plainSigns(text).replace(/^(?:(?:p\.?k|km|progr?)[.:]? ?){1,2}/i, '')
}

function pointAt(mm: number, text: string): Parsed<KmPoint> {
  return mm >= 0 && Math.round(mm) < END_OF_AXIS_MM ? { value: kmPointAt(mm) } : refusal('cell.notAKmPoint', { text })
}

function readWithPlus(figures: string, text: string): Parsed<KmPoint> {
  const [, km, metres, fraction = '0'] = /^([\d.,]+) ?\+ ?(\d+)(?:[.,](\d+))?(?: ?k?m)?$/i.exec(figures) ?? []
  if (km === undefined || metres === undefined) return refusal('cell.notAKmPoint', { text })
  if (/\D/.test(km)) return refusal('cell.kmNotWhole', { text })
  if (metres.length > 3) return refusal('cell.kmLongMetres', { text })
  if (metres.length < 3) {
    return refusal('cell.kmShortMetres', {
      text,
      low: `${km}+${metres.padStart(3, '0')}`,
      high: `${km}+${metres.padEnd(3, '0')}`,
    })
  }
  return pointAt(Number(`${km}${metres}.${fraction}e3`), text)
}

/** `12+345`, `km 12+345,6`, kilometres such as `12,35`, or metres where the cell or its header says so. */
export function readKmPoint(cell: string | number, context: CellContext = {}): Parsed<KmPoint> {
  const text = String(cell)
  if (text.length > LONGEST_NUMBER) return refusal('cell.notAKmPoint', { text })
  const figures = withoutKmPrefix(text)
  if (typeof cell === 'string' && figures.includes('+')) return readWithPlus(figures, text)
  const parts = typeof cell === 'number' ? { numeral: { point: cell }, unit: undefined } : splitQuantity(figures)
  const unit = parts?.unit ?? (/^km/i.test(text) ? 'km' : context.unit) ?? 'km'
  const power = powerBetween(unit, 'm')
  if (!parts || (power !== 0 && power !== 3)) return refusal('cell.notAKmPoint', { text })
  const number = settle(parts.numeral, unit, text, context)
  if (number.problem) return number
  const mm = timesTenTo(number.value, power + 3)
  if (power === 0 || number.value < FIRST_DOUBTFUL_KM) return pointAt(mm, text)
  const asMetres = pointAt(mm / 1000, text)
  return asMetres.problem ? asMetres : refusal('cell.kmOrMetres', { text, point: asMetres.value })
}
