import type { Circuit } from '../../project/circuit'
import type { KmPoint } from '../../project/distance'
import type { Check } from '../../rules/check'
import { lengthMin } from '../../rules/track-circuits/length'
import type { Survey } from '../../survey'
import { verifyCircuit } from '../../verify'
import { divide, signalsServed, type Section } from './section'
import type { Axis } from './stretch'
import { works } from './trials'

/** Why a stretch has no plan. Its words are the message `design.obstacle.<code>`. */
export interface Obstacle {
  code:
    | 'noLength'
    | 'tooLong'
    | 'jointOutside'
    | 'straddled'
    | 'unread'
    | 'break'
    | 'points'
    | 'substationBond'
    | 'station'
    | 'tooShort'
    | 'nothingWorks'
    | 'signals'
    | 'substation'
    | 'lengths'
    | 'nearPoints'
    | 'traction'
    | 'rejected'
  /** The part of the stretch that it concerns. */
  from: KmPoint
  to: KmPoint
  /** Ids of circuits or of signals. */
  subjects?: string[]
  at?: KmPoint
  /** Fields of the circuits that lie there, which hold for any that take their place. */
  carried?: string[]
  /** What goes wrong in one circuit that shows the cause. Its subject is its two ends. */
  checks: Check[]
}

/** The length of a circuit that stands as an example: over the least that the rules ask at any line speed. */
const SAMPLE_MM = 200_000
/** Signals this close together can compete for joints. */
const NEIGHBOURS_MM = 400_000

/** Finds the cause by lifting one kind of constraint at a time, until the section can be divided. */
export function obstacleIn(
  line: Survey,
  axis: Axis,
  section: Section,
  circuitBetween: (startMm: number, endMm: number) => Circuit,
): Obstacle {
  const { startMm, endMm, longestMm } = section
  const ends = { from: axis.point(startMm), to: axis.point(endMm) }
  const shown = (fromMm: number, toMm: number): Check[] => {
    const circuit = circuitBetween(fromMm, toMm)
    const trial = verifyCircuit(line, { ...circuit, id: `${circuit.from} – ${circuit.to}` })
    const failed = trial.checks.filter(({ status }) => status === 'fail')
    return failed.length > 0 || works(trial) ? failed : trial.checks.filter(({ status }) => status !== 'pass')
  }
  const whole = shown(startMm, endMm)
  if (whole.some(({ rule, status }) => rule === lengthMin.id && status === 'fail')) {
    return { code: 'tooShort', ...ends, checks: whole.filter(({ rule }) => rule === lengthMin.id) }
  }
  if (longestMm < 1000) {
    return { code: 'nothingWorks', ...ends, checks: shown(startMm, Math.min(endMm, startMm + SAMPLE_MM)) }
  }

  const nearest = <T>(items: readonly T[], mmOf: (item: T) => number, mm: number): T[] =>
    [...items].sort((a, b) => Math.abs(mmOf(a) - mm) - Math.abs(mmOf(b) - mm))
  const reachOf = (variant: Section): number => {
    const division = divide(variant)
    return 'reachedMm' in division ? division.reachedMm : Infinity
  }
  const reachedMm = reachOf({ ...section, signals: [] })
  if (reachedMm === Infinity) {
    const stopMm = reachOf(section)
    const culprits = nearest(signalsServed(section), ({ atMm }) => atMm, stopMm)
    const [{ atMm } = { atMm: stopMm }] = culprits
    const subjects = culprits.filter((signal) => Math.abs(signal.atMm - atMm) <= NEIGHBOURS_MM).map(({ id }) => id)
    return { code: 'signals', ...ends, subjects, at: axis.point(atMm), checks: [] }
  }
  const [substationMm] = nearest(
    section.substationsMm.filter((mm) => mm > startMm && mm < endMm),
    (mm) => mm,
    reachedMm,
  )
  const passesAround = (beforeMm: number, afterMm: number): boolean => section.passesPlain(beforeMm + afterMm, true)
  if (substationMm !== undefined && reachOf({ ...section, signals: [], passesAround }) > reachedMm) {
    const checks = shown(Math.max(startMm, substationMm - SAMPLE_MM), Math.min(endMm, substationMm + SAMPLE_MM))
    return { code: 'substation', ...ends, at: axis.point(substationMm), checks }
  }
  // Either the section is a little too long for some number of circuits, or nothing works beyond a point of it.
  const beyond = shown(
    Math.min(reachedMm, Math.max(startMm, endMm - SAMPLE_MM)),
    Math.min(endMm, reachedMm + SAMPLE_MM),
  )
  const checks = beyond.length > 0 ? beyond : shown(startMm, Math.min(endMm, startMm + longestMm + 1))
  return { code: 'lengths', ...ends, at: axis.point(reachedMm), checks }
}
