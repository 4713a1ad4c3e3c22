import { endMm, outwards } from '../design/move-joint'
import { signalsOf } from '../layout/signals'
import { endAt } from '../layout/track'
import type { Circuit } from '../project/circuit'
import { extentOf, toMm } from '../project/distance'
import { JOINT_PAST_SIGNAL_M } from '../rules/block/occupation'
import { grown, moveEnd } from './ends'
import { NOTHING, stoppedBy, type Outcome } from './remedy'
import { retapped } from './taps'
import { firstRemedy, together, tryOut, type Ailment, type Trouble } from './trial'

/** Brings one end of `moved` to the facing end of `fixed`. Null if `moved` does not stick out on exactly one side. */
function meet(ailment: Ailment, moved: Circuit, fixed: Circuit): Outcome | null {
  const { line } = ailment.standing
  const [own, other] = [extentOf(moved), extentOf(fixed)]
  if (!own || !other || own.lowMm < other.lowMm === own.highMm > other.highMm) return null
  const isBelow = own.lowMm < other.lowMm
  const byMm = isBelow ? other.lowMm - own.highMm : own.lowMm - other.highMm
  const { circuit: changed, obstacle } = grown(line, { circuit: moved, end: endAt(moved, !isBelow) }, byMm)
  if (obstacle) return stoppedBy(obstacle)
  return tryOut(ailment, { kind: 'joint', changes: [{ before: moved, after: [retapped(line, changed)] }] })
}

/** The other circuit that a check between two is about. */
export function otherCircuit({ standing, circuit, checks: [check] }: Ailment): Circuit | undefined {
  const otherId = check?.subject === circuit.id ? check.other : check?.subject
  return standing.line.project.circuits.find(({ id }) => id === otherId)
}

/** Closes an overlap or a gap. Only the designer knows which of the two circuits is wrong, so both are offered. */
export function sharedJoint(ailment: Ailment): Outcome {
  const { circuit } = ailment
  const other = otherCircuit(ailment)
  const outcomes = other ? [meet(ailment, circuit, other) ?? [], meet(ailment, other, circuit) ?? []].flat() : []
  return outcomes.length > 0 ? together(outcomes) : stoppedBy({ kind: 'contained' })
}

/** Well within the limits first, and then each limit, which a neighbour may need. */
const PAST_SIGNAL_M = [30, JOINT_PAST_SIGNAL_M.max, JOINT_PAST_SIGNAL_M.min]

/** Moves a signal's joint to its place. The signal stays: where it stands is a matter of sighting and braking. */
export function jointToSignal(trouble: Trouble): Outcome {
  const placed = signalsOf(trouble.standing.line).all.find(({ signal }) => signal.id === trouble.checks[0]?.subject)
  if (!placed) return NOTHING
  const { mm, direction, near: circuit, jointMm } = placed
  const extent = circuit && extentOf(circuit)
  if (!circuit || !extent || jointMm === undefined) return NOTHING
  const side = { circuit, end: endAt(circuit, 2 * jointMm < extent.lowMm + extent.highMm) }
  return firstRemedy(PAST_SIGNAL_M, (pastM) => {
    const wantedMm = mm + (direction === 'rising' ? 1 : -1) * toMm(pastM)
    return moveEnd(trouble, 'signalJoint', side, outwards(side) * (wantedMm - endMm(side)))
  })
}
