import Papa from 'papaparse'
import type { FieldValue } from '../fields/field'
import { conventionOf, decimalFor, type FieldText } from './convention'
import { readCell } from './read-cell'
import type { CellContext, Parsed } from './parsed'

/** The rows of cells in a spreadsheet's clipboard text. */
export function splitPasted(clipboard: string): string[][] {
  const text = clipboard.replace(/\r\n?/g, '\n').replace(/\n$/, '')
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: '\t', newline: '\n' })
  // Spreadsheets copy a cell that merely starts with a quotation mark as it is, and that must not swallow its neighbours.
  return errors.length > 0 || text === '' ? text.split('\n').map((line) => line.split('\t')) : data
}

/**
 * Reads cells that were pasted together, by the one number convention that they show: beside `35,5`, `1.350` is 1350.
 * Where they show none, the window's language helps, but not with metres: the cells may come from another locale.
 */
export function readPasted(cells: readonly FieldText[], context: CellContext = {}): Parsed<FieldValue>[] {
  const convention = conventionOf(cells)
  const mixed = Object.keys(convention.shownBy).length > 1
  return cells.map((cell) => {
    const { field, text } = cell
    return readCell(field, text, {
      ...context,
      language: field.type === 'number' && (mixed || field.unit === 'm') ? undefined : context.language,
      decimal: context.decimal ?? decimalFor(convention, cell),
      dateOrder: context.dateOrder ?? convention.dateOrder,
    })
  })
}
