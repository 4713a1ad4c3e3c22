import type { NotChecked } from '../../../calc/not-checked'
import type { Circuit } from '../../../calc/project/circuit'
import { isAtDesignStage } from '../../../calc/project/visits-made'
import type { RuleHeading } from '../../../calc/rules/rule'
import { railBroken } from '../../../calc/rules/track-circuits/broken-rail'
import { jointRunOver } from '../../../calc/rules/track-circuits/failed-joint'
import { idsWords } from '../../checks/block/words'
import { notCheckedWords } from '../../checks/qualifications'
import { ruleWords, scopeWords } from '../../checks/rules'
import { bold, bullets, muted, smallPrint, subheading, table, type Block, type Span, type Text } from '../blocks'
import type { Chapter, ReportContext } from '../chapter'
import { capitalised } from '../checks-table'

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

/** The whole list in a few lines, to stand beside the verdict, which does not count it. */
export function notCheckedBlocks(context: ReportContext): Block[] {
  const { say } = context
  const bySubjects = new Map<string, Span[]>()
  for (const { title, subjects, text } of notCheckedWords(say, notCheckedIn(context))) {
    const line = bySubjects.get(subjects) ?? [{ text: `${bySubjects.size > 0 ? '\n' : ''}${capitalised(subjects)}:` }]
    const lacking = text.charAt(0).toLowerCase() + text.slice(1).replace(/\.$/, '')
    bySubjects.set(subjects, [
      ...line,
      { text: ` ${line.length > 1 ? '• ' : ''}` },
      bold(title),
      { text: ` (${lacking})` },
    ])
  }
  const stage = isAtDesignStage(context.project) ? [smallPrint(say.t('visits.designStage'))] : []
  return bySubjects.size === 0
    ? stage
    : [subheading(say.t('notChecked.title')), smallPrint([...bySubjects.values()].flat()), ...stage]
}

function notCheckedTable(context: ReportContext): Block[] {
  const { say } = context
  const rows = notCheckedWords(say, notCheckedIn(context)).map(({ title, clause, subjects, text }) => [
    title,
    muted(clause),
    capitalised(subjects),
    text,
  ])
  const columns = (['check', 'clause', 'subject', 'why'] as const).map((name) => say.t(`report.column.${name}`))
  return rows.length === 0 ? [] : [subheading(say.t('notChecked.title')), table(columns, rows)]
}

function pointsStudy({ say, circuits }: ReportContext): string {
  const told = (key: 'branched' | 'undescribed' | 'plain', is: (circuit: Circuit) => boolean): string[] => {
    const ids = circuits.flatMap(({ circuit, result }) =>
      result.relayClearV !== null && is(circuit) ? circuit.id : [],
    )
    return ids.length === 0 ? [] : [say.t(`report.study.points.${key}`, { ids: idsWords(say, ids), count: ids.length })]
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
  const lacking = notCheckedWords(
    say,
    notCheckedIn(context).filter(({ rule }) => rule === id),
  )
  const sentences = [
    ...(made > 0 ? [say.t(`report.study.${name}.made`, { count: made })] : []),
    ...(own.length > made ? [say.t('report.study.incomplete', { count: own.length - made })] : []),
    ...lacking.map(({ subjects, text }) => `${say.t('report.study.notMade', { subjects })} ${text}`),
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
    const { say, verification } = context
    yield bullets(limitsWords(context))
    yield* studiesBlocks(context)
    yield* notCheckedTable(context)
    const named = new Set([...verification.checks, ...verification.notChecked].map(({ rule }) => rule))
    // The rules on the input itself look at every project, and are silent when all is well.
    const idle = ruleWords(say).flatMap(({ id, title }) => (named.has(id) || id.startsWith('input.') ? [] : title))
    if (idle.length > 0) yield smallPrint(say.t('report.scope.idle', { rules: idle.join('; ') }).replace(/\.\.$/, '.'))
  },
}
