import type { DecimalMark } from './parsed'

/** A number as written, read with each decimal mark. A value is missing where that mark makes no sense of it. */
export type Numeral = Partial<Record<DecimalMark, number>>

/** The pattern of a numeral without its sign, for larger patterns. `parseNumeral` is the judge of what it catches. */
export const UNSIGNED = String.raw`[\d.,]+(?:[ '’]\d[\d.,]*)*(?:[eE][+-]?\d+)?`

/** No number is longer. The bound keeps every pattern quick on any text. */
export const LONGEST_NUMBER = 400

const NUMBER_AND_UNIT = new RegExp(String.raw`^([+-]? ?${UNSIGNED}) ?(\D.*)?$`)
const DIGITS: Record<DecimalMark, RegExp> = {
  comma: /^(\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,(\d*))?$/,
  point: /^(\d*|[1-9]\d{0,2}(?:[, '’]\d{3})+)(?:\.(\d*))?$/,
}

/** One kind of space and one kind of minus. */
export function plainSigns(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[−–‒]/g, '-')
}

export function parseNumeral(text: string): Numeral {
  const [, sign = '', digits = '', exponent] = /^([+-]?) ?([^eE]*)(?:[eE]([+-]?\d{1,3}))?$/.exec(text) ?? []
  const numeral: Numeral = {}
  if (!/\d/.test(digits)) return numeral
  for (const mark of ['comma', 'point'] as const) {
    const [, whole, fraction = ''] = DIGITS[mark].exec(digits) ?? []
    if (whole === undefined) continue
    const bare = whole.replace(/\D/g, '')
    // Nobody groups the thousands of 1.350E+03.
    if (exponent !== undefined && bare !== whole) continue
    numeral[mark] = Number(`${sign}0${bare}.${fraction}0e${exponent ?? 0}`) + 0
  }
  return numeral
}

/** `1,35 km` as its numeral and its unit. Null for text that does not start with a number. */
export function splitQuantity(text: string): { numeral: Numeral; unit: string | undefined } | null {
  // Nearly every cell is digits with at most one mark, which only three decimals could make a thousands' one.
  const [, plain, mark] = /^(\d{1,15}(?:([.,])\d\d?)?)$/.exec(text) ?? []
  if (plain !== undefined) {
    const value = Number(plain.replace(',', '.'))
    return {
      numeral: mark === ',' ? { comma: value } : mark ? { point: value } : { comma: value, point: value },
      unit: undefined,
    }
  }
  const [, digits, unit] = (text.length <= LONGEST_NUMBER && NUMBER_AND_UNIT.exec(plainSigns(text))) || []
  const numeral = parseNumeral(digits ?? '')
  return (numeral.comma ?? numeral.point) === undefined ? null : { numeral, unit }
}

/** Whether the decimal mark decides its value, as for `1.350`. */
export function readsTwoWays(numeral: Numeral): numeral is Required<Numeral> {
  return numeral.comma !== undefined && numeral.point !== undefined && numeral.comma !== numeral.point
}

/** The mark that a numeral gives away: `35,5` and `1.234,5` can only have a decimal comma. */
export function markShownBy({ comma, point }: Numeral): DecimalMark | undefined {
  if (comma === undefined) return point === undefined ? undefined : 'point'
  return point === undefined ? 'comma' : undefined
}

/** Of a numeral that reads two ways, the mark that it is written with. */
export function markWritten({ comma, point }: Required<Numeral>): DecimalMark {
  return Math.abs(comma) < Math.abs(point) ? 'comma' : 'point'
}
