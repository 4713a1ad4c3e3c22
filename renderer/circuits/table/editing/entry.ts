import type { Circuit } from '../../../../calc/project/circuit'
import { keptText, readCell, type CellContext, type Parsed } from '../../../../app/project/cells/read-cell'
import { valueAt, withValue, type Field, type FieldValue } from '../../../../app/project/fields/field'
import type { Problem } from '../../../../app/project/problems/problem'
import { withUnread } from './unread'

/** What goes into one cell: a value, text that could not be read, or neither, which empties it. */
export interface Entry {
  field: Field
  value?: FieldValue
  unread?: string
}

export function entryOf(field: Field, text: string, { value, problem }: Parsed<FieldValue>): Entry {
  return problem ? { field, unread: keptText(text) } : { field, value }
}

export function typedEntry(field: Field, text: string, context?: CellContext): Entry {
  return entryOf(field, text, readCell(field, text, context))
}

/** What a circuit holds itself. A computed value is not part of it, so a copy is computed afresh where it lands. */
export function storedEntry(circuit: Circuit, field: Field): Entry {
  const unread = circuit.unread?.[field.path]
  return unread === undefined ? { field, value: valueAt(circuit, field.path) } : { field, unread }
}

/**
 * The same circuit if nothing changes. Under unread text only a required field keeps its old value, so that the project
 * can still be saved. A new id waits for `settleIds`, which sees all the others.
 */
export function withEntry(circuit: Circuit, { field: { path, required }, value, unread }: Entry): Circuit {
  if (path === 'id') {
    const wanted = unread ?? String(value)
    return wanted === circuit.id && circuit.unread?.id === undefined ? circuit : withUnread(circuit, path, wanted)
  }
  const keepsValue = valueAt(circuit, path) === value || (required && unread !== undefined)
  return withUnread(keepsValue ? circuit : withValue(circuit, path, value), path, unread)
}

/** Why a cell's text has not been read. */
export function unreadProblem(field: Field, text: string, context: CellContext): Problem {
  const { problem } = readCell(field, text, context)
  if (problem) return problem
  if (field.path === 'id') return { cause: 'table.repeatedId', terms: { text } }
  // It reads now, but did not among the cells that it was pasted with, or in the language that it was typed in.
  return readCell(field, text).problem ?? { cause: 'table.readAgain', terms: { text } }
}
