import type { ReportOptions } from '../../app/report/options'
import { describeProblem } from '../../app/project/problems/describe'
import { fileStem } from '../../app/report/file-name'
import type { Project } from '../../calc/project/project'
import { exportFile } from '../files/transfer'
import { useLanguageStore } from '../stores/language'
import { useNoticeStore } from '../stores/notices'

/** Writes a report and asks where to save it. False if the user cancels that. What it could not print is then shown. */
export async function saveReport(project: Project, options: ReportOptions, name: string): Promise<boolean> {
  // The PDF library and the fonts are set up only when they are first needed.
  const { writeReport } = await import('../../app/report/write')
  const { bytes, warnings } = await writeReport(project, options)
  if (!(await exportFile(name, 'pdf', bytes))) return false
  const { say } = useLanguageStore()
  if (warnings.length > 0) {
    const details = warnings.map((warning) => describeProblem(say, warning))
    useNoticeStore().show({ tone: 'warning', text: say.t('report.savedWithWarnings'), details })
  }
  return true
}

/** The detailed report of a small project that need not be the open one, with no dialog but the one that saves it. */
export async function exportDetailedReport(project: Project): Promise<void> {
  const { language, say } = useLanguageStore()
  try {
    await saveReport(project, { language, detail: 'full' }, fileStem(say, project))
  } catch (error) {
    useNoticeStore().showError(error)
  }
}
