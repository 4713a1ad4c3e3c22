import Papa from 'papaparse'
import type { Field, FieldValue } from '../fields/field'
import { conventionOf, decimalFor, type FieldText } from './convention'
import { hasStruck, isDitto, MERGED, withoutFootnotes } from './marks'
import { readSeen } from './read-cell'
import type { CellContext, DecimalMark, Parsed } from './parsed'
import { quoteDittos } from './quotes'

export function splitCells(clipboard: string): string[][] {
  const text = clipboard.replace(/\r\n?/g, '\n').replace(/\n$/, '')
  const { data, errors } = Papa.parse<string[]>(quoteDittos(text, '\t'), { delimiter: '\t', newline: '\n' })
  // Spreadsheets copy a cell that merely starts with a quotation mark as it is, and that must not swallow its neighbours.
  return errors.length > 0 || text === '' ? text.split('\n').map((line) => line.split('\t')) : data
}

/** The rows of cells in a spreadsheet's clipboard text. A merged cell gives its text to each that it covers. */
export function splitPasted(clipboard: string): string[][] {
  const rows = splitCells(clipboard)
  rows.forEach((cells, row) =>
    cells.forEach((text, column) => {
      if (text === MERGED.left) cells[column] = cells[column - 1] ?? ''
      else if (text === MERGED.above) cells[column] = rows[row - 1]?.[column] ?? ''
    }),
  )
  return rows
}

/** How many cells of pasted text are not taken just as they are written, by the reason. */
export function resolvedIn(clipboard: string): Record<'merged' | 'ditto' | 'struck' | 'footnote', number> {
  const cells = splitCells(clipboard).flat()
  const count = (holds: (text: string) => boolean): number => cells.filter(holds).length
  return {
    merged: count((text) => text === MERGED.left || text === MERGED.above),
    ditto: count(isDitto),
    struck: count(hasStruck),
    footnote: count((text) => withoutFootnotes(text) !== text),
  }
}

export interface PasteContext extends CellContext {
  /** What the user says the decimal mark is, in the figures that are written with this sign. */
  answered?: { sign: string; decimal: DecimalMark }
}

/**
 * Reads cells that were pasted together, by the one number convention that they show: beside `35,5`, `1.350` is 1350.
 * They come row by row, so a ditto mark repeats the last cell of its field.
 * Where they show no convention, the window's language helps, but not with metres: the cells may come from another locale.
 */
export function readPasted(
  cells: readonly (FieldText & { unit?: string })[],
  { answered, ...context }: PasteContext = {},
): Parsed<FieldValue>[] {
  const convention = conventionOf(cells)
  const mixed = Object.keys(convention.shownBy).length > 1
  const above = new Map<Field, string>()
  return cells.map(({ field, text: written, unit }) => {
    const text = (isDitto(written) && above.get(field)) || written
    above.set(field, text)
    return readSeen(field, text, {
      ...context,
      unit,
      foreign: true,
      language: field.type === 'number' && (mixed || field.unit === 'm') ? undefined : context.language,
      decimal:
        answered && text.includes(answered.sign)
          ? answered.decimal
          : (context.decimal ?? decimalFor(convention, { field, text })),
      dateOrder: context.dateOrder ?? convention.dateOrder,
    })
  })
}
