import type { Check } from '../../../calc/rules/check'
import { printMargin } from '../../checks/figures'
import type { RuleWords } from '../../checks/rules'
import { markOf, subjectWords } from '../../checks/words'
import type { Translator } from '../../messages/translator'
import { setLabel } from '../../project/equipment/fields'
import { bold, foreword, muted, shortened, table, type Column, type Row, type Text } from '../blocks'
import type { Chapter } from '../chapter'
import { PROVISIONAL_SIGN, SHAPES, statusMark } from '../marks'
import { appliedRules, withWholeFigures } from './method'

const MARKS = ['fail', 'incomplete', 'warn', 'provisional', 'pass'] as const
const LONGEST_NAME = 24

function ruleRow(say: Translator, { id, title, clause, text }: RuleWords, checks: Check[]): Row {
  const counts = MARKS.map((mark): Text => {
    const count = checks.filter((check) => markOf(check) === mark).length
    return count === 0 ? '' : { text: say.number(count), tone: mark, bold: mark !== 'pass' }
  })
  const tightest = checks.reduce((a, b) => ((b.margin ?? Infinity) < (a.margin ?? Infinity) ? b : a))
  const margin = [printMargin(say, tightest.margin), tightest.provisional ? PROVISIONAL_SIGN : '']
  const where =
    tightest.subjectKind === 'equipment'
      ? setLabel(say, tightest.subject)
      : tightest.subjectKind === 'circuit'
        ? tightest.subject
        : subjectWords(say, tightest)
  const least = tightest.margin === null ? ['', ''] : [margin, shortened(where, LONGEST_NAME)]
  // A rule's id, which the JSON uses, is made of English words.
  const name = say.language === 'en' ? [bold(title), muted(` ${id}`)] : bold(title)
  return {
    cells: [name, clause, ...counts, ...least],
    note: withWholeFigures(text),
    provisional: checks.some((check) => check.provisional),
  }
}

/** Each rule that was applied: what it requires, how its checks came out, and which came closest to its limit. */
export const requirements: Chapter = {
  id: 'requirements',
  title: 'report.method.rules',
  blocks(context) {
    const { say, checks } = context
    const columns: Column[] = [
      { heading: say.t('report.column.check'), share: 160 },
      { heading: say.t('report.column.clause'), share: 100 },
      ...MARKS.map((mark): Column => ({ heading: { text: SHAPES[mark], tone: mark }, share: 27, align: 'right' })),
      { heading: say.t('report.column.leastMargin'), share: 60, align: 'right' },
      { heading: say.t('report.column.where'), share: 73 },
    ]
    const rows = appliedRules(context).map((words) =>
      ruleRow(
        say,
        words,
        checks.filter(({ rule }) => rule === words.id),
      ),
    )
    const key = MARKS.flatMap((mark) => ['    ', { ...statusMark(say, mark), provisional: false, bold: false }])
    return rows.length === 0 ? [] : [foreword([say.t('report.summary.byRule'), ...key]), table(columns, rows)]
  },
}
