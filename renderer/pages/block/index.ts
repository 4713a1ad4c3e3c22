import { Milestone } from '@lucide/vue'
import { usesBlock } from '../../../calc/project/block'
import type { Feature } from '../../feature'
import { deferred } from '../../ui/deferred'
import { useBlockStore } from './store'

const BlockPage = deferred(() => import('./BlockPage.vue'))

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
  lists: ['signals', 'overlays'],
  // The store follows the findings that lead to the page, which may not be open yet.
  start: () => void useBlockStore(),
}
