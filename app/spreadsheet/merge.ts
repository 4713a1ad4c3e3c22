import { differences, type Difference } from '../compare/differences'
import type { Circuit } from '../../calc/project/circuit'
import { extentOf } from '../../calc/project/distance'
import { equipmentNamed } from '../../calc/project/equipment'
import type { Project } from '../../calc/project/project'
import { withoutOutdatedReasons, withoutRedundantLength } from '../../calc/questions/settle'
import { onlyConfirmedSet } from '../project/equipment/sets'
import { withValue } from '../project/fields/field'
import { quotable } from '../project/problems/describe'
import { LIMITS } from '../project/problems/limits'
import type { Problem } from '../project/problems/problem'
import type { CircuitTable } from './read'
import { revisedCircuit } from './update/circuit'

export const MERGE_MODES = ['add', 'update', 'replace'] as const
export type MergeMode = (typeof MERGE_MODES)[number]

export interface Merged {
  project: Project
  counts: Record<'added' | 'changed' | 'unchanged' | 'removed', number>
  /** Of an update: the project's circuits that the list does not have, whether or not they are removed. */
  absent: string[]
  /** With any of these, the project must not be used. */
  problems: Problem[]
  notes: Problem[]
}

type Imported = Pick<CircuitTable, 'circuits' | 'projectData' | 'fields' | 'crossBonds' | 'isExport'>

const MOST_LISTED = 10

function listed(names: readonly string[]): NonNullable<Problem['terms']> {
  const first = names.slice(0, MOST_LISTED).map(quotable).join(', ')
  return { names: names.length > MOST_LISTED ? `${first}, …` : first, count: names.length }
}

const same = (a: unknown, b: unknown): boolean => differences(a, b).length === 0

/** The project's own data always stands. Only one that keeps no circuit takes on the line that the file describes. */
function withProjectData(
  project: Project,
  { projectData, crossBonds }: Imported,
  mode: MergeMode,
  fresh: boolean,
): Pick<Merged, 'project' | 'notes'> {
  const { format, equipment = {}, ...carried } = { ...projectData, ...(crossBonds && { crossBonds }) }
  const merged: Project = { ...(fresh && carried), ...project }
  // They have a sheet of their own, and are revised there as the circuits are.
  if (crossBonds && (mode !== 'add' || !project.crossBonds)) merged.crossBonds = crossBonds
  if (Object.keys(equipment).length > 0) merged.equipment = { ...equipment, ...project.equipment }
  const notes: Problem[] = []
  const sets = Object.keys(equipment).filter((name) => !same(equipment[name], merged.equipment?.[name]))
  if (sets.length > 0) notes.push({ cause: 'import.ownEquipmentKept', terms: listed(sets) })
  const { title, titleBlock, source, importNotes, ...line } = carried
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

/**
 * A project with a table's circuits in it. An update changes the fields that have a column, even to nothing, and keeps
 * the circuits that the table lacks, but for those to `remove`.
 */
export function mergeTable(
  project: Project,
  table: Imported,
  mode: MergeMode,
  remove: ReadonlySet<string> = new Set(),
): Merged {
  const kept = mode === 'replace' ? [] : project.circuits
  const own = mode === 'replace' ? withValue(project, 'importNotes', undefined) : project
  const { project: common, notes } = withProjectData(own, table, mode, kept.length === 0)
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
    const circuit = revisedCircuit(project, plain, given, table.fields)
    if (circuit === plain) return plain
    changed++
    if (differences(plain, circuit).some((difference) => isLost(difference, circuit, table.fields)))
      emptied.push(old.id)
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
  const merged = { ...common, circuits }
  return {
    project: mode === 'replace' ? merged : withoutOutdatedReasons(project, merged),
    counts,
    absent,
    problems,
    notes,
  }
}
