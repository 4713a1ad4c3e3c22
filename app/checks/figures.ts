import { holds, type Check, type Operator } from '../../calc/rules/check'
import { choiceLabel } from '../project/fields/label'
import type { Translator } from '../messages/translator'

export const OPERATOR_SIGNS: Record<Operator, string> = {
  '<=': '≤',
  '>=': '≥',
  '<': '<',
  '>': '>',
  '=': '=',
  '!=': '≠',
}

/** Stands where there is no figure to print. */
export const NOTHING = '—'
const MAX_DECIMALS = 20

const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals))

/** A typed figure keeps its own decimals, down to a millimetre; a computed one gets three or four digits. */
function usualDecimals(value: number): number {
  for (let decimals = 0; decimals <= 3; decimals++) if (rounded(value, decimals) === value) return decimals
  const size = Math.abs(value)
  return size >= 100 ? 1 : size >= 1 ? 2 : 3
}

/** The decimals with which value and limit, as printed, compare as they really do: never "2000 ≤ 2000: fail". */
export function tellingDecimals(value: number, operator: Operator, limit: number): [number, number] {
  const truth = holds(value, operator, limit)
  let forValue = usualDecimals(value)
  let forLimit = usualDecimals(limit)
  for (let round = 0; round < MAX_DECIMALS - 3; round++) {
    if (holds(rounded(value, forValue), operator, rounded(limit, forLimit)) === truth) break
    if (rounded(value, forValue) !== value) forValue++
    if (rounded(limit, forLimit) !== limit) forLimit++
  }
  return [forValue, forLimit]
}

export interface CheckFigures {
  /** The number alone, for a column whose heading has the unit. */
  bareValue: string
  /** These two with their unit. */
  value: string
  limit: string
  /** The limit with its sign, as in `≥ 0,25 Ω`. */
  requirement: string
  margin: string
}

/** Past these a percentage says no more than that the figure is far from its limit. */
const TELLING_MARGIN = { min: -1, max: 10 } as const

/** A negative margin never prints as zero. */
export function printMargin(say: Translator, margin: number | null): string {
  if (margin === null) return NOTHING
  if (margin < TELLING_MARGIN.min) return `<\u00a0${say.quantity(100 * TELLING_MARGIN.min, '%')}`
  if (margin > TELLING_MARGIN.max) return `>\u00a0+${say.quantity(100 * TELLING_MARGIN.max, '%')}`
  return margin < 0 && margin > -0.0005 ? `−<${say.quantity(0.1, '%', 1)}` : say.percent(margin)
}

export function checkFigures(
  say: Translator,
  {
    value,
    operator,
    limit,
    unit,
    margin,
    rule,
  }: Pick<Check, 'value' | 'operator' | 'limit' | 'unit' | 'margin'> & { rule?: string },
): CheckFigures {
  const [forValue, forLimit] =
    typeof value === 'number' && typeof limit === 'number' ? tellingDecimals(value, operator, limit) : []
  const print = (figure: Check['value'], itsUnit: string, decimals?: number): string => {
    if (figure === null) return NOTHING
    if (typeof figure === 'string') return choiceLabel(say, figure)
    const shown = decimals ?? usualDecimals(figure)
    return say.quantity(rounded(figure, shown), itsUnit, shown)
  }
  const limitText = print(limit, unit, forLimit)
  const required =
    rule === 'input.agreement'
      ? say.t('question.against', { implied: limitText })
      : `${OPERATOR_SIGNS[operator]}\u00a0${limitText}`
  return {
    bareValue: print(value, '', forValue),
    value: print(value, unit, forValue),
    limit: limitText,
    requirement: limit === null ? NOTHING : required,
    margin: printMargin(say, margin),
  }
}
