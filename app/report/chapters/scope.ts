import type { NotChecked } from '../../../calc/not-checked'
import type { Circuit } from '../../../calc/project/circuit'
import type { RuleHeading } from '../../../calc/rules/rule'
import { railBroken } from '../../../calc/rules/track-circuits/broken-rail'
import { jointRunOver } from '../../../calc/rules/track-circuits/failed-joint'
import { groupedBy } from '../../checks/alike'
import { notCheckedWords } from '../../checks/qualifications'
import { scopeWords } from '../../checks/rules'
import { bold, bullets, smallPrint, subheading, table, type Block, type Text } from '../blocks'
import type { Chapter, ReportContext } from '../chapter'
import { capitalised } from '../checks-table'
import { subjectsText } from '../subjects'

/** The project's list. In a partial report, as far as it concerns the circuits that are covered. */
function notCheckedIn({ verification, circuits, partial }: ReportContext): NotChecked[] {
  if (!partial) return verification.notChecked
  const covered = circuits.map(({ circuit }) => circuit.id)
  return verification.notChecked.flatMap((entry) => {
    if (entry.subjectKind !== 'circuit' || !entry.subjects) return entry
    const lacking = new Set(entry.subjects)
    const subjects = covered.filter((id) => lacking.has(id))
    return subjects.length === 0 ? [] : { ...entry, subjects, count: subjects.length }
  })
}

const subjectsOf = (context: ReportContext, { subjectKind, subjects }: NotChecked, short: boolean): string =>
  subjects
    ? subjectsText(
        context,
        subjects.map((subject) => ({ subject, subjectKind })),
        short,
      )
    : capitalised(context.say.t('notChecked.allCircuits'))

/** A line for each set of subjects, with what was not checked of them and for want of what. */
function notCheckedLines(context: ReportContext, entries: readonly NotChecked[], short: boolean): Block[] {
  const { say } = context
  const lines = groupedBy(entries, (entry) => subjectsOf(context, entry, short)).flatMap((same, line) => [
    `${line > 0 ? '\n' : ''}${subjectsOf(context, same[0], short)}:`,
    ...notCheckedWords(say, same).flatMap(({ title, text }, index) => [
      index > 0 ? ' • ' : ' ',
      bold(title),
      ` (${text.charAt(0).toLowerCase()}${text.slice(1).replace(/\.$/, '')})`,
    ]),
  ])
  return lines.length === 0 ? [] : [subheading(say.t('notChecked.title')), smallPrint(lines)]
}

/** The whole list in a few lines, to stand beside the verdict, which does not count it. */
export function notCheckedBlocks(context: ReportContext): Block[] {
  return notCheckedLines(context, notCheckedIn(context), true)
}

function pointsStudy({ say, circuits }: ReportContext): string {
  const told = (key: 'branched' | 'undescribed' | 'plain', is: (circuit: Circuit) => boolean): string[] => {
    const ids = circuits.flatMap(({ circuit, result }) =>
      result.relayClearV !== null && is(circuit) ? circuit.id : [],
    )
    return ids.length === 0 ? [] : [say.t(`report.study.points.${key}`, { ids: ids.join(', '), count: ids.length })]
  }
  const sentences = [
    ...told('branched', ({ branches = [] }) => branches.length > 0),
    ...told('undescribed', ({ points = 0, branches = [] }) => points > branches.length),
    ...told('plain', ({ kind, points, branches = [] }) => kind === 'station' && !points && branches.length === 0),
  ]
  return sentences.join(' ') || say.t('report.study.points.none')
}

/** A study is made only where its check came to a figure. */
function ruleStudy(context: ReportContext, { id }: RuleHeading, name: 'brokenRail' | 'failedJoint'): string {
  const { say, checks } = context
  const own = checks.filter(({ rule }) => rule === id)
  const made = own.filter(({ status }) => status !== 'incomplete').length
  const lacking = notCheckedIn(context).filter(({ rule }) => rule === id)
  const sentences = [
    ...(made > 0 ? [say.t(`report.study.${name}.made`, { count: made })] : []),
    ...(own.length > made ? [say.t('report.study.incomplete', { count: own.length - made })] : []),
    ...lacking.map((entry) => {
      const subjects = subjectsOf(context, entry, true).replace(/^./, (first) => first.toLowerCase())
      return `${say.t('report.study.notMade', { subjects })} ${notCheckedWords(say, [entry])[0]?.text ?? ''}`
    }),
  ]
  return sentences.join(' ') || say.t('report.study.notApplicable')
}

/** The studies that go beyond a circuit of two whole, straight rails: each with where it was made, or why not. */
function studies(context: ReportContext): [name: string, text: Text][] {
  const { say } = context
  return [
    [say.t('report.study.points'), pointsStudy(context)],
    [say.t('report.study.brokenRail'), ruleStudy(context, railBroken, 'brokenRail')],
    [say.t('report.study.failedJoint'), ruleStudy(context, jointRunOver, 'failedJoint')],
  ]
}

export function studiesBlocks(context: ReportContext): Block[] {
  const columns = [{ share: 65 }, { share: 445 }]
  return [subheading(context.say.t('report.study.title')), table(columns, studies(context), { compact: true })]
}

export function limitsWords({ say, partial }: ReportContext): Text[] {
  return [...(partial ? [bold(say.t('report.scope.partial'))] : []), ...scopeWords(say)]
}

export const scope: Chapter = {
  id: 'scope',
  title: 'report.scope.title',
  *blocks(context) {
    yield bullets(limitsWords(context))
    yield* studiesBlocks(context)
    const cutShort = (entry: NotChecked): boolean =>
      subjectsOf(context, entry, true) !== subjectsOf(context, entry, false)
    yield* notCheckedLines(context, notCheckedIn(context).filter(cutShort), false)
  },
}
