import type { Circuit } from '../project/circuit'
import { extentOf, isRounding, toMm } from '../project/distance'
import type { Project } from '../project/project'
import { nearestSubstation } from '../project/substations'

// What a circuit says about its site. A remedy or a plan that moves joints keeps it, or stops and names it.

/** Its length differs from its kilometres by more than rounding. Nothing says where in it they break. */
export function holdsBreak(circuit: Circuit): boolean {
  const extent = extentOf(circuit)
  return (
    extent !== null && circuit.lengthM !== undefined && !isRounding(toMm(circuit.lengthM), extent.highMm - extent.lowMm)
  )
}

/** It counts more points than it has branches, so nothing says where they all are. */
export function holdsUnplacedPoints({ points = 0, branches = [] }: Circuit): boolean {
  return points > branches.length
}

/** Its typed distance from a substation only repeats their positions, and would go stale if a joint moved. */
export function repeatsSubstationDistance(project: Project, circuit: Circuit): boolean {
  if (circuit.substationDistanceM === undefined) return false
  const nearest = nearestSubstation(project, circuit, extentOf(circuit))
  return nearest !== null && isRounding(toMm(circuit.substationDistanceM), nearest.mm)
}

/** Without the fields that are undefined, and without the reasons for figures that it no longer has. */
export function tidied(circuit: Circuit, outlived: readonly string[] = []): Circuit {
  const defined = (fields: object): [string, unknown][] =>
    Object.entries(fields).filter(([, value]) => value !== undefined)
  const kept = defined(circuit.reasons ?? {}).filter(([field]) => !outlived.includes(field))
  const reasons = kept.length > 0 ? Object.fromEntries(kept) : undefined
  return Object.fromEntries(defined({ ...circuit, reasons })) as unknown as Circuit
}
