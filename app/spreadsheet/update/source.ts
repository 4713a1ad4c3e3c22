import type { CircuitKind } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import type { Source, SourceColumn } from '../../../calc/project/source'
import { fold } from '../../project/cells/words'
import type { CircuitTable, TableOptions } from '../read'
import type { Column } from '../table/columns'

/** What the user says about a list, where the file does not. */
export interface Choices extends Pick<TableOptions, 'sheet' | 'headerRow' | 'decimal' | 'mapping'> {
  kind?: CircuitKind
}

export type Layout = Pick<CircuitTable, 'sheet' | 'sheets' | 'columns' | 'numbers'>

export const titleKey = ({ title = '' }: SourceColumn | Column): string => fold(title)

/** Those that the author wrote, without the results that an export adds. */
export const ownColumns = ({ columns }: Layout): Column[] => columns.filter(({ generated }) => !generated)

function stated<T extends object>(value: T): T {
  return Object.fromEntries(Object.entries(value).filter(([, member]) => member !== undefined)) as T
}

/** What a project keeps of a list, to read its next revision in the same way. */
export function sourceOf(table: Layout, file: string | undefined, choices: Choices): Source {
  const columns = ownColumns(table).map(({ letters, title, field, unit }) =>
    stated({ title: title || undefined, field: field?.path, unit, chosen: choices.mapping?.[letters] && true }),
  )
  return stated({
    // A folder says nothing on a colleague's machine, and would go out inside the report.
    name: file?.split(/[\\/]/).at(-1),
    sheet: table.sheet,
    sheets: table.sheets.length > 1 ? table.sheets : undefined,
    headerRow: choices.headerRow,
    decimal: table.numbers.decimal ?? choices.decimal,
    kind: choices.kind,
    columns,
  })
}

/** An untouched export is a copy of a project, and no list of its own. */
export function isPlainExport({ columns }: Layout, { mapping = {} }: Choices): boolean {
  return columns.some(({ generated }) => generated) && Object.keys(mapping).length === 0
}

/** Whether one is a revision of the other. A sheet of field measurements is not, and must not take the list's place. */
function isSameList(known: Source, next: Source): boolean {
  if (known.name !== undefined && known.name === next.name) return true
  const titles = new Set(next.columns?.map(titleKey))
  const { columns = [] } = known
  return columns.filter((column) => titles.has(titleKey(column))).length > columns.length / 2
}

/** The project after a list was read into it. `whole` says that all its circuits come from that list. */
export function withSource(project: Project, source: Source, whole: boolean): Project {
  const known = project.source
  if (known && !whole && !isSameList(known, source)) return project
  // Pasted cells have no name, and a revision with no doubtful number does not show its decimal mark.
  const inherited = known && isSameList(known, source) ? stated({ name: known.name, decimal: known.decimal }) : {}
  return { ...project, source: { ...inherited, ...source } }
}
