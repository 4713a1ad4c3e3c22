import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { useProjectStore } from '../../../stores/project'
import { useSelectionStore } from '../../../stores/selection'
import { draftFor, type Draft } from './draft'

/** The planner's form outlives its dialog, so that Esc loses nothing. */
export const useDraftStore = defineStore('planner-draft', () => {
  const projects = useProjectStore()
  const selection = useSelectionStore()
  const draft = shallowRef<Draft>(draftFor(projects.project, []))
  /** What the form was begun from. */
  let begun: string | undefined

  /** Takes up the form as it was left, unless another project or other circuits are now to be planned. */
  function resume(): void {
    const fresh = draftFor(projects.project, selection.circuits)
    const about = JSON.stringify([projects.openings, fresh])
    if (begun === about) return
    begun = about
    draft.value = fresh
  }

  function discard(): void {
    begun = undefined
  }

  return { draft, resume, discard }
})
