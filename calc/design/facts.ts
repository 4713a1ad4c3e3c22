import type { Circuit } from '../project/circuit'
import { extentOf, isRounding, kmPointMm, toMm, type KmPoint } from '../project/distance'
import type { Project } from '../project/project'
import { SAME_JOINT_MM } from '../layout/reach'
import { nearestSubstation } from '../layout/substations'
import type { Survey } from '../survey'
import { lengthQuestion } from '../questions/disagreements'

// What a circuit says about its site. A remedy or a plan that moves joints keeps it, or stops and names it.

/** Its length differs from its kilometres by more than rounding. Nothing says where in it they break. */
export function holdsBreak(circuit: Circuit): boolean {
  return lengthQuestion(circuit) !== null
}

/** It counts more points than it has branches, so nothing says where they all are. */
export function holdsUnplacedPoints({ points = 0, branches = [] }: Circuit): boolean {
  return points > branches.length
}

/** Its typed distance from a substation only repeats their positions, and would go stale if a joint moved. */
export function repeatsSubstationDistance(project: Project | Survey, circuit: Circuit): boolean {
  if (circuit.substationDistanceM === undefined) return false
  const nearest = nearestSubstation(project, circuit, extentOf(circuit))
  return nearest !== null && isRounding(toMm(circuit.substationDistanceM), nearest.mm)
}

/** What a circuit that keeps another's name must keep too. `afterEdit` would take their absence for an erasure. */
export function readingsIn({ measured, measuredOn }: Circuit): Pick<Circuit, 'measured' | 'measuredOn'> {
  return { ...(measured && { measured }), ...(measuredOn && { measuredOn }) }
}

/** The listed cabinet that stands at a joint. */
export function cabinetAt({ cabinets = [] }: Project, point: KmPoint = ''): string | undefined {
  return cabinets.find(({ at = '' }) => Math.abs(kmPointMm(at) - kmPointMm(point)) <= SAME_JOINT_MM)?.id
}

/** Without the fields that are undefined. */
export function tidied(circuit: Circuit): Circuit {
  return Object.fromEntries(Object.entries(circuit).filter(([, value]) => value !== undefined)) as unknown as Circuit
}
