import type { CircuitCase } from '../../../calc/rules/rule'
import type { Translator } from '../../messages/translator'
import type { Mark, PlanFigures } from './plan'

/** Such as `at 60 m along branch 3`. */
export function placeWords(say: Translator, { on, atM }: Omit<Mark, 'label'>): string {
  const at = say.quantity(Math.round(atM), 'm')
  return on === null ? say.t('trackPlan.at', { at }) : say.t('trackPlan.atBranch', { at, branch: on })
}

/** What the plan shows of a solved circuit: its settings, and the worst places. */
export function planFigures({ lengthMm, model, regulation }: CircuitCase, say: Translator): PlanFigures {
  const lengthM = lengthMm === null ? null : lengthMm / 1000
  if (!model || !regulation) return { lengthM }
  return {
    lengthM,
    bonded: model.bondOhm !== null,
    substationBondAtM: model.substationBondAtM,
    feed: say.quantity(regulation.feedTapV, 'V'),
    receivers: [{ on: null, words: `1 : ${say.number(regulation.receiverRatio)}` }],
  }
}
