import { tapSurvey } from '../studies/curves'
import { tapsOf, type Taps } from '../circuit/model'
import type { Regulation } from '../circuit/regulation'
import { regulate, worstCaseOf } from '../rules/track-circuits/regulate'
import { setTo, tapsTyped } from '../studies/setting'
import type { Circuit } from '../project/circuit'
import { marginOf } from '../rules/check'
import type { CircuitCase } from '../rules/rule'
import { ELECTRICAL_RULES } from '../rules/track-circuits/electrical'
import { waysToNarrow } from '../studies/narrowing'
import { circuitCase } from '../verify'
import { holdsOffFrequency, isSolved, steadySetting } from '../studies/solved'
import type { Survey } from '../survey'
import { stoppedBy, type Outcome } from './remedy'
import { isUnmet } from './standing'
import { tryOut, type Ailment } from './trial'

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
export function retapped(line: Survey, circuit: Circuit): Circuit {
  if (!tapsTyped(circuit).includes(true)) return circuit
  const solved = circuitCase(line, circuit)
  if (!isSolved(solved) || solved.regulation.margin >= 0) return circuit
  const best = regulate(solved.model, {}, line.project.targetMargin)
  if (!best || best.margin < 0) return circuit
  const steadier = holdsOffFrequency(solved, best) ? undefined : steadySetting(solved)
  return steadier ? setTo(circuit, steadier) : setTo(circuit, best, 'typed')
}

/** For a requirement that is met at 50 Hz, and missed at an end of the range. */
export function steadierTaps(ailment: Ailment): Outcome {
  const { standing, circuit } = ailment
  const solved = circuitCase(standing.line, circuit)
  const taps = isSolved(solved) && steadySetting(solved)
  if (!taps) return stoppedBy({ kind: 'noSteadyTaps' })
  return tryOut(ailment, { kind: 'taps', changes: [{ before: circuit, after: [setTo(circuit, taps)] }] })
}

export function otherTaps(ailment: Ailment): Outcome {
  const {
    standing: { line },
    circuit,
  } = ailment
  const after = retapped(line, circuit)
  if (after !== circuit) return tryOut(ailment, { kind: 'taps', changes: [{ before: circuit, after: [after] }] })
  const solved = circuitCase(line, circuit)
  const ways = solved?.model ? waysToNarrow(solved.model) : []
  if (ways.length > 0) return { remedies: [], obstacles: [{ kind: 'limitsTooWide', ways }] }
  const rules = solved ? conflictAmong(tapPairs(solved).flat(), solved) : []
  return { remedies: [], obstacles: rules.length > 0 ? [{ kind: 'tapsConflict', rules }] : [] }
}
