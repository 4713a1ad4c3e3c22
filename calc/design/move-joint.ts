import { jointsOf, type MainSide } from '../layout/joints'
import { SAME_JOINT_MM } from '../layout/reach'
import { signalsOf } from '../layout/signals'
import type { CircuitEnd, JointSide } from '../layout/track'
import type { Signal } from '../project/block'
import type { Circuit } from '../project/circuit'
import { extentOf, KM_POINT, kmPointAt, kmPointMm, lengthMmOf, toMm, type KmPoint } from '../project/distance'
import type { Project } from '../project/project'
import { afterEdit, withoutRedundantLength } from '../edits/settle'
import { survey, type Survey } from '../survey'
import { repeatsSubstationDistance } from './facts'

/** A joint, named by the end of either circuit that meets there. */
export interface JointAt {
  circuit: string
  end: CircuitEnd
}

/** What lies on the far side of a circuit's end: another circuit's end, a branch, or nothing. */
export function sideBeyond(line: Survey, { circuit, end }: JointAt): JointSide | undefined {
  const isOwn = (side: JointSide): boolean => side.circuit.id === circuit && side.end === end
  return jointsOf(line)
    .find(({ sides }) => sides.some(isOwn))
    ?.sides.find((side) => !isOwn(side))
}

/** The sides of a joint, the named one first. Empty if that circuit has no position. */
export function sidesAt(line: Survey, joint: JointAt): [] | [MainSide, ...JointSide[]] {
  const circuit = line.project.circuits.find(({ id }) => id === joint.circuit)
  if (!circuit || !extentOf(circuit)) return []
  return [{ circuit, end: joint.end }, ...[sideBeyond(line, joint) ?? []].flat()]
}

export const endMm = ({ circuit, end }: MainSide): number => kmPointMm(circuit[end] ?? '')

/** 1 if the circuit grows as this end moves to higher kilometres, and -1 if it shrinks. */
export const outwards = (side: MainSide): number =>
  Math.sign(endMm(side) - endMm({ ...side, end: side.end === 'to' ? 'from' : 'to' }))

/** The signals whose joint this is. */
export function signalsAt(line: Survey, joint: JointAt): Signal[] {
  const sides = sidesAt(line, joint)
  const mm = sides[0] ? endMm(sides[0]) : NaN
  return signalsOf(line)
    .all.filter(
      ({ jointMm = NaN, near, first }) =>
        Math.abs(jointMm - mm) <= SAME_JOINT_MM && sides.some(({ circuit }) => circuit === near || circuit === first),
    )
    .map(({ signal }) => signal)
}

/** Null if the end would reach or pass the circuit's other end. A typed length keeps its surplus over the kilometres. */
function withEndAt(line: Survey, side: MainSide, point: KmPoint): Circuit | null {
  const { circuit, end } = side
  const moved = { ...circuit, [end]: point }
  const lengthMm = (lengthMmOf(circuit) ?? 0) + outwards(side) * (kmPointMm(point) - endMm(side))
  if (outwards({ circuit: moved, end }) !== outwards(side) || !(lengthMm > 0)) return null
  if (circuit.lengthM !== undefined) moved.lengthM = lengthMm / 1000
  if (repeatsSubstationDistance(line, circuit)) delete moved.substationDistanceM
  return withoutRedundantLength(moved)
}

/** Null if nothing would be left of the branch. */
function withBranchLonger({ circuit, branch }: JointSide, byMm: number): Circuit | null {
  if (branch?.lengthM === undefined) return circuit
  const lengthM = (toMm(branch.lengthM) + byMm) / 1000
  const branches = circuit.branches?.map((each) => (each === branch ? { ...each, lengthM } : each))
  return lengthM > 0 ? { ...circuit, branches } : null
}

/**
 * The project with a joint at another kilometre. What lies on both sides follows, and with `signals` so do its signals and
 * their points of release. Null if the joint would reach the far end of either side.
 */
export function moveJoint(of: Project | Survey, joint: JointAt, to: KmPoint, { signals = false } = {}): Project | null {
  const line = survey(of)
  const { project } = line
  const sides = sidesAt(line, joint)
  const [own] = sides
  if (!own || !KM_POINT.test(to)) return null
  const byMm = kmPointMm(to) - endMm(own)
  const following = ({ circuit, end, branch }: JointSide): Circuit | null =>
    end === 'branch'
      ? withBranchLonger({ circuit, end, branch }, -outwards(own) * byMm)
      : withEndAt(line, { circuit, end }, to)
  const moved = new Map(sides.map((side) => [side.circuit, following(side)]))
  if ([...moved.values()].includes(null)) return null
  const shifted = (point: KmPoint): KmPoint => kmPointAt(kmPointMm(point) + byMm)
  const carried = new Set(signals ? signalsAt(line, joint) : [])
  const followed = (signal: Signal): Signal => {
    const { at = '', overlap } = signal
    const release = overlap?.releaseAt && { overlap: { ...overlap, releaseAt: shifted(overlap.releaseAt) } }
    return carried.has(signal) ? { ...signal, at: shifted(at), ...release } : signal
  }
  return afterEdit(project, {
    ...project,
    circuits: project.circuits.map((circuit) => moved.get(circuit) ?? circuit),
    ...(carried.size > 0 && { signals: project.signals?.map(followed) }),
  })
}
