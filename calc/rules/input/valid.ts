import { incomplete } from '../check'
import { OURS, type CircuitRule, type LineRule, type RuleHeading } from '../rule'

/** Only ever `incomplete`. It stands in for all the checks of a circuit whose input has a fault. */
export const INPUT_RULE: RuleHeading = { id: 'input.valid', clause: OURS }

/** The bonds carry much of the current, so the results of a circuit that is solved without its own are too good. */
export const bondsModelled: CircuitRule = {
  ...INPUT_RULE,
  examine({ bond, model }) {
    if (bond === null || model?.bondOhm !== null) return null
    return { ...incomplete(['bondOhm'], '=', null, ''), notes: [{ code: 'bondsLeftOut', terms: { bond } }] }
  },
}

export const hasCircuits: LineRule = {
  ...INPUT_RULE,
  examine: ({ project: { circuits } }) =>
    circuits.length > 0
      ? []
      : [
          {
            ...incomplete([], '=', null, ''),
            notes: [{ code: 'noCircuits' }],
            subject: 'project',
            subjectKind: 'project',
          },
        ],
}
