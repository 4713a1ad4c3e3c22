import type { Impedance } from '../../calc/project/equipment'
import type { Language } from './entry'

const formats = new Map<string, Intl.NumberFormat>()
const FEW_DIGITS = /^-?[\d.]{1,10}$/

export const withDecimalMark = (language: Language, text: string): string =>
  language === 'it' ? text.replace('.', ',') : text

/**
 * With `decimals`, exactly that many; without, as many as the number has, up to ten significant digits. Thousands are
 * never grouped: `1.350` would read as two different numbers in the two languages.
 */
export function printNumber(language: Language, value: number, decimals?: number): string {
  // The first format is slow to make, and the window's first screen has only numbers that need no rounding.
  if (decimals === undefined ? FEW_DIGITS.test(String(value)) : decimals === 0 && Number.isSafeInteger(value))
    return withDecimalMark(language, String(value)).replace('-', '−')
  const key = `${language}${decimals ?? ''}`
  let format = formats.get(key)
  if (!format) {
    const digits =
      decimals === undefined
        ? { maximumSignificantDigits: 10 }
        : { minimumFractionDigits: decimals, maximumFractionDigits: decimals }
    format = new Intl.NumberFormat(language, { useGrouping: false, ...digits })
    formats.set(key, format)
  }
  return format.format(value + 0).replace('-', '−')
}

/** Nobody types a part with more than seven digits: it was worked out from a size and an angle, and four will do. */
export function printImpedance(language: Language, { r, x }: Impedance, decimals?: number): string {
  const part = (ohm: number): string => {
    const isWorkedOut = decimals === undefined && Number(ohm.toPrecision(7)) !== Number(ohm.toPrecision(12))
    return printNumber(language, isWorkedOut ? Number(ohm.toPrecision(4)) : ohm, decimals)
  }
  return `${part(r)} ${x < 0 ? '−' : '+'} j${part(Math.abs(x))}`
}
