import type { Translator } from '../messages/translator'
import { fieldLabel } from '../project/fields/label'
import { columnHeading, OWNER, type List } from '../project/lists/list'
import type { Row } from '../project/lists/rows'
import { subheading, type Block } from './blocks'
import { recordsTable } from './records-table'

/** Every value that these rows of a declared list give. No rows, no table. */
export function listTable(say: Translator, list: List, rows: readonly object[]): Block[] {
  if (rows.length === 0) return []
  return recordsTable(say, list.fields, rows, {
    heading: (field) => columnHeading(say, list, field),
    leading: rows.some((row) => OWNER in row) ? 2 : 1,
  })
}

/** The same under the list's name. */
export function titledListTable(say: Translator, list: List, rows: readonly Row[]): Block[] {
  return rows.length === 0 ? [] : [subheading(fieldLabel(say, list.key)), ...listTable(say, list, rows)]
}
