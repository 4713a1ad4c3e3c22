import { Cable, Zap } from '@lucide/vue'
import type { Feature } from '../../feature'
import { deferred } from '../../ui/deferred'

const TractionPage = deferred(() => import('./TractionPage.vue'))
const FeederPage = deferred(() => import('./FeederPage.vue'))

export const feature: Feature = {
  lists: ['traffic', 'cabinets', 'feederRuns'],
  pages: [
    {
      id: 'traction',
      label: 'field.tractionA',
      icon: Zap,
      component: TractionPage,
      inUse: ({ traffic = [] }) => traffic.length > 0,
      subjects: ['traffic', 'traction'],
    },
    {
      id: 'feeder',
      label: 'power.feeder',
      icon: Cable,
      component: FeederPage,
      inUse: ({ cabinets = [], feederRuns = [] }) => cabinets.length + feederRuns.length > 0,
      subjects: ['cabinet', 'feederRun'],
    },
  ],
}
