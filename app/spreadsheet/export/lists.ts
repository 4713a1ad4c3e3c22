import type { Project } from '../../../calc/project/project'
import type { Translator } from '../../messages/translator'
import { printValue, valueAt, type Field } from '../../project/fields/field'
import { fieldLabel } from '../../project/fields/label'
import { CIRCUITS } from '../../project/lists/circuits'
import { columnHeading, OWNER, type List, type Row } from '../../project/lists/list'
import { rowsOf } from '../../project/lists/rows'
import { vocabularyOf } from '../table/vocabulary'
import { sheetName, type ExportColumn, type ExportSheet } from './sheet'

/** Of a circuit's many fields, these are written even when empty, for the user to fill in. */
const USUAL_FIELDS = ['id', 'kind', 'track', 'station', 'from', 'to', 'lengthM', 'speedKmh', 'bond']

const unreadIn = (row: Row, path: string): string | undefined =>
  (row.unread as Record<string, string> | undefined)?.[path]

function exportedFields(list: List, rows: readonly Row[]): readonly Field[] {
  const isUsed = (path: string): boolean =>
    rows.some((row) => (unreadIn(row, path) ?? valueAt(row, path)) !== undefined)
  return list.fields.filter(({ path }) => list !== CIRCUITS || USUAL_FIELDS.includes(path) || isUsed(path))
}

/** All that a user may type, with the columns that stand in for a figure, such as the kilometre of a toe. */
export function templateFields({ fields, sheetFields = [], columns }: List): Field[] {
  const typed = fields.filter(({ path }) => !columns?.[path]?.isStamp)
  return [...typed, ...sheetFields.filter(({ standsFor }) => standsFor !== undefined && standsFor !== OWNER)]
}

/** Only what was typed: a computed length or a chosen tap among these would come back as a fixed one. */
export function listColumns(
  say: Translator,
  list: List,
  rows: readonly Row[],
  fields = exportedFields(list, rows),
): ExportColumn[] {
  return fields.map((field) => ({
    title: columnHeading(say, list, field),
    plain: field.type !== 'text' && rows.every((row) => unreadIn(row, field.path) === undefined),
    entries: rows.map((row) => {
      const value = valueAt(row, field.path)
      return (
        unreadIn(row, field.path) ??
        (typeof value === 'number' ? { value } : printValue(say, field, value) || undefined)
      )
    }),
  }))
}

export function listSheetName(say: Translator, list: List): string {
  return list === CIRCUITS ? say.t('export.sheet.circuits') : sheetName(fieldLabel(say, list.key))
}

export function listSheet(
  say: Translator,
  list: List,
  rows: readonly Row[],
  fields = exportedFields(list, rows),
): ExportSheet {
  return {
    name: listSheetName(say, list),
    columns: listColumns(say, list, rows, fields),
    list: true,
    textColumns: fields.flatMap(({ type }, index) => (type === 'text' || type === 'km' ? index : [])),
  }
}

/** A list that is empty on purpose has a row with the word for none, and so has a circuit with no branches. */
export function exportedRows(say: Translator, project: Project, list: List): Row[] {
  const none = { [vocabularyOf(list).key]: say.t('export.none') }
  const rows = rowsOf(project, list)
  if (list.emptyMeansNone && list.key in project && rows.length === 0) return [none]
  if (list.within !== CIRCUITS) return rows
  const bare = rowsOf(project, CIRCUITS).filter((circuit) => (circuit[list.key] as Row[] | undefined)?.length === 0)
  return [...rows, ...bare.map(({ id }) => ({ [OWNER]: id, ...none }))]
}
