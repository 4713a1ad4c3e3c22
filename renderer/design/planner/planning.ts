import { shallowRef, watch, type Ref } from 'vue'
import type { Planning } from '../../../calc/design/plan/plan'
import type { Stretch } from '../../../calc/design/plan/stretch'
import type { Project } from '../../../calc/project/project'
import { useNoticeStore } from '../../stores/notices'
import PlannerWorker from './planner.worker?worker'

export interface PlanRequest {
  project: Project
  stretch: Stretch
}

/**
 * The answer to the present request, or null while there is none: never that to an earlier one. A long stretch takes
 * seconds, so each request has a worker of its own, which the next one ends.
 */
export function usePlanning(request: Readonly<Ref<PlanRequest | null>>): Readonly<Ref<Planning | null>> {
  const planning = shallowRef<Planning | null>(null)
  watch(
    request,
    (asked, _before, onCleanup) => {
      planning.value = null
      if (!asked) return
      const worker = new PlannerWorker()
      worker.onmessage = ({ data }: MessageEvent<Planning>) => (planning.value = data)
      worker.onerror = ({ message }) => useNoticeStore().showError(new Error(message))
      worker.postMessage(asked)
      onCleanup(() => {
        worker.onmessage = null
        worker.terminate()
      })
    },
    { immediate: true, flush: 'sync' },
  )
  return planning
}
