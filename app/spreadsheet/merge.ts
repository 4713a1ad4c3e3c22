import { differences, type Difference } from '../compare/differences'
import type { Circuit } from '../../calc/project/circuit'
import { extentOf } from '../../calc/project/distance'
import { equipmentNamed } from '../../calc/project/equipment'
import type { Project } from '../../calc/project/project'
import { afterEdit, withoutOutdatedReasons, withoutRedundantLength } from '../../calc/edits/settle'
import { onlyConfirmedSet } from '../project/equipment/sets'
import { valueAt, withValue } from '../project/fields/field'
import { quotable } from '../project/problems/describe'
import { LIMITS } from '../project/problems/limits'
import type { Problem } from '../project/problems/problem'
import { BRANCHES, CIRCUITS } from '../project/lists/circuits'
import { OWNER } from '../project/lists/list'
import type { Book } from './read'
import { revisedCircuit } from './update/circuit'
import { mergeLists, type Absent, type ListCounts, type MergeMode } from './update/lists'

export interface Merged {
  project: Project
  counts: Record<'added' | 'changed' | 'unchanged' | 'removed', number>
  /** Of an update: the project's circuits that the list does not have, whether or not they are removed. */
  absent: string[]
  /** The same two, for the other lists. */
  listCounts: ListCounts[]
  absentRows: Absent[]
  /** With any of these, the project must not be used. */
  problems: Problem[]
  notes: Problem[]
}

type Imported = Pick<Book, 'circuits' | 'lists' | 'projectData' | 'isExport'>

const MOST_LISTED = 10

function listed(names: readonly string[]): NonNullable<Problem['terms']> {
  const first = names.slice(0, MOST_LISTED).map(quotable).join(', ')
  return { names: names.length > MOST_LISTED ? `${first}, …` : first, count: names.length }
}

const same = (a: unknown, b: unknown): boolean => differences(a, b).length === 0

/** The project's own data always stands. Only one that keeps no circuit takes on the line that the file describes. */
function withProjectData(
  project: Project,
  { projectData }: Imported,
  fresh: boolean,
): Pick<Merged, 'project' | 'notes'> {
  const { format, equipment = {}, ...carried } = projectData ?? { format: 1 }
  const merged: Project = { ...(fresh && carried), ...project }
  if (Object.keys(equipment).length > 0) merged.equipment = { ...equipment, ...project.equipment }
  const notes: Problem[] = []
  const sets = Object.keys(equipment).filter((name) => !same(equipment[name], merged.equipment?.[name]))
  if (sets.length > 0) notes.push({ cause: 'import.ownEquipmentKept', terms: listed(sets) })
  const { title, titleBlock, source, importNotes, issues, ...line } = carried
  if (Object.entries(line).some(([key, part]) => !same(part, merged[key as keyof Project]))) {
    notes.push({ cause: 'import.ownLineKept' })
  }
  return { project: merged, notes }
}

function withSet(row: Circuit, equipment: string | undefined): Circuit {
  const names = row.equipment !== undefined || row.unread?.equipment !== undefined
  return names || equipment === undefined ? row : { ...row, equipment }
}

/** Whether a value is gone. A length that the kilometres now give is no loss, where the list has a column for it. */
function isLost({ path: [field], new: next }: Difference, circuit: Circuit, fields: readonly string[]): boolean {
  const follows = field === 'lengthM' && fields.includes(field) && extentOf(circuit) !== null
  return next === undefined && field !== 'unread' && !follows
}

/** Each new circuit follows the one that it follows in the list. Those at the top go before the first that is known. */
function interleaved(
  known: readonly Circuit[],
  list: readonly Circuit[],
  added: ReadonlyMap<string, Circuit>,
): Circuit[] {
  const followers = new Map<string, Circuit[]>()
  const leading: Circuit[] = []
  let run = leading
  for (const { id } of list) {
    const circuit = added.get(id)
    if (circuit) run.push(circuit)
    else followers.set(id, (run = []))
  }
  const [first] = followers.keys()
  const placed = known.flatMap((circuit) => [
    ...(circuit.id === first ? leading : []),
    circuit,
    ...(followers.get(circuit.id) ?? []),
  ])
  return first === undefined ? placed.concat(leading) : placed
}

function mergeCircuits(
  project: Project,
  table: Imported,
  mode: MergeMode,
  remove: ReadonlySet<string>,
): Omit<Merged, 'listCounts' | 'absentRows'> {
  const fieldsOf = new Map(table.lists[CIRCUITS.key]?.map(({ item, from }) => [item.id, from.fields]))
  const kept = mode === 'replace' ? [] : project.circuits
  const own = mode === 'replace' ? withValue(project, 'importNotes', undefined) : project
  const { project: common, notes } = withProjectData(own, table, kept.length === 0)
  const usualSet = onlyConfirmedSet(common)
  const rows = new Map(table.circuits.map((circuit) => [circuit.id, circuit]))
  const matched = kept.filter(({ id }) => rows.has(id)).map(({ id }) => id)
  const absent = mode === 'update' ? kept.filter(({ id }) => !rows.has(id)).map(({ id }) => id) : []
  const emptied: string[] = []
  let changed = 0
  const known = kept.flatMap((old) => {
    const row = rows.get(old.id)
    rows.delete(old.id)
    if (mode !== 'update') return old
    if (!row) return remove.has(old.id) ? [] : old
    // An empty cell is what gave the circuit this set in the first place.
    const given = old.equipment === usualSet ? withSet(row, usualSet) : row
    const plain = withoutRedundantLength(old)
    // A reading that nobody repeated still stands.
    const isKept = (path: string): boolean =>
      !table.isExport && path.startsWith('measured.') && (row.unread?.[path] ?? valueAt(row, path)) === undefined
    const fields = fieldsOf.get(old.id)?.filter((path) => !isKept(path)) ?? []
    const circuit = revisedCircuit(project, plain, given, fields)
    if (circuit === plain) return plain
    changed++
    if (differences(plain, circuit).some((difference) => isLost(difference, circuit, fields))) emptied.push(old.id)
    return circuit
  })

  // In an export, a circuit that names no set is one for which nobody has vouched.
  const offered = table.isExport ? undefined : usualSet
  const added = new Map([...rows].map(([id, row]) => [id, withSet(withoutRedundantLength(row), offered)]))
  const assigned = [...rows.values()].filter((row) => withSet(row, offered) !== row).length
  const circuits = interleaved(known, table.circuits, added)
  if (assigned > 0) notes.unshift({ cause: 'import.setAssigned', terms: { text: offered ?? '', count: assigned } })
  if (emptied.length > 0) notes.unshift({ cause: 'import.valuesCleared', terms: listed(emptied) })
  const sets = new Set(table.circuits.flatMap(({ equipment }) => equipment ?? []))
  const unknown = [...sets].filter((name) => !equipmentNamed(common.equipment, name))
  if (unknown.length > 0) notes.push({ cause: 'import.unknownEquipment', terms: listed(unknown) })

  const problems: Problem[] = []
  if (mode === 'add' && matched.length > 0) problems.push({ cause: 'import.idsTaken', terms: listed(matched) })
  if (circuits.length > LIMITS.circuits) {
    problems.push({ cause: 'file.tooManyCircuits', terms: { limit: LIMITS.circuits } })
  }
  const counts = {
    added: added.size,
    changed,
    unchanged: mode === 'update' ? matched.length - changed : 0,
    removed: project.circuits.length - known.length,
  }
  return { project: { ...common, circuits }, counts, absent, problems, notes }
}

/** Points stay on the ground when a joint moves. A sheet of them then has the last word, and so have the counts beside it. */
function withPlacesKept(before: Project, revised: Project, { lists }: Imported): Project {
  const kept = afterEdit(before, revised)
  if (!lists[BRANCHES.key]) return kept
  const counts = new Map(revised.circuits.map(({ id, points }) => [id, points]))
  const recounted = (circuit: Circuit): Circuit =>
    circuit.points === counts.get(circuit.id) ? circuit : withValue(circuit, 'points', counts.get(circuit.id))
  return { ...kept, circuits: kept.circuits.map(recounted) }
}

/** A sheet that gives points the same distance from a joint that has moved has most likely not been revised. */
function carriedAlong(before: Project, { circuits, lists }: Imported): Problem[] {
  const [old, next] = [before.circuits, circuits].map(
    (side) => new Map(side.map((each): [unknown, Circuit] => [each.id, each])),
  )
  const names = (lists[BRANCHES.key] ?? []).flatMap(({ item, from }) => {
    const [was, is] = [old?.get(item[OWNER]), next?.get(item[OWNER])]
    const isAsBefore = was?.branches?.some(({ id, on, atM }) => id === item.id && !on && atM === item.atM)
    return isAsBefore && from.letters.atM && was?.from && is?.from && was.from !== is.from
      ? `${item.id} (${was.id})`
      : []
  })
  return names.length > 0 ? [{ cause: 'import.pointsCarried', terms: listed(names) }] : []
}

/**
 * A project with a file's lists in it. An update changes the fields that have a column, even to nothing, and keeps the
 * rows that the file lacks, but for those to `remove`. A file with no circuits leaves the project's as they are.
 */
export function mergeBook(
  project: Project,
  book: Imported,
  mode: MergeMode,
  remove: ReadonlySet<string> = new Set(),
): Merged {
  const own = mergeCircuits(project, book, book.circuits.length > 0 ? mode : 'add', remove)
  const placed =
    mode === 'update' && book.circuits.length > 0 ? withPlacesKept(project, own.project, book) : own.project
  const others = mergeLists(placed, book.lists, { mode, remove, isExport: book.isExport })
  const isFresh = book.circuits.length > 0 && (mode === 'replace' || project.circuits.length === 0)
  return {
    ...own,
    project: isFresh
      ? others.project
      : mode === 'update'
        ? afterEdit(placed, others.project)
        : withoutOutdatedReasons(project, others.project),
    listCounts: others.counts,
    absentRows: others.absent,
    problems: [...own.problems, ...others.problems],
    notes: [...own.notes, ...(mode === 'update' ? carriedAlong(project, book) : []), ...others.notes],
  }
}
