import type { Translator } from '../messages/translator'
import { valueAt } from '../project/fields/field'
import { fieldLabel } from '../project/fields/label'
import { columnHeading, OWNER, type List } from '../project/lists/list'
import type { Row } from '../project/lists/rows'
import type { Changes } from '../revision/changes'
import { placeName } from '../revision/issue'
import { subheading, type Block } from './blocks'
import { recordsTable } from './records-table'

/** Every value that these rows of a declared list give. No rows, no table. */
export function listTable(say: Translator, list: List, rows: readonly object[], changes?: Changes): Block[] {
  if (rows.length === 0) return []
  const placed = new Set(
    changes?.places.flatMap((each) => (each.list === list.key ? `${each.name} ${each.after}` : [])),
  )
  return recordsTable(say, list.fields, rows, {
    heading: (field) => columnHeading(say, list, field),
    leading: rows.some((row) => OWNER in row) ? 2 : 1,
    isChanged: (row) => placed.size > 0 && placed.has(`${placeName(row as Row)} ${valueAt(row, 'at')}`),
  })
}

/** The same under the list's name. */
export function titledListTable(say: Translator, list: List, rows: readonly Row[], changes?: Changes): Block[] {
  return rows.length === 0 ? [] : [subheading(fieldLabel(say, list.key)), ...listTable(say, list, rows, changes)]
}
