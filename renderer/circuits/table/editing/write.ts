import type { Circuit } from '../../../../calc/project/circuit'
import { idsOf, nextId } from '../../../../calc/project/ids'
import type { Project } from '../../../../calc/project/project'
import { survey } from '../../../../calc/survey'
import { valueAt, withValue } from '../../../../app/project/fields/field'
import { DERIVED, isChosen } from './derived'
import { withEntry, type Entry } from './entry'
import { settleIds } from './ids'
import { continuation, ensureRoom } from './circuit-rows'

/** Entries for some rows of a table. */
export interface Writing {
  /** The place in the project of each row that the user sees, from the top. */
  shown: readonly number[]
  /** The shown row that gets the first entries. Rows past the last one become new circuits. */
  top: number
  rows: readonly (readonly Entry[])[]
  /** Pasted or filled rather than typed: a value that only repeats a derived one leaves it derived. */
  copied?: boolean
  /** For whole rows, the branches of each, which have no cell. */
  branches?: readonly Circuit['branches'][]
}

export interface Written {
  project: Project
  added: number
  /** Cells that were left unread. */
  unread: number
  /** By field, how many values that were computed or chosen are now typed. */
  overridden: Map<string, number>
  /** By field, how many typed values are gone. */
  cleared: Map<string, number>
}

export function countUp(counts: Map<string, number>, path: string): void {
  counts.set(path, (counts.get(path) ?? 0) + 1)
}

export function writeRows(project: Project, { shown, top, rows, copied = false, branches }: Writing): Written {
  const added = Math.max(0, top + rows.length - shown.length)
  ensureRoom(project, added)
  const circuits = [...project.circuits]
  const line = survey(project)
  const [overridden, cleared] = [new Map<string, number>(), new Map<string, number>()]

  function write(before: Circuit, entries: readonly Entry[], isNew: boolean): Circuit {
    let circuit = before
    // Derived fields go last, since they follow from the others.
    const isDerived = ({ field }: Entry): number => Number(field.path in DERIVED)
    for (const entry of entries.toSorted((a, b) => isDerived(a) - isDerived(b))) {
      const { path } = entry.field
      const derived = DERIVED[path]?.(line, circuit)
      const repeats = copied && derived !== undefined && derived === entry.value
      const wasAutomatic = valueAt(before, path) === undefined && (derived !== undefined || (isChosen(path) && !isNew))
      if (wasAutomatic && !repeats && entry.value !== undefined) countUp(overridden, path)
      circuit = withEntry(circuit, repeats ? { field: entry.field } : entry)
      const [was, is] = [valueAt(before, path), valueAt(circuit, path)]
      const staysAsShown = repeats && was === derived
      if (!isNew && was !== undefined && is === undefined && entry.unread === undefined && !staysAsShown)
        countUp(cleared, path)
    }
    return circuit
  }

  const placeOf = (row: number): number => shown[row] ?? project.circuits.length + row - shown.length
  const circuitAt = (row: number): Circuit | undefined => (row < 0 ? undefined : circuits[placeOf(row)])
  const taken = added > 0 ? idsOf(project) : new Set<string>()
  rows.forEach((entries, offset) => {
    const row = top + offset
    const old = circuitAt(row)
    const circuit = write(old ?? continuation(project, taken, circuitAt(row - 1), circuitAt(row - 2)), entries, !old)
    if (branches && old?.branches?.length && !branches[offset % branches.length]?.length) countUp(cleared, 'branches')
    circuits[placeOf(row)] = branches ? withValue(circuit, 'branches', branches[offset % branches.length]) : circuit
  })

  const changed = circuits.some((circuit, index) => circuit !== project.circuits[index])
  const written = changed ? settleIds({ ...project, circuits }) : project
  let unread = 0
  rows.forEach((entries, offset) => {
    const texts = written.circuits[placeOf(top + offset)]?.unread
    if (texts) unread += entries.filter(({ field }) => texts[field.path] !== undefined).length
  })
  return { project: written, added, unread, overridden, cleared }
}

/** Ids for `filled` circuits that carry on the numbering of those over them. Their own ids count as free. */
export function idSeries(project: Project, over: readonly Circuit[], filled: readonly Circuit[]): string[] {
  const taken = idsOf(project)
  for (const { id } of filled) taken.delete(id)
  const ids = over.map(({ id }) => id)
  return filled.map(() => {
    const id = nextId(taken, ids.at(-1), ids.at(-2))
    taken.add(id)
    ids.push(id)
    return id
  })
}
