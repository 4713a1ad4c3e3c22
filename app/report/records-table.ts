import { fieldHeading, printValue, valueAt, type Field } from '../fields/field'
import type { Translator } from '../messages/translator'
import { bold, table, type Block, type Column, type Text } from './blocks'

/** Besides the first. More would not fit an upright A4 page. */
const MOST_COLUMNS = 8

/** A field's value as it was given. Text that could not be read is shown as it was typed. */
export function givenText(say: Translator, record: object, field: Field): Text {
  const unread = (record as { unread?: Record<string, string> }).unread?.[field.path]
  if (unread !== undefined) return { text: say.t('report.unread', { text: unread }), tone: 'fail' }
  return printValue(say, field, valueAt(record, field.path))
}

/**
 * Every value that the records give, a row for each. Fields that none of them gives are left out. If the rest are too
 * many for one table they take several, each led by the first field.
 */
export function recordsTable(say: Translator, fields: readonly Field[], records: readonly object[]): Block[] {
  const [key, ...others] = fields
  if (!key) return []
  const given = (record: object, field: Field): boolean => givenText(say, record, field) !== ''
  const used = others.filter((field) => records.some((record) => given(record, field)))
  const count = Math.max(1, Math.ceil(used.length / MOST_COLUMNS))
  const size = Math.ceil(used.length / count)
  return Array.from({ length: count }, (_, index) => {
    const own = used.slice(index * size, (index + 1) * size)
    const columns = [key, ...own].map((field): Column => ({
      heading: fieldHeading(say, field),
      align: field.type === 'number' ? 'right' : 'left',
    }))
    const rows = records
      .filter((record) => index === 0 || own.some((field) => given(record, field)))
      .map((record) => [
        bold(printValue(say, key, valueAt(record, key.path))),
        ...own.map((field) => givenText(say, record, field)),
      ])
    return table(columns, rows)
  })
}
