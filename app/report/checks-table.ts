import type { Check } from '../../calc/rules/check'
import { groupedBy, type Some } from '../checks/alike'
import { checkFigures } from '../checks/figures'
import { checkWords, hasFigures, subjectWords } from '../checks/words'
import type { Translator } from '../messages/translator'
import { shortened, table, type Block, type Column, type Row, type Span } from './blocks'
import { checkMark } from './marks'

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}

const LONGEST_NEIGHBOUR = 12

/** Tells the two ends of a circuit apart. */
export function jointOf({ subjectKind, subject, other }: Check): string {
  if (subjectKind !== 'circuit' || other === undefined) return ''
  return ` (${shortened(other, LONGEST_NEIGHBOUR)} – ${shortened(subject, LONGEST_NEIGHBOUR)})`
}

export function checkColumns(say: Translator): Column[] {
  return [
    { heading: say.t('report.column.check') },
    { heading: say.t('report.column.clause') },
    { heading: say.t('report.column.value'), align: 'right' },
    { heading: say.t('report.column.limit'), align: 'right' },
    { heading: say.t('report.column.margin'), align: 'right' },
    { heading: say.t('field.verdict') },
  ]
}

/** Value, limit and margin. */
export function figureCells(say: Translator, check: Check): string[] {
  const { value, requirement, margin } = checkFigures(say, check)
  return hasFigures(check) ? [value, requirement, margin] : ['', '', '']
}

/** Under it stand why it is no pass, its notes, and what it was worked out from if `basis` says so. */
export function checkRow(say: Translator, check: Check, basis = ''): Row {
  const { title, why, notes } = checkWords(say, check)
  const remarks = (basis === '' ? notes : [basis, ...notes]).join(' ')
  return {
    cells: [title + jointOf(check), check.clause, ...figureCells(say, check), checkMark(say, check)],
    note: why ? [{ text: why, tone: check.status }, ` ${remarks}`] : remarks,
    provisional: check.provisional,
  }
}

/** The reasons for which any of these checks is provisional, once each, worded so as not to read as a verdict. */
export function doubtsOf(say: Translator, checks: readonly Check[]): Span | null {
  const found = new Set(checks.flatMap((check) => check.provisionalBecause ?? []))
  if (found.size === 0) return null
  const doubts = [...found].map((doubt) => say.t(`doubt.${doubt}`)).join('; ')
  const key = checks.every(({ provisional }) => provisional) ? 'check.provisionalBecause' : 'report.provisional.some'
  return { text: say.t(key, { doubts }), tone: 'provisional', provisional: true }
}

/** In the order in which each subject first comes. */
export function bySubject(checks: readonly Check[]): Some<Check>[] {
  return groupedBy(checks, ({ subjectKind, subject }) => [subjectKind, subject])
}

/** Heads the checks of one subject, and says why those that are provisional are so. */
export function subjectRow(
  say: Translator,
  subject: Pick<Check, 'subject' | 'subjectKind'>,
  checks: Check[],
  mark: Span[] = [],
): Row {
  const doubts = doubtsOf(say, checks)
  const name = capitalised(subjectWords(say, subject))
  const verdict = mark.length > 0 ? ['   ', ...mark] : []
  return { cells: [[name, ...verdict, ...(doubts ? ['   ', { ...doubts, bold: false }] : [])]], group: true }
}

/** Checks with clause, value, limit, margin and verdict, under their subjects. */
export function checksTable(say: Translator, checks: readonly Check[]): Block {
  const rows = bySubject(checks).flatMap((group) => [
    subjectRow(say, group[0], group),
    ...group.map((check) => checkRow(say, check)),
  ])
  return table(checkColumns(say), rows)
}
