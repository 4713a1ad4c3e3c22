import { readPasted } from '../../app/project/cells/pasted'
import type { CellContext } from '../../app/project/cells/parsed'
import { valueAt, withValue, type Field } from '../../app/project/fields/field'
import { InputError, type Problem } from '../../app/project/problems/problem'

export function lackingFields(record: object, fields: readonly Field[]): Field[] {
  return fields.filter(({ path, required }) => required && valueAt(record, path) === undefined)
}

export function repeatedId(records: readonly object[], index: number, id: unknown): Problem | undefined {
  const taken = id !== undefined && records.some((record, other) => other !== index && valueAt(record, 'id') === id)
  return taken ? { cause: 'window.nameTaken', terms: { text: String(id) } } : undefined
}

export interface Paste<Item> {
  cells: string[][]
  /** Where the first cell goes. */
  row: number
  column: number
  /** What a row past the end starts with. */
  create(): Partial<Item>
}

/** Writes a block of cells over a list, adding rows as needed. One bad cell refuses it all, with an `InputError`. */
export function pasteRecords<Item extends object>(
  records: readonly Item[],
  fields: readonly Field[],
  { cells, row, column, create }: Paste<Item>,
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
    const repeated = record === records[index] ? undefined : repeatedId(pasted, index, valueAt(record, 'id'))
    if (repeated) problems.push({ ...repeated, at: { row: index + 1 } })
    for (const { path } of lackingFields(record, fields)) {
      problems.push({ cause: 'cell.required', at: { row: index + 1, field: path } })
    }
  })
  if (problems.length > 0) throw new InputError(problems)
  return pasted
}
