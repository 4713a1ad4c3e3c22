import { describeProblem } from '../../../app/project/problems/describe'
import type { Report } from '../../../app/report/write'
import type { Project } from '../../../calc/project/project'
import { exportFile } from '../../frame/files/transfer'
import { runWithProgress } from '../../jobs/progress'
import { useLanguageStore } from '../../stores/language'
import { useNoticeStore } from '../../stores/notices'
import type { job } from './report.worker'
import ReportWorker from './report.worker?worker'

/** Asks where to save a report. False if the user cancels. What it could not print is then shown. */
export async function saveReport({ bytes, warnings }: Report, name: string): Promise<boolean> {
  if (!(await exportFile(name, 'pdf', bytes))) return false
  const { say } = useLanguageStore()
  if (warnings.length > 0) {
    const details = warnings.map((warning) => describeProblem(say, warning))
    useNoticeStore().show({ tone: 'warning', text: say.t('report.savedWithWarnings'), details })
  }
  return true
}

/** The usual report of a project that need not be the open one, with nothing to choose but where to save it. */
export async function exportUsualReport(project: Project): Promise<void> {
  const { language, say } = useLanguageStore()
  try {
    const input = { project, options: { language } }
    const report = await runWithProgress<typeof job>(say.t('report.dialog.progress'), ReportWorker, input)
    if (report) await saveReport(report, project.title?.trim() || say.t('subject.project'))
  } catch (error) {
    useNoticeStore().showError(error)
  }
}
