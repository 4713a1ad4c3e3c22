import { MONTHS } from '../cells/date'
import { choiceLabel, fieldLabel } from './label'
import type { Translator } from '../../messages/translator'

/** Inclusive bounds, past which a figure is a mistake rather than a design. */
export interface Range {
  min: number
  max: number
  /** It is a count. */
  whole?: boolean
  /** It is a current, which may be typed as the power drawn at this voltage. */
  drawnAtV?: number
}

export type FieldType =
  | { type: 'text' | 'km' | 'flag' | 'date' }
  | { type: 'choice'; choices: readonly string[] }
  | ({ type: 'number'; unit: string; /** `null`, for "none", is a value of its own. */ nullable?: boolean } & Range)

/** One value that a user can type. Tables, forms, spreadsheets and the report all work from these. */
export type Field = FieldType & { path: string; required?: boolean }

export type FieldValue = string | number | boolean | null | undefined

export function valueAt(owner: object, path: string): FieldValue {
  let value: unknown = owner
  for (const key of path.split('.')) value = (value as Record<string, unknown> | null | undefined)?.[key]
  return value as FieldValue
}

/** A copy with one value set. `undefined` removes it, and any group that it leaves empty. */
export function withValue<T extends object>(owner: T, path: string, value: unknown): T {
  const [key = '', ...deeper] = path.split('.')
  const { [key]: old, ...others } = owner as Record<string, unknown>
  let next = value
  if (deeper.length > 0) {
    const group = withValue(old ?? {}, deeper.join('.'), value)
    next = Object.keys(group).length > 0 ? group : undefined
  }
  return (next === undefined ? others : { ...owner, [key]: next }) as T
}

/** A column's heading: the field's name, and its unit in brackets. */
export function fieldHeading(say: Translator, field: Field): string {
  const label = fieldLabel(say, field.path)
  return field.type === 'number' && field.unit !== '' ? `${label} (${field.unit})` : label
}

/** `2026-03-02` is `02/03/2026` in Italian. In English that reads two ways, so it is `2 Mar 2026`. Other text stays. */
export function printDate({ language }: Translator, date: string): string {
  return date.replace(/^(\d{4})-(0[1-9]|1[0-2])-(\d\d)$/, (_, year: string, month: string, day: string) =>
    language === 'it' ? `${day}/${month}/${year}` : `${Number(day)} ${MONTHS.en[Number(month) - 1]} ${year}`,
  )
}

/** A value as a user would type it, without its unit. */
export function printValue(say: Translator, field: Field, value: FieldValue): string {
  if (value === undefined) return ''
  if (value === null) return say.t('choice.none')
  if (typeof value === 'boolean') return say.t(value ? 'choice.yes' : 'choice.no')
  if (typeof value === 'number') return say.number(value)
  if (field.type === 'km') return say.km(value)
  return field.type === 'choice' ? choiceLabel(say, value) : value
}

/** As `printValue`, for the window and the report: a date is in the language's form, where a file keeps it year first. */
export function showValue(say: Translator, field: Field, value: FieldValue): string {
  return field.type === 'date' && typeof value === 'string' ? printDate(say, value) : printValue(say, field, value)
}
