import type { Circuit } from '../project/circuit'
import { extentOf } from '../project/distance'
import { endAt, grown } from './ends'
import { stoppedBy, type Outcome } from './remedy'
import { retapped } from './taps'
import { together, tryOut, type Ailment } from './trial'

/** Brings one end of `moved` to the facing end of `fixed`. Null if `moved` does not stick out on exactly one side. */
function meet(ailment: Ailment, moved: Circuit, fixed: Circuit): Outcome | null {
  const [own, other] = [extentOf(moved), extentOf(fixed)]
  if (!own || !other || own.lowMm < other.lowMm === own.highMm > other.highMm) return null
  const { circuit: changed, obstacle } =
    own.lowMm < other.lowMm
      ? grown(ailment.project, moved, endAt(moved, 'highMm'), other.lowMm - own.highMm)
      : grown(ailment.project, moved, endAt(moved, 'lowMm'), own.lowMm - other.highMm)
  if (obstacle) return stoppedBy(obstacle)
  return tryOut(ailment, { kind: 'joint', changes: [{ before: moved, after: [retapped(ailment.project, changed)] }] })
}

/** Closes an overlap or a gap. Only the designer knows which of the two circuits is wrong, so both are offered. */
export function sharedJoint(ailment: Ailment): Outcome {
  const { project, circuit, checks } = ailment
  const otherId = checks[0]?.subject === circuit.id ? checks[0].other : checks[0]?.subject
  const other = project.circuits.find(({ id }) => id === otherId)
  const outcomes = other ? [meet(ailment, circuit, other) ?? [], meet(ailment, other, circuit) ?? []].flat() : []
  return outcomes.length > 0 ? together(outcomes) : stoppedBy({ kind: 'contained' })
}
