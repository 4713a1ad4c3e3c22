import type { Circuit, CircuitKind } from '../../calc/project/circuit'
import { FORMAT, type CrossBond, type Place, type Project } from '../../calc/project/project'
import { withoutOutdatedReasons, withoutRedundantLength } from '../../calc/questions/settle'
import type { DecimalMark } from '../project/cells/parsed'
import { isProse } from '../project/cells/read-cell'
import { wordsFor } from '../project/cells/words'
import type { Language } from '../messages/entry'
import type { Location, Problem } from '../project/problems/problem'
import { projectFaults } from '../project/consistency'
import { chooseSheet, reviewSheets } from './choose-sheet'
import { openSheets } from './formats/open'
import { readNetwork } from './network/read'
import { readProjectData, withCarriedReasons, type ProjectData } from './project-data'
import type { Row, Sheet, SheetEntry } from './sheet'
import { readCircuits, type ReadCircuits } from './table/circuits'
import { columnsOf, isRead, reviewColumns, type Column, type Mapping, type ReadColumn } from './table/columns'
import { headerAt, likelyHeader, type Header } from './table/header'
import { layoutNotes, numberNotes, valueNotes } from './table/notes'
import { withRepeats } from './table/repeats'
import { sortRows } from './table/rows'
import { shiftFinder } from './table/shifts'
import { readNames, strayAbove, strayBeside } from './table/strays'
import { valueReader, type NumberStyle } from './table/values'

const PREVIEW_ROWS = 50

export interface TableOptions {
  /** Settles numbers such as `1.350`. */
  decimal?: DecimalMark
  sheet?: string
  /** From 1. Left out, it is looked for. */
  headerRow?: number
  mapping?: Mapping
  /** The kind of a circuit whose row gives none. */
  kindOf?: (id: string) => CircuitKind | undefined
  /** The user's. It settles the order of a date's day and month, and never a number. */
  language?: Language
}

export interface CircuitTable {
  /** One whose cell could not be read holds that text in `unread`. */
  circuits: Circuit[]
  /** What an export by Binario carried of the rest of its project. */
  projectData?: ProjectData
  /** Whether Binario wrote the file, though it may have been edited since. */
  isExport: boolean
  /** Every path of a circuit that the file gives, `branches` among them. */
  fields: string[]
  /** Undefined where the file does not say. An empty list says that there is none. */
  crossBonds?: CrossBond[]
  /** What was passed over, and how doubtful things were read. */
  notes: Problem[]
  problems: Problem[]
  /** Whether every row became a circuit, so that any problems are bad cells, to be mended in the window. */
  importable: boolean
  sheets: string[]
  sheet?: string
  headerRow: number
  columns: Column[]
  numbers: NumberStyle
  /** The first rows, each with the circuit that it gave, if any. */
  preview: { row: Row; circuit?: Circuit }[]
  /** The cell that a fault of a circuit lies in. */
  placeOf(fault: Problem): Location
}

/** What keeps a table from being read at all, or leaves circuits outside it. */
function layoutProblems(
  { rows }: Sheet,
  header: Header,
  columns: readonly Column[],
  { circuits }: ReadCircuits,
  options: TableOptions,
): Problem[] {
  const at = { row: rows[header.main]?.number ?? 1 }
  const has = (path: string): boolean => columns.some((column) => isRead(column) && column.field.path === path)
  if (!has('id')) return [{ cause: 'sheet.noIdColumn', at }]
  const problems: Problem[] = []
  if (!has('kind') && circuits.some(({ unread }) => unread?.kind !== undefined)) {
    problems.push({ cause: 'sheet.noKindColumn', at })
  }
  const wasRead = readNames(circuits)
  const beside = strayBeside(rows, header, columns, wasRead)
  // Whoever points out the header has seen what lies above it.
  const above = options.headerRow === undefined && strayAbove(rows, header, columns, wasRead)
  if (beside) problems.push({ cause: 'sheet.tableBeside', at: beside })
  if (above) problems.push({ cause: 'sheet.tableAbove', terms: at, at: above })
  return problems
}

/** The circuits of a file that is open already, so that a preview can try other options at little cost. */
export function readTable(sheets: readonly SheetEntry[], options: TableOptions = {}): CircuitTable {
  const choice = chooseSheet(sheets, options.sheet)
  const { name } = choice.chosen
  const sheet = choice.chosen.load()
  const { rows } = sheet
  const given = rows.findIndex(({ number }) => number >= (options.headerRow ?? Infinity))
  const header = given < 0 ? likelyHeader(rows) : headerAt(rows, given)
  const headerRow = rows[header.main]?.number ?? 1
  const below = rows.slice(header.last + 1)
  const columns = columnsOf(header.titles, below, options.mapping)
  const used = columns.filter(isRead)
  const isExport = choice.hasOutputs || columns.some(({ generated }) => generated)
  const how = { decimal: options.decimal, language: options.language, isExport }

  const body = sortRows(rows, header, used)
  // In an export, a name or a note is what the project holds, though it be `idem`.
  const takesDitto = ({ field }: ReadColumn): boolean => field.path !== 'id' && !(isExport && isProse(field))
  const repeats = withRepeats(body.circuits, body.struck, used, takesDitto)
  const values = valueReader(repeats.rows, used, how)
  const headerWidth = Math.max(...rows.slice(header.first, header.last + 1).map(({ cells }) => cells.length))
  const shiftIn = shiftFinder(sheet, headerWidth, columns, repeats.rows)
  const read = readCircuits(repeats.rows, { columns: used, values, shiftIn, kindOf: options.kindOf })

  const network = readNetwork(choice.network, { read, columns, sheet: name }, how)
  const carriesData = columns.some(({ title }) => wordsFor('export.projectData').includes(title))
  const carried = readProjectData(choice.projectSheet?.load().rows ?? below, carriesData)
  const whole = withCarriedReasons(isExport ? network.circuits : network.circuits.map(withoutRedundantLength), carried)

  const hasIds = used.some(({ field }) => field.path === 'id')
  const reviews = [reviewSheets(choice, readNames(read.circuits)), reviewColumns(columns, headerRow)] as const
  const inSheet = (problem: Problem): Problem =>
    name === undefined || !problem.at ? problem : { ...problem, at: { sheet: name, ...problem.at } }
  const problems = [
    ...reviews[0].problems,
    ...layoutProblems(sheet, header, columns, read, options),
    ...reviews[1].problems,
    ...(body.secondTable ? [{ cause: 'sheet.secondTable', at: { row: body.secondTable.number } } as const] : []),
    ...(carried.problem ? [carried.problem] : []),
    ...(hasIds ? [...read.problems, ...network.problems] : []),
  ].map(inSheet)
  const notes: Problem[] = [
    ...whole.notes,
    ...valueNotes(read.rows, used, read.circuits),
    ...repeats.notes,
    ...reviews.flatMap((review) => review.notes),
    ...layoutNotes(sheet, header, body, columns),
    ...numberNotes(values.numbers),
    ...network.notes,
    ...(carried.data ? [{ cause: 'sheet.projectData' } as const] : []),
  ]
  let rowOf: Map<string, number | undefined> | undefined
  return {
    circuits: whole.circuits,
    projectData: whole.data,
    isExport,
    fields: [...used.map(({ field }) => field.path), ...(network.givesBranches ? ['branches'] : [])],
    crossBonds: network.crossBonds ?? whole.data?.crossBonds,
    notes,
    problems,
    importable: hasIds && problems.length === read.kept && !values.numbers.open,
    sheets: choice.candidates.flatMap((candidate) => candidate.name ?? []),
    sheet: name,
    headerRow,
    columns,
    numbers: values.numbers,
    preview: repeats.rows
      .slice(0, PREVIEW_ROWS)
      .map((row) => ({ row, circuit: read.circuits[read.rows.indexOf(row)] })),
    placeOf(fault) {
      const { subject: id = '', field: path } = fault.at ?? {}
      const ofBranch = path === 'branches' && network.placeOf(id, fault)
      if (ofBranch) return ofBranch
      rowOf ??= new Map(read.circuits.map((circuit, index) => [circuit.id, read.rows[index]?.number]))
      return { sheet: name, row: rowOf.get(id), column: used.find(({ field }) => field.path === path)?.letters }
    },
  }
}

export interface SpreadsheetOptions extends TableOptions {
  /** These two give what the columns do not, and outrank what an export carried. */
  catenaryMm2?: number
  substations?: Place[]
}

export interface ReadSpreadsheet extends CircuitTable {
  /** To be trusted only when there are no problems. */
  project: Project
}

/**
 * Reads CSV, TSV, XLSX, XLS or ODS into a project, with every problem at once. Throws an `InputError` for a file that
 * has no cells to read, or is past a limit.
 */
export async function readSpreadsheet(bytes: Uint8Array, options: SpreadsheetOptions = {}): Promise<ReadSpreadsheet> {
  const table = readTable(await openSheets(bytes), options)
  const { catenaryMm2, substations = [] } = options
  const { projectData, crossBonds, circuits } = table
  const stated: Project = { format: FORMAT, ...projectData, ...(crossBonds && { crossBonds }), circuits }
  const project = withoutOutdatedReasons(stated, {
    ...stated,
    ...(catenaryMm2 !== undefined && { catenaryMm2 }),
    ...(substations.length > 0 && { substations }),
  })
  // Each unread cell has been reported already, with its cause.
  const faults = projectFaults(project)
    .filter(({ cause }) => cause !== 'value.unread')
    .map((fault) => ({
      ...fault,
      at: { ...fault.at, ...(fault.at?.subjectKind === 'circuit' && table.placeOf(fault)) },
    }))
  const cellOf = ({ at }: Problem): string => `${at?.sheet} ${at?.column}${at?.row}`
  const reported = new Set(table.problems.filter(({ at }) => at?.column !== undefined).map(cellOf))
  return { ...table, project, problems: [...table.problems, ...faults.filter((fault) => !reported.has(cellOf(fault)))] }
}
