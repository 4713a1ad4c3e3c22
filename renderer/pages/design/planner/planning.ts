import { shallowRef, watch, type Ref } from 'vue'
import type { Planning } from '../../../../calc/design/plan/plan'
import { withParts } from '../../../circuits/detail/studies/shared-parts'
import { runJob } from '../../../jobs/run'
import { useNoticeStore } from '../../../stores/notices'
import type { PlanRequest } from './draft'
import type { job } from './planner.worker'
import PlannerWorker from './planner.worker?worker'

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
      const abort = new AbortController()
      onCleanup(() => abort.abort())
      runJob<typeof job>(PlannerWorker, asked, { signal: abort.signal }).then(
        (sent) => abort.signal.aborted || (planning.value = withParts(asked.project, sent) as Planning),
        (error: unknown) => useNoticeStore().showError(error),
      )
    },
    { immediate: true, flush: 'sync' },
  )
  return planning
}
