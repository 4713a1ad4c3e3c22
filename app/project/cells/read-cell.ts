import type { Field, FieldValue } from '../fields/field'
import { choiceNamed, readChoice, readFlag } from './choice'
import { readDate } from './date'
import { readKmPoint } from './km-point'
import { readNumber } from './number'
import { refusal, type CellContext, type Parsed } from './parsed'
import { tidy } from './words'

export type { CellContext, DecimalMark, Parsed } from './parsed'

/** Nothing, or the dash that stands for nothing in a table. In a name, a dash is a name. */
export function isBlank(field: Field, text: string): boolean {
  return text === '' || (field.type !== 'text' && /^[-–—]{1,3}$/.test(text))
}

/**
 * Typed text, or a workbook's number, as a field's value. An empty cell gives `undefined`, unless the field is
 * required. In the window, pass `{ language }`: all that `printValue` prints in it then reads back.
 */
export function readCell(field: Field, cell: string | number, context: CellContext = {}): Parsed<FieldValue> {
  const text = tidy(String(cell))
  if (isBlank(field, text)) return field.required ? refusal('cell.required') : { value: undefined }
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
      return readDate(text, context)
  }
}
