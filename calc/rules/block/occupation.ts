import { missingToPlace, placeSignal } from '../../layout/signals'
import { distanceAlong, type Distance } from '../../layout/along'
import type { Direction, Signal } from '../../project/block'
import { isCoded } from '../../project/circuit'
import { toMm } from '../../project/distance'
import type { Survey } from '../../survey'
import { circuitsBetween } from '../../layout/track'
import { incomplete, type Finding } from '../check'
import { writeAlong } from '../input/breaks'
import type { LineRule } from '../rule'
import { circuitsWanting } from '../unchecked'
import { within } from './figures'

/** CT 1982 II-2-02: the first axle occupies a signal "as a rule" this far past it, so outside it is a warning. */
export const JOINT_PAST_SIGNAL_M = { min: 20, max: 38 } as const

/** The working of a distance past a signal, to the point `symbol`. */
export function workingPast(
  direction: Direction,
  signalMm: number,
  symbol: string,
  mm: number,
  distance: Distance,
): Finding['working'] {
  return (sheet) => {
    sheet.given('p_s', signalMm / 1000, 'm')
    sheet.given(symbol, mm / 1000, 'm')
    writeAlong(sheet, 'd_s', direction === 'rising' ? `${symbol} - p_s` : `p_s - ${symbol}`, distance)
  }
}

function examineSignal(project: Survey, signal: Signal): Finding {
  const unknown = incomplete(missingToPlace(signal), '>=', JOINT_PAST_SIGNAL_M.min, 'm')
  const placed = placeSignal(project, signal)
  if (!placed) return unknown
  const { track, direction, mm: atMm, jointMm } = placed
  if (jointMm === undefined) return { ...unknown, notes: [{ code: 'noJoint', terms: { track: signal.track ?? '' } }] }
  const [standsOn] = circuitsBetween(track, atMm, jointMm)
  // In a hole between known circuits, one without a position may end nearer to the signal.
  if (!standsOn && jointMm !== atMm && track.unplaced.length > 0)
    return { ...unknown, notes: [{ code: 'jointMayBeHidden' }] }
  const least = distanceAlong(project, signal.track, atMm, jointMm, 'least')
  const most = distanceAlong(project, signal.track, atMm, jointMm, 'most')
  const distance = least.mm >= toMm(JOINT_PAST_SIGNAL_M.min) && most.mm > toMm(JOINT_PAST_SIGNAL_M.max) ? most : least
  const finding = within(distance.mm / 1000, JOINT_PAST_SIGNAL_M, 'm', 'warn')
  for (const { circuit, rounded } of distance.crossed) {
    const terms = { circuit: circuit.id, byKilometresM: distance.byKilometresMm / 1000 }
    if (!rounded) finding.notes?.push({ code: 'signalNearBreak', terms })
  }
  return { ...finding, working: workingPast(direction, atMm, 'p_g', jointMm, distance) }
}

export const signalOccupation: LineRule = {
  id: 'signal.occupation',
  clause: 'CT 1982 II-2-02',
  readings: ['asARuleWarns'],
  terms: { minM: JOINT_PAST_SIGNAL_M.min, maxM: JOINT_PAST_SIGNAL_M.max },
  unchecked: circuitsWanting(['signals'], (circuit, _, { signals }) => !signals?.length && isCoded(circuit)),
  examine: (line) =>
    (line.project.signals ?? []).map((signal) => ({
      ...examineSignal(line, signal),
      subject: signal.id,
      subjectKind: 'signal',
    })),
}
