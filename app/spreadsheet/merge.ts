import type { Circuit } from '../../calc/project/circuit'
import { equipmentNamed } from '../../calc/project/equipment'
import type { Project } from '../../calc/project/project'
import { valueAt, withValue } from '../project/fields/field'
import { quotable } from '../project/problems/describe'
import { LIMITS } from '../project/problems/limits'
import type { Problem } from '../project/problems/problem'
import type { CircuitTable } from './read'

export const MERGE_MODES = ['add', 'update', 'replace'] as const
export type MergeMode = (typeof MERGE_MODES)[number]

export interface Merged {
  project: Project
  counts: Record<'added' | 'changed' | 'unchanged' | 'removed', number>
  /** With any of these, the project must not be used. */
  problems: Problem[]
  notes: Problem[]
}

type Imported = Pick<CircuitTable, 'circuits' | 'projectData' | 'columns'>

/** Typed in place of what the kilometric points give, and so out of date once those move. */
const OVERRIDES = ['lengthM', 'substationDistanceM']
const MOST_LISTED = 10

function listed(names: readonly string[]): NonNullable<Problem['terms']> {
  const first = names.slice(0, MOST_LISTED).map(quotable).join(', ')
  return { names: names.length > MOST_LISTED ? `${first}, …` : first, count: names.length }
}

/** Equality of JSON values, whatever the order of their keys. */
function same(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b
  const keys = new Set([...Object.keys(a), ...Object.keys(b)])
  return [...keys].every((key) => same(a[key as keyof object], b[key as keyof object]))
}

/** An untouched circuit stays the same object. */
function updated(old: Circuit, row: Circuit, paths: readonly string[]): Circuit {
  let circuit = old
  const take = (path: string): void => {
    const { [path]: before, ...others } = circuit.unread ?? {}
    const text = row.unread?.[path]
    const value = valueAt(row, path)
    if (value === valueAt(circuit, path) && text === before) return
    const unread = text === undefined ? others : { ...others, [path]: text }
    circuit = withValue(withValue(circuit, path, value), 'unread', Object.keys(unread).length > 0 ? unread : undefined)
  }
  paths.forEach(take)
  const moved = (['from', 'to'] as const).some((end) => old[end] !== undefined && old[end] !== circuit[end])
  if (moved) OVERRIDES.forEach(take)
  return circuit
}

/** The project's own data always stands. Only one that keeps no circuit takes on the line that the file describes. */
function withProjectData(
  project: Project,
  { projectData }: Imported,
  fresh: boolean,
): Pick<Merged, 'project' | 'notes'> {
  if (!projectData) return { project, notes: [] }
  const { equipment = {}, format, title, ...line } = projectData
  const merged: Project = { ...(fresh && { ...(title !== undefined && { title }), ...line }), ...project }
  if (Object.keys(equipment).length > 0) merged.equipment = { ...equipment, ...project.equipment }
  const notes: Problem[] = []
  const sets = Object.keys(equipment).filter((name) => !same(equipment[name], merged.equipment?.[name]))
  if (sets.length > 0) notes.push({ cause: 'import.ownEquipmentKept', terms: listed(sets) })
  if (Object.entries(line).some(([key, part]) => !same(part, merged[key as keyof Project]))) {
    notes.push({ cause: 'import.ownLineKept' })
  }
  return { project: merged, notes }
}

/** A project with a table's circuits in it. An update changes the fields that have a column, even to nothing. */
export function mergeTable(project: Project, table: Imported, mode: MergeMode): Merged {
  const kept = mode === 'replace' ? [] : project.circuits
  const rows = new Map(table.circuits.map((circuit) => [circuit.id, circuit]))
  const paths = table.columns.flatMap(({ field }) => field?.path ?? [])
  const matched = kept.filter(({ id }) => rows.has(id)).map(({ id }) => id)
  const emptied: string[] = []
  let changed = 0
  const circuits = kept.map((old) => {
    const row = rows.get(old.id)
    rows.delete(old.id)
    const circuit = row && mode === 'update' ? updated(old, row, paths) : old
    if (circuit === old) return old
    changed++
    const lost = (path: string): boolean => valueAt(old, path) !== undefined && valueAt(circuit, path) === undefined
    if ([...paths, ...OVERRIDES].some(lost)) emptied.push(old.id)
    return circuit
  })
  const all = [...circuits, ...rows.values()]
  const { project: merged, notes } = withProjectData({ ...project, circuits: all }, table, kept.length === 0)
  if (emptied.length > 0) notes.unshift({ cause: 'import.valuesCleared', terms: listed(emptied) })
  const sets = new Set(table.circuits.flatMap(({ equipment }) => equipment ?? []))
  const unknown = [...sets].filter((name) => !equipmentNamed(merged.equipment, name))
  if (unknown.length > 0) notes.push({ cause: 'import.unknownEquipment', terms: listed(unknown) })

  const problems: Problem[] = []
  if (mode === 'add' && matched.length > 0) problems.push({ cause: 'import.idsTaken', terms: listed(matched) })
  if (all.length > LIMITS.circuits) problems.push({ cause: 'file.tooManyCircuits', terms: { limit: LIMITS.circuits } })
  const removed = project.circuits.length - kept.length
  const unchanged = mode === 'update' ? matched.length - changed : 0
  return { project: merged, counts: { added: rows.size, changed, unchanged, removed }, problems, notes }
}
