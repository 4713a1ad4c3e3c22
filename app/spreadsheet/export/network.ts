import type { Project } from '../../../calc/project/project'
import type { Translator } from '../../messages/translator'
import { printValue, valueAt } from '../../project/fields/field'
import { printBranches } from '../network/branch-cell'
import { BRANCHES, CROSS_BONDS, type ListColumn, type ListKind } from '../network/kinds'
import type { ExportColumn, ExportSheet } from './sheet'

export function listHeading(say: Translator, { key, field }: ListColumn): string {
  const label = say.lookUp(key) ?? field.path
  return field.type === 'number' && field.unit !== '' ? `${label} (${field.unit})` : label
}

function listSheet(say: Translator, kind: ListKind, items: readonly object[]): ExportSheet {
  const columns = kind.columns.map((column) => ({
    title: listHeading(say, column),
    entries: items.map((item) => {
      const value = valueAt(item, column.field.path)
      return typeof value === 'number' ? { value } : printValue(say, column.field, value) || undefined
    }),
  }))
  const textColumns = kind.columns.flatMap(({ field }, index) => (['text', 'km'].includes(field.type) ? index : []))
  return { name: say.t(kind.key), columns, list: true, textColumns }
}

export function blankNetworkSheets(say: Translator): ExportSheet[] {
  return [BRANCHES, CROSS_BONDS].map((kind) => listSheet(say, kind, []))
}

/** Only those that the project has a use for. A list that is empty on purpose has one row, with the word for none. */
export function networkSheets({ circuits, crossBonds }: Project, say: Translator): ExportSheet[] {
  const none = say.t('export.none')
  const branches = circuits.flatMap(({ id: circuit, branches }) =>
    (branches?.length === 0 ? [{ id: none }] : (branches ?? [])).map((branch) => ({ circuit, ...branch })),
  )
  return [
    ...(branches.length > 0 ? [listSheet(say, BRANCHES, branches)] : []),
    ...(crossBonds ? [listSheet(say, CROSS_BONDS, crossBonds.length > 0 ? crossBonds : [{ name: none }])] : []),
  ]
}

/** For a CSV file. */
export function branchColumns({ circuits }: Project, say: Translator): ExportColumn[] {
  const entries = circuits.map(({ branches }) => branches && printBranches(branches))
  return entries.some(Boolean) ? [{ title: say.t('export.branchData'), entries, plain: true }] : []
}
