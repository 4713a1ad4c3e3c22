import { missingToPlace, placeSignal, signalsOf, type PlacedSignal } from '../../layout/signals'
import { distanceAlong, type Distance } from '../../layout/along'
import { aheadMm, DIRECTIONS, type Direction, type Signal } from '../../project/block'
import { isCoded } from '../../project/circuit'
import { toMm } from '../../project/distance'
import type { Survey } from '../../survey'
import { circuitsBetween } from '../../layout/track'
import { placingQuestion } from '../../questions/layout'
import { NEARBY_MM } from '../../layout/reach'
import { compare, incomplete, type Finding } from '../check'
import { untilSettled } from '../input/agreement'
import { writeAlong } from '../input/breaks'
import type { LineFinding, LineRule } from '../rule'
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

const unknown = (missing: string[] = []): Finding => incomplete(missing, '>=', JOINT_PAST_SIGNAL_M.min, 'm')

/** Null for a signal outside the project, which serves the code sequence only. */
function jointPast(line: Survey, { signal, track, direction, mm: atMm, jointMm }: PlacedSignal): Finding | null {
  // In a hole between known circuits, one without a position may end nearer to the signal.
  const isInHole = jointMm === undefined || (jointMm !== atMm && circuitsBetween(track, atMm, jointMm).length === 0)
  if (isInHole && track.unplaced.length > 0) return { ...unknown(), notes: [{ code: 'jointMayBeHidden' }] }
  if (jointMm === undefined) return null
  const pastMm = aheadMm(direction, atMm, jointMm)
  const [least, most] = (['least', 'most'] as const).map((bound): Distance =>
    pastMm < 0
      ? { mm: pastMm, byKilometresMm: pastMm, crossed: [] }
      : distanceAlong(line, signal.track, atMm, jointMm, bound),
  ) as [Distance, Distance]
  const distance = least.mm >= toMm(JOINT_PAST_SIGNAL_M.min) && most.mm > toMm(JOINT_PAST_SIGNAL_M.max) ? most : least
  const finding = within(distance.mm / 1000, JOINT_PAST_SIGNAL_M, 'm', 'warn')
  for (const { circuit, rounded } of distance.crossed) {
    const terms = { circuit: circuit.id, byKilometresM: distance.byKilometresMm / 1000 }
    if (!rounded) finding.notes?.push({ code: 'signalNearBreak', terms })
  }
  return { ...finding, working: workingPast(direction, atMm, 'p_g', jointMm, distance) }
}

function examineSignal(line: Survey, signal: Signal): Finding[] {
  const placed = placeSignal(line, signal)
  if (!placed) return [unknown(missingToPlace(signal))]
  const [finding, question] = [jointPast(line, placed), placingQuestion(line, placed)]
  if (!question || finding?.status === 'incomplete') return finding ? [finding] : []
  const asked = untilSettled({ ...unknown(), status: 'pass', limit: null }, [question])
  if (question.about === 'signalTrack')
    return [{ ...asked, notes: [{ code: 'noJoint', terms: { track: signal.track ?? '' } }] }]
  return [...(finding ? [finding] : []), { ...asked, aspect: 'firstCircuit' }]
}

/** It has no circuit under it or near ahead, and nothing suggests that it should. */
export const isOutside = (line: Survey, signal: Signal): boolean => examineSignal(line, signal).length === 0

/** With one joint for two signals, the section between them has no circuit of its own. */
function sharedJoint(one: PlacedSignal, next: PlacedSignal | undefined): LineFinding[] {
  if (!next || one.jointMm === undefined || one.jointMm !== next.jointMm) return []
  const roles = [one.signal.role, next.signal.role]
  // A station's signals may stand close together. Far apart, a block signal and any other bound a section too.
  const isFar = Math.abs(next.mm - one.mm) > NEARBY_MM
  const about = { aspect: 'section', subject: one.signal.id, subjectKind: 'signal', other: next.signal.id } as const
  if (roles.every((role) => role === 'block') || (isFar && roles.includes('block')))
    return [{ ...compare(0, '>=', 1, ''), ...about }]
  const notes = [{ code: 'signalsShareJoint', terms: { signal: one.signal.id, other: next.signal.id } }]
  return isFar && roles.includes(undefined) ? [{ ...incomplete(['role'], '>=', 1, ''), ...about, notes }] : []
}

function sharedJoints(line: Survey): LineFinding[] {
  return [...signalsOf(line).byTrack.values()].flatMap((signals) =>
    DIRECTIONS.flatMap((direction) => {
      const met = signals.filter((each) => each.direction === direction)
      if (direction === 'falling') met.reverse()
      return met.flatMap((one, index) => sharedJoint(one, met[index + 1]))
    }),
  )
}

export const signalOccupation: LineRule = {
  id: 'signal.occupation',
  clause: 'CT 1982 II-2-02',
  interpretations: ['asARuleWarns'],
  terms: { minM: JOINT_PAST_SIGNAL_M.min, maxM: JOINT_PAST_SIGNAL_M.max },
  unchecked(line) {
    if (!line.project.signals?.length) return circuitsWanting(['signals'], isCoded)(line)
    const outside = signalsOf(line).all.filter(({ signal }) => isOutside(line, signal))
    return [{ missing: ['circuits'], subjectKind: 'signal', subjects: outside.map(({ signal }) => signal) }]
  },
  examine(line) {
    if (!line.project.signals?.length) return []
    const own = line.project.signals.flatMap((signal) =>
      examineSignal(line, signal).map((finding): LineFinding => ({
        ...finding,
        subject: signal.id,
        subjectKind: 'signal',
      })),
    )
    return [...own, ...sharedJoints(line)]
  },
}
