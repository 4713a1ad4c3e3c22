import { struckOut } from '../project/cells/marks'
import { tidy } from '../project/cells/words'
import { LIMITS } from '../project/problems/limits'
import { InputError, type Problem } from '../project/problems/problem'

export interface NumberCell {
  type: 'number'
  value: number
  shown: string
  formula?: string
  /** Its workbook asks to be calculated, and the formula is more than Binario can work out. */
  unchecked?: boolean
}

/**
 * A workbook's cell that is not text. `shown` is what the spreadsheet displays, or the formula that has no value to trust. A `merged` one
 * lies under a value that was written for another field.
 */
export type StoredCell =
  | NumberCell
  | { type: 'date'; iso: string | undefined; shown: string }
  | { type: 'error' | 'noValue' | 'stale' | 'merged'; shown: string }

export type Cell = string | StoredCell | undefined

export interface Row {
  /** From 1, as the spreadsheet numbers it. */
  number: number
  cells: Cell[]
  hidden?: boolean
  /** The columns whose value comes from a merged cell above. */
  inherited?: Set<number>
  /** The last column of each cell that is merged across several, by its first. */
  spans?: Map<number, number>
  /** The columns that hold a formula. */
  computed?: Set<number>
}

export interface Sheet {
  /** Only those that hold something. */
  rows: Row[]
  hiddenColumns?: Set<number>
  /** Of a text file. */
  delimiter?: string
  /** How the file's bytes were read. */
  notes?: Problem[]
}

export interface SheetEntry {
  /** A text file's only sheet has none. */
  name?: string
  hidden: boolean
  /** At least its first `HEADER_SEARCH_ROWS` rows. */
  top: Row[]
  load(): Sheet
}

export const HEADER_SEARCH_ROWS = 200
/** Room for titles and totals beside the most circuits that a project may have. */
export const MAX_ROWS = LIMITS.circuits + 1000
/** Excel's own. */
export const MAX_COLUMNS = 16_384
/** Of one sheet: the most rows, with every field and a dozen columns more. */
export const MAX_CELLS = MAX_ROWS * 50

export function tooManyRows(): InputError {
  return new InputError([{ cause: 'file.tooManyCircuits', terms: { limit: LIMITS.circuits } }])
}

export function tooManyCells(): InputError {
  return new InputError([{ cause: 'sheet.tooManyCells' }])
}

export function damaged(detail: string): InputError {
  return new InputError([{ cause: 'sheet.damaged', terms: { text: detail } }])
}

export function textOf(cell: Cell): string {
  return cell === undefined ? '' : tidy(typeof cell === 'string' ? cell : cell.shown)
}

/** A spreadsheet's error values, as a text file holds them. */
export function isErrorText(text: string): boolean {
  return /^\s*(?:#(?:N\/[AD]|[A-Z/0]+[!?]|#+)|Err:\d+)\s*$/.test(text)
}

/** A number counts even where its format shows nothing. */
export function isFilled(cell: Cell): boolean {
  return typeof cell === 'string' ? cell !== '' && tidy(cell) !== '' : cell !== undefined
}

/** Whatever is struck out is only the text that it shows. */
export function struckCell(cell: Cell, struck: boolean | undefined): Cell {
  return struck && cell !== undefined ? struckOut(typeof cell === 'string' ? cell : cell.shown) : cell
}

/** Of a column's letters, or of a cell's name such as `AA12`. */
export function columnIndex(name: string): number {
  let index = 0
  for (let at = 0; name.charCodeAt(at) >= 65; at++) index = index * 26 + (name.charCodeAt(at) & 31)
  return index - 1
}

/** Column 0 is `A`, and 26 is `AA`. */
export function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26))
}

/** Rows by number and columns from 0, both ends included. */
export interface Merge {
  firstRow: number
  lastRow: number
  firstColumn: number
  lastColumn: number
}

function firstIndexFrom(rows: readonly Row[], number: number): number {
  let low = 0
  for (let high = rows.length; low < high;) {
    const middle = (low + high) >> 1
    if ((rows[middle]?.number ?? 0) < number) low = middle + 1
    else high = middle
  }
  return low
}

/** Gives each row under a merged cell its value, in place of whatever the merge hides there. */
export function fillMerged(rows: Row[], merges: readonly Merge[]): void {
  let covered = 0
  for (const { firstRow, lastRow, firstColumn, lastColumn } of merges) {
    if (firstColumn >= MAX_COLUMNS) continue
    let index = firstIndexFrom(rows, firstRow)
    const value = rows[index]?.number === firstRow ? rows[index]?.cells[firstColumn] : undefined
    for (let row = rows[index]; row && row.number <= lastRow; row = rows[++index]) {
      covered += 1 + Math.abs(Math.min(lastColumn, row.cells.length) - firstColumn)
      if (covered > MAX_CELLS) throw tooManyCells()
      row.cells.fill(undefined, firstColumn + 1, lastColumn + 1)
      if (lastColumn > firstColumn && isFilled(value)) (row.spans ??= new Map()).set(firstColumn, lastColumn)
      if (row.number === firstRow) continue
      row.cells[firstColumn] = value
      row.inherited ??= new Set()
      row.inherited.add(firstColumn)
    }
  }
}
