import { valueAt } from '../../app/project/fields/field'
import { OWNER, type List } from '../../app/project/lists/list'
import { identityOf, rowsOf, type Row } from '../../app/project/lists/rows'
import type { Problem } from '../../app/project/problems/problem'
import type { Project } from '../../calc/project/project'

/** A new row has the lists that the file requires of it, empty. */
export function emptyRow({ item }: List): Row {
  const needed = Object.entries(item.members).filter(([, { type, required }]) => required && type === 'items')
  return Object.fromEntries(needed.map(([key]) => [key, []]))
}

/** Why one of a list's rows cannot stand: its holder does not exist, or another row has its id. */
export function rowFault(project: Project, list: List, rows: readonly Row[], index: number): Problem | undefined {
  const row = rows[index] ?? {}
  const owner = row[OWNER]
  if (list.within && owner !== undefined && !rowsOf(project, list.within).some(({ id }) => id === owner)) {
    return { cause: 'window.noSuchHolder', terms: { text: String(owner) } }
  }
  if (!list.identity.includes('id') || valueAt(row, 'id') === undefined) return undefined
  const identity = identityOf(list, row)
  const repeats = (other: Row): boolean => (list.uniqueIds ? other.id === row.id : identityOf(list, other) === identity)
  const taken = rows.some((other, place) => place !== index && repeats(other))
  return taken ? { cause: 'window.nameTaken', terms: { text: String(row.id) } } : undefined
}

/** The whole list after the rows that were `shown` have become `edited`. The others keep their places. */
export function inPlaceOf(all: readonly Row[], shown: readonly Row[], edited: readonly Row[]): Row[] {
  const [wasShown, kept, waiting] = [new Set(shown), new Set(edited), [...edited]]
  let deleted = shown.length - edited.length
  const next = all.flatMap((row) => {
    if (!wasShown.has(row)) return [row]
    return !kept.has(row) && deleted-- > 0 ? [] : waiting.splice(0, 1)
  })
  return [...next, ...waiting]
}
