import { applyTypedText } from '../../frame/files/save'
import { exportFile, projectStem } from '../../frame/files/transfer'
import { runWithProgress } from '../../jobs/progress'
import { useLanguageStore } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import type { job } from './workbook.worker'
import WorkbookWorker from './workbook.worker?worker'

/** Saves the workbook of `binario adjustment-sheets`. */
export async function exportCrewWorkbook(): Promise<void> {
  applyTypedText()
  const { language, say } = useLanguageStore()
  const input = { project: useProjectStore().project, language }
  const bytes = await runWithProgress<typeof job>(say.t('report.exportingSheet'), WorkbookWorker, input)
  if (bytes) await exportFile(`${projectStem()} - ${say.t('fieldWork.sheet.title')}`, 'xlsx', bytes)
}
