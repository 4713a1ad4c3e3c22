import { DRY_S_PER_KM } from '../rules/track-circuits/requirements'
import { tapsOf, type Taps } from '../circuit/model'
import { regulate } from '../rules/track-circuits/regulate'
import { FIGURE_NAMES, type Figure } from '../power/traction/currents'
import { longestPathMm } from '../project/branches'
import type { BondType, Circuit } from '../project/circuit'
import { toMm } from '../project/distance'
import type { Project } from '../project/project'
import type { Doubt } from '../rules/check'
import { INPUT_RULE } from '../rules/input/valid'
import { lengthMax, MAX_LENGTH_M, minLengthM } from '../rules/track-circuits/length'
import { ratingsOf, typedCurrents } from '../rules/track-circuits/bond-ratings'
import { survey, type Survey } from '../survey'
import { circuitCase, verifyCircuit } from '../verify'
import { isSolved, steadyWithinM, tightestRule, varied, type Solved } from '../studies/solved'

/** Twenty times the wet ballast of CT 1982. Nothing is learnt by looking further. */
export const HIGHEST_STUDIED_S_PER_KM = 10

export interface BallastHeadroom {
  /** On the circuit's present taps, rounded down to 0.001. Null when it does not work even on dry ballast. */
  highestSPerKm: number | null
  /** The rule that fails just past it. Null when the circuit still works at `HIGHEST_STUDIED_S_PER_KM`. */
  boundBy: string | null
}

export interface LengthHeadroom {
  /** Of its main run, to the metre, with its equipment, bonds, cables and branches, on the best taps. Null when no length works. */
  longestM: number | null
  /** The rule that fails one metre further. With no `longestM`, the one that fails at the present length. */
  boundBy: string | null
  /** The taps that it would need at that length. */
  taps: Taps | null
}

export interface TractionHeadroom {
  /** The installed or selected bond. */
  bond: BondType
  /** The trains' currents that it bears, as a share of the present ones, rounded down. */
  highestPercent: number
  /** The rating that is reached first. */
  boundBy: Figure
  provisional: boolean
}

export interface Headroom {
  id: string
  lengthM: number | null
  provisional: boolean
  provisionalBecause: Doubt[]
  /** Its data contradict each other, or leave out its bonds, and the figures are from them as they stand. */
  inQuestion?: true
  /** Both are null when the circuit cannot be solved: its checks say why. */
  ballast: BallastHeadroom | null
  length: LengthHeadroom | null
  /** Only for a circuit whose currents are worked out from the traffic. */
  traction?: TractionHeadroom
}

const STEPS_PER_S = 1000
const STRIDE = 1.5

/** The first failure as the ballast gets wetter. A two-element relay could pick up again further on. */
function ballastHeadroom(solved: Solved): BallastHeadroom {
  const at = (steps: number): Solved => varied(solved, {}, { wetSPerKm: steps / STEPS_PER_S })
  const works = (steps: number): boolean => at(steps).regulation.margin >= 0
  const last = HIGHEST_STUDIED_S_PER_KM * STEPS_PER_S
  let good = Math.round(DRY_S_PER_KM * STEPS_PER_S)
  if (!works(good)) return { highestSPerKm: null, boundBy: tightestRule(at(good)) }
  let bad = good
  do {
    good = bad
    if (good === last) return { highestSPerKm: HIGHEST_STUDIED_S_PER_KM, boundBy: null }
    bad = Math.min(last, Math.ceil(good * STRIDE))
  } while (works(bad))
  while (bad - good > 1) {
    const middle = Math.floor((good + bad) / 2)
    if (works(middle)) good = middle
    else bad = middle
  }
  return { highestSPerKm: good / STEPS_PER_S, boundBy: tightestRule(at(bad)) }
}

/** The `to` end moves. A substation bond stays where it is, or at that end once it is reached. */
function regulatedAt(solved: Solved, lengthM: number): Solved {
  const bondAtM = solved.model.substationBondAtM
  const model = { ...solved.model, lengthM, substationBondAtM: bondAtM === null ? null : Math.min(bondAtM, lengthM) }
  const regulation = regulate(model, {}, solved.project.targetMargin)
  return regulation ? { ...solved, model, regulation } : varied(solved, model)
}

/** Of the main run, with no path through the circuit over the limit. The sum of its rails only warns. */
function longestAllowedM({ kind, branches = [] }: Circuit): number {
  let lengthM = MAX_LENGTH_M[kind]
  while (lengthM > 0 && longestPathMm(toMm(lengthM), branches) > toMm(MAX_LENGTH_M[kind])) lengthM--
  return lengthM
}

function lengthHeadroom(solved: Solved): LengthHeadroom {
  const { lengthM: presentM, branches = [], crossBondsAtM = [] } = solved.model
  const limitM = longestAllowedM(solved.circuit)
  const rootsM = branches.map(({ on, atM }) => (on === null ? atM : 0))
  const shortestM = Math.max(Math.min(minLengthM(solved.circuit), presentM), ...rootsM, ...crossBondsAtM, 1)
  if (limitM < shortestM) return { longestM: null, boundBy: lengthMax.id, taps: null }
  for (let lengthM = limitM; lengthM >= shortestM;) {
    const trial = regulatedAt(solved, lengthM)
    if (trial.regulation.margin >= 0) {
      const boundBy = lengthM === limitM ? lengthMax.id : tightestRule(varied(trial, { lengthM: lengthM + 1 }))
      return { longestM: lengthM, boundBy, taps: tapsOf(trial.regulation) }
    }
    const nextM = Math.ceil(lengthM - Math.max(1, steadyWithinM(trial)))
    // The present length may not be whole metres, and is never passed over.
    lengthM = lengthM > presentM && nextM < presentM ? presentM : nextM
  }
  return { longestM: null, boundBy: tightestRule(regulatedAt(solved, presentM)), taps: null }
}

/** Every current at a bond is in proportion to the trains'. One that is typed does not follow them. */
function tractionHeadroom({ circuit, bond, traction }: Solved): TractionHeadroom | undefined {
  if (!bond || !traction) return undefined
  const [ratings, typed] = [ratingsOf(bond, circuit.kind), typedCurrents(circuit)]
  const share = (figure: Figure): number => ratings[figure] / traction.currents[figure]
  const [boundBy] = FIGURE_NAMES.filter((figure) => typed[figure] === undefined && traction.currents[figure] > 0).sort(
    (a, b) => share(a) - share(b),
  )
  return (
    boundBy && {
      bond,
      highestPercent: Math.floor(100 * share(boundBy)),
      boundBy,
      provisional: traction.study.doubts.length > 0,
    }
  )
}

/** How much wetter, and how much longer, a circuit could be before it fails, and how much heavier its trains. */
export function headroomOf(project: Project | Survey, circuit: Circuit): Headroom {
  const line = survey(project)
  const solved = circuitCase(line, circuit)
  const known = isSolved(solved)
  const inQuestion = verifyCircuit(line, circuit).checks.some(
    ({ status, rule, questions }) => status === 'incomplete' && (questions || rule === INPUT_RULE.id),
  )
  const traction = known ? tractionHeadroom(solved) : undefined
  return {
    id: circuit.id,
    lengthM: solved?.lengthMm == null ? null : solved.lengthMm / 1000,
    provisional: known && solved.doubts.length > 0,
    provisionalBecause: known ? solved.doubts : [],
    ...(known && inQuestion && { inQuestion }),
    ballast: known ? ballastHeadroom(solved) : null,
    length: known ? lengthHeadroom(solved) : null,
    ...(traction && { traction }),
  }
}
