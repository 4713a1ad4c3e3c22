import { computed, type Ref } from 'vue'
import type { Circuit } from '../../../../calc/project/circuit'
import type { Project } from '../../../../calc/project/project'
import type { Advice, Standing } from '../../../../calc/remedies/remedy'
import { isHeavy } from '../../../stores/verification/heavy'
import { useStudy } from '../studies/use-study'

/** Each remedy is tried on the whole line. On a longer one it is sought off the window's thread. */
const ADVISED_AT_ONCE = 500

interface Subject {
  project: Project
  circuit: Circuit
  standing?: Standing
}

/** The standing is asked for only where it is used. */
type Wanted = Omit<Subject, 'standing'> & { standing?: () => Standing }

function isSlow({ project, circuit, standing }: Subject | Wanted): boolean {
  if (circuit.branches?.length || isHeavy({ project, circuit }) || project.crossBonds) return true
  return project.circuits.length > (standing ? ADVISED_AT_ONCE : 1)
}

/**
 * Undefined while it is being sought, or for no subject. Advice for an earlier project is never left standing: applying
 * it would undo edits.
 */
export function useAdvice(subject: () => Wanted | null): Readonly<Ref<Advice[] | undefined>> {
  const asked = computed(() => {
    const wanted = subject()
    // A worker finds the standing sooner than it could be copied there.
    return wanted && { ...wanted, standing: isSlow(wanted) ? undefined : wanted.standing?.() }
  })
  return useStudy('advise', () => asked.value, isSlow)
}
