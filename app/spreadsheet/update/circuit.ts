import { differences } from '../../compare/differences'
import type { Circuit } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import { circuitDisagreements } from '../../../calc/questions/disagreements'
import { withoutRedundantLength } from '../../../calc/edits/settle'
import { valueAt, withValue } from '../../project/fields/field'

/** Typed in place of what the kilometric points give, and so out of date once those move. */
const OVERRIDES = ['lengthM', 'substationDistanceM']

function taken(circuit: Circuit, row: Circuit, path: string): Circuit {
  const { [path]: before, ...others } = circuit.unread ?? {}
  const text = row.unread?.[path]
  const value = valueAt(row, path)
  if (value === valueAt(circuit, path) && text === before) return circuit
  const unread = text === undefined ? others : { ...others, [path]: text }
  return withValue(withValue(circuit, path, value), 'unread', Object.keys(unread).length > 0 ? unread : undefined)
}

/**
 * A figure that disagreed with the old points never came from them: it tells of something on the site, such as a break
 * in the kilometres. It stays, and is questioned anew.
 */
function outdatedBy(project: Project, old: Circuit, next: Circuit): string[] {
  const moved = (['from', 'to'] as const).some((end) => old[end] !== undefined && old[end] !== next[end])
  if (!moved) return []
  const disagreeing = circuitDisagreements(project, old).map(({ field }) => field)
  return OVERRIDES.filter((path) => !disagreeing.includes(path))
}

/** A circuit with the fields at `paths` as its row gives them. One that does not change stays the same object. */
export function revisedCircuit(project: Project, old: Circuit, row: Circuit, paths: readonly string[]): Circuit {
  const take = (circuit: Circuit, path: string): Circuit => taken(circuit, row, path)
  const listed = paths.reduce(take, old)
  const circuit = withoutRedundantLength(outdatedBy(project, old, listed).reduce(take, listed))
  return differences(old, circuit).length === 0 ? old : circuit
}
