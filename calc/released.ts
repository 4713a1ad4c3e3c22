import type { CircuitModel } from './circuit/model'
import { operatingPoint as pointOf } from './circuit/operating-point'
import { expectedReadings as readingsOn } from './field-work'
import type { Project } from './project/project'
import { RULES as HEADINGS } from './rules'
import type { RuleHeading } from './rules/rule'
import { regulate as regulated } from './rules/track-circuits/regulate'
import { SUBSTATION_BOND_OHM } from './rules/track-circuits/requirements'
import type { Unchecked } from './rules/unchecked'
import * as curves from './studies/curves'
import { survey } from './survey'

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

interface ReleasedRule extends Omit<RuleHeading, 'unchecked'> {
  /** Its interpretations, under a word that the code keeps for field measurements. */
  readings?: string[]
  unchecked?(project: Project): Unchecked[]
}

export const RULES: readonly ReleasedRule[] = HEADINGS.map(({ unchecked, ...rule }) => ({
  ...rule,
  ...(rule.interpretations && { readings: rule.interpretations }),
  ...(unchecked && { unchecked: (project: Project) => unchecked(survey(project)) }),
}))
