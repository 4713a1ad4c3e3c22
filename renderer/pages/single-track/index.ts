import { ArrowLeftRight, Construction, Fence } from '@lucide/vue'
import { hasCrossings, hasFixedCurrent, hasSingleLineWorking } from '../../../calc/single-track/findings'
import type { Feature } from '../../feature'
import { deferred } from '../../ui/deferred'

const CrossingsPage = deferred(() => import('./CrossingsPage.vue'))
const FixedBlockPage = deferred(() => import('./FixedBlockPage.vue'))
const SingleLinePage = deferred(() => import('./SingleLinePage.vue'))

export const feature: Feature = {
  lists: ['crossingGroups', 'crossings', 'singleLineWorking'],
  pages: [
    {
      id: 'crossings',
      label: 'crossings.title',
      icon: Fence,
      component: CrossingsPage,
      inUse: hasCrossings,
      subjects: ['crossingGroup', 'crossing'],
    },
    {
      id: 'fixed-block',
      label: 'reversal.page',
      icon: ArrowLeftRight,
      component: FixedBlockPage,
      inUse: hasFixedCurrent,
      subjects: ['stretch'],
    },
    {
      id: 'single-line',
      label: 'singleLine.title',
      icon: Construction,
      component: SingleLinePage,
      inUse: hasSingleLineWorking,
    },
  ],
}
