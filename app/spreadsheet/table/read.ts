import { isProse } from '../../project/cells/read-cell'
import { CIRCUITS } from '../../project/lists/circuits'
import type { Problem } from '../../project/problems/problem'
import { columnLetters, isFilled, textOf, type Row, type Sheet, type SheetEntry } from '../sheet'
import { columnsOf, isRead, reviewColumns, type Column, type Mapping, type ReadColumn } from './columns'
import { readEntries, type Entry } from './entries'
import { withoutFootnoteCalls } from './footnotes'
import { findHeader, headerAt, likelyHeader, namesItems, type Header } from './header'
import { isKmLike } from './likeness'
import { layoutNotes, numberNotes, valueNotes } from './notes'
import { withRepeats } from './repeats'
import { sortRows } from './rows'
import { shiftFinder } from './shifts'
import { readNames, strayAbove, strayBeside } from './strays'
import { valueReader, type NumberStyle, type ValueOptions } from './values'
import type { Vocabulary } from './vocabulary'

const PREVIEW_ROWS = 50

/** The user's word on one sheet. */
export interface Layout {
  /** From 1. Left out, it is looked for. */
  headerRow?: number
  mapping?: Mapping
}

/** One sheet, read as one list. It is plain data, so that it can leave a worker. */
export interface Table {
  /** The key of its list. */
  list: string
  sheet?: string
  headerRow: number
  columns: Column[]
  /** The paths that its columns give. */
  fields: string[]
  entries: Entry[]
  numbers: NumberStyle
  /** The first rows, each with what it gave, if anything. */
  preview: { row: Row; entry?: Entry }[]
  /** What was passed over, and how doubtful things were read. */
  notes: Problem[]
  problems: Problem[]
  mendable: Set<Problem>
}

/** A CSV file that a spreadsheet opened with another delimiter has its whole header in one cell. */
function unsplitHeader(rows: readonly Row[], words: Vocabulary): Problem | undefined {
  for (const { number, cells } of rows.slice(0, PREVIEW_ROWS)) {
    const [only, other] = cells.filter(isFilled)
    if (typeof only !== 'string' || other !== undefined) continue
    const isHeader = (mark: string): boolean => namesItems(findHeader([{ number, cells: only.split(mark) }], words))
    const text = [';', ',', '|'].find(isHeader)
    if (text) return { cause: 'sheet.oneColumn', terms: { text }, at: { row: number } }
  }
  return undefined
}

function lackingProblem({ rows }: Sheet, header: Header, words: Vocabulary, lacking: string[]): Problem[] {
  const row = rows[header.main]?.number ?? 1
  if (words.list === CIRCUITS) return [unsplitHeader(rows, words) ?? { cause: 'sheet.noIdColumn', at: { row } }]
  return lacking.map((path) =>
    path === words.key || words.list.columns?.[path]?.like === 'id'
      ? { cause: path === 'id' ? 'sheet.noNameColumn' : 'sheet.noIdColumn', at: { row } }
      : { cause: 'sheet.noColumn', at: { row, field: path } },
  )
}

/** Circuits that lie outside the table. */
function strayProblems({ rows }: Sheet, header: Header, table: Table, { headerRow }: Layout): Problem[] {
  const wasRead = readNames(table.entries)
  const beside = strayBeside(rows, header, table.columns, wasRead)
  // Whoever points out the header has seen what lies above it.
  const above = headerRow === undefined && strayAbove(rows, header, table.columns, wasRead)
  return [
    ...(beside ? [{ cause: 'sheet.tableBeside', at: beside } as const] : []),
    ...(above ? [{ cause: 'sheet.tableAbove', terms: { row: table.headerRow }, at: above } as const] : []),
  ]
}

/** A row with a kilometre in a column that is not read is no remark: its cells have slipped, or it is another table's. */
function placeOutside({ number, cells }: Row): Problem[] {
  const index = cells.findIndex(isKmLike)
  return index < 0 ? [] : [{ cause: 'sheet.outsideColumns', at: { row: number, column: columnLetters(index) } }]
}

function giveHeadings(entries: readonly Entry[], headings: readonly Row[]): void {
  let next = 0
  let heading: string | undefined
  for (const entry of entries) {
    for (let row = headings[next]; row && row.number < entry.row; row = headings[++next]) {
      heading = textOf(row.cells.find(isFilled))
    }
    entry.heading = heading
  }
}

/** Reads a sheet as the list whose `words` are given. Every list is read by the same rules. */
export function readTable(entry: SheetEntry, words: Vocabulary, layout: Layout, how: ValueOptions): Table {
  const sheet = entry.load()
  const { rows } = sheet
  const given = rows.findIndex(({ number }) => number >= (layout.headerRow ?? Infinity))
  const found = given < 0 ? likelyHeader(rows, words) : headerAt(rows, given, words)
  // Under an export's one row of titles, an item named `-` is no row of units.
  const header = how.isExport ? headerAt(rows.slice(0, found.main + 1), found.main, words) : found
  const headerRow = rows[header.main]?.number ?? 1
  const columns = columnsOf(header.titles, rows.slice(header.last + 1), words, layout.mapping)
  const used = columns.filter(isRead)
  const fields = [...new Set(used.map(({ field }) => field.path))]

  const body = sortRows(rows, header, columns, words, how.isExport)
  const titleRows = rows.slice(0, header.first)
  const called = withoutFootnoteCalls(body.items, [...titleRows, ...body.remark], used)
  // In an export, a note is what the project holds, though it be `idem`.
  const takesDitto = ({ field }: ReadColumn, text: string): boolean =>
    field.path !== 'id' && !(how.isExport && isProse(field)) && !how.verbatim?.includes(text.trim())
  const repeats = withRepeats(called.rows, [...body.struck, ...body.remark, ...body.total], used, takesDitto)
  const values = valueReader(repeats.rows, used, how)
  const headerWidth = Math.max(...rows.slice(header.first, header.last + 1).map(({ cells }) => cells.length))
  const shiftIn = shiftFinder(sheet, headerWidth, columns, repeats.rows)
  const { entries, problems, mendable } = readEntries(repeats.rows, { words, columns: used, values, shiftIn })
  giveHeadings(entries, [...titleRows, ...body.remark])

  const entryOn = new Map(entries.map((each) => [each.row, each]))
  const reviewed = reviewColumns(columns, headerRow)
  const table: Table = {
    list: words.list.key,
    sheet: entry.name,
    headerRow,
    columns,
    fields,
    entries,
    numbers: values.numbers,
    preview: repeats.rows.slice(0, PREVIEW_ROWS).map((row) => ({ row, entry: entryOn.get(row.number) })),
    mendable,
    problems: [],
    notes: [
      ...valueNotes(repeats.rows, used, entryOn),
      ...called.notes,
      ...repeats.notes,
      ...reviewed.notes,
      ...layoutNotes(sheet, header, body, columns),
      ...numberNotes(values.numbers),
    ],
  }
  const lacking = words.lacking(new Set(fields))
  table.problems = [
    ...(lacking.length > 0 ? lackingProblem(sheet, header, words, lacking) : []),
    ...(lacking.length === 0 && words.list === CIRCUITS ? strayProblems(sheet, header, table, layout) : []),
    ...reviewed.problems,
    ...(words.list === CIRCUITS || lacking.length > 0 ? [] : body.remark.flatMap(placeOutside)),
    ...(body.secondTable ? [{ cause: 'sheet.secondTable', at: { row: body.secondTable.number } } as const] : []),
    ...(lacking.length === 0 ? problems : []),
  ]
  if (lacking.length > 0) table.entries = []
  for (const problem of table.problems) if (entry.name !== undefined) problem.at = { sheet: entry.name, ...problem.at }
  return table
}
