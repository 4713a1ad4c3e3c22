import { RECEIVING_TAG, type Figure, type Step } from '../../calc/working/step'
import type { Translator } from '../messages/translator'

/** A piece of a formula. Joined, they read as one; `lowered` is a subscript. */
export interface Run {
  text: string
  lowered?: boolean
}

export interface StepWords {
  symbol: Run[]
  /** What the step finds, or what the given figure is. */
  meaning: string
  /** In symbols, and with the numbers put in. Both are null for a figure that is given. */
  formula: Run[] | null
  numbers: string | null
  value: string
}

/** Enough for someone with a calculator to arrive at the same four. */
const DIGITS = 5
/** Under this a figure is written as a calculator shows it, and not behind a row of zeros. */
const TINY = 1e-4
const TOKEN = /([A-Za-zθφ]\w*)|(\d+(?:\.\d+)?)|(\^2|, | \* | - )/g
const NAMES: Record<string, string> = { sqrt: '√', re: 'Re', im: 'Im', pi: 'π' }

function printFigure(say: Translator, figure: Figure): string {
  // A position or a typed length keeps its millimetres, however many digits that takes.
  const short = (value: number): number =>
    Number(value.toFixed(3)) === Number(value.toPrecision(12)) ? value : Number(value.toPrecision(DIGITS))
  const print = (value: number): string => {
    if (value === 0 || Math.abs(value) >= TINY) return say.number(short(value))
    const [digits, power] = value.toExponential(DIGITS - 1).split('e')
    return `${say.number(Number(digits))}E${say.number(Number(power))}`
  }
  if (typeof figure === 'number') return print(figure)
  return `${print(figure.r)} ${figure.x < 0 ? '−' : '+'} j${print(Math.abs(figure.x))}`
}

/** A length is written ℓ: in a sans-serif font the length l₁ and the current I₁ look the same. */
function symbolRuns(symbol: string): Run[] {
  const [base = '', ...below] = symbol.replace(/^l(?=_|$)/, 'ℓ').split('_')
  return below.length > 0 ? [{ text: base }, { text: below.join(','), lowered: true }] : [{ text: base }]
}

/** Turns `abs(…)` into bars, leaving every other bracket alone. */
function withBars(formula: string): string {
  const closers: string[] = []
  return formula.replace(/abs\(|\(|\)/g, (bracket) => {
    if (bracket === ')') return closers.pop() ?? ')'
    closers.push(bracket === '(' ? ')' : '|')
    return bracket === '(' ? '(' : '|'
  })
}

function typeset(say: Translator, { formula, terms }: Step, term: (name: string, figure: Figure) => Run[]): Run[] {
  const source = withBars(formula ?? '')
  const signs: Record<string, string> = {
    '^2': '²',
    ', ': say.language === 'it' ? '; ' : ', ',
    ' * ': ' · ',
    ' - ': ' − ',
  }
  const runs: Run[] = []
  let done = 0
  for (const { 0: token, 1: name, 2: number, index } of source.matchAll(TOKEN)) {
    runs.push({ text: source.slice(done, index) })
    done = index + token.length
    const figure = name === undefined ? undefined : terms[name]
    if (figure !== undefined) runs.push(...term(token, figure))
    else if (number !== undefined) runs.push({ text: say.number(Number(number)) })
    else runs.push({ text: NAMES[token] ?? signs[token] ?? token })
  }
  runs.push({ text: source.slice(done) })
  return runs.reduce<Run[]>((joined, run) => {
    const last = joined.at(-1)
    if (last && !last.lowered && !run.lowered) last.text += run.text
    else if (run.text !== '') joined.push(run)
    return joined
  }, [])
}

/** For a place that has no subscripts. */
export function plainText(runs: Run[]): string {
  return runs.map(({ text, lowered }) => (lowered ? `_${text}` : text)).join('')
}

export function stepMeaning(say: Translator, { symbol, finds }: Pick<Step, 'symbol' | 'finds'>): string {
  if (symbol.endsWith(RECEIVING_TAG)) {
    const words = stepMeaning(say, { symbol: symbol.slice(0, -RECEIVING_TAG.length), finds })
    return say.t('step.receiving', { words })
  }
  if (finds) return say.lookUp(`step.${finds.code}`, finds.terms) ?? ''
  const n = /\d+$/.exec(symbol)?.[0] ?? ''
  return say.lookUp(`symbol.${symbol}`) ?? say.lookUp(`symbol.${symbol.replace(/\d+$/, '#')}`, { n }) ?? ''
}

export function stepWords(say: Translator, step: Step): StepWords {
  const bracketed = (figure: Figure): string =>
    typeof figure === 'number' && figure >= 0 ? printFigure(say, figure) : `(${printFigure(say, figure)})`
  const given = step.formula === null
  const numbers = given ? null : plainText(typeset(say, step, (_, figure) => [{ text: bracketed(figure) }]))
  return {
    symbol: symbolRuns(step.symbol),
    meaning: stepMeaning(say, step),
    formula: given ? null : typeset(say, step, symbolRuns),
    numbers: numbers?.replace(/\(\(([^()]*)\)\)/g, '($1)').replace(/\|\(([^()]*)\)\|/g, '|$1|') ?? null,
    value: `${printFigure(say, step.value)}${step.unit === '' ? '' : `\u00a0${step.unit}`}`,
  }
}

/** A step on one line of plain text, such as `minimum length: ℓ_min = max(ℓ_0, 0.45 · v) = … = 67.5 m`. */
export function stepLine(say: Translator, step: Step): string {
  const { meaning, symbol, formula, numbers, value } = stepWords(say, step)
  return `${meaning}: ${[plainText(symbol), formula && plainText(formula), numbers, value].filter(Boolean).join(' = ')}`
}
