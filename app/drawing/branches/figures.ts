import type { CircuitCase } from '../../../calc/rules/rule'
import type { Translator } from '../../messages/translator'
import type { PlanFigures } from './plan'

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
