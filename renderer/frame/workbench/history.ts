import { watch } from 'vue'
import type { Project } from '../../../calc/project/project'
import { useProjectStore } from '../../stores/project'
import { useSelectionStore } from '../../stores/selection'
import { MAIN_PAGE, useWorkbenchStore } from '../../stores/workbench'

/** The page on which the edit that gave each project was made. */
const madeOn = new WeakMap<Project, string>()

export function noteWhereEditsAreMade(): void {
  const projects = useProjectStore()
  const workbench = useWorkbenchStore()
  watch(
    () => projects.project,
    (project) => madeOn.has(project) || madeOn.set(project, workbench.pageId),
    { flush: 'sync' },
  )
}

/** Undoes or redoes, and brings the change into view: one that nobody sees is easily saved by mistake. */
export function travel(direction: 'undo' | 'redo'): void {
  const projects = useProjectStore()
  const selection = useSelectionStore()
  const before = projects.project
  projects[direction]()
  const after = projects.project

  const page = madeOn.get(direction === 'undo' ? before : after) ?? MAIN_PAGE
  useWorkbenchStore().showPage(page)
  if (page !== MAIN_PAGE) return
  const kept = new Set(before.circuits)
  const changed = after.circuits.filter((circuit) => !kept.has(circuit))
  if (changed[0] && !changed.some(({ id }) => id === selection.id)) selection.select(changed[0].id)
}
