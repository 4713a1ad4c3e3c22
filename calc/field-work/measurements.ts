import { NOMINAL_FREQUENCY_HZ, NOMINAL_SUPPLY_V, tapsOf, type Taps } from '../circuit/model'
import { tapsTyped } from '../design/setting'
import type { Circuit, Measured } from '../project/circuit'
import type { Project } from '../project/project'
import { hasReadings, type Visit } from '../project/visit'
import { visitsTo } from '../project/visits-made'
import type { DesignPart } from '../project/visited-design'
import type { Question } from '../questions/question'
import type { Doubt } from '../rules/check'
import type { CircuitCase } from '../rules/rule'
import { DRY_S_PER_KM, WET_S_PER_KM } from '../rules/track-circuits/requirements'
import { inferBallast, type BallastInference } from '../rules/visits/ballast'
import { dayOf, type Day } from '../rules/visits/day'
import { tapQuestions } from '../rules/visits/design'
import type { Expected } from '../rules/visits/expected'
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
}

/** One visit's readings beside what was to be expected. It carries no verdict: the rules give those. */
export interface VisitReadings {
  measured: Measured & Partial<Visit>
  /** What differs from the present design. Left out when nothing does. */
  changed?: DesignPart[]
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

function compared(
  { circuit, doubts }: CircuitCase,
  { visit, changed, outOfDate, circuits: [then] }: Day,
): VisitReadings {
  const taken = { measured: visit, ...(changed.length > 0 && { changed }) }
  if (!then || outOfDate) return { ...taken, ...UNPREDICTED, provisionalBecause: [] }
  const { relayV, frequencyHz = NOMINAL_FREQUENCY_HZ } = visit
  const supplyV = visit.supplyV || NOMINAL_SUPPLY_V
  const ballast =
    visit.supplyV && relayV !== undefined ? inferBallast((sPerKm) => then.relayV(supplyV, sPerKm), relayV) : null
  const inferred = ballast?.outcome === 'one' ? ballast.conductanceSPerKm : null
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
export function tapsInQuestion(project: Project, circuit: Circuit): Question[] {
  const found = project.visits?.some((visit) => visit.circuit === circuit.id) && circuitCase(project, circuit)
  return found ? tapQuestions(found) : []
}
