import { setLabel } from '../project/equipment/fields'
import { fieldHeading, showValue, valueAt, type Field } from '../project/fields/field'
import type { Translator } from '../messages/translator'
import { bold, plainText, table, type Block, type Column, type Text } from './blocks'
import { markedIf } from './marks'

/** In characters: what an upright A4 page holds beside the first column, and the least that a column takes. */
const ROOM = 112
const NARROWEST = 9

/** Shares the fields out evenly among the fewest tables in which no word of a heading has to break. */
function shareOut(fields: readonly Field[], heading: (field: Field) => string): Field[][] {
  const need = (field: Field): number =>
    Math.max(
      NARROWEST,
      ...heading(field)
        .split(' ')
        .map(({ length }) => length),
    )
  for (let count = 1; ; count++) {
    const size = Math.ceil(fields.length / count)
    const groups = Array.from({ length: count }, (_, index) => fields.slice(index * size, (index + 1) * size))
    if (size <= 1 || groups.every((group) => group.reduce((sum, field) => sum + need(field), 0) <= ROOM)) return groups
  }
}

/** A field's value as it was given. Text that could not be read is shown as it was typed. */
export function givenText(say: Translator, record: object, field: Field): Text {
  const unread = (record as { unread?: Record<string, string> }).unread?.[field.path]
  if (unread !== undefined) return { text: say.t('report.unread', { text: unread }), tone: 'fail' }
  const value = valueAt(record, field.path)
  if (typeof value !== 'string') return showValue(say, field, value)
  return field.path === 'equipment' ? setLabel(say, value) : showValue(say, field, value)
}

interface Layout<Item> {
  heading?: (field: Field) => string
  leading?: number
  /** Empty text is no value. */
  cell?: (record: Item, field: Field) => Text
  isChanged?: (record: Item) => boolean
}

/**
 * Every value that the records give, a row for each. Fields that none of them gives are left out. If the rest are too
 * many for one table they take several, each of which starts with the `leading` fields.
 */
export function recordsTable<Item extends object>(
  say: Translator,
  fields: readonly Field[],
  records: readonly Item[],
  {
    heading = (field: Field): string => fieldHeading(say, field),
    leading = 1,
    cell = (record, field) => givenText(say, record, field),
    isChanged,
  }: Layout<Item> = {},
): Block[] {
  const given = (record: Item, field: Field): boolean => cell(record, field) !== ''
  const used = fields.filter((field) => records.some((record) => given(record, field)))
  const keys = used.slice(0, leading)
  if (keys.length === 0) return []
  return shareOut(used.slice(leading), heading).map((own, index) => {
    const columns = [...keys, ...own].map((field): Column => ({
      heading: heading(field),
      align: field.type === 'number' ? 'right' : 'left',
    }))
    const rows = records
      .filter((record) => index === 0 || own.some((field) => given(record, field)))
      .map((record) =>
        markedIf(isChanged?.(record), {
          cells: [...keys.map((key) => bold(plainText(cell(record, key)))), ...own.map((field) => cell(record, field))],
        }),
      )
    return table(columns, rows)
  })
}
