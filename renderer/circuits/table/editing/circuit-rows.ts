import type { Circuit } from '../../../../calc/project/circuit'
import { idsOf, nextId } from '../../../../calc/project/ids'
import type { Project } from '../../../../calc/project/project'
import { onlyConfirmedSet } from '../../../../app/project/equipment/sets'
import { LIMITS } from '../../../../app/project/problems/limits'
import { InputError } from '../../../../app/project/problems/problem'
import { settleIds } from './ids'
import { withUnread } from './unread'

export function ensureRoom({ circuits }: Project, added: number): void {
  if (circuits.length + added <= LIMITS.circuits) return
  throw new InputError([{ cause: 'table.tooManyRows', terms: { limit: LIMITS.circuits } }])
}

/**
 * A circuit that starts where `last` ends, on its track. No figure is carried over: one that nobody typed for this
 * circuit could pass it. It takes the project's only confirmed set. The new id joins `taken`.
 */
export function continuation(project: Project, taken: Set<string>, last?: Circuit, beforeLast?: Circuit): Circuit {
  const circuit: Circuit = { id: nextId(taken, last?.id, beforeLast?.id), kind: last?.kind ?? 'line' }
  taken.add(circuit.id)
  if (last?.track !== undefined) circuit.track = last.track
  if (last?.station !== undefined) circuit.station = last.station
  if (last?.to !== undefined) circuit.from = last.to
  const set = onlyConfirmedSet(project)
  if (set !== undefined) circuit.equipment = set
  return circuit
}

function withInserted(project: Project, at: number, added: Circuit[]): Project {
  return { ...project, circuits: project.circuits.slice(0, at).concat(added, project.circuits.slice(at)) }
}

/** New circuits at a place in the project's list. They continue from `before`: the rows over them, the nearest last. */
export function insertCircuits(project: Project, at: number, count: number, before: readonly Circuit[]): Project {
  ensureRoom(project, count)
  const taken = idsOf(project)
  const series = [...before]
  for (let added = 0; added < count; added++) series.push(continuation(project, taken, series.at(-1), series.at(-2)))
  return withInserted(project, at, series.slice(before.length))
}

/** Copies under new ids. Readings from the field belong to one circuit, and are not copied. */
export function duplicateCircuits(project: Project, at: number, originals: readonly Circuit[]): Project {
  ensureRoom(project, originals.length)
  const taken = idsOf(project)
  const ids = originals.slice(-2).map(({ id }) => id)
  const copies = originals.map(({ measured, measuredOn, ...original }) => {
    const id = nextId(taken, ids.at(-1), ids.at(-2))
    taken.add(id)
    ids.push(id)
    return Object.keys(original.unread ?? {})
      .filter((path) => path === 'id' || path.startsWith('measured.'))
      .reduce((copy, path) => withUnread(copy, path, undefined), { ...original, id })
  })
  return withInserted(project, at, copies)
}

/** `at` is the place, before the move, of the circuit that they are to precede. */
export function moveCircuits(project: Project, ids: ReadonlySet<string>, at: number): Project {
  const staying = (circuits: Circuit[]): Circuit[] => circuits.filter(({ id }) => !ids.has(id))
  const { circuits } = project
  const moved = circuits.filter(({ id }) => ids.has(id))
  return { ...project, circuits: staying(circuits.slice(0, at)).concat(moved, staying(circuits.slice(at))) }
}

/** References to a deleted circuit stay, so that the rules which need it say that it is missing. */
export function deleteCircuits(project: Project, indices: readonly number[]): Project {
  if (indices.length === 0) return project
  const deleted = new Set(indices)
  return settleIds({ ...project, circuits: project.circuits.filter((_, index) => !deleted.has(index)) })
}
