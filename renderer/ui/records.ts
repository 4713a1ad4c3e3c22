import { readPasted } from '../../app/project/cells/pasted'
import type { CellContext } from '../../app/project/cells/parsed'
import { valueAt, withValue, type Field, type FieldValue } from '../../app/project/fields/field'
import { OWNER } from '../../app/project/lists/list'
import { InputError, type Problem } from '../../app/project/problems/problem'

/** How one list differs from the plainest. */
export interface RecordRules<Item> {
  /** What a new row starts with. Leave out any figure that only the user can know. */
  create?(): Partial<Item>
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
  /** Where the first cell goes. */
  row: number
  column: number
}

/** Writes a block of cells over a list, adding rows as needed. One bad cell refuses it all, with an `InputError`. */
export function pasteRecords<Item extends object>(
  records: readonly Item[],
  fields: readonly Field[],
  { cells, row, column, create = () => ({}), fault = repeatedId }: Paste & RecordRules<Item>,
  context: CellContext,
): Item[] {
  const lines = cells.filter((line) => line.some((text) => text.trim() !== ''))
  const room = fields.length - column
  if (lines.some((line) => line.slice(room).some((text) => text.trim() !== ''))) {
    throw new InputError([{ cause: 'window.pasteTooWide', terms: { count: room } }])
  }
  const placed = lines.flatMap((line, down) =>
    fields
      .slice(column, column + line.length)
      .map((field, across) => ({ field, text: line[across] ?? '', index: row + down })),
  )
  const outcomes = readPasted(placed, context)
  const pasted = [...records]
  const problems: Problem[] = []
  placed.forEach(({ field, index }, cell) => {
    const { value, problem } = outcomes[cell] ?? {}
    if (problem) problems.push({ ...problem, at: { row: index + 1, field: field.path } })
    pasted[index] = withValue(pasted[index] ?? (create() as Item), field.path, value)
  })
  if (problems.length > 0) throw new InputError(problems)

  pasted.forEach((record, index) => {
    const repeated = record === records[index] ? undefined : fault(pasted, index)
    if (repeated) problems.push({ ...repeated, at: { row: index + 1 } })
    for (const { path } of lackingFields(record, fields)) {
      problems.push({ cause: 'cell.required', at: { row: index + 1, field: path } })
    }
  })
  if (problems.length > 0) throw new InputError(problems)
  return pasted
}
