import { shallowRef, watch, type Ref } from 'vue'
import { runJob } from '../../../jobs/run'
import { useNoticeStore } from '../../../stores/notices'
import { isHeavy } from '../../../stores/verification/heavy'
import { useCovered } from '../../covered'
import { withParts } from './shared-parts'
import { study, type STUDIES, type StudyName, type Subject } from './studies'
import type { job } from './study.worker'
import StudyWorker from './study.worker?worker'

type Study<Name extends StudyName> = (typeof STUDIES)[Name]

/** So that the verdict is painted first, and a run of edits starts one worker. Copying a large project there takes longer. */
const pauseMs = ({ project }: Subject): number => 120 + Math.min(project.circuits.length, 10_000) / 20

/**
 * A study of one circuit. Where `slow` says so it is made off the window's thread, and is undefined meanwhile: the
 * answer for an earlier project never stands.
 */
export function useStudy<Name extends StudyName>(
  name: Name,
  subject: () => Parameters<Study<Name>>[0] | null,
  slow: (subject: Subject) => boolean = (asked) => Boolean(asked.circuit.branches?.length) || isHeavy(asked),
): Readonly<Ref<ReturnType<Study<Name>> | undefined>> {
  const answer = shallowRef()
  const isCovered = useCovered()
  watch(
    () => (isCovered() ? null : subject()),
    (asked, _, onCleanup) => {
      answer.value = asked && !slow(asked) ? study(name, asked) : undefined
      if (!asked || !slow(asked)) return
      const abort = new AbortController()
      const { signal } = abort
      onCleanup(() => abort.abort())
      const ask = async (): Promise<void> => {
        const sent = await runJob<typeof job>(StudyWorker, { name, subject: asked }, { signal })
        if (!signal.aborted) answer.value = withParts(asked.project, sent)
      }
      setTimeout(() => ask().catch((error) => useNoticeStore().showError(error)), pauseMs(asked))
    },
    { immediate: true },
  )
  return answer
}
