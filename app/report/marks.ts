import type { Check, Status } from '../../calc/rules/check'
import type { Verdict } from '../../calc/rules/verdict'
import { markWord } from '../checks/words'
import type { Translator } from '../messages/translator'
import { bold, spansOf, type Row, type Span } from './blocks'

/** A verdict is a shape and a word, so that it survives a black-and-white printer. */
export const SHAPES: Record<Status | Verdict, string> = {
  pass: '✔',
  warn: '▲',
  fail: '✖',
  incomplete: '?',
  provisional: '◈',
}

export function statusMark(say: Translator, status: Status | Verdict): Span {
  const text = `${SHAPES[status]}\u00a0${markWord(say, status)}`
  return { text, bold: true, tone: status, provisional: status === 'provisional' }
}

/** Put after a provisional figure. The notice at the foot of its page explains it. */
export const PROVISIONAL_SIGN: Span = { text: `\u00a0${SHAPES.provisional}`, tone: 'provisional', provisional: true }

/** A provisional check, passed or failed, never shows its status alone. */
export function checkMark(say: Translator, { status, provisional }: Pick<Check, 'status' | 'provisional'>): Span[] {
  if (!provisional) return [statusMark(say, status)]
  if (status === 'pass') return [statusMark(say, 'provisional')]
  return [statusMark(say, status), { ...PROVISIONAL_SIGN, text: ` (${markWord(say, 'provisional').toLowerCase()})` }]
}

/** To follow a verdict, so that a pass with warnings is never taken for a plain one. */
export function warningSign(say: Translator, count: number): Span[] {
  return count === 0
    ? []
    : [{ text: ` ${SHAPES.warn}\u00a0${say.t('count.warn', { count }).replace(' ', '\u00a0')}`, tone: 'warn' }]
}

/** The verdict over some checks. A failure is provisional when every check that fails is. */
export function verdictMark(say: Translator, verdict: Verdict, checks: readonly Check[]): Span[] {
  if (verdict !== 'fail') return [statusMark(say, verdict)]
  return checkMark(say, {
    status: 'fail',
    provisional: checks.every((check) => check.status !== 'fail' || check.provisional),
  })
}

export const CHANGED_SIGN = 'Δ'

/** The row of something that is new or changed since the last issue is tinted, and bears a sign after its name. */
export function markedIf(isChanged: boolean | undefined, row: Row): Row {
  if (!isChanged) return row
  const [name = '', ...others] = row.cells
  return { ...row, tone: 'muted', cells: [[...spansOf(name), bold(`\u00a0${CHANGED_SIGN}`)], ...others] }
}
