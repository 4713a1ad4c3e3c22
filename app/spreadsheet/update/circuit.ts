import { differences } from '../../../calc/design/compare/differences'
import type { Circuit } from '../../../calc/project/circuit'
import { lengthMmOf, toMm } from '../../../calc/project/distance'
import type { Project } from '../../../calc/project/project'
import { valueAt, withValue } from '../../project/fields/field'

/** Typed in place of what the kilometric points give, and so out of date once those move. */
const OVERRIDES = ['lengthM', 'substationDistanceM']

export function withoutIdleLength(circuit: Circuit): Circuit {
  const { from, to, lengthM } = circuit
  const idle = lengthM !== undefined && toMm(lengthM) === lengthMmOf({ from, to })
  return idle ? withValue(circuit, 'lengthM', undefined) : circuit
}

/** A circuit with the fields at `paths` as its row gives them. One that does not change stays the same object. */
export function revisedCircuit(_project: Project, old: Circuit, row: Circuit, paths: readonly string[]): Circuit {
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
  circuit = withoutIdleLength(circuit)
  return differences(old, circuit).length === 0 ? old : circuit
}
