import type { Circuit } from '../project/circuit'
import { extentOf, KM_POINT, kmPointAt, kmPointMm, lengthMmOf, toMm } from '../project/distance'
import { nameKey } from '../project/names'
import type { Project } from '../project/project'
import { NEAR_SUBSTATION_M } from '../rules/track-circuits/bond'

export type End = 'from' | 'to'

/** 1 if the circuit grows as this end moves to higher kilometres, and -1 if it shrinks. */
function outwards(circuit: Circuit, end: End): number {
  const rising = kmPointMm(circuit.to ?? '') > kmPointMm(circuit.from ?? '')
  return rising === (end === 'to') ? 1 : -1
}

/** A typed distance does not say on which side the substation is, so growth could bring it within 5 km unseen. */
function mayEnterZone({ substationDistanceM }: Circuit, byMm: number): boolean {
  const beyondMm = toMm((substationDistanceM ?? 0) - NEAR_SUBSTATION_M)
  return beyondMm > 0 && byMm >= beyondMm
}

/** Longer at one end, or shorter if `byMm` is negative. A substation bond stays where it is. Null if it cannot be. */
export function grown(circuit: Circuit, end: End, byMm: number): Circuit | null {
  const extent = extentOf(circuit)
  const lengthMm = (lengthMmOf(circuit) ?? NaN) + byMm
  if (!(lengthMm > 0) || mayEnterZone(circuit, byMm)) return null
  const changed = { ...circuit }
  if (extent) {
    const point = kmPointAt(kmPointMm(circuit[end] ?? '') + outwards(circuit, end) * byMm)
    if (!KM_POINT.test(point) || extent.highMm - extent.lowMm + byMm <= 0) return null
    changed[end] = point
  }
  if (circuit.lengthM !== undefined) changed.lengthM = lengthMm / 1000
  if (circuit.substationBondAtM != null) {
    const bondMm = toMm(circuit.substationBondAtM) + (end === 'from' ? byMm : 0)
    if (bondMm < 0 || bondMm > lengthMm) return null
    changed.substationBondAtM = bondMm / 1000
  }
  return changed
}

/** The end at the lower or the higher kilometre. */
export function endAt(circuit: Circuit, side: 'lowMm' | 'highMm'): End {
  return outwards(circuit, 'to') > 0 === (side === 'highMm') ? 'to' : 'from'
}

/** The circuits on the same track that begin where this one ends, each with the end that it has there. */
export function sharingJoint(project: Project, circuit: Circuit, end: End): { circuit: Circuit; end: End }[] {
  if (!extentOf(circuit)) return []
  const jointMm = kmPointMm(circuit[end] ?? '')
  const track = nameKey(circuit.track ?? '')
  const side = outwards(circuit, end) > 0 ? 'lowMm' : 'highMm'
  return project.circuits
    .filter((other) => other.id !== circuit.id && extentOf(other)?.[side] === jointMm)
    .filter((other) => nameKey(other.track ?? '') === track)
    .map((other) => ({ circuit: other, end: endAt(other, side) }))
}
