import { reasonsGiven, type ReasonGiven } from '../../../calc/edits/settle'
import { groupedBy } from '../../checks/alike'
import { NOTHING } from '../../checks/figures'
import { questionField, questionWords } from '../../checks/questions'
import { bold, introduction, muted, table, type Block } from '../blocks'
import type { Chapter, ReportContext } from '../chapter'
import { subjectsText } from '../subjects'

/** Every one that the project holds, but those of the circuits that a partial report leaves out. */
export function reasonsOf({ project, circuits }: ReportContext): ReasonGiven[] {
  const covered = new Set(circuits.map(({ circuit }) => circuit.id))
  return reasonsGiven(project).filter(({ subjectKind, subject }) => subjectKind !== 'circuit' || covered.has(subject))
}

export function reasonsTable(context: ReportContext): Block[] {
  const { say } = context
  const worded = reasonsOf(context).map((given) => {
    const { typed = NOTHING, implied = NOTHING } = given.question ? questionWords(say, given.question) : {}
    return { ...given, cells: [questionField(say, given.field), typed, implied] }
  })
  const rows = groupedBy(worded, ({ reason }) => reason).flatMap((explained) =>
    groupedBy(explained, ({ cells }) => cells).map((same, index) => [
      bold(subjectsText(context, same)),
      ...same[0].cells,
      index === 0 ? same[0].reason : muted(say.t('report.reasons.same')),
    ]),
  )
  const columns = (['subject', 'figure', 'typed', 'implied', 'reason'] as const).map((name) =>
    say.t(`report.column.${name}`),
  )
  return rows.length === 0 ? [] : [table(columns, rows)]
}

export const reasons: Chapter = {
  id: 'reasons',
  title: 'report.reasons.title',
  blocks(context) {
    const blocks = reasonsTable(context)
    return blocks.length === 0 ? [] : [introduction(context.say.t('report.reasons.about')), ...blocks]
  },
}
