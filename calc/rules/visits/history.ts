import type { Reading, Visit } from '../../project/visit'
import { isAtDesignStage, visitsTo } from '../../project/visits-made'
import { designOf, formerCircuit, readDesign, type VisitedDesign } from '../../project/visited-design'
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
 * Whether a visit speaks for the place of an earlier one. A plan may give one circuit the visits of several, and those
 * that it takes over yield only to their own circuit's, or to one made on the new length.
 */
function isAtSamePlace(visit: Visit, earlier: Visit, circuit: Circuit): boolean {
  const [design, earlierDesign] = [visit, earlier].map((each) => readDesign(each.design ?? '')) as [
    VisitedDesign,
    VisitedDesign,
  ]
  if (!visit.design || formerCircuit(design) === formerCircuit(earlierDesign)) return true
  return design.lengthM === designOf(circuit, null).lengthM
}

/** Readings of the site, which no change of design puts out of date. Each stands until a later one, that is whole, repeats it. */
export function latestAtSite({ line, project, circuit }: CircuitCase, judge: (visit: Visit) => Finding[]): Finding[] {
  if (!project.visits && !circuit.measured) return []
  const judged = visitsTo(line, circuit).flatMap((visit) => {
    const findings = judge(visit).map((finding) => dated(finding, visit))
    const [worst] = findings.toSorted(byUrgency)
    return worst ? { visit, worst, findings } : []
  })
  const isRepeated = (earlier: Visit): boolean =>
    judged.some(
      ({ visit, worst }) =>
        isLater(visit, earlier) && worst.status !== 'incomplete' && isAtSamePlace(visit, earlier, circuit),
    )
  const standing = judged.filter(({ visit }) => !isRepeated(visit)).reverse()
  return standing.sort((a, b) => byUrgency(a.worst, b.worst))[0]?.findings ?? []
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
