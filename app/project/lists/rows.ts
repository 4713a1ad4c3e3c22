import type { Project } from '../../../calc/project/project'
import { valueAt, withValue } from '../fields/field'
import { OWNER, type List, type Row } from './list'

export type { Row }

const itemsIn = (holder: object, { key }: List): Row[] => (holder as Record<string, Row[] | undefined>)[key] ?? []

export function rowsOf(project: Project, list: List): Row[] {
  if (!list.within) return itemsIn(project, list)
  return rowsOf(project, list.within).flatMap((holder) =>
    itemsIn(holder, list).map((item) => ({ [OWNER]: holder.id, ...item })),
  )
}

/** An emptied list leaves its holder, which then looks as it did before, unless being empty says something. */
function holding<Holder extends object>(holder: Holder, list: List, items: readonly Row[]): Holder {
  const stays = items.length > 0 || list.emptyMeansNone || list.within?.item.members[list.key]?.required
  return withValue(holder, list.key, stays ? items : undefined)
}

/** The project with these rows in place of the list's. The holder that a row names must be in the project. */
export function withRows(project: Project, list: List, rows: readonly Row[]): Project {
  if (!list.within) return holding(project, list, rows)
  const holders = rowsOf(project, list.within)
  const held = new Map(holders.map(({ id }): [unknown, Row[]] => [id, []]))
  for (const { [OWNER]: owner, ...item } of rows) {
    const items = held.get(owner)
    if (!items) throw new RangeError(`${list.within.key} has no ${String(owner)}`)
    items.push(item)
  }
  const next = holders.map((holder) => {
    const items = held.get(holder.id) ?? []
    return JSON.stringify(items) === JSON.stringify(itemsIn(holder, list)) ? holder : holding(holder, list, items)
  })
  return withValue(project, list.within.key, next)
}

/** The same for two rows that are one thing, whatever else has changed between them. */
export function identityOf({ identity }: List, row: Row): string {
  return JSON.stringify(identity.map((path) => valueAt(row, path) ?? null))
}
