import type { Check } from '../../calc/rules/check'
import { checkWords } from '../checks/words'
import { stepWords, type Run } from '../checks/working'
import type { Translator } from '../messages/translator'
import { muted, provisional, subheading, table, type Block, type Row, type Span } from './blocks'
import { checkMark } from './marks'

const COLUMNS = [{ share: 108 }, { share: 125 }, { share: 185 }, { share: 92 }]

export function symbolSpans(runs: readonly Run[]): Span[] {
  return runs.map(({ text, lowered }) => ({ text, subscript: lowered }))
}

const unbroken = (text: string): string => text.replaceAll(' ', '\u00a0')

/** A line may break between two complex numbers, but not inside one. */
const withWholeTerms = (numbers: string): string => numbers.replace(/ ([+−]) j/g, '\u00a0$1\u00a0j')

/** A pass with no formula has nothing to add to its row in a table, and nor has a joint that meets its neighbour. */
export function hasWorkingToShow({ status, other, working = [] }: Check): boolean {
  if (status !== 'pass') return working.length > 0
  return other === undefined && working.some(({ formula }) => formula !== null)
}

/** Where the shunt was put, to follow the words of a check's worst state. */
export function shuntPlace(say: Translator, { rule }: Check, shuntAtM: number | null): string {
  if (rule !== 'shunt.limit' || shuntAtM === null) return ''
  return ` ${say.t('report.working.shuntAt', { position: say.quantity(shuntAtM, 'm', 0) })}`
}

/** A check as someone with a calculator would repeat it: the worst state, the figures given, then each formula. */
export function workingBlocks(say: Translator, check: Check, shuntAtM: number | null = null): Block[] {
  const { title, value, requirement, state } = checkWords(say, check)
  const steps = (check.working ?? []).map((step) => stepWords(say, step))
  const given = steps
    .filter(({ formula }) => formula === null)
    .flatMap((step, index) => [index === 0 ? '' : ';   ', ...symbolSpans(step.symbol), unbroken(` = ${step.value}`)])
  const rows: Row[] = []
  if (state) {
    rows.push({ cells: [[muted(`${say.t('report.working.state')} `), state + shuntPlace(say, check, shuntAtM)]] })
  }
  if (given.length > 0) rows.push({ cells: [[muted(`${say.t('report.working.given')} `), ...given]] })
  for (const { meaning, symbol, formula, numbers, value: result } of steps) {
    if (formula === null) continue
    const substituted = `= ${withWholeTerms(numbers ?? '')}`
    rows.push({
      cells: [muted(meaning), [...symbolSpans(symbol), ' = ', ...symbolSpans(formula)], substituted, `= ${result}`],
    })
  }
  const outcome = [`${say.t('report.working.result', { value, requirement })}    `, ...checkMark(say, check)]
  return provisional(check.provisional, [
    subheading([title, { ...muted(`   ${check.clause}`), bold: false }], outcome),
    table(COLUMNS, rows, { compact: true }),
  ])
}
