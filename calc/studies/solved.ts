import type { CircuitModel } from '../circuit/model'
import { worstCaseOf } from '../rules/track-circuits/regulate'
import type { Regulation } from '../circuit/regulation'
import { missedOffFrequency } from '../rules/track-circuits/electrical-bounds'
import { tapSurvey } from './curves'
import { marginOf } from '../rules/check'
import type { CircuitCase } from '../rules/rule'
import { ELECTRICAL_RULES } from '../rules/track-circuits/electrical'
import type { Ballast } from '../rules/track-circuits/requirements'

/** A circuit that has a model and a pair of taps. */
export type Solved = CircuitCase & { model: CircuitModel; regulation: NonNullable<CircuitCase['regulation']> }

export function isSolved(circuitCase: CircuitCase | null): circuitCase is Solved {
  return circuitCase?.model != null && circuitCase.regulation !== null
}

/** Every pair of taps on which a circuit passes, the widest margin first. */
export function passingSettings({ model }: Solved): Regulation[] {
  return tapSurvey(model)
    .flat()
    .filter(({ margin }) => margin >= 0)
    .sort((a, b) => b.margin - a.margin)
}

export const holdsOffFrequency = ({ model }: Solved, taps: Regulation): boolean =>
  missedOffFrequency(model, taps).length === 0

/** The best of those that also pass at both ends of the supply's range of frequency. */
export function steadySetting(solved: Solved): Regulation | undefined {
  return passingSettings(solved).find((taps) => holdsOffFrequency(solved, taps))
}

/** The same circuit on the same taps, with another model or another ballast. */
export function varied(solved: Solved, change: Partial<CircuitModel>, ballast?: Ballast): Solved {
  const model = { ...solved.model, ...change }
  return { ...solved, model, regulation: worstCaseOf(model, ballast).performance(solved.regulation) }
}

/** The margin of each electrical rule that applies and has a value, by the rule's id. */
function margins(solved: Solved): Map<string, number> {
  const found = new Map<string, number>()
  for (const rule of ELECTRICAL_RULES) {
    const [finding] = [rule.examine(solved) ?? []].flat()
    const margin = finding ? marginOf(finding) : null
    if (margin !== null) found.set(rule.id, margin)
  }
  return found
}

/** The id of the electrical rule with the least margin. Null when none has a value. */
export function tightestRule(solved: Solved): string | null {
  return [...margins(solved)].sort(([, a], [, b]) => a - b)[0]?.[0] ?? null
}

/** Other taps, and other parts of the neighbourhood, are taken to be at most this much more sensitive to length. */
const CAUTION = 3
const LONGEST_LEAP_M = 100

/**
 * How many metres of rail can be added or removed, on either side of any substation bond, before the circuit could go
 * from having taps that pass to having none, or back. Taps come in steps, so that happens more than once as a circuit
 * grows, and no search may bisect on length. The margin is continuous though, and a wide one takes distance to undo.
 */
export function steadyWithinM(solved: Solved): number {
  const { lengthM, substationBondAtM } = solved.model
  const longer = [varied(solved, { lengthM: lengthM + 1 })]
  if (substationBondAtM !== null) {
    longer.push(varied(solved, { lengthM: lengthM + 1, substationBondAtM: substationBondAtM + 1 }))
  }
  const here = margins(solved)
  let perMetre = 0
  for (const [rule, margin] of longer.flatMap((variant) => [...margins(variant)])) {
    perMetre = Math.max(perMetre, Math.abs(Math.log1p(margin) - Math.log1p(here.get(rule) ?? margin)))
  }
  const metres = Math.abs(Math.log1p(solved.regulation.margin)) / (CAUTION * perMetre)
  return Number.isNaN(metres) ? 0 : Math.min(metres, LONGEST_LEAP_M)
}
