import { reminderGroupsFor } from '../../checks/block/reminders'
import { callout, table, type Block, type Row } from '../blocks'
import type { ReportContext } from '../chapter'

export function reminderBlocks({ say, project }: ReportContext): Block[] {
  const rows = reminderGroupsFor(project).flatMap(({ title, reminders }): Row[] => [
    { cells: [say.t(title)], group: true },
    ...reminders.map(({ clause, text }) => ({ cells: ['☐', say.t(text), clause] })),
  ])
  const columns = [
    { share: 1 },
    { heading: say.t('reminders.requirement'), share: 23 },
    { heading: say.t('report.column.clause'), share: 6 },
  ]
  return [callout('muted', say.t('reminders.notChecked'), say.t('reminders.about')), table(columns, rows)]
}
