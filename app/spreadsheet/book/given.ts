import { quotable } from '../../project/problems/describe'
import type { Location, Problem } from '../../project/problems/problem'
import type { Entry } from '../table/entries'
import type { Table } from '../table/read'

/** A row that a file gives to one of the project's lists. */
export interface Given extends Entry {
  /** What the rows of one sheet share. A path among its `fields` is given even by an empty cell. */
  from: { sheet?: string; fields: string[]; letters: Record<string, string> }
}

/** By the key of each list that the file speaks of. A sheet that nobody has filled in says nothing. */
export type GivenLists = Record<string, Given[]>

export interface Findings {
  problems: Problem[]
  /** Those of the problems that do not keep the file out of the window. */
  mendable: Set<Problem>
  notes: Problem[]
}

const MOST_QUOTED = 5

/** The terms of a note that quotes the first few of some names. */
export function examples(names: readonly string[]): Problem['terms'] {
  return { names: names.slice(0, MOST_QUOTED).map(quotable).join(', '), count: names.length }
}

/** The rows of a table. They share their items with it, so that its preview shows what becomes of them. */
export function givenBy({ sheet, fields, columns, entries }: Table): Given[] {
  const letters = Object.fromEntries(
    columns.flatMap(({ field, letters }) => (field ? [[field.path, letters]] : [])).reverse(),
  )
  const from = { sheet, fields: [...fields], letters }
  return entries.map((entry) => ({ ...entry, from }))
}

/** The cell of the first of these paths that has a column. */
export function cellOf({ row, from: { sheet, letters } }: Given, ...paths: string[]): Location {
  return { ...(sheet !== undefined && { sheet }), row, column: paths.map((path) => letters[path]).find(Boolean) }
}
