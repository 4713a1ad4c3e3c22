import { BLOCK_CIRCUIT_RULES, BLOCK_LINE_RULES, BLOCK_INTERPRETATIONS } from './block'
import { plausibleCircuit, plausibleLine } from './input/plausible'
import { bondsModelled, hasCircuits } from './input/valid'
import { feederDrop } from './power/feeder-drop'
import { tractionSubstations, trafficValid } from './power/traffic'
import type { CircuitRule, LineRule, RuleHeading } from './rule'
import { SINGLE_TRACK_CIRCUIT_RULES, SINGLE_TRACK_LINE_RULES, SINGLE_TRACK_INTERPRETATIONS } from './single-track'
import { bondType } from './track-circuits/bond'
import { bondDuty, bondUnbalance } from './track-circuits/bond-currents'
import { branchUnwatched } from './track-circuits/branches'
import { railBroken } from './track-circuits/broken-rail'
import { layoutConnections } from './track-circuits/connections'
import { layoutContinuity } from './track-circuits/continuity'
import { ELECTRICAL_RULES } from './track-circuits/electrical'
import { regulationFrequency, substationUnbalance } from './track-circuits/electrical-bounds'
import { jointRunOver } from './track-circuits/failed-joint'
import { lengthMax, lengthMin } from './track-circuits/length'
import { layoutNames } from './track-circuits/names'
import { VISIT_RULES, visitValid } from './visits'
import { bondsPresent } from './track-circuits/single-rail'

export const CIRCUIT_RULES: readonly CircuitRule[] = [
  lengthMax,
  lengthMin,
  bondsPresent,
  bondType,
  bondUnbalance,
  bondDuty,
  substationUnbalance,
  ...ELECTRICAL_RULES,
  regulationFrequency,
  branchUnwatched,
  railBroken,
  ...VISIT_RULES,
  ...BLOCK_CIRCUIT_RULES,
  ...SINGLE_TRACK_CIRCUIT_RULES,
  bondsModelled,
  plausibleCircuit,
]

export const LINE_RULES: readonly LineRule[] = [
  layoutContinuity,
  layoutConnections,
  layoutNames,
  ...BLOCK_LINE_RULES,
  jointRunOver,
  ...SINGLE_TRACK_LINE_RULES,
  tractionSubstations,
  feederDrop,
  trafficValid,
  visitValid,
  hasCircuits,
  plausibleLine,
]

/** A rule that looks both at circuits and at the line is here twice. */
export const ALL_RULES: readonly RuleHeading[] = [...CIRCUIT_RULES, ...LINE_RULES]

/** Each id once. */
export const RULES: readonly RuleHeading[] = [...new Map(ALL_RULES.map((rule) => [rule.id, rule])).values()]

/** The names of all interpretations, each once. */
export const INTERPRETATIONS: readonly string[] = [
  ...new Set([
    ...RULES.flatMap(({ interpretations = [] }) => interpretations),
    ...BLOCK_INTERPRETATIONS,
    ...SINGLE_TRACK_INTERPRETATIONS,
  ]),
]

/** The ids of the rules that judge a field or a result. */
export function rulesJudging(path: string): string[] {
  return RULES.filter(({ judges }) => judges?.includes(path)).map(({ id }) => id)
}
