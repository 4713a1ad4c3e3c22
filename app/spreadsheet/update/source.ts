import type { CircuitKind } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import type { Source, SourceColumn } from '../../../calc/project/source'
import { fold } from '../../project/cells/words'
import type { Problem } from '../../project/problems/problem'
import { withImportNotes } from '../import-notes'
import type { CircuitTable, TableOptions } from '../read'
import type { Column } from '../table/columns'

/** What the user says about a list, where the file does not. */
export interface Choices extends Pick<TableOptions, 'sheet' | 'headerRow' | 'decimal' | 'mapping'> {
  kind?: CircuitKind
}

type Layout = Pick<CircuitTable, 'sheet' | 'sheets' | 'columns' | 'numbers'>

export const titleKey = ({ title = '' }: SourceColumn | Column): string => fold(title)

/** Those that the author wrote, without the results that an export adds. */
export const ownColumns = ({ columns }: Layout): Column[] => columns.filter(({ generated }) => !generated)

/** The reader's note that other sheets hold circuits. */
export const otherTables = ({ notes }: Pick<CircuitTable, 'notes'>): Problem | undefined =>
  notes.find(({ cause }) => cause === 'sheet.otherTables')

function stated<T extends object>(value: T): T {
  return Object.fromEntries(Object.entries(value).filter(([, member]) => member !== undefined)) as T
}

/** What a project keeps of a list, to read its next revision in the same way. */
function sourceOf({ file, table, choices }: ReadList): Source {
  const columns = ownColumns(table).map(({ letters, title, field, unit }) =>
    stated({ title: title || undefined, field: field?.path, unit, chosen: choices.mapping?.[letters] && true }),
  )
  return stated({
    // A folder says nothing on a colleague's machine, and would go out inside the report.
    name: file?.split(/[\\/]/).at(-1),
    sheet: table.sheet,
    sheets: table.sheets.length > 1 ? table.sheets : undefined,
    sheetChosen: otherTables(table) && true,
    headerRow: choices.headerRow,
    decimal: table.numbers.decimal ?? choices.decimal,
    kind: choices.kind,
    columns,
  })
}

/** Whether one is a revision of the other. A sheet of field measurements is not, and must not take the list's place. */
function isSameList(known: Source, next: Source, isExport: boolean): boolean {
  if (known.name !== undefined && known.name === next.name) return true
  const titles = new Set(next.columns?.map(titleKey))
  const { columns = [] } = known
  return !isExport && columns.filter((column) => titles.has(titleKey(column))).length > columns.length / 2
}

/** A list, and how it was read. */
export interface ReadList {
  /** Pasted cells have none. */
  file?: string
  table: Layout & Pick<CircuitTable, 'notes' | 'isExport'>
  choices: Choices
}

/**
 * The project that a list was read into, with the reader's notes and, unless it follows another list, with this one as
 * its source. `given` is how many of its circuits the list gives.
 */
export function rememberList(project: Project, list: ReadList, given: 'all' | 'revised' | 'further'): Project {
  const { file, table, choices } = list
  const [known, source] = [project.source, sourceOf(list)]
  const same = known !== undefined && given !== 'further' && isSameList(known, source, table.isExport)
  const isAssigned = Object.keys(choices.mapping ?? {}).length > 0
  // An export is a copy of its project, and must come back as that project.
  const isCopy = table.isExport && given === 'all' && !isAssigned
  const isFirst = given === 'all' || !known
  if (isCopy || !(same || (isFirst && (file !== undefined || isAssigned)))) return withImportNotes(project, table, file)
  // Pasted cells have no name, and a revision with no doubtful number does not show its decimal mark.
  const inherited = same ? stated({ name: known.name, decimal: known.decimal }) : {}
  return withImportNotes({ ...project, source: { ...inherited, ...source } }, table, file, known)
}
