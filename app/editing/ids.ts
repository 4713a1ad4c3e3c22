import type { Circuit } from '../../calc/project/circuit'
import type { Project } from '../../calc/project/project'
import { withUnread } from './unread'

const LAST_NUMBER = /^(.*\D|)(\d{1,9})(\D*)$/s

/** A larger difference between two ids is taken for a jump in the numbering, not for its step. */
const LARGEST_STEP = 10

function parts(id: string | undefined): { head: string; digits: string; tail: string } | undefined {
  const [, head = '', digits, tail = ''] = LAST_NUMBER.exec(id ?? '') ?? []
  return digits === undefined ? undefined : { head, digits, tail }
}

/**
 * The first free id that continues a series. The two tracks of a line are often numbered odd and even, so the step is
 * kept: after 101 and 103 comes 105.
 */
export function nextId(taken: ReadonlySet<string>, last?: string, beforeLast?: string): string {
  const { head, digits, tail } = parts(last) ?? { head: last ? `${last}-` : '', digits: last ? '1' : '0', tail: '' }
  const before = parts(beforeLast)
  const difference = before?.head === head && before.tail === tail ? Number(digits) - Number(before.digits) : 1
  let step = difference !== 0 && Math.abs(difference) <= LARGEST_STEP ? difference : 1
  const width = digits.startsWith('0') ? digits.length : 0
  for (let number = Number(digits) + step; ; number += step) {
    if (number < 1) [number, step] = [Number(digits) + 1, 1]
    const id = `${head}${String(number).padStart(width, '0')}${tail}`
    if (!taken.has(id)) return id
  }
}

/** What a new id must avoid. A reference to a deleted circuit counts, or it would pass to an unrelated one unseen. */
export function idsOf({ circuits, overlays = [], signals = [], crossingGroups = [] }: Project): Set<string> {
  const ids = new Set([...circuits, ...overlays].map(({ id }) => id))
  for (const { overlap } of signals) ids.add(overlap?.circuit ?? '')
  for (const { crossings } of crossingGroups) for (const { releaseCircuit } of crossings) ids.add(releaseCircuit ?? '')
  return ids
}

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
