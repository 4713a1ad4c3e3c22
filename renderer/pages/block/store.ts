import { defineStore } from 'pinia'
import { ref, shallowRef, watch } from 'vue'
import type { Extent } from '../../../calc/project/distance'
import { useProjectStore } from '../../stores/project'
import { useSelectionStore } from '../../stores/selection'

export type BlockTab = 'signals' | 'sequence' | 'overlays' | 'supply'

/** Where the user is on the block's page. It outlives the page, but not the project. */
export const useBlockStore = defineStore('block', () => {
  const projects = useProjectStore()
  const selection = useSelectionStore()
  const tab = ref<BlockTab>('signals')
  /** Places in the project's lists, which a change of id does not move. */
  const signalIndex = ref(0)
  const overlayIndex = ref(0)
  /** The stretch that the diagram zooms to. */
  const focus = shallowRef<Extent | null>(null)

  function showSignal(id: string): void {
    tab.value = 'signals'
    signalIndex.value = projects.project.signals?.findIndex((signal) => signal.id === id) ?? 0
  }

  watch(
    () => selection.subject,
    (subject) => {
      if (subject?.kind === 'signal') showSignal(subject.id)
      if (subject?.kind === 'feeder') tab.value = 'supply'
      if (subject?.kind === 'overlay') tab.value = 'overlays'
    },
  )

  watch(
    () => projects.openings,
    () => {
      tab.value = 'signals'
      signalIndex.value = overlayIndex.value = 0
      focus.value = null
    },
    { flush: 'sync' },
  )

  return { tab, signalIndex, overlayIndex, focus, showSignal }
})
