import { rulesJudging } from '../../calc/rules'
import type { Check } from '../../calc/rules/check'
import type { CircuitResult } from '../../calc/verify'
import type { Step } from '../../calc/working/step'
import { checkWords } from '../checks/words'
import { stepWords, type Run } from '../checks/working'
import type { Translator } from '../messages/translator'
import { muted, provisional, subheading, table, type Block, type Row, type Span } from './blocks'
import { checkMark } from './marks'

const COLUMNS = [{ share: 112 }, { share: 104 }, { share: 190 }, { share: 104 }]

export function symbolSpans(runs: readonly Run[]): Span[] {
  return runs.map(({ text, lowered }) => ({ text, subscript: lowered }))
}

/** A formula has its words beside it. So has a figure whose symbol means something else in another check. */
export const isInLegend = ({ formula, finds }: Step): boolean => formula === null && !finds

const unbroken = (text: string): string => text.replaceAll(' ', '\u00a0')

/** A line may break between two complex numbers, but not inside one. */
const withWholeTerms = (numbers: string): string => numbers.replace(/ ([+−]) j/g, '\u00a0$1\u00a0j')

/** Where the shunt was put, to follow the words of a check's worst state. On a branch, the check's own note says it. */
export function shuntPlace(say: Translator, { rule, subject }: Check, result?: CircuitResult): string {
  if (result?.id !== subject || result.limitShuntAtM === null || result.limitShuntOn) return ''
  if (!rulesJudging('limitShuntOhm').includes(rule)) return ''
  return ` ${say.t('report.working.shuntAt', { position: say.quantity(result.limitShuntAtM, 'm', 0) })}`
}

/** A check as someone with a calculator would repeat it: the worst state, the figures given, then each formula. */
export function workingBlocks(say: Translator, check: Check, result?: CircuitResult): Block[] {
  const { title, value, requirement, state, notes } = checkWords(say, check)
  const steps = (check.working ?? []).map((step) => ({ ...stepWords(say, step), inLegend: isInLegend(step) }))
  const given = steps
    .filter(({ formula }) => formula === null)
    .flatMap(({ symbol, value, meaning, inLegend }, index) => [
      index === 0 ? '' : ';   ',
      ...symbolSpans(symbol),
      unbroken(` = ${value}`),
      inLegend ? '' : muted(` (${meaning})`),
    ])
  const rows: Row[] = []
  if (state) {
    rows.push({
      cells: [
        [muted(`${say.t('report.working.state')} `), [state + shuntPlace(say, check, result), ...notes].join(' ')],
      ],
    })
  }
  if (given.length > 0) rows.push({ cells: [[muted(`${say.t('report.working.given')} `), ...given]] })
  for (const { meaning, symbol, formula, numbers, value: found } of steps) {
    if (formula === null) continue
    const substituted = `= ${withWholeTerms(numbers ?? '')}`
    rows.push({
      cells: [muted(meaning), [...symbolSpans(symbol), ' = ', ...symbolSpans(formula)], substituted, `= ${found}`],
    })
  }
  const outcome = [`${say.t('report.working.result', { value, requirement })}    `, ...checkMark(say, check)]
  return provisional(check.provisional, [
    subheading([title, { ...muted(`   ${check.clause}`), bold: false }], outcome),
    table(COLUMNS, rows, { compact: true, ruled: true }),
  ])
}
