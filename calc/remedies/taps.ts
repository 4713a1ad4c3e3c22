import { tapSurvey } from '../studies/curves'
import { tapsOf, type Taps } from '../circuit/model'
import type { Regulation } from '../circuit/regulation'
import { regulate, worstCaseOf } from '../rules/track-circuits/regulate'
import { setTo, tapsTyped } from '../design/setting'
import type { Circuit } from '../project/circuit'
import type { Project } from '../project/project'
import { marginOf } from '../rules/check'
import type { CircuitCase } from '../rules/rule'
import { ELECTRICAL_RULES } from '../rules/track-circuits/electrical'
import { waysToNarrow } from '../studies/narrowing'
import { circuitCase } from '../verify'
import type { Outcome } from './remedy'
import { isUnmet, tryOut, type Ailment } from './trial'

export interface TapPair extends Taps {
  margin: number
  /** The ids of the electrical rules that it does not meet, the furthest out first. */
  unmet: string[]
}

function judged(solved: CircuitCase, regulation: Regulation): TapPair {
  const { margin } = regulation
  const unmet = ELECTRICAL_RULES.flatMap((rule) =>
    [rule.examine({ ...solved, regulation }) ?? []]
      .flat()
      .filter(isUnmet)
      .map((finding) => ({ id: rule.id, margin: marginOf(finding) ?? 0 })),
  )
  return { ...tapsOf(regulation), margin, unmet: unmet.sort((a, b) => a.margin - b.margin).map(({ id }) => id) }
}

/** Every pair that the equipment offers, put to the rules themselves: a row for each feed tap. */
export function tapPairs(solved: CircuitCase): TapPair[][] {
  return solved.model ? tapSurvey(solved.model).map((row) => row.map((pair) => judged(solved, pair))) : []
}

/** A pair has the branch ratios that balance the rules. Only these settings show how far each rule alone can be met. */
function extremes(solved: CircuitCase): TapPair[] {
  const { model, regulation, equipment } = solved
  if (!model || !regulation?.branchRatios) return []
  const circuit = worstCaseOf(model)
  const ends = (offered: number[]): number[] => [Math.min(...offered), Math.max(...offered)]
  return ends(equipment.feedTapsV).flatMap((feedTapV) =>
    ends(equipment.receiverRatios).map((receiverRatio) => {
      const branchRatios = regulation.branchRatios?.map(() => receiverRatio)
      return judged(solved, circuit.performance({ feedTapV, receiverRatio, branchRatios }))
    }),
  )
}

/** The fewest rules that none of a circuit's `tapPairs` meets together. Empty when a pair meets them all. */
export function conflictAmong(surveyed: readonly TapPair[], solved?: CircuitCase): string[] {
  const pairs = [...surveyed, ...(solved ? extremes(solved) : [])]
  const subsets = ELECTRICAL_RULES.reduce<string[][]>(
    (sets, { id }) => sets.flatMap((set) => [set, [...set, id]]),
    [[]],
  )
  const conflicts = subsets.filter((set) => pairs.every(({ unmet }) => set.some((id) => unmet.includes(id))))
  return conflicts.sort((a, b) => a.length - b.length)[0] ?? []
}

/** If its typed taps do not work and others do, the circuit on those. A tap left to Binario stays so. */
export function retapped(project: Project, circuit: Circuit): Circuit {
  if (!tapsTyped(circuit).includes(true)) return circuit
  const solved = circuitCase(project, circuit)
  if (!solved?.model || (solved.regulation?.margin ?? 0) >= 0) return circuit
  const best = regulate(solved.model, {}, project.targetMargin)
  if (!best || best.margin < 0) return circuit
  return setTo(circuit, best, 'typed')
}

export function otherTaps(ailment: Ailment): Outcome {
  const { project, circuit } = ailment
  const after = retapped(project, circuit)
  if (after !== circuit) return tryOut(ailment, { kind: 'taps', changes: [{ before: circuit, after: [after] }] })
  const solved = circuitCase(project, circuit)
  const ways = solved?.model ? waysToNarrow(solved.model) : []
  if (ways.length > 0) return { remedies: [], obstacles: [{ kind: 'limitsTooWide', ways }] }
  const rules = solved ? conflictAmong(tapPairs(solved).flat(), solved) : []
  return { remedies: [], obstacles: rules.length > 0 ? [{ kind: 'tapsConflict', rules }] : [] }
}
