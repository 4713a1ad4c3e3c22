import type { Reading, Visit } from '../../project/visit'
import { isAtDesignStage, visitsTo } from '../../project/visits-made'
import type { Circuit } from '../../project/circuit'
import type { Survey } from '../../survey'
import type { Finding } from '../check'
import type { CircuitCase } from '../rule'
import type { Unchecked } from '../unchecked'
import { byUrgency } from '../verdict'
import { daysOf, type Day } from './day'
import { noting, unsettled, type Judged } from './judge'

// Which of a circuit's visits decides a check.

/** Two rows of one day come in no known order, so neither overrules the other. */
const isLater = (visit: Visit, than: Visit): boolean => (visit.date ?? '') > (than.date ?? '')

/** What is no pass says which visit it comes from. */
function dated(finding: Finding, { date }: Visit): Finding {
  return date && finding.status !== 'pass' ? noting(finding, { code: 'readOn', terms: { date } }) : finding
}

interface Standing extends Judged {
  day: Day
  /** The day of a reading that missed its limit, as read or on the ballast of its test, and that nothing has cleared. */
  missedOn?: Day
}

function standingAlone(judged: Judged, day: Day): Standing | null {
  const missed = judged.finding.status === 'fail' || judged.onTestBallast === 'fails'
  const standing = { ...judged, finding: dated(judged.finding, day.visit), day, missedOn: missed ? day : undefined }
  if (day.changed.length > 0 && !missed) return null
  if (!day.outOfDate) return standing
  const { value, operator, limit, unit, aspect } = judged.finding
  const notes = [{ code: 'missedOnEarlierDesign' }]
  return {
    ...standing,
    finding: dated({ status: 'incomplete', value, operator, limit, unit, aspect, notes }, day.visit),
  }
}

function followedBy(earlier: Standing, next: Standing): Standing {
  const { missedOn } = earlier
  const worse = byUrgency(earlier.finding, next.finding) < 0 ? earlier : next
  if (next.missedOn) return earlier.day.outOfDate ? next : worse
  if (!isLater(next.day.visit, earlier.day.visit) && earlier.day.changed.length === 0) return { ...worse, missedOn }
  if (!missedOn) return next
  if (next.finding.status === 'incomplete' && next.onTestBallast !== 'unknown') return earlier
  if (next.onTestBallast === 'unknown') {
    return { ...next, finding: unsettled(next.finding, { code: 'repeatedOnUnknownBallast' }), missedOn }
  }
  // After a change of design the circuit that failed is gone, and the new one is judged like any other.
  if (next.onTestBallast === 'untried' && missedOn.changed.length === 0) {
    const told = earlier.finding.notes?.some(({ code }) => code === 'repeatedOnOtherBallast')
    return told ? earlier : { ...earlier, finding: noting(earlier.finding, { code: 'repeatedOnOtherBallast' }) }
  }
  return { ...next, finding: noting(next.finding, { code: 'clearsEarlierMiss' }) }
}

/**
 * A reading that depends on the design. The latest one decides, but one that missed its limit stands until a later visit
 * passes on the ballast of its test. Null when there is none but passes on another design.
 */
export function acrossDays(
  found: CircuitCase,
  reading: Reading,
  judge: (found: CircuitCase, day: Day, value: number) => Judged | null,
): Finding | null {
  const each = daysOf(found).flatMap((day) => {
    const value = day.visit[reading]
    const judged = value === undefined ? null : judge(found, day, value)
    return (judged && standingAlone(judged, day)) ?? []
  })
  return each.length > 0 ? each.reduce(followedBy).finding : null
}

/**
 * Readings of the site, which no change of design puts out of date. The latest visit that has them decides, unless it is
 * incomplete and an earlier one failed.
 */
export function latestAtSite({ line, project, circuit }: CircuitCase, judge: (visit: Visit) => Finding[]): Finding[] {
  if (!project.visits && !circuit.measured) return []
  let standing: { visit: Visit; worst: Finding; findings: Finding[] } | undefined
  for (const visit of visitsTo(line, circuit)) {
    const findings = judge(visit).map((finding) => dated(finding, visit))
    const [worst] = [...findings].sort(byUrgency)
    if (!worst) continue
    const overrules = !standing || (isLater(visit, standing.visit) && worst.status !== 'incomplete')
    if (overrules || (standing && byUrgency(worst, standing.worst) <= 0)) standing = { visit, worst, findings }
  }
  return standing?.findings ?? []
}

/** A rule's `unchecked`: the circuits at which no visit took any of these readings. None at the design stage. */
export function neverRead(readings: Reading[], applies: (circuit: Circuit) => boolean = () => true) {
  return (line: Survey): Unchecked[] => {
    if (isAtDesignStage(line.project)) return []
    const lacks = (circuit: Circuit): boolean =>
      applies(circuit) && !visitsTo(line, circuit).some((visit) => readings.some((name) => visit[name] !== undefined))
    const missing = readings.map((name) => `measured.${name}`)
    return [{ missing, subjectKind: 'circuit', subjects: line.project.circuits.filter(lacks) }]
  }
}
