import { CLEAR_OF_POINTS_M, pointsCutAt } from '../design/clearance'
import type { MainSide } from '../layout/joints'
import type { Circuit } from '../project/circuit'
import { extentOf, lengthMmOf, toMm } from '../project/distance'
import { ELECTRICAL_RULES } from '../rules/track-circuits/electrical'
import { lengthMax, MAX_LENGTH_M, minLengthM } from '../rules/track-circuits/length'
import { verifyCircuit } from '../verify'
import { grown, moveEnd, unplacedFactIn } from './ends'
import { stoppedBy, type Outcome } from './remedy'
import { isUnmet } from './standing'
import { retapped } from './taps'
import { together, type Ailment } from './trial'

/** The rules that a circuit breaks by being too long. */
export const REACH_RULES = [lengthMax, ...ELECTRICAL_RULES].map(({ id }) => id)

const SEARCH_STEP_MM = 10_000

/** Whether a part of an ailing circuit, or a shorter one, meets those rules and the ones that ail it. */
export function withinReach({ standing, checks: ailing }: Ailment, circuit: Circuit): boolean {
  const { checks, result } = verifyCircuit(standing.line, circuit)
  const rules = [...REACH_RULES, ...ailing.map(({ rule }) => rule)]
  return result.lengthM !== null && !checks.some((check) => rules.includes(check.rule) && isUnmet(check))
}

/** The better of its two ends: first the one that brings fewer warnings, then one where a neighbour follows. */
function atBetterEnd({ circuit }: Ailment, attempt: (side: MainSide) => Outcome): Outcome {
  const outcomes = (extentOf(circuit) ? (['to', 'from'] as const) : (['to'] as const)).map((end) =>
    attempt({ circuit, end }),
  )
  const changed = ({ remedies }: Outcome): number => remedies[0]?.changes.length ?? 0
  const { remedies, obstacles } = together(outcomes.sort((a, b) => changed(b) - changed(a)))
  return { remedies: remedies.slice(0, 1), obstacles }
}

/** To its least length, or further where that takes the joint clear of its points. */
export function lengthened(ailment: Ailment): Outcome {
  const { circuit } = ailment
  const lengthMm = lengthMmOf(circuit) ?? 0
  return atBetterEnd(ailment, (side) => {
    const atMm = side.end === 'from' ? 0 : lengthMm
    const clearingMm = pointsCutAt(circuit, atMm).map(
      ({ atM = 0 }) => toMm(CLEAR_OF_POINTS_M) - Math.abs(toMm(atM) - atMm),
    )
    const byMm = Math.max(toMm(minLengthM(circuit)) - lengthMm, ...clearingMm)
    // A joint is set out to the metre.
    return moveEnd(ailment, 'length', side, Math.ceil(byMm / 1000) * 1000)
  })
}

/** Taps come in steps, so lengths that work alternate with lengths that do not, and the search cannot bisect. */
export function shortened(ailment: Ailment): Outcome {
  const {
    standing: { line },
    circuit,
  } = ailment
  const fact = unplacedFactIn(circuit)
  if (fact) return stoppedBy(fact)
  const lengthMm = lengthMmOf(circuit) ?? 0
  const longestMm = Math.min(
    toMm(MAX_LENGTH_M[circuit.kind]),
    Math.floor((lengthMm - 1) / SEARCH_STEP_MM) * SEARCH_STEP_MM,
  )
  return atBetterEnd(ailment, (side) => {
    for (let mm = longestMm; mm >= toMm(minLengthM(circuit)); mm -= SEARCH_STEP_MM) {
      const { circuit: shorter, obstacle } = grown(line, side, mm - lengthMm)
      if (obstacle?.kind === 'fact' && obstacle.fact !== 'nearPoints') return stoppedBy(obstacle)
      if (shorter && withinReach(ailment, retapped(line, shorter)))
        return moveEnd(ailment, 'length', side, mm - lengthMm)
    }
    return stoppedBy({ kind: 'noLengthWorks' })
  })
}
