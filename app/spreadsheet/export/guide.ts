import type { Translator } from '../../messages/translator'
import { CIRCUIT_FIELDS } from '../../project/fields/circuit-fields'
import { fieldHeading, type Field } from '../../project/fields/field'
import { choiceLabel } from '../../project/fields/label'
import { BRANCH_NEEDS, BRANCHES, CROSS_BONDS } from '../network/kinds'
import { listHeading } from './network'
import type { ExportColumn } from './sheet'

function accepted(say: Translator, field: Field): string {
  if (field.type === 'choice') return field.choices.map((choice) => choiceLabel(say, choice)).join(', ')
  if (field.type !== 'number') return say.t(`export.takes.${field.type}`)
  return say.t(field.whole ? 'export.takes.count' : 'export.takes.number', { min: field.min, max: field.max })
}

/** What each column of the template takes. */
export function guideColumns(say: Translator): ExportColumn[] {
  const row = (sheet: string, heading: string, isRequired: boolean | undefined, takes: string): string[] => [
    sheet,
    heading,
    isRequired ? say.t('choice.yes') : '',
    takes,
  ]
  const rows = [
    ...CIRCUIT_FIELDS.map((field) =>
      row(say.t('export.sheet.circuits'), fieldHeading(say, field), field.required, accepted(say, field)),
    ),
    ...[BRANCHES, CROSS_BONDS].flatMap(({ key, columns }) =>
      columns.map((column) => {
        const { field } = column
        const takes = say.lookUp(`export.takes.${key}.${field.path}`) ?? accepted(say, field)
        return row(
          say.t(key),
          listHeading(say, column),
          field.required || BRANCH_NEEDS.some((path) => path === field.path),
          takes,
        )
      }),
    ),
  ]
  const titles = ['export.sheet', 'export.column', 'export.required', 'export.accepted'] as const
  return titles.map((title, index) => ({ title: say.t(title), entries: rows.map((cells) => cells[index]) }))
}
