import { applyTypedText } from '../../frame/files/save'
import { exportFile, projectStem } from '../../frame/files/transfer'
import { runWithProgress } from '../../jobs/progress'
import { useLanguageStore } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import type { job } from './export.worker'
import ExportWorker from './export.worker?worker'

export async function exportProject(kind: 'xlsx' | 'csv'): Promise<void> {
  applyTypedText()
  const { language, say } = useLanguageStore()
  const input = { project: useProjectStore().project, kind, language }
  const bytes = await runWithProgress<typeof job>(say.t('report.exportingSheet'), ExportWorker, input)
  if (bytes) await exportFile(projectStem(), kind, bytes)
}

export async function saveTemplate(): Promise<void> {
  const { say } = useLanguageStore()
  const { writeTemplate } = await import('../../../app/spreadsheet/write')
  await exportFile(say.t('export.templateName'), 'xlsx', await writeTemplate(say))
}
