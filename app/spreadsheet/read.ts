import type { Circuit, CircuitKind } from '../../calc/project/circuit'
import { FORMAT, type CrossBond, type Place, type Project } from '../../calc/project/project'
import type { DecimalMark } from '../project/cells/parsed'
import { wordsFor } from '../project/cells/words'
import type { Language } from '../messages/entry'
import type { Location, Problem } from '../project/problems/problem'
import { projectFaults } from '../project/consistency'
import { chooseSheet } from './choose-sheet'
import { openSheets } from './formats/open'
import { readProjectData, type ProjectData } from './project-data'
import type { Row, SheetEntry } from './sheet'
import { readCircuits } from './table/circuits'
import { columnsOf, isRead, reviewColumns, type Column, type Mapping } from './table/columns'
import { headerAt, likelyHeader } from './table/header'
import { layoutNotes, numberNotes, valueNotes } from './table/notes'
import { shiftFinder, sortRows } from './table/rows'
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
  /** Every path of a circuit that the file gives, `branches` and `reasons` among them. */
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
  /** The cell that a circuit's field came from. */
  placeOf(id: string, path: string): Location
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
  const body = sortRows(rows, header, used)
  const values = valueReader(body.circuits, used, options)
  const headerWidth = Math.max(...rows.slice(header.first, header.last + 1).map(({ cells }) => cells.length))
  const shiftIn = shiftFinder(sheet, headerWidth, columns, body.circuits)
  const read = readCircuits(body.circuits, { columns: used, values, shiftIn, kindOf: options.kindOf })
  const review = reviewColumns(columns, headerRow)
  const carriesData = columns.some(({ title }) => wordsFor('export.projectData').includes(title))
  const carried = readProjectData(choice.projectSheet?.load().rows ?? below, carriesData)

  const has = (path: string): boolean => used.some(({ field }) => field.path === path)
  const structural = [...review.problems]
  if (!has('id')) structural.unshift({ cause: 'sheet.noIdColumn', at: { row: headerRow } })
  else if (!has('kind') && read.circuits.some(({ unread }) => unread?.kind !== undefined)) {
    structural.unshift({ cause: 'sheet.noKindColumn', at: { row: headerRow } })
  }
  if (body.secondTable) structural.push({ cause: 'sheet.secondTable', at: { row: body.secondTable.number } })
  if (carried.problem) structural.push(carried.problem)

  const inSheet = (problem: Problem): Problem =>
    name === undefined || !problem.at ? problem : { ...problem, at: { sheet: name, ...problem.at } }
  const problems = [...choice.problems, ...structural, ...(has('id') ? read.problems : [])].map(inSheet)
  const notes: Problem[] = [
    ...valueNotes(read, used),
    ...choice.notes,
    ...review.notes,
    ...layoutNotes(sheet, header, body, used),
    ...numberNotes(values.numbers),
    ...(carried.data ? [{ cause: 'sheet.projectData' } as const] : []),
  ]
  let rowOf: Map<string, number | undefined> | undefined
  return {
    circuits: read.circuits,
    projectData: carried.data,
    isExport: choice.hasOutputs || columns.some(({ generated }) => generated),
    fields: used.map(({ field }) => field.path),
    notes,
    problems,
    importable: has('id') && problems.length === read.kept && !values.numbers.open,
    sheets: choice.names,
    sheet: name,
    headerRow,
    columns,
    numbers: values.numbers,
    preview: body.circuits
      .slice(0, PREVIEW_ROWS)
      .map((row) => ({ row, circuit: read.circuits[read.rows.indexOf(row)] })),
    placeOf(id, path) {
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
  const project: Project = {
    format: FORMAT,
    ...table.projectData,
    ...(catenaryMm2 !== undefined && { catenaryMm2 }),
    ...(substations.length > 0 && { substations }),
    circuits: table.circuits,
  }
  // Each unread cell has been reported already, with its cause.
  const faults = projectFaults(project)
    .filter(({ cause }) => cause !== 'value.unread')
    .map(({ at = {}, ...fault }) => {
      const cell = at.subjectKind === 'circuit' && table.placeOf(at.subject ?? '', at.field ?? '')
      return { ...fault, at: { ...at, ...cell } }
    })
  return { ...table, project, problems: [...table.problems, ...faults] }
}
