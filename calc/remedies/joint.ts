import { pointsCutAt } from '../design/clearance'
import { endMm, outwards } from '../design/move-joint'
import { NEARBY_MM } from '../layout/reach'
import { signalsOf } from '../layout/signals'
import { endAt } from '../layout/track'
import type { Circuit } from '../project/circuit'
import { extentOf, kmPointMm, lengthMmOf, toMm } from '../project/distance'
import { JOINT_PAST_SIGNAL_M } from '../rules/block/occupation'
import { grown, moveEnd, unplacedFactIn } from './ends'
import { named, partOf } from './parts'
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

/** Cuts a circuit in two at a position, if that is far from both its ends. */
function newJoint(trouble: Trouble, circuit: Circuit, mm: number): Outcome {
  const { line } = trouble.standing
  const { lowMm = NaN, highMm = NaN } = extentOf(circuit) ?? {}
  const atMm = Math.abs(mm - kmPointMm(circuit.from ?? ''))
  const hasRoom = mm - lowMm >= NEARBY_MM && highMm - mm >= NEARBY_MM && pointsCutAt(circuit, atMm).length === 0
  if (!hasRoom || unplacedFactIn(circuit)) return NOTHING
  const parts = [partOf(line, circuit, 0, atMm), partOf(line, circuit, atMm, lengthMmOf(circuit) ?? NaN)]
  return tryOut(trouble, { kind: 'split', changes: [{ before: circuit, after: named(line.project, circuit, parts) }] })
}

const WELL_PAST_SIGNAL_M = 30
/** Well within the limits first, and then each limit, which a neighbour may need. */
const PAST_SIGNAL_M = [WELL_PAST_SIGNAL_M, JOINT_PAST_SIGNAL_M.max, JOINT_PAST_SIGNAL_M.min]

/** Moves a signal's joint to its place, or else gives it a new one. The signal stays: sighting and braking place it. */
export function jointToSignal(trouble: Trouble): Outcome {
  const placed = signalsOf(trouble.standing.line).all.find(({ signal }) => signal.id === trouble.checks[0]?.subject)
  if (!placed) return NOTHING
  const { mm, direction, near: circuit, jointMm } = placed
  const extent = circuit && extentOf(circuit)
  if (!circuit || !extent || jointMm === undefined) return NOTHING
  const side = { circuit, end: endAt(circuit, 2 * jointMm < extent.lowMm + extent.highMm) }
  const pastMm = (pastM: number): number => mm + (direction === 'rising' ? 1 : -1) * toMm(pastM)
  const isBorder = placed.signal.role === 'protection' || placed.signal.role === 'departure'
  const moved = firstRemedy(PAST_SIGNAL_M, (pastM) =>
    moveEnd(trouble, 'signalJoint', side, outwards(side) * (pastMm(pastM) - endMm(side)), isBorder),
  )
  return moved.remedies.length > 0 ? moved : together([moved, newJoint(trouble, circuit, pastMm(WELL_PAST_SIGNAL_M))])
}
