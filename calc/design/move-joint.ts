import { signalsOf } from '../layout/signals'
import type { Signal } from '../project/block'
import type { Circuit } from '../project/circuit'
import { extentOf, KM_POINT, kmPointAt, kmPointMm, lengthMmOf, type KmPoint } from '../project/distance'
import { neighboursOn, type MainSide as JointSide } from '../layout/joints'
import { layoutOf } from '../layout/layout'
import type { Project } from '../project/project'
import { afterEdit, withoutRedundantLength } from '../questions/settle'
import { repeatsSubstationDistance } from './facts'

/** A joint, named by the end of either circuit that meets there. */
export interface JointAt {
  circuit: string
  end: JointSide['end']
}

/** The circuit ends that meet at a joint, the named one first. Empty if that circuit has no position. */
export function sidesAt(project: Project, { circuit: id, end }: JointAt): JointSide[] {
  const circuit = project.circuits.find((each) => each.id === id)
  if (!circuit || !extentOf(circuit)) return []
  const isOwn = (side: JointSide): boolean => side.circuit === circuit && side.end === end
  const met = layoutOf(project)
    .tracks.flatMap((track) => neighboursOn(track))
    .filter((sides) => sides.some(isOwn))
  return [{ circuit, end }, ...met.flat().filter((side) => !isOwn(side))]
}

const mmOf = ({ circuit, end }: JointSide): number => kmPointMm(circuit[end] ?? '')

/** The signals whose joint this is. */
export function signalsAt(project: Project, joint: JointAt): Signal[] {
  const sides = sidesAt(project, joint)
  return signalsOf(project)
    .all.filter(
      ({ near, jointMm }) =>
        sides.some((side) => side.circuit === near) && sides.some((side) => mmOf(side) === jointMm),
    )
    .map(({ signal }) => signal)
}

/** Null if the end would reach or pass the circuit's other end. A typed length keeps its surplus over the kilometres. */
function withEndAt(project: Project, side: JointSide, point: KmPoint): Circuit | null {
  const { circuit, end } = side
  const otherMm = mmOf({ circuit, end: end === 'to' ? 'from' : 'to' })
  const outwards = Math.sign(mmOf(side) - otherMm)
  const lengthMm = (lengthMmOf(circuit) ?? 0) + outwards * (kmPointMm(point) - mmOf(side))
  if (!(outwards * (kmPointMm(point) - otherMm) > 0 && lengthMm > 0)) return null
  const moved = { ...circuit, [end]: point }
  if (circuit.lengthM !== undefined) moved.lengthM = lengthMm / 1000
  if (repeatsSubstationDistance(project, circuit)) delete moved.substationDistanceM
  return withoutRedundantLength(moved)
}

/**
 * The project with a joint at another kilometre. Its circuits follow, and with `signals` so do its signals and their
 * points of release. Null if the joint would reach the far end of one of its circuits.
 */
export function moveJoint(project: Project, joint: JointAt, to: KmPoint, { signals = false } = {}): Project | null {
  const sides = sidesAt(project, joint)
  const moved = new Map(sides.map((side) => [side.circuit, withEndAt(project, side, to)]))
  if (!sides[0] || !KM_POINT.test(to) || [...moved.values()].includes(null)) return null
  const byMm = kmPointMm(to) - mmOf(sides[0])
  const shifted = (point: KmPoint): KmPoint => kmPointAt(kmPointMm(point) + byMm)
  const following = new Set(signals ? signalsAt(project, joint) : [])
  const followed = (signal: Signal): Signal => {
    const { at = '', overlap } = signal
    const release = overlap?.releaseAt && { overlap: { ...overlap, releaseAt: shifted(overlap.releaseAt) } }
    return following.has(signal) ? { ...signal, at: shifted(at), ...release } : signal
  }
  return afterEdit(project, {
    ...project,
    circuits: project.circuits.map((circuit) => moved.get(circuit) ?? circuit),
    ...(following.size > 0 && { signals: project.signals?.map(followed) }),
  })
}
