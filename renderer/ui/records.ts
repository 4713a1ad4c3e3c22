import { readPasted, type PasteContext } from '../../app/project/cells/pasted'
import type { Parsed } from '../../app/project/cells/parsed'
import { valueAt, withValue, type Field, type FieldValue } from '../../app/project/fields/field'
import { OWNER } from '../../app/project/lists/list'
import type { Problem } from '../../app/project/problems/problem'
import type { PastedHeader } from '../../app/spreadsheet/pasted'

/** How one list differs from the plainest. */
export interface RecordRules<Item> {
  /** What a new row starts with. Leave out any figure that only the user can know. */
  create?(): Partial<Item>
  /** What a pasted row starts with, if not that. Nobody looks at each one, so it is to guess nothing. */
  blank?(): Partial<Item>
  /** Instead of the field's own name and unit. */
  heading?(field: Field): string
  /** Props for one cell's `FieldInput`, such as `suggestions` or `placeholder`. */
  input?(field: Field, item: Item, index: number): Record<string, unknown>
  /** The list after one value is set, or one row deleted, where other values must follow. */
  set?(items: readonly Item[], index: number, path: string, value: FieldValue): Item[]
  remove?(items: readonly Item[], index: number): Item[]
  /** Why a row cannot stand among the others. By default, that its `id` is repeated. */
  fault?(items: readonly Item[], index: number): Problem | undefined
  /** The same for two rows that are one thing. */
  identity?(item: Item): string
  /** Reads text that is not in its field's own form, as a kilometre for a position. Undefined for any other text. */
  read?(
    field: Field,
    text: string,
    item: Item,
    items: readonly Item[],
  ): (Parsed<FieldValue> & { path: string }) | undefined
  /** The header that pasted cells start with, if they do. */
  header?(cells: string[][]): PastedHeader | undefined
  /** Hands over a paste that is for more than this list shows, and says whether it has. */
  divert?(header: PastedHeader, text: string): boolean
  deleteLabel?(item: Item): string
  /** With so many rows, no more can be added. */
  most?: number
  /** A damaged file may have far more, and the rest then show as these are deleted. */
  mostShown?: number
}

export function lackingFields(record: object, fields: readonly Field[]): Field[] {
  return fields.filter(({ path, required }) => (required || path === OWNER) && valueAt(record, path) === undefined)
}

export function repeatedId(
  records: readonly object[],
  index: number,
  id = valueAt(records[index] ?? {}, 'id'),
): Problem | undefined {
  const taken = id !== undefined && records.some((record, other) => other !== index && valueAt(record, 'id') === id)
  return taken ? { cause: 'window.nameTaken', terms: { text: String(id) } } : undefined
}

export interface Paste {
  cells: string[][]
  /** Where the first cell goes, unless the cells have a header. */
  row: number
  column: number
}

export interface Pasted<Item> {
  items: Item[]
  /** If there is any, nothing is to be pasted. Each names its row among the pasted lines, or the list's if there is no header. */
  problems: Problem[]
  /** The field of each value that an empty cell has cleared. */
  cleared: Field[]
  /** The titles of the columns that the list has no field for. */
  unread: string[]
}

const isBlank = (line: readonly string[]): boolean => line.every((text) => text.trim() === '')

/**
 * Writes a block of cells over a list, adding rows as needed. Under a header, each line goes to the row that it names,
 * or else to a new one.
 */
export function pasteRecords<Item extends object>(
  records: readonly Item[],
  fields: readonly Field[],
  { cells, row, column }: Paste,
  context: PasteContext,
  rules: RecordRules<Item> = {},
): Pasted<Item> {
  const create = rules.blank ?? rules.create ?? (() => ({}))
  const { fault = repeatedId, identity = (item) => JSON.stringify(valueAt(item, 'id')) } = rules
  const header = rules.header?.(cells)
  const columns: PastedHeader['columns'] = header?.columns ?? fields.slice(column).map((field) => ({ field }))
  // A blank line over a row empties it. Leaving it out would shift every value below it up.
  const lines = cells
    .slice(header?.rows)
    .filter((line, down) => !isBlank(line) || (!header && row + down < records.length))
  const unread =
    (header && cells[header.rows - 1]?.filter((title, across) => !columns[across] && title.trim() !== '')) ?? []
  const pasted: Pasted<Item> = { items: [...records], problems: [], cleared: [], unread }
  const { items, problems } = pasted
  if (!header && lines.some((line) => !isBlank(line.slice(columns.length)))) {
    return { ...pasted, problems: [{ cause: 'window.pasteTooWide', terms: { count: columns.length } }] }
  }

  const placed = lines.map((line) =>
    line.flatMap((text, across) => (columns[across] ? [{ ...columns[across], text }] : [])),
  )
  const outcomes = readPasted(placed.flat(), context).values()
  const unmatched = new Map(records.map((record, index) => [identity(record), index]))
  unmatched.delete(identity(create() as Item))
  const rowOf = new Map<number, number>()
  const complain = (problem: Problem, index: number, field?: Field): void => {
    problems.push({
      ...problem,
      at: { row: rowOf.get(index), ...(field && { field: rules.heading?.(field) ?? field.path }) },
    })
  }

  placed.forEach((line, down) => {
    const read = line.map((cell) => ({ ...cell, parsed: outcomes.next().value as Parsed<FieldValue> }))
    const over = (start: Item): Item =>
      read.reduce((item, { field, parsed }) => withValue(item, field.path, parsed.value), start)
    const name = identity(over(create() as Item))
    const index = header ? (unmatched.get(name) ?? items.length) : row + down
    if (header) unmatched.delete(name)
    rowOf.set(index, header ? down + 1 : index + 1)
    const before = items[index] ?? (create() as Item)
    let item = over(before)
    for (const { field, text, parsed } of read) {
      const own = rules.read?.(field, text, item, items)
      if (own) item = withValue(withValue(item, field.path, undefined), own.path, own.value)
      const { problem, value } = own ?? parsed
      if (problem) complain(problem, index, field)
      else if (value === undefined && valueAt(records[index] ?? {}, field.path) !== undefined)
        pasted.cleared.push(field)
    }
    items[index] = item
  })
  if (problems.length > 0) return pasted

  for (const index of rowOf.keys()) {
    const problem = fault(items, index)
    if (problem) complain(problem, index)
    for (const field of lackingFields(items[index] ?? {}, fields)) complain({ cause: 'cell.required' }, index, field)
  }
  return pasted
}
