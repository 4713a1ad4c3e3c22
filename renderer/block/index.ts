import { Milestone } from '@lucide/vue'
import { usesBlock } from '../../calc/project/block'
import type { Feature } from '../feature'
import BlockPage from './BlockPage.vue'
import { useBlockStore } from './store'

export const feature: Feature = {
  pages: [
    {
      id: 'block',
      label: 'block.page',
      icon: Milestone,
      component: BlockPage,
      inUse: usesBlock,
      subjects: ['signal', 'overlay', 'feeder'],
    },
  ],
  // The store follows the findings that lead to the page, which may not be open yet.
  start: () => void useBlockStore(),
}
