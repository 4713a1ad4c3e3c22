import type { PlacedBranch } from '../layout/branches'
import { layoutOf } from '../layout/layout'
import { SAME_JOINT_MM } from '../layout/reach'
import { isOnTrack, signalsOf } from '../layout/signals'
import { circuitsBetween } from '../layout/track'
import type { Branch, Circuit } from '../project/circuit'
import { kmPointMm, toMm, type Extent } from '../project/distance'
import { trackKey } from '../project/names'
import type { CrossBond } from '../project/project'
import { JOINT_PAST_SIGNAL_M } from '../rules/block/occupation'
import type { Survey } from '../survey'

// What stands on the ground, and keeps a remedy or a plan from putting a joint or a circuit where it would.

/** Ours: about the length of a set of points. A branch says where it leaves, but not which way it faces. */
export const CLEAR_OF_POINTS_M = 30

/** Whether two names stand for one track at a position. */
export function isOneTrack(line: Survey, name: string | undefined, other: string | undefined, mm: number): boolean {
  const layout = layoutOf(line)
  const track = layout.trackAt(name, mm)
  return (
    layout.keyAt(name, mm) === layout.keyAt(other, mm) || (track !== undefined && track === layout.trackAt(other, mm))
  )
}

/** A circuit's own points that a joint would cut, this far from its `from` end. */
export function pointsCutAt({ branches = [] }: Circuit, atMm: number): Branch[] {
  return branches.filter(({ on, atM = NaN }) => !on && Math.abs(toMm(atM) - atMm) < toMm(CLEAR_OF_POINTS_M))
}

/** The points of any circuit on a track that a joint at this position would cut. */
export function pointsNear(line: Survey, track: string | undefined, mm: number): PlacedBranch[] {
  return layoutOf(line).branches.filter(
    ({ branch, circuit, toeMm }) =>
      !branch.on && Math.abs(toeMm - mm) < toMm(CLEAR_OF_POINTS_M) && isOneTrack(line, track, circuit.track, mm),
  )
}

/** Where either names no track, it may be on any. */
export function crossBondsOn(line: Survey, track: string | undefined): CrossBond[] {
  return (line.project.crossBonds ?? []).filter(
    (bond) => !trackKey(bond.track) || !trackKey(track) || isOneTrack(line, track, bond.track, kmPointMm(bond.at)),
  )
}

/** The cross bonds that tie the centres of the bonds of a joint at this position. */
export function crossBondsAt(line: Survey, track: string | undefined, mm: number): CrossBond[] {
  return crossBondsOn(line, track).filter(({ at }) => Math.abs(kmPointMm(at) - mm) <= SAME_JOINT_MM)
}

/** From each protection signal's joint to the departure signal that follows it. */
function signalledStations(line: Survey, track: string | undefined): Extent[] {
  return [...signalsOf(line).byTrack.values()].flatMap((signals) =>
    (['rising', 'falling'] as const).flatMap((way) => {
      const met = signals.filter(({ direction }) => direction === way)
      if (way === 'falling') met.reverse()
      return met.flatMap((entry, at) => {
        const exit = met[at + 1]
        if (entry.signal.role !== 'protection' || exit?.signal.role !== 'departure' || !isOnTrack(line, track, entry))
          return []
        const jointMm = entry.mm + (way === 'rising' ? 1 : -1) * toMm(JOINT_PAST_SIGNAL_M.max)
        return { lowMm: Math.min(jointMm, exit.mm), highMm: Math.max(jointMm, exit.mm) }
      })
    }),
  )
}

/**
 * A position within a station, on a stretch of track that a line circuit would take over. Undefined if there is none.
 * Ground that a line circuit holds already is the designer's choice, as at a halt.
 */
export function stationWithin(line: Survey, name: string | undefined, { lowMm, highMm }: Extent): number | undefined {
  const layout = layoutOf(line)
  const track = layout.trackAt(name, (lowMm + highMm) / 2) ?? (trackKey(name) ? undefined : layout.unnamed)
  const on = (oneMm: number, otherMm: number): (Extent & { circuit: Circuit })[] =>
    track ? circuitsBetween(track, oneMm, otherMm) : []
  const centres = layout.stations.map((station) => station.atMm ?? (station.lowMm + station.highMm) / 2)
  const shared = [
    ...on(lowMm, highMm).filter(({ circuit }) => circuit.kind === 'station'),
    ...signalledStations(line, name),
  ]
    .map((part) => [Math.max(lowMm, part.lowMm), Math.min(highMm, part.highMm)] as const)
    .flatMap(([startMm, endMm]) => (endMm > startMm ? (startMm + endMm) / 2 : []))
  return [...centres.filter((mm) => mm > lowMm && mm < highMm), ...shared].find(
    (mm) => !on(mm - 1, mm + 1).some(({ circuit }) => circuit.kind === 'line'),
  )
}
