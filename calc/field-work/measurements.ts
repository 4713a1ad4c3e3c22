import { DRY_S_PER_KM, WET_S_PER_KM } from '../rules/track-circuits/requirements'
import { NOMINAL_FREQUENCY_HZ, NOMINAL_SUPPLY_V, tapsOf, type Taps } from '../circuit/model'
import { isSolved } from '../design/solved'
import { tapsTyped } from '../design/setting'
import type { Circuit, Measured } from '../project/circuit'
import type { Project } from '../project/project'
import { RULES } from '../rules'
import type { Check, Doubt } from '../rules/check'
import { circuitCase } from '../verify'
import { inferBallast, type BallastInference } from './ballast'
import { onTheDay, type Expected } from './expected'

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

/** One circuit's measurements beside what was to be expected. It carries no verdict: the rules give those. */
export interface FieldReadings {
  id: string
  measured: Measured
  /** Null when the circuit cannot be solved. */
  predicted: Prediction | null
  /** Null without a prediction, a relay voltage, or a supply voltage above zero. */
  ballast: BallastInference | null
  /** Binario chose one of its taps: the project does not record what was set. */
  tapsAssumed: boolean
  /** The predictions and the inference rest on doubtful data or on assumed taps. */
  provisional: boolean
  provisionalBecause: Doubt[]
}

export function judgesMeasurement({ rule, subjectKind }: Check): boolean {
  const judged = RULES.find(({ id }) => id === rule)?.judges ?? []
  return subjectKind === 'circuit' && judged.some((path) => path.startsWith('measured.'))
}

/** A date alone is no measurement. */
export function hasMeasurements({ measured }: Circuit): boolean {
  return measured !== undefined && Object.values(measured).some((value) => typeof value === 'number')
}

export function readingsOf(project: Project, circuit: Circuit): FieldReadings {
  const { id, measured = {} } = circuit
  const solved = circuitCase(project, circuit)
  if (!isSolved(solved)) {
    return {
      id,
      measured,
      predicted: null,
      ballast: null,
      tapsAssumed: false,
      provisional: false,
      provisionalBecause: [],
    }
  }
  const supplyV = measured.supplyV || NOMINAL_SUPPLY_V
  const frequencyHz = measured.frequencyHz ?? NOMINAL_FREQUENCY_HZ
  const resting = onTheDay(solved.model, solved.regulation, supplyV, frequencyHz)
  const ballast =
    measured.supplyV && measured.relayV !== undefined
      ? inferBallast((conductance) => resting.relayV(conductance), measured.relayV)
      : null
  const inferred = ballast?.outcome === 'one' ? ballast.conductanceSPerKm : null
  const tapsAssumed = tapsTyped(circuit).includes(false)
  return {
    id,
    measured,
    predicted: {
      ...tapsOf(solved.regulation),
      supplyV,
      frequencyHz,
      dry: resting.expected(DRY_S_PER_KM),
      wet: resting.expected(WET_S_PER_KM),
      thatDay: inferred === null ? null : resting.expected(inferred),
    },
    ballast,
    tapsAssumed,
    provisional: tapsAssumed || solved.doubts.length > 0,
    provisionalBecause: solved.doubts,
  }
}

/** Of each circuit that has measurements. Undefined when none has. */
export function fieldReadings(project: Project): FieldReadings[] | undefined {
  const read = project.circuits.filter(hasMeasurements)
  return read.length > 0 ? read.map((circuit) => readingsOf(project, circuit)) : undefined
}
