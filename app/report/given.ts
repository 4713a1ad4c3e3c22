import { NOTHING } from '../checks/figures'
import { fieldHeading, showValue, valueAt, type Field } from '../project/fields/field'
import type { Translator } from '../messages/translator'

/** A field's value, or a dash where it was left out. */
export function given(say: Translator, record: object, field: Field): string {
  return showValue(say, field, valueAt(record, field.path)) || NOTHING
}

/** For `facts`. */
export function givenFacts(say: Translator, record: object, fields: readonly Field[]): [string, string][] {
  return fields.map((field) => [fieldHeading(say, field), given(say, record, field)])
}
