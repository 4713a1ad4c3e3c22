import type { Branch, Circuit, CircuitKind } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import { LISTS } from '../../project/lists'
import { CIRCUITS } from '../../project/lists/circuits'
import { OWNER, type List, type Row } from '../../project/lists/list'
import { STATIONS } from '../../project/lists/places'
import { rowsOf } from '../../project/lists/rows'
import type { Problem } from '../../project/problems/problem'
import type { Table } from '../table/read'
import { giveDirections, type Directions } from './directions'
import { Directory, listedOf, whereaboutsOf } from './directory'
import { cellOf, givenBy, type Findings, type Given, type GivenLists } from './given'
import { holdersOf, placeBranches } from './holders'
import { giveIds, resolveCircuits, Stations, withoutRepeats } from './names'
import { fillFromTitles } from './spread'

/** What the sheets leave open, and the user or the project can tell. */
export interface Knowledge {
  /** The project that the file revises, whose items its rows may name. */
  project?: Project
  /** The kind of a circuit whose row gives none. */
  kindOf?: (id: string) => CircuitKind | undefined
  /** How a branch ends whose row does not say. */
  end?: Branch['end']
  /** What a sheet means by a direction such as `dispari`. */
  directions?: Directions
}

/** Stands in for a kind that could not be read, in a circuit that is not verified until it is mended. */
const UNKNOWN_KIND: CircuitKind = 'station'

function giveKinds(
  rows: readonly Given[],
  tables: readonly Table[],
  { project, kindOf }: Knowledge,
  found: Findings,
): void {
  const kinds = new Map(project?.circuits.map(({ id, kind }) => [id, kind]))
  const asked = new Set<Given['from']>()
  for (const row of rows) {
    const { item, from } = row
    const unread = item.unread as Circuit['unread']
    item.kind ??= kinds.get(`${item.id}`) ?? kindOf?.(`${item.id}`)
    if (item.kind !== undefined) continue
    Object.assign(item, { kind: UNKNOWN_KIND, unread: { kind: '?', ...unread } })
    if (from.letters.kind && unread?.kind === undefined) {
      const problem: Problem = {
        cause: 'cell.required',
        at: { ...cellOf(row, 'kind'), subject: `${item.id}`, field: 'kind' },
      }
      found.problems.push(problem)
      found.mendable.add(problem)
    } else if (!from.letters.kind && !asked.has(from)) {
      asked.add(from)
      const headerRow = tables.find(({ sheet }) => sheet === from.sheet)?.headerRow
      found.problems.push({ cause: 'sheet.noKindColumn', at: { ...cellOf(row), row: headerRow } })
    }
  }
}

/** Under `Località / tratta`, a line circuit has its stretch where a station circuit has its station. */
function partPlaces(rows: readonly Given[], tables: readonly Table[]): void {
  for (const { sheet, columns, fields } of tables) {
    const title = columns.find(({ field }) => field?.path === 'station')?.title ?? ''
    if (!/tratta|stretch/i.test(title) || fields.includes('stretch')) continue
    for (const { item, from } of rows.filter((row) => row.from.sheet === sheet)) {
      if (!from.fields.includes('stretch')) from.fields.push('stretch')
      if (item.kind !== 'line' || item.station === undefined) continue
      item.stretch = item.station
      delete item.station
    }
  }
}

/** A branch that the project has keeps its end, and the user is asked once for all the others. */
function giveEnds(rows: readonly Given[], known: readonly Row[], end: Knowledge['end'], found: Findings): void {
  const ends = new Map(known.map((row) => [`${row[OWNER]}\n${row.id}`, row.end]))
  const open = rows.filter(({ item, saysNone }) => !saysNone && item.end === undefined)
  for (const { item, from } of open) {
    const given = (from.letters.end ? undefined : ends.get(`${item[OWNER]}\n${item.id}`)) ?? end
    if (given !== undefined) item.end = given
  }
  const [first, ...more] = open.filter(({ item, from }) => item.end === undefined && !from.letters.end)
  const at = first?.from.sheet === undefined ? undefined : { sheet: first.from.sheet }
  if (first) found.problems.push({ cause: 'sheet.noBranchEnd', terms: { count: more.length + 1 }, at })
}

/** The row without the columns that only its sheet has. */
function asItem({ item: { members } }: List, row: Given): Given {
  const isOwn = (path: string): boolean => Object.hasOwn(members, path.split('.')[0] ?? '') || path === OWNER
  if (row.from.fields.every(isOwn) && Object.keys(row.item).every(isOwn)) return row
  const item = Object.fromEntries(Object.entries(row.item).filter(([path]) => isOwn(path)))
  return { ...row, item, from: { ...row.from, fields: row.from.fields.filter(isOwn) } }
}

/**
 * Makes the project's rows of what the tables hold: ids that are unique, circuits named by those ids, and branches in
 * their places. An export has all that already.
 */
export function assemble(
  tables: readonly Table[],
  knowledge: Knowledge,
  isExport: boolean,
  found: Findings,
): GivenLists {
  const { project } = knowledge
  const tablesOf = (list: List): Table[] => tables.filter((table) => table.list === list.key)
  const knownOf = (list: List): Row[] => (project ? rowsOf(project, list) : [])

  const written = tablesOf(CIRCUITS).flatMap(givenBy)
  partPlaces(written, tablesOf(CIRCUITS))
  fillFromTitles(CIRCUITS, written, [], found)
  if (!isExport) giveIds(CIRCUITS, written, knownOf(CIRCUITS), new Stations([]), found)
  const listed = withoutRepeats(CIRCUITS, written, isExport, found)
  giveKinds(listed, tablesOf(CIRCUITS), knowledge, found)
  const lists: GivenLists = listed.length > 0 ? { [CIRCUITS.key]: listed } : {}
  if (tables.every(({ list }) => list === CIRCUITS.key)) return lists

  const circuits = new Map(project?.circuits.map((circuit) => [circuit.id, circuit]))
  for (const { item } of listed) circuits.set(`${item.id}`, { ...circuits.get(`${item.id}`), ...item } as Circuit)
  const all = [...circuits.values()].map((circuit): Row => ({ ...circuit }))
  const [directory, stations] = [new Directory(all.map(listedOf)), new Stations(all)]
  for (const list of LISTS.filter((each) => each !== CIRCUITS)) {
    let rows = tablesOf(list).flatMap(givenBy)
    if (rows.length === 0) continue
    fillFromTitles(list, rows, all, found)
    if (rows.some(({ way }) => way !== undefined)) {
      const named = lists[STATIONS.key]?.map(({ item }) => item) ?? knownOf(STATIONS)
      const places = [
        ...all.filter(({ kind }) => kind === 'station'),
        ...named.map(({ name, at }) => ({ station: name, at })),
      ]
      giveDirections(rows, knowledge.directions ?? {}, places.map(whereaboutsOf), found)
    }
    if (!isExport) resolveCircuits(list, rows, directory, stations, found)
    // Crossings that name no installation have only their own ids to tell them apart.
    const loose =
      list.within === CIRCUITS ? [] : rows.filter(({ item }) => list.uniqueIds || (list.within && !item[OWNER]))
    if (!isExport) giveIds(list, loose, knownOf(list), stations, found)
    if (list.within === CIRCUITS) {
      rows = placeBranches(rows, circuits, found)
      giveEnds(rows, knownOf(list), knowledge.end, found)
    } else if (list.within) {
      const own = lists[list.within.key] ?? []
      const implied = holdersOf(list, rows, knownOf(list), found)
      lists[list.within.key] = [...own, ...implied.filter(({ item }) => !own.some((row) => row.item.id === item.id))]
    }
    lists[list.key] = withoutRepeats(list, rows, isExport, found).map((row) => asItem(list, row))
  }
  return lists
}
