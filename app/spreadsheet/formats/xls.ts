import { CFB, read, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx'
import { InputError } from '../../project/problems/problem'
import { damaged, fillMerged, isFilled, struckCell, type Cell, type Row, type SheetEntry } from '../sheet'
import { checkFormulas, emptyResult } from './formulas'
import { numberCell } from './number-format'
import { readFonts, type SheetFonts } from './xls-fonts'

const ERRORS: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
}

function parse(bytes: Uint8Array): WorkBook {
  try {
    // Hidden rows come only with the styles, and a formula with no stored value only with the stubs.
    return read(bytes, {
      dense: true,
      cellNF: true,
      cellText: false,
      sheetStubs: true,
      cellStyles: true,
      bookFiles: true,
    })
  } catch (error) {
    throw /password|encrypt/i.test(String(error)) ? new InputError([{ cause: 'sheet.protected' }]) : error
  }
}

/** `bookFiles` keeps the container that the reader has opened. */
function recordStream(book: WorkBook): Uint8Array {
  const file = (book as { cfb?: unknown }).cfb
  const entry = (CFB.find(file, '/Workbook') ?? CFB.find(file, '/Book')) as { content: ArrayLike<number> } | null
  return new Uint8Array(entry?.content ?? [])
}

function cellOf({ t: type, v: value, z: format, f: formula }: CellObject, date1904: boolean): Cell {
  if (type === 'e') return { type: 'error', shown: ERRORS[Number(value)] ?? '#N/A' }
  if (typeof value === 'number') return numberCell(value, String(format ?? 'General'), date1904, formula)
  if (value !== undefined && value !== '') return String(value)
  return formula ? emptyResult(formula, value === undefined) : undefined
}

function rowsOf(sheet: WorkSheet, date1904: boolean, fonts: SheetFonts | undefined): Row[] {
  const rows: Row[] = []
  sheet['!data']?.forEach((stored: CellObject[] | undefined, index: number) => {
    const row: Row = { number: index + 1, cells: [], hidden: sheet['!rows']?.[index]?.hidden }
    stored?.forEach((object, column) => {
      const cell = cellOf(object, date1904)
      const font = fonts?.cells.get(index)?.get(column)
      if (!isFilled(cell)) return
      row.cells[column] = font && typeof cell === 'string' ? font.marked(cell) : struckCell(cell, font?.struck)
      if (object.f !== undefined) (row.computed ??= new Set()).add(column)
    })
    if (row.cells.length > 0) rows.push(row)
  })
  checkFormulas(rows, fonts?.uncalculated ?? false)
  const merges = (sheet['!merges'] ?? []).map(({ s: start, e: end }) => ({
    firstRow: start.r + 1,
    lastRow: end.r + 1,
    firstColumn: start.c,
    lastColumn: end.c,
  }))
  fillMerged(rows, merges)
  return rows
}

/** The format of Excel 97–2003 is not compressed, and stops at 65,536 rows. */
export function openXls(bytes: Uint8Array): SheetEntry[] {
  const book = parse(bytes)
  const { SheetNames, Sheets, Workbook } = book
  const fonts = readFonts(recordStream(book))
  return SheetNames.map((name, index) => {
    const stored = Sheets[name]
    if (!stored) throw damaged(name)
    const rows = rowsOf(stored, Boolean(Workbook?.WBProps?.date1904), fonts[index])
    const hiddenColumns = new Set(stored['!cols']?.flatMap((column, at) => (column?.hidden ? at : [])))
    return {
      name,
      hidden: Boolean(Workbook?.Sheets?.[index]?.Hidden),
      top: rows,
      load: () => ({ rows, hiddenColumns }),
    }
  })
}
