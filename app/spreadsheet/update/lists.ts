import { addVisits } from '../../../calc/field-work/add-visits'
import type { Project } from '../../../calc/project/project'
import { differences } from '../../compare/differences'
import { valueAt, withValue } from '../../project/fields/field'
import { LISTS } from '../../project/lists'
import { CIRCUITS } from '../../project/lists/circuits'
import { OWNER, type List, type Row } from '../../project/lists/list'
import { identityOf, rowsOf, withRows } from '../../project/lists/rows'
import type { Problem } from '../../project/problems/problem'
import { cellOf, type Given, type GivenLists } from '../book/given'

export const MERGE_MODES = ['add', 'update', 'replace'] as const
export type MergeMode = (typeof MERGE_MODES)[number]

/** An item of the project that its list's sheet does not have. */
export interface Absent {
  list: string
  name: string
  /** What names it among those to remove. A circuit goes by its id. */
  key: string
}

export interface ListCounts {
  list: string
  added: number
  changed: number
  removed: number
}

export interface MergedLists {
  project: Project
  /** Whether or not they are removed. */
  absent: Absent[]
  counts: ListCounts[]
  problems: Problem[]
  notes: Problem[]
}

interface How {
  mode: MergeMode
  remove?: ReadonlySet<string>
  /** The file is a copy of a project, whose visits were checked when they were made. */
  isExport: boolean
}

const same = (one: unknown, other: unknown): boolean => differences(one, other).length === 0

function revised(old: Row, { item, from }: Given): Row {
  const take = (row: Row, path: string): Row =>
    valueAt(row, path) === valueAt(item, path) ? row : withValue(row, path, valueAt(item, path))
  return (OWNER in item ? [...from.fields, OWNER] : from.fields).reduce(take, old)
}

/** The name that tells a row from the others, where it has one. A cross bond is told only by its place. */
function nameOf(list: List, row: Row): string | undefined {
  const paths = list.identity.filter((path) => path !== OWNER)
  if (paths.includes('at')) return undefined
  return paths.flatMap((path) => valueAt(row, path) ?? []).join(' ') || undefined
}

/** The project's row that each given one revises: the one of its identity, else of its name, else in its place. */
function pairs(list: List, known: readonly Row[], given: readonly Given[]): Map<Given, Row> {
  const paired = new Map<Given, Row>()
  const free = new Set(known)
  const keys: ((row: Row) => unknown)[] = [
    (row) => (nameOf(list, row) ?? list.identity.includes('at')) && identityOf(list, row),
    // Points pass to the next circuit when a joint moves, and a crossing to another installation.
    (row) => list.within && row.id,
    (row) => !list.uniqueIds && !list.within && row.at,
  ]
  keys.forEach((keyOf, round) => {
    const waiting = new Map<unknown, Row[]>()
    for (const row of free) waiting.set(keyOf(row), [...(waiting.get(keyOf(row)) ?? []), row])
    for (const row of given.filter((each) => !paired.has(each) && keyOf(each.item))) {
      const twins = waiting.get(keyOf(row.item)) ?? []
      const old = round === 0 || twins.length === 1 ? twins.shift() : undefined
      if (old && free.delete(old)) paired.set(row, old)
    }
  })
  return paired
}

/** Branches are given circuit by circuit: a sheet says all of those that it names, and of those that its file lists. */
function branchesSpokenOf(project: Project, lists: GivenLists, given: readonly Given[]): (row: Row) => boolean {
  const named = new Set([
    ...given.map(({ item }) => item[OWNER]),
    ...(lists[CIRCUITS.key] ?? []).map(({ item }) => item.id),
  ])
  const stationOf = new Map(project.circuits.map(({ id, station }): [unknown, unknown] => [id, station]))
  const numbers = new Set(
    given.flatMap(({ item }) => (stationOf.get(item[OWNER]) ? `${stationOf.get(item[OWNER])} ${item.id}` : [])),
  )
  return (row) => named.has(row[OWNER]) || numbers.has(`${stationOf.get(row[OWNER])} ${row.id}`)
}

function accumulate(merged: MergedLists, list: List, given: readonly Given[], { isExport }: How): void {
  const { project } = merged
  const known = rowsOf(project, list)
  if (isExport && known.length === 0) {
    merged.project = withRows(
      project,
      list,
      given.map(({ item }) => item),
    )
    return void merged.counts.push({ list: list.key, added: given.length, changed: 0, removed: 0 })
  }
  const fresh = isExport ? given.filter(({ item }) => !known.some((row) => same(row, item))) : given
  const visits = addVisits(
    project,
    fresh.map(({ item }) => item),
  )
  for (const { index, field, cause } of visits.refused) {
    const row = fresh[index] as Given
    merged.problems.push({
      cause: `visit.${cause}`,
      terms: { text: `${row.item[field] ?? row.item.circuit}` },
      at: cellOf(row, field),
    })
  }
  if (visits.known > 0) merged.notes.push({ cause: 'import.visitsKnown', terms: { count: visits.known } })
  merged.project = visits.project
  merged.counts.push({ list: list.key, added: visits.added.length, changed: 0, removed: 0 })
}

function mergeList(merged: MergedLists, list: List, lists: GivenLists, { mode, remove }: How): void {
  const { project } = merged
  const all = lists[list.key] ?? []
  const given = all.filter(({ saysNone }) => !saysNone)
  const known = rowsOf(project, list)
  const isBranches = list.within === CIRCUITS
  const isSpokenOf = isBranches ? branchesSpokenOf(project, lists, all) : () => true
  // Holders that only their items' sheet implies are no list of all there are.
  const isImplied = LISTS.some(
    ({ within, key }) =>
      within === list && all.every(({ from }) => lists[key]?.some((row) => row.from.letters === from.letters)),
  )
  const paired = mode === 'replace' && !isImplied ? new Map<Given, Row>() : pairs(list, known.filter(isSpokenOf), given)
  const next = new Map<Row, Row>()
  for (const [row, old] of paired) {
    const update = revised(old, row)
    if (mode === 'add' && !isBranches && update !== old) {
      merged.problems.push({
        cause: 'import.rowTaken',
        terms: { text: nameOf(list, old) ?? `${old.at}` },
        at: cellOf(row),
      })
    }
    next.set(old, update)
  }
  const stays = (row: Row): boolean => {
    if (next.has(row) || !isSpokenOf(row) || isImplied || (mode === 'add' && !isBranches)) return true
    const name = isBranches ? undefined : nameOf(list, row)
    if (mode === 'replace' || name === undefined) return false
    const key = `${list.key}\n${identityOf(list, row)}`
    merged.absent.push({ list: list.key, name, key })
    return !remove?.has(key)
  }
  const kept = known.filter(stays).map((row) => next.get(row) ?? row)
  const inner = LISTS.filter(({ within, key }) => within === list && list.item.members[key]?.required)
  const empty = Object.fromEntries(inner.map(({ key }) => [key, []]))
  const added = given.filter((row) => !paired.has(row)).map(({ item }): Row => ({ ...item, ...empty }))
  const holders = list.within && new Set(rowsOf(project, list.within).map(({ id }) => id))
  const rows = [...kept, ...added].filter((row) => holders?.has(row[OWNER]) ?? true)
  merged.project = withRows(project, list, rows)
  if (list.within) merged.project = withHoldersSettled(merged.project, list, list.within, known, all)
  const changed = [...next].filter(([old, row]) => old !== row).length
  if (isImplied && changed === 0) return
  merged.counts.push({ list: list.key, added: added.length, changed, removed: known.length - kept.length })
}

/** A holder that is said to have none keeps an empty list. One that was nothing but its items goes with the last. */
function withHoldersSettled(
  project: Project,
  list: List,
  within: List,
  known: readonly Row[],
  given: readonly Given[],
): Project {
  const none = new Set(given.flatMap(({ item, saysNone }) => (saysNone ? [item[OWNER]] : [])))
  const held = new Set(known.map((row) => row[OWNER]))
  const before = rowsOf(project, within)
  const holders = before.flatMap((holder): Row[] => {
    if (none.has(holder.id) && !holder[list.key]) return [{ ...holder, [list.key]: [] }]
    return held.has(holder.id) && same(holder, { id: holder.id }) ? [] : [holder]
  })
  const isSame = holders.length === before.length && holders.every((holder, index) => holder === before[index])
  return isSame ? project : withRows(project, within, holders)
}

/**
 * The project with the rows of every list but its circuits, which it must hold already. An update changes the fields
 * that have a column, and keeps the named rows that a sheet lacks, but for those to `remove`.
 */
export function mergeLists(project: Project, lists: GivenLists, how: How): MergedLists {
  const merged: MergedLists = { project, absent: [], counts: [], problems: [], notes: [] }
  for (const list of LISTS) {
    const given = lists[list.key]
    if (!given || list === CIRCUITS) continue
    if (list.accumulates) accumulate(merged, list, given, how)
    else mergeList(merged, list, lists, how)
  }
  return merged
}
