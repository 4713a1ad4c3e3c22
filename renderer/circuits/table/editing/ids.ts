import type { Circuit } from '../../../../calc/project/circuit'
import { idsOf, nextId } from '../../../../calc/project/ids'
import type { Project } from '../../../../calc/project/project'
import { withUnread } from './unread'

function mapSame<T>(items: T[], change: (item: T) => T): T[] {
  const changed = items.map(change)
  return changed.some((item, index) => item !== items[index]) ? changed : items
}

/** Makes signal overlaps and crossing releases follow their circuits. What is not touched stays the same object. */
function withReferences(project: Project, renamed: ReadonlyMap<string, string>): Project {
  const newId = (id: string | undefined): string | undefined => (id === undefined ? undefined : renamed.get(id))
  const changed = { ...project }
  if (project.signals) {
    changed.signals = mapSame(project.signals, (signal) => {
      const circuit = newId(signal.overlap?.circuit)
      return circuit === undefined ? signal : { ...signal, overlap: { ...signal.overlap, circuit } }
    })
  }
  if (project.crossingGroups) {
    changed.crossingGroups = mapSame(project.crossingGroups, (group) => {
      const crossings = mapSame(group.crossings, (crossing) => {
        const releaseCircuit = newId(crossing.releaseCircuit)
        return releaseCircuit === undefined ? crossing : { ...crossing, releaseCircuit }
      })
      return crossings === group.crossings ? group : { ...group, crossings }
    })
  }
  return changed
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
