import { holdsBreak, holdsUnplacedPoints, repeatsSubstationDistance } from '../design/facts'
import type { Circuit } from '../project/circuit'
import { extentOf, KM_POINT, kmPointAt, kmPointMm, lengthMmOf, toMm } from '../project/distance'
import { trackKey } from '../project/names'
import type { Project } from '../project/project'
import { withoutRedundantLength } from '../questions/settle'
import { NEAR_SUBSTATION_M } from '../rules/track-circuits/bond'
import type { Obstacle } from './remedy'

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

/** What a circuit holds at a place that nobody has given, so that no joint can be set clear of it. */
export function unplacedFactIn(circuit: Circuit): Obstacle | null {
  const fact = holdsBreak(circuit) ? 'break' : holdsUnplacedPoints(circuit) ? 'points' : null
  return fact && { kind: 'fact', fact, circuit: circuit.id }
}

export type Moved = { circuit: Circuit; obstacle?: undefined } | { circuit?: undefined; obstacle: Obstacle }

const NO_ROOM: Moved = { obstacle: { kind: 'noRoom' } }

/** Longer at one end, or shorter if `byMm` is negative. Its points and any substation bond stay where they are. */
export function grown(project: Project, circuit: Circuit, end: End, byMm: number): Moved {
  const extent = extentOf(circuit)
  const changed = { ...circuit }
  if (extent) {
    const point = kmPointAt(kmPointMm(circuit[end] ?? '') + outwards(circuit, end) * byMm)
    if (!KM_POINT.test(point) || extent.highMm - extent.lowMm + byMm <= 0) return NO_ROOM
    changed[end] = point
  }
  // Where the move brings the kilometres to the typed length, it was they that were wrong, and there is no break.
  if (holdsBreak(circuit) && !holdsBreak(changed)) return { circuit: withoutRedundantLength(changed) }
  const fact = unplacedFactIn(circuit)
  if (fact && (byMm < 0 || holdsBreak(circuit))) return { obstacle: fact }

  const lengthMm = (lengthMmOf(circuit) ?? NaN) + byMm
  if (repeatsSubstationDistance(project, circuit)) delete changed.substationDistanceM
  if (!(lengthMm > 0) || mayEnterZone(changed, byMm)) return NO_ROOM
  if (circuit.lengthM !== undefined) changed.lengthM = lengthMm / 1000
  const shifted = (atM: number): number => (toMm(atM) + (end === 'from' ? byMm : 0)) / 1000
  const isInside = (atM: number): boolean => atM >= 0 && toMm(atM) <= lengthMm
  if (circuit.substationBondAtM != null) {
    changed.substationBondAtM = shifted(circuit.substationBondAtM)
    if (!isInside(changed.substationBondAtM)) return NO_ROOM
  }
  if (circuit.branches) {
    changed.branches = circuit.branches.map((each) => (each.on ? each : { ...each, atM: shifted(each.atM ?? NaN) }))
    if (changed.branches.some(({ on, atM = NaN }) => !on && !isInside(atM))) {
      return { obstacle: { kind: 'fact', fact: 'branch', circuit: circuit.id } }
    }
  }
  return { circuit: withoutRedundantLength(changed) }
}

/** The end at the lower or the higher kilometre. */
export function endAt(circuit: Circuit, side: 'lowMm' | 'highMm'): End {
  return outwards(circuit, 'to') > 0 === (side === 'highMm') ? 'to' : 'from'
}

/** The circuits on the same track that begin where this one ends, each with the end that it has there. */
export function sharingJoint(project: Project, circuit: Circuit, end: End): { circuit: Circuit; end: End }[] {
  if (!extentOf(circuit)) return []
  const jointMm = kmPointMm(circuit[end] ?? '')
  const track = trackKey(circuit.track)
  const side = outwards(circuit, end) > 0 ? 'lowMm' : 'highMm'
  return project.circuits
    .filter((other) => other.id !== circuit.id && extentOf(other)?.[side] === jointMm)
    .filter((other) => trackKey(other.track) === track)
    .map((other) => ({ circuit: other, end: endAt(other, side) }))
}
