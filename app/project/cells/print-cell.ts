import { printValue, type Field, type FieldValue } from '../fields/field'
import { withDecimalMark } from '../../messages/numbers'
import type { Language, Translator } from '../../messages/translator'
import { parseNumeral, readsTwoWays } from './numeral'

/** Every digit of a number, in a form that reads only one way: 1.351 is `1,3510`, which cannot be taken for 1351. */
export function printExact(language: Language, value: number): string {
  const digits = withDecimalMark(language, String(value))
  return readsTwoWays(parseNumeral(digits)) ? `${digits}0` : digits
}

/** A value for the clipboard or a file, where it must read back with no knowledge of who wrote it. */
export function printCell(say: Translator, field: Field, value: FieldValue): string {
  return typeof value === 'number' ? printExact(say.language, value) : printValue(say, field, value)
}
