import { crossBondsAt, pointsCutAt, pointsNear, stationWithin } from '../design/clearance'
import { holdsBreak, holdsUnplacedPoints, repeatsSubstationDistance } from '../design/facts'
import { endMm, outwards, sideBeyond } from '../design/move-joint'
import type { MainSide } from '../layout/joints'
import type { Circuit } from '../project/circuit'
import { extentOf, KM_POINT, kmPointAt, lengthMmOf, toMm } from '../project/distance'
import { withoutRedundantLength } from '../edits/settle'
import { NEAR_SUBSTATION_M } from '../rules/track-circuits/bond'
import type { Survey } from '../survey'
import { stoppedBy, type Change, type Fact, type Obstacle, type Outcome, type RemedyKind } from './remedy'
import { retapped } from './taps'
import { tryOut, type Trouble } from './trial'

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

/** What on the ground keeps an end from going to a position. */
function factAgainst(line: Survey, side: MainSide, mm: number, isBorder: boolean): Fact | null {
  const { track, kind } = side.circuit
  const oldMm = endMm(side)
  const gained = { lowMm: Math.min(mm, oldMm), highMm: Math.max(mm, oldMm) }
  if (
    kind === 'line' &&
    !isBorder &&
    outwards(side) * (mm - oldMm) > 0 &&
    stationWithin(line, track, gained) !== undefined
  )
    return 'station'
  const kept = crossBondsAt(line, track, mm)
  if (crossBondsAt(line, track, oldMm).some((bond) => !kept.includes(bond))) return 'crossBond'
  return pointsNear(line, track, mm).length > 0 ? 'nearPoints' : null
}

/**
 * Longer at one end, or shorter if `byMm` is negative. Its points and any substation bond stay where they are. `isBorder`
 * says that the end goes to the joint of a station's own signal, which is where the station begins or ends.
 */
export function grown(line: Survey, side: MainSide, byMm: number, isBorder = false): Moved {
  const { circuit, end } = side
  const stopped = (fact: Fact): Moved => ({ obstacle: { kind: 'fact', fact, circuit: circuit.id } })
  const extent = extentOf(circuit)
  const changed = { ...circuit }
  const mm = endMm(side) + outwards(side) * byMm
  if (extent) {
    changed[end] = kmPointAt(mm)
    if (!KM_POINT.test(changed[end]) || extent.highMm - extent.lowMm + byMm <= 0) return NO_ROOM
  }
  // Where the move brings the kilometres to the typed length, it was they that were wrong, and there is no break.
  if (holdsBreak(circuit) && !holdsBreak(changed)) return { circuit: withoutRedundantLength(changed) }
  const unplaced = unplacedFactIn(circuit)
  if (unplaced && (byMm < 0 || holdsBreak(circuit))) return { obstacle: unplaced }

  const lengthMm = (lengthMmOf(circuit) ?? NaN) + byMm
  if (repeatsSubstationDistance(line, circuit)) delete changed.substationDistanceM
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
    if (changed.branches.some(({ on, atM = NaN }) => !on && !isInside(atM))) return stopped('branch')
    if (pointsCutAt(changed, end === 'from' ? 0 : lengthMm).length > 0) return stopped('nearPoints')
  }
  const fact = extent && factAgainst(line, side, mm, isBorder)
  return fact ? stopped(fact) : { circuit: withoutRedundantLength(changed) }
}

/** Moves one end outwards, and with it the neighbour that shares the joint. It never leaves track without a circuit. */
export function moveEnd(trouble: Trouble, kind: RemedyKind, side: MainSide, byMm: number, isBorder = false): Outcome {
  const { line } = trouble.standing
  const { circuit, end } = side
  const beyond = extentOf(circuit) ? sideBeyond(line, { circuit: circuit.id, end }) : undefined
  if (extentOf(circuit) && !beyond && byMm < 0) return stoppedBy({ kind: 'uncovers' })
  const moves: [MainSide, number][] = [[side, byMm]]
  if (beyond?.end === 'branch') return stoppedBy({ kind: 'fact', fact: 'branchJoint', circuit: circuit.id })
  if (beyond) {
    const other = { circuit: beyond.circuit, end: beyond.end }
    moves.push([other, outwards(other) * (endMm(side) + outwards(side) * byMm - endMm(other))])
  }
  const changes: Change[] = []
  for (const [each, mm] of moves) {
    const moved = grown(line, each, mm, isBorder)
    if (moved.obstacle) return stoppedBy(moved.obstacle)
    changes.push({ before: each.circuit, after: [retapped(line, moved.circuit)] })
  }
  return tryOut(trouble, { kind, changes })
}
