import { choiceNamed } from '../../project/cells/choice'
import { isProse, keptText } from '../../project/cells/read-cell'
import { valueAt, withValue, type FieldValue } from '../../project/fields/field'
import { CIRCUITS } from '../../project/lists/circuits'
import { OWNER } from '../../project/lists/list'
import { LIMITS } from '../../project/problems/limits'
import type { Location, Problem } from '../../project/problems/problem'
import { isFilled, textOf, tooManyRows, type Row } from '../sheet'
import type { ReadColumn } from './columns'
import { seenText } from './likeness'
import type { ValueReader } from './values'
import type { Vocabulary } from './vocabulary'

/** What one row of a sheet gives. */
export interface Entry {
  /** With the values of the columns that only a sheet has. A circuit's bad cells are in its `unread`. */
  item: Record<string, unknown>
  row: number
  /** The text of the nearest heading above it, which may name its station. */
  heading?: string
  /** It has the word for none where a name would be: the list, or its holder's part of it, is empty on purpose. */
  saysNone?: boolean
  /** A direction that is not told by the kilometres, such as `dispari` or `verso roma`, in lower case. */
  way?: string
}

export interface ReadEntries {
  entries: Entry[]
  problems: Problem[]
  /** Those of the problems that do not keep the sheet out of the window, where they can be mended. */
  mendable: Set<Problem>
}

interface Sources {
  words: Vocabulary
  columns: readonly ReadColumn[]
  values: ValueReader
  shiftIn(row: Row): Problem | undefined
}

const WAY =
  /^(?:(?:senso|marcia|treni) )?((?:dis)?pari|(?:il)?legale|nord|sud|est|ovest|up|down|(?:north|south|east|west)(?:bound)?|[a-z→←]|(?:verso|per|direzione|dir\.?|to|towards?) .+|\p{L}{2}.*(?:[-–>→]).*\p{L}{2})$/u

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

export function saysNone({ cells }: Row, { list }: Vocabulary, columns: readonly ReadColumn[]): boolean {
  if (!list.emptyMeansNone && list.within !== CIRCUITS) return false
  const own = columns.filter(({ index, field }) => ![OWNER, 'station'].includes(field.path) && isFilled(cells[index]))
  return own.length === 1 && choiceNamed(['none'], textOf(cells[own[0]?.index ?? -1])) !== undefined
}

/** Whose a cell is, for a message: a circuit's, a signal's, or a branch's in its circuit. */
export function subjectOf({ list }: Vocabulary, name?: string, owner?: string): Location {
  if (list.within === CIRCUITS) return { subject: owner, branch: name }
  if (list === CIRCUITS) return { subject: name }
  return list.subjectKind ? { subjectKind: list.subjectKind, subject: name } : {}
}

export function readEntries(rows: readonly Row[], { words, columns, values, shiftIn }: Sources): ReadEntries {
  if (rows.length > LIMITS.circuits) throw tooManyRows()
  const read: ReadEntries = { entries: [], problems: [], mendable: new Set() }
  const { list, key } = words
  const clashing = new Set<ReadColumn>()
  const columnOf = (path: string): ReadColumn | undefined => columns.find(({ field }) => field.path === path)
  const owners = columns.filter(({ field }) => [OWNER, 'station'].includes(field.path))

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
    let item: Entry['item'] = {}
    let way: string | undefined
    const isNone =
      saysNone(row, words, columns) && !(list.within && values.isVerbatim(row.cells[columnOf(key)?.index ?? -1]))
    const report = (problem: Problem, { letters, field: { path } }: ReadColumn): Problem => {
      const written = (of: string): string | undefined =>
        (of !== path && textOf(row.cells[columnOf(of)?.index ?? -1])) || undefined
      const field = list === CIRCUITS || ![key, OWNER].includes(path) ? path : undefined
      const at = { row: row.number, column: letters, ...subjectOf(words, written(key), written(OWNER)), field }
      const placed = { ...problem, at }
      read.problems.push(placed)
      return placed
    }
    for (const column of isNone ? owners : columns) {
      const { path } = column.field
      const { value, problem } = values.read(row, column)
      if (problem && path === 'direction') {
        way = WAY.exec(keptText(seenText(row.cells[column.index])).toLowerCase())?.[1]
        if (way !== undefined) continue
      }
      if (problem && !(problem.cause === 'cell.required' && path === list.askedOnce)) {
        const placed = report(problem, column)
        if (list === CIRCUITS && path !== key) {
          item.unread = { ...(item.unread as object), [path]: unreadText(row, column) }
          read.mendable.add(placed)
        }
      }
      if (value === undefined) continue
      const earlier = (path.includes('.') ? valueAt(item, path) : item[path]) as FieldValue
      if (earlier !== undefined && earlier !== value && isProse(column.field)) item[path] = `${earlier}; ${value}`
      else if (earlier !== undefined && earlier !== value && !clashing.has(column)) {
        clashing.add(column)
        report({ cause: 'sheet.twoColumns', terms: { other: columnOf(path)?.letters ?? '' } }, column)
      } else if (path.includes('.')) item = withValue(item, path, value)
      else item[path] = value
    }
    if (list.namedByPlace && !columnOf(key) && item.at !== undefined) item[key] = item.at
    const isWhole = list.fields.every(({ path, required }) => !required || path === list.askedOnce || path in item)
    if (isWhole || isNone) read.entries.push({ item, row: row.number, saysNone: isNone || undefined, way })
  }
  return read
}
