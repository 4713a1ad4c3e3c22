import type { Branch, Circuit } from '../project/circuit'
import { kmPointMm, lengthMmOf, ROUNDING, toMm } from '../project/distance'
import { trackKey } from '../project/names'
import type { CrossBond, Project } from '../project/project'
import { sidesAt, type JointAt } from './move-joint'

/** Ours: about the length of a set of points. A branch says where it leaves, but not which way it faces. */
export const CLEAR_OF_POINTS_M = 30

/** The points that a joint would cut, this far from a circuit's `from` end. */
export function pointsCutAt({ branches = [] }: Circuit, atMm: number): Branch[] {
  return branches.filter(({ on, atM = NaN }) => !on && Math.abs(toMm(atM) - atMm) < toMm(CLEAR_OF_POINTS_M))
}

export function pointsNear(project: Project, joint: JointAt): Branch[] {
  return sidesAt(project, joint).flatMap(({ circuit, end }) =>
    pointsCutAt(circuit, end === 'from' ? 0 : (lengthMmOf(circuit) ?? NaN)),
  )
}

/** The cross bonds that tie the centres of a joint's own bonds. */
export function crossBondsAt(project: Project, joint: JointAt): CrossBond[] {
  const sides = sidesAt(project, joint)
  return (project.crossBonds ?? []).filter(({ at, track }) =>
    sides.some(
      ({ circuit, end }) =>
        Math.abs(kmPointMm(at) - kmPointMm(circuit[end] ?? '')) <= toMm(ROUNDING.metres) &&
        [trackKey(circuit.track), ''].includes(trackKey(track)),
    ),
  )
}
