import type { PlanFormat } from '../../../../app/drawing/plan/write'
import { applyTypedText } from '../../../frame/files/save'
import { exportFile, projectStem } from '../../../frame/files/transfer'
import { runWithProgress } from '../../../jobs/progress'
import { useLanguageStore } from '../../../stores/language'
import { useProjectStore } from '../../../stores/project'
import type { job } from './plan.worker'
import PlanWorker from './plan.worker?worker'

export async function exportPlan(format: PlanFormat): Promise<void> {
  applyTypedText()
  const { language, say } = useLanguageStore()
  const order = { project: useProjectStore().project, format, language }
  const bytes = await runWithProgress<typeof job>(say.t('circuitPlan.title'), PlanWorker, order)
  if (bytes) await exportFile(say.t('circuitPlan.fileName', { name: projectStem() }), format, bytes)
}
