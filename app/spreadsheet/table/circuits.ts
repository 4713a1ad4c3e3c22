import type { Circuit, CircuitKind } from '../../../calc/project/circuit'
import { isProse, keptText } from '../../project/cells/read-cell'
import { valueAt, withValue, type FieldValue } from '../../project/fields/field'
import { LIMITS } from '../../project/problems/limits'
import type { Problem } from '../../project/problems/problem'
import { textOf, tooManyRows, type Row } from '../sheet'
import type { ReadColumn } from './columns'
import type { ValueReader } from './values'

export interface ReadCircuits {
  circuits: Circuit[]
  /** The row of each. */
  rows: Row[]
  problems: Problem[]
  /** How many of the problems are bad cells whose text the circuit keeps in `unread`. */
  kept: number
}

interface Sources {
  columns: readonly ReadColumn[]
  values: ValueReader
  shiftIn(row: Row): Problem | undefined
  kindOf?: (id: string) => CircuitKind | undefined
}

/** Stands in for a kind that could not be read, in a circuit that is not verified until it is mended. */
const UNKNOWN_KIND: CircuitKind = 'station'

/** A header's unit goes with the text, or `4,3x` mended to `4,3` would be metres where it was kilometres. */
function unreadText(row: Row, { index, unit, field }: ReadColumn): string {
  const cell = row.cells[index]
  // A merged cell's text may well be a figure, which must not come back as this field's.
  const text =
    typeof cell === 'object' && cell.type === 'merged'
      ? '?'
      : keptText(typeof cell === 'string' ? cell : textOf(cell)) || '?'
  return unit !== undefined && field.type === 'number' && unit !== field.unit ? `${text} ${unit}` : text
}

/** Names that look the same are the same, whichever space or hyphen was typed. */
export function lookOf(name: string): string {
  return /^[!-~]*$/.test(name)
    ? name
    : name
        .normalize()
        .replace(/\s+/g, ' ')
        .replace(/[\u2010-\u2013\u2212]/g, '-')
}

export function readCircuits(rows: readonly Row[], { columns, values, shiftIn, kindOf }: Sources): ReadCircuits {
  if (rows.length > LIMITS.circuits) throw tooManyRows()
  const read: ReadCircuits = { circuits: [], rows: [], problems: [], kept: 0 }
  const firstRowOf = new Map<string, number>()
  const clashing = new Set<ReadColumn>()
  const columnOf = (path: string): ReadColumn | undefined => columns.find(({ field }) => field.path === path)
  const [idColumn, kindColumn] = [columnOf('id'), columnOf('kind')]

  for (const row of rows) {
    if (read.problems.length > LIMITS.circuits) {
      read.problems.push({ cause: 'sheet.tooManyProblems', at: { row: row.number } })
      break
    }
    const shift = shiftIn(row)
    if (shift) {
      read.problems.push(shift)
      continue
    }
    let draft: Record<string, unknown> = {}
    let unread: Record<string, string> | undefined
    const report = (problem: Problem, { letters, field }: ReadColumn): void => {
      const subject = field.path === 'id' ? undefined : textOf(row.cells[idColumn?.index ?? -1]) || undefined
      read.problems.push({ ...problem, at: { row: row.number, column: letters, subject, field: field.path } })
    }
    const keep = (problem: Problem, column: ReadColumn): void => {
      report(problem, column)
      if (column.field.path === 'id') return
      unread = { ...unread, [column.field.path]: unreadText(row, column) }
      read.kept++
    }
    for (const column of columns) {
      const { path } = column.field
      const { value, problem } = values.read(row, column)
      if (problem && problem.cause !== 'cell.required') keep(problem, column)
      if (value === undefined) continue
      const earlier = (path.includes('.') ? valueAt(draft, path) : draft[path]) as FieldValue
      if (earlier !== undefined && earlier !== value && isProse(column.field)) draft[path] = `${earlier}; ${value}`
      else if (earlier !== undefined && earlier !== value && !clashing.has(column)) {
        clashing.add(column)
        report({ cause: 'sheet.twoColumns', terms: { other: columnOf(path)?.letters ?? '' } }, column)
      } else if (path.includes('.')) draft = withValue(draft, path, value)
      else draft[path] = value
    }

    const { id } = draft
    if (kindColumn && draft.kind === undefined && unread?.kind === undefined && !kindOf?.(String(id))) {
      keep({ cause: 'cell.required' }, kindColumn)
    }
    if (!idColumn) continue
    if (typeof id !== 'string') {
      const { cause = 'cell.required' } = values.read(row, idColumn).problem ?? {}
      if (cause === 'cell.required') report({ cause }, idColumn)
      continue
    }
    const firstRow = firstRowOf.get(lookOf(id))
    if (firstRow !== undefined) {
      report({ cause: 'sheet.repeatedId', terms: { text: id, row: firstRow } }, idColumn)
      continue
    }
    firstRowOf.set(lookOf(id), row.number)
    const kind = draft.kind ?? kindOf?.(id)
    if (kind === undefined) unread = { kind: '?', ...unread }
    read.circuits.push({ id, kind: kind ?? UNKNOWN_KIND, ...draft, ...(unread && { unread }) } as Circuit)
    read.rows.push(row)
  }
  return read
}
