import { NOTHING } from '../checks/figures'
import { fieldHeading, printValue, valueAt, type Field } from '../project/fields/field'
import type { Translator } from '../messages/translator'

/** A field's value, or a dash where it was left out. */
export function given(say: Translator, record: object, field: Field): string {
  return printValue(say, field, valueAt(record, field.path)) || NOTHING
}

/** For `facts`. */
export function givenFacts(say: Translator, record: object, fields: readonly Field[]): [string, string][] {
  return fields.map((field) => [fieldHeading(say, field), given(say, record, field)])
}

/** A date typed as `2026-12-21` is printed as it is read in Italy and Britain. Any other is printed as typed. */
export function dayFirst(date: string): string {
  return date.replace(/^(\d{4})-(\d\d)-(\d\d)$/, '$3/$2/$1')
}
