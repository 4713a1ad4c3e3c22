import type { Circuit } from '../../calc/project/circuit'
import { FORMAT, type Place, type Project } from '../../calc/project/project'
import { withoutOutdatedReasons, withoutRedundantLength } from '../../calc/edits/settle'
import type { Language } from '../messages/entry'
import type { DecimalMark } from '../project/cells/parsed'
import { projectFaults } from '../project/consistency'
import { BRANCHES, CIRCUITS } from '../project/lists/circuits'
import { OWNER } from '../project/lists/list'
import { quotable } from '../project/problems/describe'
import { oncePerCell, InputError, type Location, type Problem } from '../project/problems/problem'
import { assemble, type Knowledge } from './book/assemble'
import { cellOf, type Findings, type GivenLists } from './book/given'
import { partsOf, type Part } from './book/parts'
import { reviewUnread, sortParts, withFurtherCircuits, type Sorted, type Wanted } from './book/sort'
import { readProjectData, type ProjectData } from './carried/project-data'
import { withCarried } from './carried/restore'
import { openSheets } from './formats/open'
import { textOf, type SheetEntry } from './sheet'
import { readTable, type Layout, type Table } from './table/read'
import { readNames } from './table/strays'
import { CIRCUIT_WORDS, vocabularyOf } from './table/vocabulary'
import { mergeLists } from './update/lists'

/** `headerRow` and `mapping` are for the main sheet: that of the circuits, or else the first that is read. */
export interface BookOptions extends Wanted, Layout, Knowledge {
  /** Settles numbers such as `1.350`. */
  decimal?: DecimalMark
  /** The user's. It settles the order of a date's day and month, and never a number. */
  language?: Language
}

/** One sheet of a file, and what was made of it. */
export interface BookSheet {
  key: string
  /** The key of the list that it was read as. */
  list?: string
  /** Undefined for one that is not read, or is past a limit. */
  table?: Table
  /** It looks like a list, and the user must say which. */
  isUndecided: boolean
  isMain: boolean
  /** Its first few cells, to know it by. */
  glimpse: string[][]
}

/** All that a file gives. It is plain data, so that it can leave a worker. */
export interface Book {
  sheets: BookSheet[]
  lists: GivenLists
  /** Without their branches. One whose cell could not be read holds that text in `unread`. */
  circuits: Circuit[]
  /** What an export by Binario carried of the rest of its project. */
  projectData?: ProjectData
  /** Whether Binario wrote the file, though it may have been edited since. */
  isExport: boolean
  /** What was passed over, and how doubtful things were read. */
  notes: Problem[]
  problems: Problem[]
  /** Whether any problems are only circuits' bad cells, to be mended in the window. */
  importable: boolean
}

const GLIMPSE = 8

export const mainTable = ({ sheets }: Pick<Book, 'sheets'>): Table | undefined =>
  sheets.find(({ isMain }) => isMain)?.table

export const tablesOf = ({ sheets }: Pick<Book, 'sheets'>): Table[] => sheets.flatMap(({ table }) => table ?? [])

const mainOf = (sorted: readonly Sorted[]): Part | undefined =>
  (sorted.find(({ list }) => list === CIRCUITS) ?? sorted.find(({ list }) => list))?.part

/** Reads every sheet of a file that is open already, so that a preview can try other options at little cost. */
export function readBook(opened: readonly SheetEntry[], options: BookOptions = {}): Book {
  const { parts, projectSheet, isExport, hasResultColumns } = partsOf(opened)
  const sorted = withFurtherCircuits(sortParts(parts, options), options, (part) => {
    try {
      return readTable(part, CIRCUIT_WORDS, options.sheets?.[part.key] ?? {}, { ...options, isExport })
    } catch (error) {
      if (error instanceof InputError) return undefined
      throw error
    }
  })
  const main = mainOf(sorted)
  const carried = readProjectData(projectSheet ?? (isExport ? main : undefined))
  const { decimal, language, headerRow, mapping } = options
  const isGuarded = hasResultColumns && main?.name !== undefined
  const how = { decimal, language, isExport, isGuarded, verbatim: carried.verbatim }

  const found: Findings = { problems: [], mendable: new Set(), notes: [] }
  const sheets = sorted.map(({ part, list }): BookSheet => {
    const glimpse = part.top
      .slice(0, GLIMPSE)
      .map(({ cells }) => Array.from(cells.slice(0, GLIMPSE), (cell) => quotable(textOf(cell))))
    const sheet = { key: part.key, list: list?.key, isUndecided: false, isMain: part === main, glimpse }
    if (!list) return sheet
    const own = options.sheets?.[part.key]
    const layout =
      part === main ? { headerRow: headerRow ?? own?.headerRow, mapping: { ...own?.mapping, ...mapping } } : own
    try {
      return { ...sheet, table: readTable(part, vocabularyOf(list), layout ?? {}, how) }
    } catch (error) {
      // The user may yet pass over a sheet that is past a limit, and read the others.
      if (!(error instanceof InputError) || parts.length === 1) throw error
      found.problems.push(...error.problems.map((problem) => ({ ...problem, at: { sheet: part.name, ...problem.at } })))
      return sheet
    }
  })
  const tables = tablesOf({ sheets })
  const circuitRows = tables.flatMap(({ list, entries }) => (list === CIRCUITS.key ? entries : []))
  const unread = reviewUnread(sorted, options, readNames(circuitRows))
  for (const sheet of sheets) sheet.isUndecided = unread.undecided.some(({ key }) => key === sheet.key)

  const assembled = assemble(tables, options, isExport, found)
  const { lists, data } = withCarried(assembled, carried, { tables, parts, main }, found)
  const circuits = (lists[CIRCUITS.key] ?? []).map(({ item }) => item as unknown as Circuit)

  const mainSheet = mainTable({ sheets })
  const notesOf = (table: Table): Problem[] => {
    if (table === mainSheet || table.sheet === undefined) return table.notes
    return table.notes.map((note) => ({ ...note, at: { sheet: table.sheet, ...note.at } }))
  }
  const order = ({ at }: Problem): number => tables.findIndex(({ sheet }) => sheet === at?.sheet)
  const ofTables = [...tables.flatMap((table) => table.problems), ...found.problems]
  ofTables.sort((one, other) => order(one) - order(other) || (one.at?.row ?? 0) - (other.at?.row ?? 0))
  const problems = [...unread.problems, ...ofTables]
  const isMendable = (problem: Problem): boolean => [found, ...tables].some(({ mendable }) => mendable.has(problem))
  return {
    sheets,
    lists,
    circuits: isExport ? circuits : circuits.map(withoutRedundantLength),
    projectData: data,
    isExport,
    notes: [...unread.notes, ...found.notes, ...tables.flatMap(notesOf)],
    problems,
    importable: problems.every(isMendable) && !tables.some(({ numbers }) => numbers.open),
  }
}

const BRANCH_PATH_AT_FAULT: Partial<Record<Problem['cause'], string>> = {
  'note.branchParentUnknown': 'on',
  'note.branchLoop': 'on',
  'note.branchPastEnd': 'atM',
  'note.branchPastParent': 'atM',
}

/** Finds the cell to mend, for a fault of a circuit. */
function faultPlacer({ lists }: Book): (fault: Problem) => Location {
  const circuits = new Map(lists[CIRCUITS.key]?.map((row) => [row.item.id, row]))
  const branches = new Map(lists[BRANCHES.key]?.map((row) => [`${row.item[OWNER]}\n${row.item.id}`, row]))
  return ({ cause, terms, at = {} }) => {
    const [circuit, branch] = [circuits.get(at.subject), branches.get(`${at.subject}\n${terms?.branch}`)]
    if (!branch) return circuit ? cellOf(circuit, at.field ?? '') : {}
    const lacking = ['atM', 'lengthM', 'end'].find((path) => branch.item[path] === undefined)
    return cellOf(branch, lacking ?? BRANCH_PATH_AT_FAULT[cause] ?? 'id', 'at')
  }
}

export interface SpreadsheetOptions extends BookOptions {
  /** These two give what the columns do not, and outrank what the file has. */
  catenaryMm2?: number
  substations?: Place[]
}

export interface ReadSpreadsheet extends Book {
  /** To be trusted only when there are no problems. */
  project: Project
}

/**
 * Reads CSV, TSV, XLSX, XLS or ODS into a project, with every problem at once. Throws an `InputError` for a file that
 * has no cells to read, or is past a limit.
 */
export async function readSpreadsheet(bytes: Uint8Array, options: SpreadsheetOptions = {}): Promise<ReadSpreadsheet> {
  const book = readBook(await openSheets(bytes), options)
  const { catenaryMm2, substations = [] } = options
  const { projectData, circuits, lists, isExport } = book
  const merged = mergeLists({ format: FORMAT, ...projectData, circuits }, lists, { mode: 'replace', isExport })
  const project = withoutOutdatedReasons(merged.project, {
    ...merged.project,
    ...(catenaryMm2 !== undefined && { catenaryMm2 }),
    ...(substations.length > 0 && { substations }),
  })
  const isOverruled = substations.length > 0 && lists.substations !== undefined
  const notes: Problem[] = isOverruled ? [{ cause: 'sheet.substationsOverruled' }, ...book.notes] : book.notes

  // A bad cell has been reported already, with its cause, and so has whatever its branch then lacks.
  const isOfBranches = book.problems.some(({ cause, at }) => at?.branch !== undefined || cause === 'sheet.noBranchEnd')
  const faults = projectFaults(project).filter(
    ({ cause }) => cause !== 'value.unread' && !(isOfBranches && cause === 'note.branchLacks'),
  )
  const placeOf = faults.length > 0 ? faultPlacer(book) : () => ({})
  const placed = faults.map((fault) => ({
    ...fault,
    at: { ...fault.at, ...(fault.at?.subjectKind === 'circuit' && placeOf(fault)) },
  }))
  const problems = oncePerCell(book.problems, [...merged.problems, ...placed])
  return { ...book, circuits: project.circuits, project, notes, problems }
}
