import { isAllStruck } from '../../project/cells/marks'
import type { Location } from '../../project/problems/problem'
import { columnLetters, isFilled, textOf, type Row } from '../sheet'
import type { Column } from './columns'
import type { Entry } from './entries'
import { findHeader, namesItems, type Header } from './header'
import { isFigure, isNameLike, kindIn, lookOf, seenText } from './likeness'
import { hasUnit, isLooseId, isVagueId, looseField } from './titles'

// Circuits that lie outside the table that was read: beside it, above it, or on another sheet. To pass them over with
// a note would let a failing one go unseen.

/** Whether a circuit of that name was read. */
export type IsRead = (name: string) => boolean

/** How far a kind or a figure may lie from the name that it belongs to. */
const REACH = 4
/** Between a title and its first value there may be a row of units and a heading. */
const ROWS_TO_DATA = 4

export function readNames(entries: readonly Entry[]): IsRead {
  let names: Set<string> | undefined
  return (name) => (names ??= new Set(entries.map(({ item }) => lookOf(`${item.id}`)))).has(lookOf(name))
}

const following = (index: number): number[] => Array.from({ length: REACH }, (_, step) => index + step + 1)

function nameAt({ cells }: Row, index: number): string | undefined {
  const text = seenText(cells[index])
  return isNameLike(text) && !isAllStruck(textOf(cells[index])) ? text : undefined
}

/** A name, then a kind, then a figure, all in cells that nothing reads. */
function startsCircuit(row: Row, index: number, isFree: (index: number) => boolean, isRead: IsRead): boolean {
  const { cells } = row
  const kind = following(index).find((at) => isFree(at) && typeof cells[at] === 'string' && kindIn(seenText(cells[at])))
  if (kind === undefined || !following(kind).some((at) => isFree(at) && isFigure(cells[at]))) return false
  const name = nameAt(row, index)
  return name !== undefined && !isRead(name)
}

/** Whether the column under a title has a name that was not read. */
function listsOthers(rows: readonly Row[], at: number, index: number, isRead: IsRead): boolean {
  let misses = 0
  for (let row = rows[++at]; row && misses < ROWS_TO_DATA; row = rows[++at]) {
    const name = isFilled(row.cells[index]) ? (nameAt(row, index) ?? shortNameAt(row, index)) : undefined
    if (name !== undefined && !isRead(name)) return true
    misses = name === undefined ? misses + 1 : 0
  }
  return false
}

/** `A` or `IV` is a name too, when a figure goes with it. */
function shortNameAt({ cells }: Row, index: number): string | undefined {
  const text = textOf(cells[index])
  return /^\w{1,4}$/.test(text) && following(index).some((at) => isFigure(cells[at])) ? text : undefined
}

/** The first circuit or title of circuits among some rows, none of whose cells is read. */
function firstStray(rows: readonly Row[], isRead: IsRead): Location | undefined {
  for (const [at, row] of rows.entries()) {
    const index = row.cells.findIndex(
      (cell, index) =>
        isFilled(cell) &&
        (startsCircuit(row, index, () => true, isRead) ||
          (isLooseId(seenText(cell)) && !row.spans?.has(index) && listsOthers(rows, at, index, isRead))),
    )
    if (index >= 0) return { row: row.number, column: columnLetters(index) }
  }
  return undefined
}

export function strayAbove(
  rows: readonly Row[],
  header: Header,
  columns: readonly Column[],
  isRead: IsRead,
): Location | undefined {
  const above = rows.slice(0, header.first)
  const id = columns.find(({ field }) => field?.path === 'id')
  const fitsTheColumns = (row: Row): boolean =>
    nameAt(row, id?.index ?? -1) !== undefined &&
    columns.some(
      ({ field, index }) =>
        field &&
        (hasUnit(field) ? isFigure(row.cells[index]) : field.path === 'kind' && kindIn(seenText(row.cells[index]))),
    )
  const row = above.find(fitsTheColumns)
  return firstStray(above, isRead) ?? (row && { row: row.number, column: id?.letters })
}

export function strayBeside(
  rows: readonly Row[],
  header: Header,
  columns: readonly Column[],
  isRead: IsRead,
): Location | undefined {
  const byIndex = new Map(columns.map((column) => [column.index, column]))
  /** A second column for one field is another table's, if the first is this one's. */
  const repeated = new Set(
    columns.filter(({ field }, at) => field && columns.findIndex((other) => other.field === field) < at),
  )
  const open = columns.filter(
    (column) => !column.chosen && !column.generated && (!column.field || repeated.has(column)),
  )
  const free = new Set(open.map(({ index }) => index))
  const isApart = (index: number): boolean => !byIndex.has(index - 1) || !byIndex.get(index)?.title
  for (let at = header.first, row = rows[at]; row && open.length > 0; row = rows[++at]) {
    const { cells, number } = row
    for (const { index, letters } of open) {
      const cell = cells[index]
      if (cell === undefined || cell === '') continue
      const isTitle =
        typeof cell === 'string' &&
        isLooseId(cell) &&
        following(index).some(
          (next) =>
            (free.has(next) || (at <= header.last && !byIndex.has(index - 1) && index > 0)) &&
            looseField(seenText(cells[next])),
        )
      const isStray = isTitle
        ? listsOthers(rows, at, index, isRead)
        : free.has(index + 1) && isApart(index) && startsCircuit(row, index, (next) => free.has(next), isRead)
      if (isStray) return { row: number, column: letters }
    }
  }
  return undefined
}

/** Whether another sheet holds circuits, or figures for those that were read. A list of signals may only name them. */
export function holdsCircuits(top: readonly Row[], isRead: IsRead): boolean {
  const header = findHeader(top)
  if (header && namesItems(header)) {
    const body = top.slice(header.last + 1)
    const filled = header.titles.flatMap(({ text, match }, index) =>
      match && body.some(({ cells }) => isFilled(cells[index])) ? { text, index, field: match.field } : [],
    )
    const hasKinds = filled.some(
      ({ field, index }) => field.path === 'kind' && body.some(({ cells }) => kindIn(seenText(cells[index]))),
    )
    const isOfCircuits = filled.some(({ field, text }) => field.path === 'id' && !isVagueId(text))
    const gives = filled
      .filter(({ field }) => field.type !== 'text' && field.path !== 'kind')
      .map(({ field }) => field.path)
    if (hasKinds || (isOfCircuits ? gives.length > 0 : gives.includes('lengthM') || gives.includes('to'))) return true
  }
  return firstStray(top, isRead) !== undefined
}
