import { NOMINAL_FREQUENCY_HZ, NOMINAL_SUPPLY_V, tapsOf, type Taps } from '../circuit/model'
import { tapsTyped } from '../studies/setting'
import { isCoded, type Circuit, type Measured } from '../project/circuit'
import type { Project } from '../project/project'
import { hasReadings, READINGS, type Reading, type Visit } from '../project/visit'
import { visitsTo } from '../project/visits-made'
import type { DesignPart } from '../project/visited-design'
import type { Question } from '../questions/question'
import { timingRead } from '../rules/block/code-timing'
import { supplyRead } from '../rules/block/supply'
import type { Doubt, Finding, Status } from '../rules/check'
import type { CircuitCase } from '../rules/rule'
import { DRY_S_PER_KM, WET_S_PER_KM } from '../rules/track-circuits/requirements'
import { byUrgency } from '../rules/verdict'
import { inferBallast, type BallastInference } from '../rules/visits/ballast'
import { dayOf, type Day } from '../rules/visits/day'
import { tapQuestions } from '../rules/visits/design'
import type { Expected } from '../rules/visits/expected'
import { judgeAxle, judgeOverload, judgeRelay, judgeShunt } from '../rules/visits/judge'
import { survey, type Survey } from '../survey'
import { circuitCase } from '../verify'

export { comesFromVisits as judgesMeasurement } from '../rules/visits'

// `check --json` calls this file, so nothing that it imports may load mathjs.

export interface Prediction extends Taps {
  /** As measured, else nominal. */
  supplyV: number
  frequencyHz: number
  dry: Expected
  wet: Expected
  /** At the inferred conductance, when there is just one. */
  thatDay: Expected | null
  /** Only where several conductances fit, as on a short circuit: at the nearest, on which the figures depend little. */
  likely?: Expected
}

/** One visit's readings beside what was to be expected. The circuit's verdict is the rules', over all its visits. */
export interface VisitReadings {
  measured: Measured & Partial<Visit>
  /** What differs from the present design. Left out when nothing does. */
  changed?: DesignPart[]
  /** The readings that were no pass on that day, whatever came of them later. Left out when there is none. */
  unmet?: Partial<Record<Reading, Status>>
  /** Null when the circuit cannot be solved, or its design has changed since. */
  predicted: Prediction | null
  /** Null without a prediction, a relay voltage, or a supply voltage above zero. */
  ballast: BallastInference | null
  /** Binario chose one of its taps: neither the project nor the visit records what was set. */
  tapsAssumed: boolean
  /** The predictions and the inference rest on doubtful data or on assumed taps. */
  provisional: boolean
  provisionalBecause: Doubt[]
}

/** A circuit's latest visit. */
export interface FieldReadings extends VisitReadings {
  id: string
  /** All of them, the earliest first. Left out where the circuit has only its own `measured`. */
  visits?: VisitReadings[]
}

export function hasMeasurements({ measured }: Circuit): boolean {
  return hasReadings(measured)
}

export function visitedCircuits(line: Survey): Circuit[] {
  return line.project.circuits.filter((circuit) => visitsTo(line, circuit).length > 0)
}

const UNPREDICTED = { predicted: null, ballast: null, tapsAssumed: false, provisional: false }

function findingsOn(found: CircuitCase, day: Day, name: Reading): Finding[] {
  const { circuit } = found
  const value = day.visit[name]
  if (value === undefined) return []
  if (name === 'limitShuntOhm') return [judgeShunt(found, day, value).finding]
  if (name === 'relayV') return [judgeRelay, judgeOverload].flatMap((judge) => judge(found, day, value)?.finding ?? [])
  if (name === 'axleCurrentA') return isCoded(circuit) ? [judgeAxle(found, day, value).finding] : []
  if (name === 'codeOnMs' || name === 'codeOffMs') return isCoded(circuit) ? timingRead(day.visit) : []
  return supplyRead({ [name]: value }, circuit.kind)
}

function unmetOn(found: CircuitCase, day: Day): VisitReadings['unmet'] {
  const unmet = READINGS.flatMap((name) => {
    const [worst] = findingsOn(found, day, name).sort(byUrgency)
    return worst && worst.status !== 'pass' ? [[name, worst.status] as const] : []
  })
  return unmet.length > 0 ? Object.fromEntries(unmet) : undefined
}

function compared(found: CircuitCase, day: Day): VisitReadings {
  const [{ circuit, doubts }, { visit, changed, outOfDate }, [then]] = [found, day, day.circuits]
  const unmet = unmetOn(found, day)
  const taken = { measured: visit, ...(changed.length > 0 && { changed }), ...(unmet && { unmet }) }
  if (!then || outOfDate) return { ...taken, ...UNPREDICTED, provisionalBecause: [] }
  const { relayV, frequencyHz = NOMINAL_FREQUENCY_HZ } = visit
  const supplyV = visit.supplyV || NOMINAL_SUPPLY_V
  const ballast =
    visit.supplyV && relayV !== undefined ? inferBallast((sPerKm) => then.relayV(supplyV, sPerKm), relayV) : null
  const inferred = ballast?.outcome === 'one' ? ballast.conductanceSPerKm : null
  const likely = ballast?.outcome === 'several' && (ballast.conductanceSPerKm ?? ballast.withinErrorSPerKm?.[0])
  const { feedTapV = circuit.feedTapV, receiverRatio = circuit.receiverRatio } = visit
  const tapsAssumed = tapsTyped({ ...circuit, feedTapV, receiverRatio }).includes(false)
  return {
    ...taken,
    predicted: {
      ...tapsOf(then.taps),
      supplyV,
      frequencyHz,
      dry: then.expected(supplyV, DRY_S_PER_KM),
      wet: then.expected(supplyV, WET_S_PER_KM),
      thatDay: inferred === null ? null : then.expected(supplyV, inferred),
      ...(typeof likely === 'number' && { likely: then.expected(supplyV, likely) }),
    },
    ballast,
    tapsAssumed,
    provisional: tapsAssumed || doubts.length > 0,
    provisionalBecause: doubts,
  }
}

export function readingsOf(project: Project | Survey, circuit: Circuit): FieldReadings {
  const line = survey(project)
  const { id, measured = {} } = circuit
  const found = circuitCase(line, circuit)
  const of = (visit: Visit): VisitReadings =>
    found ? compared(found, dayOf(found, visit)) : { measured: visit, ...UNPREDICTED, provisionalBecause: [] }
  const visits = visitsTo(line, circuit).map(of)
  const latest = visits.at(-1) ?? of({ circuit: id, ...measured })
  return visits.length > Number(hasMeasurements(circuit)) ? { id, ...latest, visits } : { id, ...latest, measured }
}

/** Of each circuit that has been visited. Undefined when none has. */
export function fieldReadings(project: Project | Survey): FieldReadings[] | undefined {
  const line = survey(project)
  const visited = visitedCircuits(line)
  return visited.length > 0 ? visited.map((circuit) => readingsOf(line, circuit)) : undefined
}

/** The questions that a circuit's taps as found raise, settled or not. */
export function tapsInQuestion(line: Survey, circuit: Circuit): Question[] {
  const found = line.project.visits?.some((visit) => visit.circuit === circuit.id) && circuitCase(line, circuit)
  return found ? tapQuestions(found) : []
}
