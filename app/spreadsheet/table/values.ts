import { conventionOf, decimalFor, type Convention, type FieldText } from '../../project/cells/convention'
import { splitQuantity } from '../../project/cells/numeral'
import { readCell, type CellContext, type DecimalMark, type Parsed } from '../../project/cells/read-cell'
import { refusal } from '../../project/cells/parsed'
import { isUnit } from '../../project/cells/units'
import type { FieldValue } from '../../project/fields/field'
import type { Language } from '../../messages/entry'
import { textOf, type Cell, type Row, type StoredCell } from '../sheet'
import type { ReadColumn } from './columns'

type NumberCell = Extract<StoredCell, { type: 'number' }>
export type PlacedText = FieldText & { row: number; column: string }

/** A spreadsheet's error values, as a text file holds them. */
const ERROR_TEXT = /^(?:#(?:N\/[AD]|[A-Z/0]+[!?]|#+)|Err:\d+)$/
const AMBIGUOUS = ['cell.twoReadings', 'cell.twoReadingsAddZero']

/** How the table's numbers were read. */
export interface NumberStyle {
  /** Of cells such as `1.350`, which read two ways: the first, and how many. */
  ambiguous?: PlacedText & { count: number }
  /** The mark that settled them, and the cell that showed it unless the user gave it. */
  decimal?: DecimalMark
  shownBy?: PlacedText
  /** Whether any is still unsettled, so that the user must be asked. */
  open: boolean
}

/** The unit that a number's format displays, as in `1,35 km`. `12+350` is how a format shows metres. */
function shownUnit({ shown, value }: NumberCell): string | undefined {
  const chainage = /^\D*(\d+) ?\+ ?(\d{3}(?:[.,]\d+)?)\D*$/.exec(shown)
  if (chainage) return Math.abs(Number(`${chainage[1]}${chainage[2]}`.replace(',', '.')) - value) <= 1 ? 'm' : 'km'
  const unit = splitQuantity(shown.trim())?.unit ?? /^km/i.exec(shown)?.[0]
  return unit !== undefined && isUnit(unit) ? unit : undefined
}

/** Whether its format displays another figure than the one that is stored. */
export function isShownRounded(cell: Cell): boolean {
  if (typeof cell !== 'object' || cell.type !== 'number') return false
  const quantity = splitQuantity(cell.shown.trim().replace(/(\d) ?\+ ?(\d{3})/, '$1$2'))
  if (!quantity) return false
  const stored = quantity.unit === '%' ? cell.value * 100 : cell.value
  return !Object.values(quantity.numeral).some((shown) => Math.abs(shown - stored) <= 1e-9 * Math.abs(stored))
}

function readNumberCell({ field, unit }: ReadColumn, cell: NumberCell, context: CellContext): Parsed<FieldValue> {
  const text = textOf(cell)
  if (field.type === 'text') {
    // What is displayed is the name, as with 7 shown as 007; but `1E3` has become 1000, and its spelling is lost.
    return /\dE[+-]\d|%/i.test(text) || isShownRounded(cell) ? refusal('sheet.madeANumber', { text }) : { value: text }
  }
  if (field.type === 'km' && /^\+?\d+\+[\d.]+$/.test(cell.formula ?? '')) {
    return refusal('sheet.kmAsSum', { text: `=${cell.formula}` })
  }
  // A formula's result carries the noise of binary arithmetic: 15.35 − 13.35 is not quite 2.
  const value = cell.formula === undefined ? cell.value : Number(cell.value.toPrecision(12))
  if (text.endsWith('%')) {
    const percent = field.type === 'number' && field.unit === '%'
    const scaled = isShownAsItIs(cell) ? value : Number((value * 100).toPrecision(15))
    return percent ? readCell(field, scaled) : refusal('sheet.percent', { text })
  }
  return readCell(field, value, { ...context, unit: shownUnit(cell) ?? unit })
}

/** A format may add a literal percent sign, which does not multiply by 100. */
function isShownAsItIs({ shown, value }: NumberCell): boolean {
  const { comma, point = comma ?? NaN } = splitQuantity(shown.trim())?.numeral ?? {}
  return Math.abs(point - value) < Math.abs(point - value * 100) && point !== 0
}

function readStored(column: ReadColumn, cell: StoredCell, context: CellContext): Parsed<FieldValue> {
  const text = textOf(cell)
  switch (cell.type) {
    case 'number':
      return readNumberCell(column, cell, context)
    case 'date':
      return column.field.type === 'date'
        ? readCell(column.field, cell.iso ?? text)
        : refusal('sheet.madeADate', { text })
    case 'error':
      return refusal('sheet.errorCell', { text })
    case 'noValue':
      return refusal('sheet.noValue', { text })
  }
}

function* textCells(rows: readonly Row[], columns: readonly ReadColumn[]): Generator<PlacedText> {
  for (const { number, cells } of rows) {
    for (const { index, letters, field } of columns) {
      const text = cells[index]
      if (typeof text === 'string' && text !== '') yield { field, text, row: number, column: letters }
    }
  }
}

export interface ValueReader {
  read(row: Row, column: ReadColumn): Parsed<FieldValue>
  numbers: NumberStyle
}

/** Reads the cells of one table. Its convention is worked out only if some cell needs it. */
export function valueReader(
  rows: readonly Row[],
  columns: readonly ReadColumn[],
  given: { decimal?: DecimalMark; language?: Language },
): ValueReader {
  const numbers: NumberStyle = { open: false }
  let known: Convention<PlacedText> | undefined
  const convention = (): Convention<PlacedText> => (known ??= conventionOf(textCells(rows, columns)))

  function settle(cell: PlacedText, unit: string | undefined): Parsed<FieldValue> {
    const decimal = given.decimal ?? decimalFor(convention(), cell)
    numbers.ambiguous ??= { ...cell, count: 0 }
    numbers.ambiguous.count++
    if (decimal) {
      numbers.decimal = decimal
      numbers.shownBy = given.decimal ? undefined : convention().shownBy[decimal]
      return readCell(cell.field, cell.text, { unit, decimal })
    }
    numbers.open = true
    const { comma = 0, point = 0 } = splitQuantity(cell.text)?.numeral ?? {}
    return refusal('sheet.twoReadings', { text: cell.text, comma, point })
  }

  function read(row: Row, column: ReadColumn): Parsed<FieldValue> {
    const { field, unit, index, letters } = column
    const cell = row.cells[index] ?? ''
    const language = field.type === 'choice' ? given.language : undefined
    if (typeof cell !== 'string') return readStored(column, cell, { language })
    if (cell.includes('#') || cell.startsWith('Err')) {
      if (ERROR_TEXT.test(cell.trim())) return refusal('sheet.errorCell', { text: cell.trim() })
    }
    const parsed = readCell(field, cell, { unit, language })
    const cause = parsed.problem?.cause
    if (cause === 'cell.twoDates') {
      const { dateOrder, decimal } = convention()
      return readCell(field, cell, { dateOrder, decimal: given.decimal ?? decimal, language: given.language })
    }
    if (cause === undefined || !AMBIGUOUS.includes(cause)) return parsed
    return settle({ field, text: textOf(cell), row: row.number, column: letters }, unit)
  }

  return { read, numbers }
}
