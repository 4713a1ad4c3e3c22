import { FIGURE_CHANGE, PHASE_CHANGE_DEG } from '../../../calc/field-work/sensitivity'
import type { FigureEffect, MarginFound, Sensitivity } from '../../../calc/field-work/sensitivity'
import { printMargin, NOTHING } from '../../checks/figures'
import { ruleTitle } from '../../checks/rules'
import { type Cell, type Listing } from '../design/listing'
import { EQUIPMENT_FIELDS, figureLabel } from '../../project/equipment/fields'
import { printRatios } from '../design/ratios'
import type { Translator } from '../../messages/translator'

export function effectLabel(say: Translator, { figure }: FigureEffect): string {
  const field = EQUIPMENT_FIELDS.find(({ path }) => path === figure)
  const own = say.lookUp(`fieldWork.sensitivity.${figure}`, { degrees: PHASE_CHANGE_DEG })
  return own ?? (field ? figureLabel(say, field) : figure)
}

export function methodWords(say: Translator): string {
  return say.t('fieldWork.sensitivity.how', { change: FIGURE_CHANGE * 100 })
}

const ruleOf = (say: Translator, { boundBy }: MarginFound): string => (boundBy ? ruleTitle(say, boundBy) : NOTHING)

/** A margin that cannot be computed counts as the worse. */
function worseSide({ lowered, raised }: FigureEffect): MarginFound {
  return (lowered.margin ?? -Infinity) <= (raised.margin ?? -Infinity) ? lowered : raised
}

/** The margin as it is, and whether any one figure can take it away. */
export function summaryWords(say: Translator, sensitivity: Sensitivity): string {
  const present = say.t('fieldWork.sensitivity.present', {
    margin: printMargin(say, sensitivity.margin),
    tap: say.quantity(sensitivity.feedTapV, 'V'),
    ratio: printRatios(say, sensitivity),
    rule: ruleOf(say, sensitivity),
  })
  if (sensitivity.margin < 0) return `${present} ${say.t('fieldWork.sensitivity.failing')}`
  const fragile = sensitivity.figures.filter((effect) => (worseSide(effect).margin ?? -Infinity) < 0)
  if (fragile.length === 0) return `${present} ${say.t('fieldWork.sensitivity.robust')}`
  const figures = fragile.map((effect) => effectLabel(say, effect)).join('; ')
  return `${present} ${say.t('fieldWork.sensitivity.fragile', { count: fragile.length, figures })}`
}

export function sensitivityListing(say: Translator, { figures, provisional }: Sensitivity): Listing {
  const cell = ({ margin }: MarginFound): Cell => ({
    text: printMargin(say, margin),
    mark: margin === null ? 'incomplete' : margin < 0 ? 'fail' : undefined,
    provisional,
  })
  return {
    title: say.t('fieldWork.sensitivity.table'),
    columns: [
      { heading: say.t('fieldWork.sensitivity.figure') },
      { heading: say.t('fieldWork.sensitivity.lowered'), numeric: true },
      { heading: say.t('fieldWork.sensitivity.raised'), numeric: true },
      { heading: say.t('fieldWork.sensitivity.boundBy') },
    ],
    rows: figures.map((effect) => [
      effectLabel(say, effect),
      cell(effect.lowered),
      cell(effect.raised),
      ruleOf(say, worseSide(effect)),
    ]),
  }
}
