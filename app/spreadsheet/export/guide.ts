import type { Translator } from '../../messages/translator'
import type { Field } from '../../project/fields/field'
import { choiceLabel } from '../../project/fields/label'
import { LISTS } from '../../project/lists'
import { columnHeading } from '../../project/lists/list'
import { listSheetName, templateFields } from './lists'
import type { ExportColumn } from './sheet'

function accepted(say: Translator, field: Field): string {
  if (field.type === 'choice') return field.choices.map((choice) => choiceLabel(say, choice)).join(', ')
  if (field.type !== 'number') return say.t(`export.takes.${field.type}`)
  return say.t(field.whole ? 'export.takes.count' : 'export.takes.number', { min: field.min, max: field.max })
}

/** What each column of the template takes. */
export function guideColumns(say: Translator): ExportColumn[] {
  const rows = LISTS.flatMap((list) =>
    templateFields(list).map((field) => [
      listSheetName(say, list),
      columnHeading(say, list, field),
      field.required || list.needs.includes(field.path) ? say.t('choice.yes') : '',
      say.lookUp(`export.takes.${list.key}.${field.path}`) ?? accepted(say, field),
    ]),
  )
  const titles = ['export.sheet', 'export.column', 'export.required', 'export.accepted'] as const
  return titles.map((title, index) => ({ title: say.t(title), entries: rows.map((cells) => cells[index]) }))
}
