import type { Ref } from 'vue'
import type { Project } from '../../../../calc/project/project'
import type { Advice } from '../../../../calc/remedies/remedy'
import type { Subject } from '../studies/studies'
import { useStudy } from '../studies/use-study'

/** Each remedy is verified with the whole line. On a longer one it is sought off the window's thread. */
const ADVISED_AT_ONCE = 100

function isSlowToAdvise({ circuits, crossBonds, traffic, equipment = {} }: Project): boolean {
  const isSearched = Object.values(equipment).some((set) => set.tolerancePercent ?? set.jointDetector)
  const isBranched = circuits.some(({ branches }) => branches?.length)
  return isSearched || isBranched || Boolean(crossBonds ?? traffic) || circuits.length > ADVISED_AT_ONCE
}

/**
 * Undefined while it is being sought, or for no subject. Advice for an earlier project is never left standing: applying
 * it would undo edits.
 */
export function useAdvice(subject: () => Subject | null): Readonly<Ref<Advice[] | undefined>> {
  return useStudy('advise', subject, ({ project }) => isSlowToAdvise(project))
}
