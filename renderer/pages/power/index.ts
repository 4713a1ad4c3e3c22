import { Cable, FileCode, Zap } from '@lucide/vue'
import type { Feature } from '../../feature'
import { useProjectStore } from '../../stores/project'
import { useSelectionStore } from '../../stores/selection'
import { deferred } from '../../ui/deferred'

const TractionPage = deferred(() => import('./TractionPage.vue'))
const FeederPage = deferred(() => import('./FeederPage.vue'))

export const feature: Feature = {
  commands: [
    {
      id: 'traction.netlist',
      label: 'power.netlist.command',
      menu: 'tools',
      group: 'field',
      icon: FileCode,
      enabled: () => useSelectionStore().circuit !== null && Boolean(useProjectStore().project.traffic?.length),
      run: async () => (await import('./netlist')).exportTractionNetlist(),
    },
  ],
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
