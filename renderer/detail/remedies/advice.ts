import { shallowRef, watch, type Ref } from 'vue'
import type { Circuit } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import { advise } from '../../../calc/remedies/advise'
import type { Advice } from '../../../calc/remedies/remedy'
import type { Check } from '../../../calc/rules/check'

/** Each remedy is tried on the whole line. On a longer one the search waits, so that the verdict shows first. */
const ADVISED_AT_ONCE = 500
const PAUSE_MS = 250

/** Null while it is being sought. Advice for an earlier project is never left standing: applying it would undo edits. */
export function useAdvice(
  subject: () => { project: Project; circuit: Circuit; lineChecks?: readonly Check[] },
): Ref<Advice[] | null> {
  const advice = shallowRef<Advice[] | null>(null)
  watch(
    subject,
    ({ project, circuit, lineChecks }, _, onCleanup) => {
      const seek = (): void => void (advice.value = advise(project, circuit, lineChecks))
      advice.value = null
      if (project.circuits.length <= ADVISED_AT_ONCE) return seek()
      const timer = setTimeout(seek, PAUSE_MS)
      onCleanup(() => clearTimeout(timer))
    },
    { immediate: true },
  )
  return advice
}
