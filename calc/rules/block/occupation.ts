import { circuitsBetween } from '../../project/tracks'
import { jointMmOf, missingToPlace, placeSignal } from '../../block/tracks'
import { aheadMm, type Direction, type Signal } from '../../project/block'
import { toMm } from '../../project/distance'
import type { Project } from '../../project/project'
import { incomplete, type Finding } from '../check'
import type { LineRule } from '../rule'
import { within } from './figures'

/** CT 1982 II-2-02: the first axle occupies a signal "as a rule" this far past it, so outside it is a warning. */
export const JOINT_PAST_SIGNAL_M = { min: 20, max: 38 } as const

/** The working of a distance past a signal, to the point `symbol`. */
export function workingPast(direction: Direction, signalMm: number, symbol: string, mm: number): Finding['working'] {
  return (sheet) => {
    sheet.given('p_s', signalMm / 1000, 'm')
    sheet.given(symbol, mm / 1000, 'm')
    sheet.step('d_s', direction === 'rising' ? `${symbol} - p_s` : `p_s - ${symbol}`, 'm')
  }
}

function examineSignal(project: Project, signal: Signal): Finding {
  const unknown = incomplete(missingToPlace(signal), '>=', JOINT_PAST_SIGNAL_M.min, 'm')
  const placed = placeSignal(project, signal)
  if (!placed) return unknown
  const { track, direction, atMm } = placed
  const jointMm = jointMmOf(placed)
  if (jointMm === undefined) return { ...unknown, notes: [{ code: 'noJoint', terms: { track: signal.track ?? '' } }] }
  const [standsOn] = circuitsBetween(track, atMm, jointMm)
  // In a hole between known circuits, one without a position may end nearer to the signal.
  if (!standsOn && jointMm !== atMm && track.unplaced.length > 0)
    return { ...unknown, notes: [{ code: 'jointMayBeHidden' }] }
  const finding = within(aheadMm(direction, atMm, jointMm) / 1000, JOINT_PAST_SIGNAL_M, 'm', 'warn')
  const typedM = standsOn?.circuit.lengthM
  if (standsOn && typedM !== undefined && toMm(typedM) !== standsOn.highMm - standsOn.lowMm) {
    finding.notes?.push({ code: 'signalNearBreak', terms: { circuit: standsOn.circuit.id } })
  }
  return { ...finding, working: workingPast(direction, atMm, 'p_g', jointMm) }
}

export const signalOccupation: LineRule = {
  id: 'signal.occupation',
  clause: 'CT 1982 II-2-02',
  readings: ['asARuleWarns'],
  examine: (project) =>
    (project.signals ?? []).map((signal) => ({
      ...examineSignal(project, signal),
      subject: signal.id,
      subjectKind: 'signal',
    })),
}
