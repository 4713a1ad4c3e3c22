import { read, SSF, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx'
import { isoDate } from '../../project/cells/date'
import { InputError } from '../../project/problems/problem'
import { fillMerged, isFilled, MAX_COLUMNS, type Cell, type Row, type Sheet, type SheetEntry } from '../sheet'

const ERRORS: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
}

/** Stubs are asked for because a formula with no stored value is one. */
export function parseExcel(bytes: Uint8Array, options: { sheets?: string; cellStyles?: boolean } = {}): WorkBook {
  return read(bytes, { dense: true, cellNF: true, cellText: false, cellHTML: false, sheetStubs: true, ...options })
}

function displayed(value: number, format: string, date1904: boolean): string {
  try {
    return String(SSF.format(format, value, { date1904 }))
  } catch {
    return String(value)
  }
}

function cellOf({ t: type, v: value, z, f: formula }: CellObject, date1904: boolean): Cell {
  if (type === 'e') return { type: 'error', shown: ERRORS[Number(value)] ?? '#N/A' }
  if (type === 'z' || value === undefined) return formula ? { type: 'noValue', shown: `=${formula}` } : undefined
  if (typeof value !== 'number') return String(value)
  const format = String(z ?? 'General')
  if (format === 'General') return { type: 'number', value, shown: String(Number(value.toPrecision(15))), formula }
  const shown = displayed(value, format, date1904)
  if (!SSF.is_date(format)) return { type: 'number', value, shown, formula }
  const day = SSF.parse_date_code(value, { date1904 }) as { y: number; m: number; d: number } | null
  return { type: 'date', iso: day ? isoDate(day.y, day.m, day.d) : undefined, shown }
}

/** Goes by the cells that are there: the range that a sheet claims may be anything. */
export function rowsOf(book: WorkBook, name: string): Row[] {
  const sheet: WorkSheet = book.Sheets[name] ?? {}
  const date1904 = Boolean(book.Workbook?.WBProps?.date1904)
  const rows: Row[] = []
  for (const [index, stored] of Object.entries<CellObject[] | undefined>(sheet['!data'] ?? {})) {
    const cells: Cell[] = []
    for (const [column, object] of Object.entries(stored ?? {})) {
      const cell = cellOf(object, date1904)
      if (isFilled(cell) && Number(column) < MAX_COLUMNS) cells[Number(column)] = cell
    }
    if (cells.length > 0) rows.push({ number: Number(index) + 1, cells })
  }
  const merges = (sheet['!merges'] ?? []).map(({ s: start, e: end }) => ({
    firstRow: start.r + 1,
    lastRow: end.r + 1,
    firstColumn: start.c,
    lastColumn: end.c,
  }))
  fillMerged(rows, merges)
  return rows
}

export function isHidden(book: WorkBook, index: number): boolean {
  return Boolean(book.Workbook?.Sheets?.[index]?.Hidden)
}

function parseXls(bytes: Uint8Array): WorkBook {
  try {
    // Hidden rows come only with the styles.
    return parseExcel(bytes, { cellStyles: true })
  } catch (error) {
    throw /password|encrypt/i.test(String(error)) ? new InputError([{ cause: 'sheet.protected' }]) : error
  }
}

/** The format of Excel 97–2003 is not compressed, and stops at 65,536 rows. */
export function openXls(bytes: Uint8Array): SheetEntry[] {
  const book = parseXls(bytes)
  return book.SheetNames.map((name, index) => {
    const stored = book.Sheets[name]
    const rows = rowsOf(book, name)
    for (const row of rows) row.hidden = stored?.['!rows']?.[row.number - 1]?.hidden
    const hiddenColumns = new Set(stored?.['!cols']?.flatMap((column, at) => (column?.hidden ? at : [])))
    return { name, hidden: isHidden(book, index), top: rows, load: (): Sheet => ({ rows, hiddenColumns }) }
  })
}
