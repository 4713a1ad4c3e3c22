import type { CircuitKind } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import type { Source, SourceColumn, SourceSheet } from '../../../calc/project/source'
import { titleKey } from '../../project/cells/words'
import { listNamed } from '../../project/lists'
import { CIRCUITS } from '../../project/lists/circuits'
import type { Problem } from '../../project/problems/problem'
import { withImportNotes } from '../import-notes'
import type { Book, BookOptions, BookSheet } from '../read'
import type { Column } from '../table/columns'
import type { Table } from '../table/read'

/** What the user says about a file, where it does not. */
export interface Choices extends Pick<
  BookOptions,
  'sheet' | 'sheets' | 'headerRow' | 'mapping' | 'decimal' | 'end' | 'directions'
> {
  kind?: CircuitKind
}

/** An office's word on a title, wherever it occurs. */
export interface UsualColumn extends SourceColumn {
  /** The key of its list. Left out, it is a column of circuits. */
  list?: string
}

/** A file, and how it was read. */
export interface ReadFile {
  /** Pasted cells have none. */
  file?: string
  book: Book
  choices: Choices
}

/** Those that the author wrote, without the results that an export adds. */
export const ownColumns = ({ columns }: Table): Column[] => columns.filter(({ generated }) => !generated)

/** The reader's note that other sheets hold circuits. */
export const otherTables = ({ notes }: Pick<Book, 'notes'>): Problem | undefined =>
  notes.find(({ cause }) => cause === 'sheet.otherTables')

/** A folder says nothing on a colleague's machine, and would go out inside the report. */
export const withoutFolder = (path: string | undefined): string | undefined => path?.split(/[\\/]/).at(-1)

function stated<T extends object>(value: T): T {
  return Object.fromEntries(Object.entries(value).filter(([, member]) => member !== undefined)) as T
}

function layoutOf({ key, table, isMain }: BookSheet, choices: Choices): Pick<SourceSheet, 'headerRow' | 'columns'> {
  const own = choices.sheets?.[key]
  const mapping = { ...own?.mapping, ...(isMain && choices.mapping) }
  const columns = (table && ownColumns(table))?.map(({ letters, title, field, unit }) =>
    stated({ title: title || undefined, field: field?.path, unit, chosen: mapping[letters] && true }),
  )
  return { headerRow: (isMain ? choices.headerRow : undefined) ?? own?.headerRow, columns }
}

/** The sheets besides that of the circuits: those that gave rows, and those that the user passed over. */
function otherSheetsOf({ book, choices }: ReadFile, main: BookSheet | undefined, file?: string): SourceSheet[] {
  return book.sheets.flatMap((sheet) => {
    const { key, list, table } = sheet
    const chosen = choices.sheets?.[key]?.list !== undefined || undefined
    const layout = layoutOf(sheet, choices)
    // Each crew lays out its readings in its own way, so only a choice made by hand is worth keeping.
    const isPlainReadings = listNamed(list)?.accumulates && !chosen && !layout.columns?.some((column) => column.chosen)
    if (sheet === main || isPlainReadings || !(chosen || table?.entries.length)) return []
    return stated({ file, sheet: key || undefined, list, chosen, ...layout })
  })
}

/** Whether one is a revision of the other. A sheet of a few other figures is not, and must not take the list's place. */
function isSameList(known: Source, next: Source, isExport: boolean): boolean {
  if (known.name !== undefined && known.name === next.name) return true
  const titles = new Set(next.columns?.map(titleKey))
  const { columns = [] } = known
  return !isExport && columns.filter((column) => titles.has(titleKey(column))).length > columns.length / 2
}

/** What is remembered of other files' sheets stays, unless these take their place. */
function withOtherSheets(source: Source, sheets: SourceSheet[], earlier: readonly SourceSheet[]): Source {
  const otherSheets = [...earlier.filter(({ list }) => !sheets.some((sheet) => sheet.list === list)), ...sheets]
  return stated({ ...source, otherSheets: otherSheets.length > 0 ? otherSheets : undefined })
}

/**
 * The project that a file was read into, with the reader's notes and, unless it follows another, with this one as its
 * source. `given` is how many of its circuits the file gives.
 */
export function rememberList(project: Project, read: ReadFile, given: 'all' | 'revised' | 'further'): Project {
  const { book, choices } = read
  const [known, name] = [project.source, withoutFolder(read.file)]
  const main = book.sheets.find(({ list }) => list === CIRCUITS.key)
  if (!main) {
    const sheets = name === undefined ? [] : otherSheetsOf(read, undefined, name)
    const source = withOtherSheets(
      { ...known, directions: choices.directions ?? known?.directions },
      sheets,
      known?.otherSheets ?? [],
    )
    return withImportNotes(sheets.length > 0 ? { ...project, source } : project, book, name)
  }
  const own: Source = stated({
    name,
    sheet: main.key || undefined,
    sheets: book.sheets.length > 1 ? book.sheets.map(({ key }) => key) : undefined,
    sheetChosen: otherTables(book) && true,
    decimal: book.sheets.map(({ table }) => table?.numbers.decimal).find(Boolean) ?? choices.decimal,
    kind: choices.kind,
    end: choices.end,
    directions: choices.directions,
    ...layoutOf(main, choices),
  })
  const source = withOtherSheets(own, otherSheetsOf(read, main), known?.otherSheets?.filter(({ file }) => file) ?? [])
  const same = known !== undefined && given !== 'further' && isSameList(known, source, book.isExport)
  const isAssigned = source.columns?.some(({ chosen }) => chosen) === true
  // An export is a copy of its project, and must come back as that project.
  const isCopy = book.isExport && given === 'all' && !isAssigned
  const isFirst = given === 'all' || (known?.name ?? known?.columns) === undefined
  if (isCopy || !(same || (isFirst && (name !== undefined || isAssigned)))) return withImportNotes(project, book, name)
  // Pasted cells have no name, and a revision with no doubtful number does not show its decimal mark.
  const inherited = same ? stated({ name: known.name, decimal: known.decimal }) : {}
  return withImportNotes({ ...project, source: { ...inherited, ...source } }, book, name, known)
}
