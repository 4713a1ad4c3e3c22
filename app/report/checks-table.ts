import type { Check } from '../../calc/rules/check'
import { checkWords, doubtWords, subjectWords } from '../checks/words'
import type { Translator } from '../messages/translator'
import { table, type Block, type Column, type Row, type Span } from './blocks'
import { checkMark } from './marks'

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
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

/** Under it stand why it is no pass, and its notes. */
export function checkRow(say: Translator, check: Check): Row {
  const { title, value, requirement, margin, why, notes } = checkWords(say, check)
  return {
    cells: [title, check.clause, value, requirement, margin, checkMark(say, check)],
    note: why ? [{ text: why, tone: check.status }, ` ${notes.join(' ')}`] : notes.join(' '),
    provisional: check.provisional,
  }
}

/** The reasons for which any of these checks is provisional, once each. Null if none is. */
export function doubtsOf(say: Translator, checks: readonly Check[]): Span | null {
  const doubts = new Set(checks.flatMap((check) => check.provisionalBecause ?? []))
  return doubts.size === 0 ? null : { text: doubtWords(say, [...doubts]), tone: 'provisional', provisional: true }
}

/** In the order in which each subject first comes. */
export function bySubject(checks: readonly Check[]): [Check, ...Check[]][] {
  const groups = new Map<string, [Check, ...Check[]]>()
  for (const check of checks) {
    const key = `${check.subjectKind} ${check.subject}`
    const group = groups.get(key)
    if (group) group.push(check)
    else groups.set(key, [check])
  }
  return [...groups.values()]
}

/** Heads the checks of one subject, and says why those that are provisional are so. */
export function subjectRow(say: Translator, subject: Pick<Check, 'subject' | 'subjectKind'>, checks: Check[]): Row {
  const doubts = doubtsOf(say, checks)
  const name = capitalised(subjectWords(say, subject))
  return { cells: [doubts ? [name, '   ', { ...doubts, bold: false }] : name], group: true }
}

/** Checks with clause, value, limit, margin and verdict, under their subjects. */
export function checksTable(say: Translator, checks: readonly Check[]): Block {
  const rows = bySubject(checks).flatMap((group) => [
    subjectRow(say, group[0], group),
    ...group.map((check) => checkRow(say, check)),
  ])
  return table(checkColumns(say), rows)
}
