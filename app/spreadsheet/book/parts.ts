import { wordsFor } from '../../project/cells/words'
import { LISTS } from '../../project/lists'
import { CIRCUITS } from '../../project/lists/circuits'
import type { List } from '../../project/lists/list'
import { isProjectData } from '../carried/cells'
import { HEADER_SEARCH_ROWS, isFilled, textOf, type Row, type SheetEntry } from '../sheet'
import { headerAt, namesItems } from '../table/header'
import { isFigure, seenText } from '../table/likeness'
import { isResultTitle } from '../table/titles'
import { vocabularyOf } from '../table/vocabulary'
import { likeliestList } from './likelihood'

/** A sheet that may hold a list, or one of several lists that share a sheet. */
export interface Part extends SheetEntry {
  /** The sheet's name, with a number from its second part on. Empty for a text file. */
  key: string
}

export interface Parts {
  parts: Part[]
  /** The sheet in which an export keeps what has no column. */
  projectSheet?: SheetEntry
  isExport: boolean
  /** It was exported as CSV, and so has results beside its inputs. */
  hasResultColumns: boolean
}

/** An export's sheets of results, which are never inputs. Each has its name, and a verdict among its titles. */
function isOutput({ name = '', top }: SheetEntry): boolean {
  const named = ['results', 'checks', 'summary'].some((part) => wordsFor(`export.sheet.${part}`).includes(name))
  const titles = top[0]?.cells.map(textOf) ?? []
  const has = (key: string): boolean => wordsFor(key).some((word) => titles.includes(word))
  return named && has('field.verdict') && !has('field.kind')
}

/** The template's. */
function isGuide({ top }: SheetEntry): boolean {
  return top[0]?.cells.some((cell) => wordsFor('export.accepted').includes(textOf(cell))) ?? false
}

const isLone = (row: Row | undefined): boolean => row?.cells.filter(isFilled).length === 1

/** The list whose header is on this row, if it has the word for the list's items. */
function listHeadedAt(rows: readonly Row[], index: number): List | undefined {
  const row = rows[index]
  if (!row || isLone(row) || row.cells.some(isFigure)) return undefined
  const from = isLone(rows[index - 1]) ? index - 1 : index
  const isHeader = (list: List): boolean => namesItems(headerAt([row], 0, vocabularyOf(list)))
  // A list of one item is followed at once by the next list's header, which says nothing of this one.
  const end = index + (rows[index + 1]?.cells.some(isFigure) && !rows[index + 2]?.cells.some(isFigure) ? 2 : 3)
  const list = LISTS.some(isHeader) ? likeliestList(rows.slice(from, end), '') : undefined
  return list && isHeader(list) ? list : undefined
}

/** Where each list of a sheet starts: at the title over its header, or else at the header. */
function startsOf(rows: readonly Row[]): number[] {
  const starts = [0]
  let last: { list: List; index: number } | undefined
  for (let index = 0; index < rows.length; index++) {
    const list = listHeadedAt(rows, index)
    if (!list) continue
    const isTitled = isLone(rows[index - 1]) && !/\d/.test(seenText(rows[index - 1]?.cells.find(isFilled)))
    const hasItems = last && rows.slice(last.index, index).some(({ cells }) => cells.some(isFigure))
    if (hasItems && last?.list !== list) starts.push(isTitled ? index - 1 : index)
    last = { list, index }
  }
  return starts
}

const within = (rows: readonly Row[], first: number, end: number): Row[] =>
  rows
    .map((row) => ({ ...row, cells: row.cells.slice(0, end).fill(undefined, 0, first) }))
    .filter(({ cells }) => cells.some(isFilled))

/** The empty column that parts a list from another at its right. Circuits at the side are refused when they are read. */
function gapIn(rows: readonly Row[]): number | undefined {
  for (const [index, { cells }] of rows.entries()) {
    if (cells.some(isFigure)) continue
    const headed = (first: number, end: number): List | undefined =>
      listHeadedAt(within(rows.slice(index, index + 3), first, end), 0)
    const gap = cells.findIndex((cell, at) => {
      if (isFilled(cell) || !isFilled(cells[at + 1]) || !cells.slice(0, at).some(isFilled)) return false
      const [left, right] = [headed(0, at), headed(at, Infinity)]
      return left && right && left !== right && right !== CIRCUITS
    })
    if (gap >= 0) return gap
  }
  return undefined
}

/** The lists that stand beside or under each other. One that starts far down a long sheet is refused when it is read. */
function split(entry: SheetEntry): SheetEntry[] {
  const top = entry.top.slice(0, HEADER_SEARCH_ROWS)
  const piece = (own: (rows: Row[]) => Row[]): SheetEntry => ({
    ...entry,
    top: own(entry.top),
    load: () => ({ ...entry.load(), rows: own(entry.load().rows) }),
  })
  const gap = gapIn(top)
  if (gap !== undefined)
    return [piece((rows) => within(rows, 0, gap)), piece((rows) => within(rows, gap, Infinity))].flatMap(split)
  const starts = startsOf(top)
  return starts.length === 1
    ? [entry]
    : starts.map((start, index) => piece((rows) => rows.slice(start, starts[index + 1])))
}

export function partsOf(all: readonly SheetEntry[]): Parts {
  const projectSheet = all.find(
    ({ name, top }) => name !== undefined && top.some(({ cells }) => isProjectData(cells[0])),
  )
  const inputs = all.filter(
    (sheet) => sheet !== projectSheet && sheet.top.length > 0 && !isOutput(sheet) && !isGuide(sheet),
  )
  const isGenerated = (cell: Row['cells'][number]): boolean =>
    isResultTitle(textOf(cell)) || wordsFor('export.branchData').includes(textOf(cell))
  // A crew's form has results beside its readings, but no kind of circuit.
  const hasResultColumns = inputs.some(({ top }) =>
    top
      .slice(0, 20)
      .some(
        ({ cells }) => cells.some(isGenerated) && cells.some((cell) => wordsFor('field.kind').includes(textOf(cell))),
      ),
  )
  const carriesData = inputs.some(({ top }) => top.some(({ cells }) => cells.some(isProjectData)))
  const isExport = hasResultColumns || carriesData || projectSheet !== undefined || all.some(isOutput)
  const parts = inputs.flatMap((entry) =>
    (isExport ? [entry] : split(entry)).map((part, index) => ({
      ...part,
      key: index === 0 ? (entry.name ?? '') : `${entry.name ?? ''} #${index + 1}`.trim(),
    })),
  )
  return { parts, projectSheet, isExport, hasResultColumns }
}
