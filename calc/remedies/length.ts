import type { Circuit } from '../project/circuit'
import { extentOf, lengthMmOf, toMm } from '../project/distance'
import type { Project } from '../project/project'
import { ELECTRICAL_RULES } from '../rules/track-circuits/electrical'
import { lengthMax, MAX_LENGTH_M, minLengthM } from '../rules/track-circuits/length'
import { verifyCircuit } from '../verify'
import { grown, sharingJoint, unplacedFactIn, type End } from './ends'
import { stoppedBy, type Outcome, type Proposal } from './remedy'
import { retapped } from './taps'
import { isUnmet, together, tryOut, type Ailment } from './trial'

/** The rules that a circuit breaks by being too long. */
export const REACH_RULES = [lengthMax, ...ELECTRICAL_RULES].map(({ id }) => id)

const SEARCH_STEP_MM = 10_000

export function withinReach(project: Project, circuit: Circuit): boolean {
  // The study of a broken rail is slow, and decides nothing here.
  const { checks, result } = verifyCircuit({ ...project, crossBonds: undefined }, circuit)
  return result.lengthM !== null && !checks.some((check) => REACH_RULES.includes(check.rule) && isUnmet(check))
}

/** Moves one end, and with it the neighbour that shares the joint. */
function moveEnd(ailment: Ailment, end: End, byMm: number): Outcome {
  const { project, circuit } = ailment
  const neighbours = sharingJoint(project, circuit, end)
  const own = grown(project, circuit, end, byMm)
  if (own.obstacle) return stoppedBy(own.obstacle)
  if (neighbours.length > 1) return stoppedBy({ kind: 'noRoom' })
  const changes: Proposal['changes'] = [{ before: circuit, after: [retapped(project, own.circuit)] }]
  for (const neighbour of neighbours) {
    const yielded = grown(project, neighbour.circuit, neighbour.end, -byMm)
    if (yielded.obstacle) return stoppedBy(yielded.obstacle)
    changes.push({ before: neighbour.circuit, after: [retapped(project, yielded.circuit)] })
  }
  return tryOut(ailment, { kind: 'length', changes })
}

/** The better of its two ends: first the one that brings fewer warnings, then one where a neighbour follows. */
function atBetterEnd({ circuit }: Ailment, attempt: (end: End) => Outcome): Outcome {
  const outcomes = (extentOf(circuit) ? (['to', 'from'] as const) : (['to'] as const)).map(attempt)
  const changed = ({ remedies }: Outcome): number => remedies[0]?.changes.length ?? 0
  const { remedies, obstacles } = together(outcomes.sort((a, b) => changed(b) - changed(a)))
  return { remedies: remedies.slice(0, 1), obstacles }
}

export function lengthened(ailment: Ailment): Outcome {
  const byMm = toMm(minLengthM(ailment.circuit)) - (lengthMmOf(ailment.circuit) ?? 0)
  // A joint is set out to the metre.
  return atBetterEnd(ailment, (end) => moveEnd(ailment, end, Math.ceil(byMm / 1000) * 1000))
}

/** Taps come in steps, so lengths that work alternate with lengths that do not, and the search cannot bisect. */
export function shortened(ailment: Ailment): Outcome {
  const { project, circuit } = ailment
  const fact = unplacedFactIn(circuit)
  if (fact) return stoppedBy(fact)
  const lengthMm = lengthMmOf(circuit) ?? 0
  const longestMm = Math.min(
    toMm(MAX_LENGTH_M[circuit.kind]),
    Math.floor((lengthMm - 1) / SEARCH_STEP_MM) * SEARCH_STEP_MM,
  )
  return atBetterEnd(ailment, (end) => {
    for (let mm = longestMm; mm >= toMm(minLengthM(circuit)); mm -= SEARCH_STEP_MM) {
      const { circuit: shorter, obstacle } = grown(project, circuit, end, mm - lengthMm)
      if (obstacle?.kind === 'fact') return stoppedBy(obstacle)
      if (shorter && withinReach(project, retapped(project, shorter))) return moveEnd(ailment, end, mm - lengthMm)
    }
    return stoppedBy({ kind: 'noLengthWorks' })
  })
}
