import type { Field, FieldValue } from '../fields/field'
import { choiceNamed, readChoice, readFlag } from './choice'
import { readPastDate } from './date'
import { readKmPoint } from './km-point'
import { hasStruck, isDitto, standing, withoutStruck } from './marks'
import { readNumber } from './number'
import { LONGEST_NUMBER } from './numeral'
import { refusal, type CellContext, type Parsed } from './parsed'
import { tidy } from './words'

export type { CellContext, DecimalMark, Parsed } from './parsed'

const DASH = /^[-–—]{1,3}$/

const tidyLines = (text: string): string =>
  text
    .split(/\r?\n|\r/)
    .map(tidy)
    .join('\n')
    .trim()

/** Nothing, or the dash that stands for nothing in a table. In a name, a dash is a name. */
export function isBlank(field: Field, text: string): boolean {
  return text === '' || (field.type !== 'text' && DASH.test(text))
}

/**
 * Typed text, or a workbook's number, as a field's value. An empty cell gives `undefined`, unless the field is
 * required. In the window, pass `{ language }`: all that `printValue` prints in it then reads back.
 */
export function readCell(field: Field, cell: string | number, context: CellContext = {}): Parsed<FieldValue> {
  const text = isProse(field) ? tidyLines(String(cell)) : tidy(String(cell))
  if (isBlank(field, text)) return field.required ? refusal('cell.required') : { value: undefined }
  if (field.type !== 'text' && hasStruck(text)) return refusal('cell.struck', { text })
  const figure = typeof cell === 'number' ? cell : text
  switch (field.type) {
    case 'text':
      return { value: text }
    case 'number':
      return field.nullable && choiceNamed(['none'], text) ? { value: null } : readNumber(field, figure, context)
    case 'km':
      return readKmPoint(figure, context)
    case 'flag':
      return readFlag(text)
    case 'choice':
      return readChoice(field.choices, text, context)
    case 'date':
      return readPastDate(text, context)
  }
}

/** Free words, which are never taken for a name, a figure or a formula. */
export function isProse(field: Field): boolean {
  return field.path === 'note'
}

const TWO_LINES = /\d.*[\n\r\v\u2028][^]*\d/

/** The text that a cell keeps when it cannot be read. Its lines stay apart, or they could read as one number later. */
export function keptText(text: string): string {
  return tidy(text.trim().replace(/\s*[\n\r\v\u2028]\s*/g, ' / '))
}

/**
 * Text from a spreadsheet, as its author sees it: without what is struck out, without the call of a footnote, and with
 * one kind of space in a name. A ditto mark is for the caller to replace, who knows the cell above.
 */
export function readSeen(field: Field, text: string, context: CellContext = {}): Parsed<FieldValue> {
  if (/^#{3,}$/.test(text.trim())) return refusal('cell.tooNarrow', { text })
  if (isProse(field)) return { value: tidyLines(withoutStruck(text)) || undefined }
  const seen = standing(text)
  if (hasStruck(seen)) return refusal('cell.struck', { text })
  const mayWrap = field.type === 'text' && field.path !== 'id'
  if (!mayWrap && seen.length < LONGEST_NUMBER && TWO_LINES.test(seen)) {
    return refusal('cell.twoNumbers', { text: keptText(seen) })
  }
  const parsed = readCell(field, field.type === 'text' ? seen.replace(/\s+/g, ' ').normalize() : seen, context)
  if (field.type !== 'text' && !parsed.problem) return parsed
  if (isDitto(seen)) return refusal('cell.ditto', { text: tidy(seen) })
  if (!mayWrap || field.required || !/^[^\p{L}\p{N}]+$/u.test(String(parsed.value))) return parsed
  // A dash names no track or station. `=` and `//` mean “the same” to some, and “nothing” to others.
  return DASH.test(String(parsed.value)) ? { value: undefined } : refusal('cell.notAName', { text: tidy(seen) })
}
