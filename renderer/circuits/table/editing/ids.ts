import { valueAt, withValue } from '../../../../app/project/fields/field'
import { LISTS } from '../../../../app/project/lists'
import { OWNER } from '../../../../app/project/lists/list'
import { rowsOf, withRows, type Row } from '../../../../app/project/lists/rows'
import { VISITS } from '../../../../app/project/lists/visits'
import type { Circuit } from '../../../../calc/project/circuit'
import { idsOf, nextId } from '../../../../calc/project/ids'
import type { Project } from '../../../../calc/project/project'
import { withUnread } from './unread'

/** Makes every column that names a circuit follow it. Visits follow in `afterEdit`, with the design that they record. */
function withReferences(project: Project, renamed: ReadonlyMap<string, string>): Project {
  return LISTS.filter((list) => list !== VISITS).reduce((followed, list) => {
    const paths = Object.keys(list.columns ?? {}).filter((path) => path !== OWNER && list.columns?.[path]?.namesCircuit)
    const follow = (row: Row, path: string): Row => {
      const old = valueAt(row, path)
      return typeof old === 'string' && renamed.has(old) ? withValue(row, path, renamed.get(old)) : row
    }
    const rows = paths.length > 0 ? rowsOf(followed, list) : []
    const changed = rows.map((row) => paths.reduce(follow, row))
    return changed.some((row, index) => row !== rows[index]) ? withRows(followed, list, changed) : followed
  }, project)
}

/**
 * Gives each circuit the id that waits in its `unread.id`, if that is free. All are settled together, so two circuits
 * can swap ids. One that is empty or taken goes on waiting, and the circuit keeps a unique id under it.
 */
export function settleIds(project: Project): Project {
  const waits = (circuit: Circuit): boolean => circuit.unread?.id !== undefined
  if (!project.circuits.some(waits)) return project
  const taken = new Set<string>()
  for (const circuit of project.circuits) if (!waits(circuit)) taken.add(circuit.id)
  const waiting = project.circuits.filter(waits)
  const granted = new Map<Circuit, string>()
  // A circuit that asks for its own id has the first claim to it.
  for (const circuit of [...waiting.filter(({ id, unread }) => unread?.id === id), ...waiting]) {
    const wanted = circuit.unread?.id ?? ''
    if (wanted.trim() === '' || taken.has(wanted)) continue
    taken.add(wanted)
    granted.set(circuit, wanted)
  }
  if (granted.size === 0) return project

  const everyId = new Set([...taken, ...idsOf(project)])
  const renamed = new Map<string, string>()
  let spare: string | undefined
  const circuits = project.circuits.map((circuit) => {
    if (!waits(circuit)) return circuit
    const wanted = granted.get(circuit)
    if (wanted === undefined && !taken.has(circuit.id)) return circuit
    const id = wanted ?? (spare = nextId(everyId, spare ?? circuit.id))
    renamed.set(circuit.id, id)
    return wanted === undefined ? { ...circuit, id } : withUnread({ ...circuit, id }, 'id', undefined)
  })
  return withReferences({ ...project, circuits }, renamed)
}
