import { conventionOf, decimalFor, type Convention, type FieldText } from '../../project/cells/convention'
import { hasStruck, isDitto, standing } from '../../project/cells/marks'
import { splitQuantity } from '../../project/cells/numeral'
import {
  isProse,
  readCell,
  readSeen,
  type CellContext,
  type DecimalMark,
  type Parsed,
} from '../../project/cells/read-cell'
import { refusal } from '../../project/cells/parsed'
import { isUnit } from '../../project/cells/units'
import type { Field, FieldValue } from '../../project/fields/field'
import type { Language } from '../../messages/entry'
import { isErrorText, textOf, type Cell, type NumberCell, type Row, type StoredCell } from '../sheet'
import { unguardText } from '../text-guard'
import type { ReadColumn } from './columns'

export type PlacedText = FieldText & { row: number; column: string }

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

const isPlain = ({ shown, value }: NumberCell): boolean => Number(shown) === value

/** The unit that a number's format displays, as in `1,35 km`. `12+350` and `+50` are how a format shows metres. */
function shownUnit(cell: NumberCell, isKmPoint: boolean): string | undefined {
  const { shown, value } = cell
  if (shown === String(value)) return undefined
  const point = isKmPoint ? /^\D*?(\d*) ?\+ ?(\d*(?:[.,]\d+)?)\D*$|^\D*(\d+)[.,](\d{3})\D*$/.exec(shown) : null
  const digits = point?.slice(1).join('').replace(',', '.')
  if (digits !== undefined && Math.abs(Number(digits) - Math.abs(value)) <= 0.5) return 'm'
  const unit = splitQuantity(shown.trim())?.unit ?? /^km/i.exec(shown)?.[0]
  if (unit !== undefined && isUnit(unit)) return unit
  return /\d ?\+ ?\d{3}/.test(shown) ? 'km' : undefined
}

/** How far the figure that its format displays lies from the one that is stored. */
function shownGap(cell: NumberCell): number {
  const quantity = isPlain(cell) ? null : splitQuantity(cell.shown.trim().replace(/(\d) ?\+ ?(\d{3})/, '$1$2'))
  if (!quantity) return 0
  const stored = quantity.unit === '%' ? cell.value * 100 : cell.value
  return Math.min(...Object.values(quantity.numeral).map((shown) => Math.abs(shown - stored)))
}

export function isShownRounded(cell: Cell): boolean {
  return typeof cell === 'object' && cell.type === 'number' && shownGap(cell) > 1e-9 * Math.abs(cell.value)
}

function readNumberCell({ field, unit }: ReadColumn, cell: NumberCell, context: CellContext): Parsed<FieldValue> {
  const text = textOf(cell)
  if (field.type === 'text') {
    // What is displayed is the name, as with 7 shown as 007; but `1E3` has become 1000, and its spelling is lost.
    return /\dE[+-]\d|%/i.test(text) || isShownRounded(cell) ? refusal('sheet.madeANumber', { text }) : { value: text }
  }
  if (field.type === 'km' && /^[+-]?\d+\+[\d.]+$/.test(cell.formula ?? '')) {
    return refusal('sheet.kmAsSum', { text: `=${cell.formula}` })
  }
  // A formula's result carries the noise of binary arithmetic: 15.35 − 13.35 is not quite 2.
  const value = cell.formula === undefined ? cell.value : Number(cell.value.toPrecision(12))
  if (text.endsWith('%')) {
    const percent = field.type === 'number' && field.unit === '%'
    const scaled = isShownAsItIs(cell) ? value : Number((value * 100).toPrecision(15))
    return percent ? readCell(field, scaled) : refusal('sheet.percent', { text })
  }
  const shown = shownUnit(cell, field.type === 'km')
  // A format can divide by a thousand, or put a decimal mark among the digits. Rounding moves a figure far less.
  if (shownGap(cell) > 1 && !(field.type === 'km' && shown) && !/\dE|\//i.test(text.replace(/km\/h/i, ''))) {
    return refusal('sheet.shownOtherwise', { text, value })
  }
  return readCell(field, value, { ...context, unit: shown ?? unit })
}

/** A format may add a literal percent sign, which does not multiply by 100. */
function isShownAsItIs({ shown, value }: NumberCell): boolean {
  const { comma, point = comma ?? NaN } = splitQuantity(shown.trim())?.numeral ?? {}
  return Math.abs(point - value) < Math.abs(point - value * 100) && point !== 0
}

function readStored(column: ReadColumn, cell: StoredCell, context: CellContext): Parsed<FieldValue> {
  if (cell.type === 'number' && !isProse(column.field)) return readNumberCell(column, cell, context)
  const text = textOf(cell)
  if (isProse(column.field)) return { value: text || undefined }
  switch (cell.type) {
    case 'date':
      return column.field.type === 'date'
        ? readCell(column.field, cell.iso ?? text)
        : refusal('sheet.madeADate', { text })
    case 'error':
      return refusal('sheet.errorCell', { text })
    case 'stale':
      return refusal('sheet.staleValue', { text })
    case 'merged':
      return refusal('sheet.mergedAcross', { text })
    default:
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

export interface ValueOptions {
  decimal?: DecimalMark
  language?: Language
  isExport?: boolean
  /** The texts that an export says are its project's own, though they look like a ditto mark, a footnote or a blank. */
  verbatim?: readonly string[]
  /** The export was a CSV file that a spreadsheet has saved again, with the apostrophes that guarded its text. */
  isGuarded?: boolean
}

export interface ValueReader {
  read(row: Row, column: ReadColumn): Parsed<FieldValue>
  isVerbatim(cell: Cell): boolean
  numbers: NumberStyle
}

/** Whether a text would come back from a sheet as it is, without its export having to vouch for it. */
export function survivesASheet(field: Field, text: string): boolean {
  if (isErrorText(text) || (isDitto(text) && !isProse(field)) || unguardText(text) !== text) return false
  return readSeen(field, text).value === text
}

/** Reads the cells of one table. Its convention is worked out only if some cell needs it. */
export function valueReader(rows: readonly Row[], columns: readonly ReadColumn[], given: ValueOptions): ValueReader {
  const numbers: NumberStyle = { open: false }
  /** By column. Most cells repeat the one above. */
  const last: { text: string; parsed: Parsed<FieldValue> }[] = []
  // A spreadsheet or a CSV file's guard may have changed the spaces around a text, and its line ends.
  const verbatim = new Map(given.verbatim?.flatMap((text) => [[textOf(text), text] as const]))
  for (const text of given.verbatim ?? []) verbatim.set(text, text)
  const vouched = (cell: Cell): string | undefined =>
    verbatim.size > 0 && typeof cell === 'string'
      ? (verbatim.get(cell) ?? verbatim.get(cell.replace(/^\t/, '')) ?? verbatim.get(textOf(cell)))
      : undefined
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
    const written = row.cells[index] ?? ''
    const cell = given.isGuarded && typeof written === 'string' ? unguardText(written) : written
    const language = field.type === 'choice' ? given.language : undefined
    if (typeof cell !== 'string') return readStored(column, cell, { language })
    if (cell === '') return field.required ? refusal('cell.required') : { value: undefined }
    const own = field.type === 'text' ? vouched(cell) : undefined
    if (own !== undefined) return { value: own }
    if (last[index]?.text === cell) return last[index].parsed
    if (isErrorText(cell) && !isProse(field)) return refusal('sheet.errorCell', { text: cell.trim() })
    // An older export vouches for no text, but it too wrote each name as the project has it.
    const isVerbatim =
      given.isExport &&
      field.type === 'text' &&
      !isProse(field) &&
      !hasStruck(cell) &&
      (field.required || /[\p{L}\d]/u.test(cell))
    const parsed = isVerbatim ? readCell(field, cell) : readSeen(field, cell, { unit, language, foreign: true })
    const cause = parsed.problem?.cause
    if (cause === undefined) last[index] = { text: cell, parsed }
    if (cause === 'cell.twoDates') {
      const { dateOrder, decimal } = convention()
      return readSeen(field, cell, { dateOrder, decimal: given.decimal ?? decimal, language: given.language })
    }
    if (cause === undefined || !AMBIGUOUS.includes(cause) || vouched(cell) !== undefined) return parsed
    return settle({ field, text: standing(textOf(cell)), row: row.number, column: letters }, unit)
  }

  return { read, numbers, isVerbatim: (cell) => vouched(cell) !== undefined }
}
