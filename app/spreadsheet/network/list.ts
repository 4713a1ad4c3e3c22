import { choiceNamed } from '../../project/cells/choice'
import { isAllStruck } from '../../project/cells/marks'
import { fold, wordsFor } from '../../project/cells/words'
import type { Field, FieldValue } from '../../project/fields/field'
import { quotable } from '../../project/problems/describe'
import type { Location, Problem } from '../../project/problems/problem'
import { isFilled, textOf, type Row, type SheetEntry } from '../sheet'
import { columnsOf, listColumns, unitFits, type Column, type ReadColumn } from '../table/columns'
import { isCaption, isFigure, seenText } from '../table/likeness'
import { aboutRows, numberNotes, quoting, valueNotes } from '../table/notes'
import { withRepeats } from '../table/repeats'
import { hasUnit, matchTitle, nearMiss, splitTitle, unitIn } from '../table/titles'
import { valueReader, type ValueOptions } from '../table/values'
import type { ListColumn, ListKind } from './kinds'

export interface ListRow {
  values: Record<string, FieldValue>
  /** It has the word for none, where its first figure or name would be. */
  saysNone: boolean
  /** Of its cells that could not be read. */
  problems: Problem[]
  at(path: string): Location
}

export interface ReadList {
  rows: ListRow[]
  problems: Problem[]
  notes: Problem[]
}

const HEADER_SEARCH_ROWS = 20

function columnNamed({ columns }: ListKind, title: string): ListColumn | undefined {
  const name = fold(splitTitle(title).name)
  const named = columns.find(({ key, titles = [] }) =>
    [...wordsFor(key), ...titles].some((known) => fold(known) === name),
  )
  return named ?? columns.find(({ like }) => like !== undefined && like === matchTitle(title)?.field.path)
}

function headerOf(kind: ListKind, rows: readonly Row[]): number {
  return rows.slice(0, HEADER_SEARCH_ROWS).findIndex(({ cells }) => {
    const paths = cells.map((cell) => columnNamed(kind, seenText(cell))?.field.path)
    return kind.needs.every((path) => paths.includes(path))
  })
}

/** By its name, or else by titles that no other list has. */
export function isList(kind: ListKind, { name = '', top }: SheetEntry): boolean {
  const isNamed = [...wordsFor(kind.key), ...kind.names].some((known) => fold(known) === fold(name))
  return isNamed || (kind.isKnownByTitles && headerOf(kind, top) >= 0)
}

function isUnitRow(row: Row | undefined): boolean {
  const texts = row?.cells.filter(isFilled).map(seenText) ?? []
  return texts.length > 0 && texts.every((text) => unitIn(text) !== undefined && splitTitle(text).name.trim() === '')
}

function assigned(kind: ListKind, column: Column): Column {
  const field: Field | undefined = columnNamed(kind, column.title)?.field
  const unit = field && hasUnit(field) ? splitTitle(column.title).unit : undefined
  return { ...column, field, unit, wrongUnit: field && unit !== undefined && !unitFits(field, unit) }
}

/** A small table on a sheet of its own, read by the same rules as the circuits' cells. */
export function readList(kind: ListKind, entry: SheetEntry, options: ValueOptions): ReadList {
  const { rows: all } = entry.load()
  const sheet = entry.name
  const inSheet = (problem: Problem): Problem => ({ ...problem, at: { sheet, ...problem.at } })
  const header = headerOf(kind, all)
  const titleRow = all[header]
  if (!titleRow) return { rows: [], problems: [inSheet({ cause: kind.noHeader })], notes: [] }
  const units = isUnitRow(all[header + 1]) ? all[header + 1] : undefined
  const body = all.slice(header + (units ? 2 : 1))
  const titles = Array.from(titleRow.cells, (cell, at) => ({
    text: `${seenText(cell)} ${seenText(units?.cells[at])}`.trim(),
  }))
  const columns = columnsOf(titles, body).map((column) => assigned(kind, column))
  const used = columns.filter((column): column is ReadColumn => column.field !== undefined && !column.wrongUnit)

  const problems: Problem[] = []
  for (const column of columns) {
    const { title: text, letters, field, unit = '', wrongUnit, samples } = column
    const at = { row: titleRow.number, column: letters }
    const meant = field
      ? undefined
      : kind.columns.find(({ like }) => like !== undefined && like === nearMiss(text)?.path)
    const twin = used.find((other) => other.field === field)
    if (wrongUnit) problems.push({ cause: 'sheet.unknownUnit', terms: { text, unit: quotable(unit) }, at })
    else if (twin && twin !== column) problems.push({ cause: 'sheet.twoColumns', terms: { other: twin.letters }, at })
    else if (meant && samples.length > 0 && !used.some((other) => other.field === meant.field)) {
      problems.push({ cause: 'sheet.nearMiss', terms: { text }, at: { ...at, field: meant.like } })
    }
  }

  const filledIn = ({ cells }: Row): ReadColumn[] => used.filter(({ index }) => isFilled(cells[index]))
  const isStruck = (row: Row): boolean => filledIn(row).every(({ index }) => isAllStruck(textOf(row.cells[index])))
  const isRemark = (row: Row): boolean => {
    const [first, second] = filledIn(row).map(({ index }) => row.cells[index])
    const text = seenText(first)
    return first === undefined || (!second && !isFigure(first) && (isCaption(text) || text.split(' ').length >= 4))
  }
  const sorted = { remark: [] as Row[], struck: [] as Row[], item: [] as Row[] }
  for (const row of body) sorted[isRemark(row) ? 'remark' : isStruck(row) ? 'struck' : 'item'].push(row)
  const repeats = withRepeats(sorted.item, sorted.struck, used, ({ field }) => !options.isExport || field.path !== 'id')
  const reader = valueReader(repeats.rows, used, options)

  const rows = repeats.rows.map((row): ListRow => {
    const at = (path: string): Location => {
      return { sheet, row: row.number, column: used.find(({ field }) => field.path === path)?.letters }
    }
    const own = filledIn(row).filter(({ field }) => field.path !== kind.owner)
    const saysNone = own.length === 1 && choiceNamed(['none'], seenText(row.cells[own[0]?.index ?? -1])) !== undefined
    const read: ListRow = { values: {}, saysNone, problems: [], at }
    for (const column of saysNone ? used.filter(({ field }) => field.path === kind.owner) : used) {
      const { path } = column.field
      const { value, problem } = reader.read(row, column)
      if (problem)
        read.problems.push({
          ...problem,
          at: { ...at(path), field: path === kind.owner || path === 'id' ? undefined : path },
        })
      else if (value !== undefined) read.values[path] = value
    }
    return read
  })
  const ignored = columns.filter(({ field, samples }) => !field && samples.length > 0)
  const notes: Problem[] = [
    ...valueNotes(repeats.rows, used),
    ...repeats.notes,
    ...(ignored.length > 0
      ? [{ cause: 'sheet.ignoredColumns', terms: { columns: listColumns(ignored), count: ignored.length } } as const]
      : []),
    ...aboutRows('sheet.titleRows', all.slice(0, header)),
    ...quoting('sheet.struckRow', sorted.struck),
    ...quoting('sheet.remarkRow', sorted.remark),
    ...numberNotes(reader.numbers),
  ]
  return { rows, problems: problems.map(inSheet), notes: notes.map(inSheet) }
}
