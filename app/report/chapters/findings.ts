import type { Status } from '../../../calc/rules/check'
import { heading, paragraph, table, type Row } from '../blocks'
import type { Chapter } from '../chapter'
import { bySubject, checkColumns, checkRow, subjectRow } from '../checks-table'

const STATUSES = ['fail', 'incomplete', 'warn'] as const satisfies Status[]

/** Whatever is no pass, the worst first. */
export const findings: Chapter = {
  id: 'findings',
  title: 'report.findings.title',
  *blocks({ say, checks, partial }) {
    if (checks.every(({ status }) => status === 'pass')) {
      const none = partial ? 'report.findings.noneInSelection' : 'report.findings.none'
      yield paragraph(say.t(checks.length === 0 ? 'report.findings.nothingChecked' : none))
    }
    for (const status of STATUSES) {
      const found = checks.filter((check) => check.status === status)
      if (found.length === 0) continue
      yield heading(`${say.t(`report.findings.${status}`)} (${say.number(found.length)})`)
      const rows: Row[] = []
      for (const group of bySubject(found)) {
        rows.push(subjectRow(say, group[0], group), ...group.map((check) => checkRow(say, check)))
      }
      yield table(checkColumns(say), rows)
    }
  },
}
