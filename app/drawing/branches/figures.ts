import { receiversOf } from '../../../calc/studies/curves'
import type { CircuitModel, Position } from '../../../calc/circuit/model'
import type { Regulation } from '../../../calc/circuit/regulation'
import type { CircuitCase, Site } from '../../../calc/rules/rule'
import { branchUnwatched } from '../../../calc/rules/track-circuits/branches'
import { worstFractureOf } from '../../../calc/rules/track-circuits/broken-rail'
import { checkFigures } from '../../checks/figures'
import type { Translator } from '../../messages/translator'
import type { Mark, PlanFigures } from './plan'

/** Such as `at 60 m along branch 3`. */
export function placeWords(say: Translator, { on, atM }: Position): string {
  const at = say.quantity(Math.round(atM), 'm')
  return on === null ? say.t('trackPlan.at', { at }) : say.t('trackPlan.atBranch', { at, branch: on })
}

export function markAt(
  say: Translator,
  meaning: 'train' | 'break' | 'worstTrain' | 'worstFracture',
  at: Position,
): Mark {
  return { on: at.on, atM: at.atM, label: say.t(`trackPlan.${meaning}`, { place: placeWords(say, at) }) }
}

/** Null where no state sets a limit. */
export function worstShuntAt({ limitShuntAtM, limitShuntOn }: Regulation): Position | null {
  return limitShuntAtM === null ? null : { on: limitShuntOn ?? null, atM: limitShuntAtM }
}

export function modelFigures({ lengthM, bondOhm, substationBondAtM }: CircuitModel): PlanFigures {
  return { lengthM, bonded: bondOhm !== null, substationBondAtM }
}

/** What the plan shows of a circuit before it is solved. */
export function siteFigures(site: Site): PlanFigures {
  const findings = [branchUnwatched.examine({ ...site, regulation: null }) ?? []].flat()
  return {
    ...(site.model ? modelFigures(site.model) : { lengthM: site.lengthMm === null ? null : site.lengthMm / 1000 }),
    unwatched: findings.flatMap(({ status, aspect }) => (status === 'warn' && aspect) || []),
  }
}

/** What it shows of a solved one: its settings, each relay's lowest voltage, and the worst places. */
export function planFigures(solved: CircuitCase, say: Translator): PlanFigures {
  const { model, regulation } = solved
  if (!model || !regulation) return siteFigures(solved)
  const [train, broken] = [worstShuntAt(regulation), worstFractureOf(model, regulation)]
  return {
    ...siteFigures(solved),
    feed: say.quantity(regulation.feedTapV, 'V'),
    receivers: receiversOf(model, regulation).map(({ on, receiverRatio, relayClearV }) => {
      const { pickUpV } = solved.equipment
      const fails = !(relayClearV >= pickUpV)
      const figures = checkFigures(say, { value: relayClearV, operator: '>=', limit: pickUpV, unit: 'V', margin: null })
      const volts = fails ? `${figures.value} < ${figures.limit}` : say.quantity(relayClearV, 'V', 1)
      return { on, words: `1 : ${say.number(receiverRatio)} · ${volts}`, fails }
    }),
    train: train ? markAt(say, 'worstTrain', train) : undefined,
    broken: broken ? markAt(say, 'worstFracture', broken) : undefined,
  }
}
