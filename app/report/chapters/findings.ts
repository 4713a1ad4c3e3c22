import type { Status } from '../../../calc/rules/check'
import { besideAdvice } from '../../checks/remedies/words'
import { heading, paragraph, PAUSE, smallPrint, table, type Row } from '../blocks'
import type { Chapter } from '../chapter'
import { bySubject, checkColumns, checkRow, doubtsOf, subjectRow } from '../checks-table'
import { Adviser, adviceRows } from './advice'

const STATUSES = ['fail', 'incomplete', 'warn'] as const satisfies Status[]

/** Whatever is no pass, the worst first, with what would mend it. */
export const findings: Chapter = {
  id: 'findings',
  title: 'report.findings.title',
  effort: 3,
  *blocks(context) {
    const { say, checks, partial } = context
    if (checks.every(({ status }) => status === 'pass')) {
      const none = partial ? 'report.findings.noneInSelection' : 'report.findings.none'
      const doubts = doubtsOf(say, checks)
      yield paragraph(say.t(checks.length === 0 ? 'report.findings.nothingChecked' : none))
      if (doubts) yield paragraph(doubts)
    }
    const adviser = new Adviser(context)
    let advised = false
    for (const status of STATUSES) {
      const found = checks.filter((check) => check.status === status)
      if (found.length === 0) continue
      yield heading(`${say.t(`report.findings.${status}`)} (${say.number(found.length)})`)
      const rows: Row[] = []
      for (const group of context.counting(bySubject(found))) {
        const advice = adviser.adviceFor(group)
        advised ||= advice.some(({ remedies }) => remedies.length > 0)
        rows.push(subjectRow(say, group[0], group), ...group.map((check) => checkRow(say, besideAdvice(check, advice))))
        rows.push(...advice.flatMap((each) => adviceRows(say, each)))
        yield PAUSE
      }
      yield table(checkColumns(say), rows)
    }
    if (advised) yield smallPrint(say.t('report.findings.notApplied'))
    if (adviser.exhausted) yield smallPrint(say.t('report.findings.firstOnly', { most: adviser.most }))
  },
}
