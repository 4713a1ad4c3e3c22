import type { CircuitModel } from './circuit/model'
import { operatingPoint as pointOf } from './circuit/operating-point'
import { expectedReadings as readingsOn } from './field-work'
import { RULES as HEADINGS } from './rules'
import type { RuleHeading } from './rules/rule'
import { regulate as regulated } from './rules/track-circuits/regulate'
import { SUBSTATION_BOND_OHM } from './rules/track-circuits/requirements'
import * as curves from './studies/curves'

// The library's functions that take a model. A program may build its own, with no sizes for a substation's bond, and
// it then gets the circular's.

function onAnyModel<Rest extends unknown[], Result>(
  solve: (model: CircuitModel, ...rest: Rest) => Result,
): (model: CircuitModel, ...rest: Rest) => Result {
  return (model, ...rest) =>
    solve({ ...model, substationBondOhm: model.substationBondOhm ?? SUBSTATION_BOND_OHM }, ...rest)
}

export const regulate = onAnyModel(regulated)
export const operatingPoint = onAnyModel(pointOf)
export const expectedReadings = onAnyModel(readingsOn)
export const ballastCurve = onAnyModel(curves.ballastCurve)
export const shuntCurve = onAnyModel(curves.shuntCurve)
export const tapMap = onAnyModel(curves.tapMap)

/** A rule's interpretations were released as `readings`, a word that the code keeps for field measurements. */
export const RULES: readonly (RuleHeading & { readings?: string[] })[] = HEADINGS.map((rule) =>
  rule.interpretations ? { ...rule, readings: rule.interpretations } : rule,
)
