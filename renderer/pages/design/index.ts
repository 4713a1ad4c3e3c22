import { GitCompareArrows, PackageOpen, Ruler } from '@lucide/vue'
import type { Feature } from '../../feature'
import { useDialogStore } from '../../stores/dialogs'
import { deferred } from '../../ui/deferred'

const ComparisonPage = deferred(() => import('./ComparisonPage.vue'))
const HeadroomTab = deferred(() => import('./HeadroomTab.vue'))
const MaterialsPage = deferred(() => import('./MaterialsPage.vue'))
const PlannerDialog = deferred(() => import('./planner/PlannerDialog.vue'))

export const feature: Feature = {
  commands: [
    {
      id: 'design.plan',
      label: 'design.plan.command',
      menu: 'tools',
      group: 'design',
      icon: Ruler,
      withoutProject: true,
      run: () => useDialogStore().open(PlannerDialog),
    },
  ],
  pages: [
    { id: 'materials', label: 'design.materials.title', icon: PackageOpen, component: MaterialsPage },
    { id: 'comparison', label: 'design.compare.title', icon: GitCompareArrows, component: ComparisonPage },
  ],
  detailTabs: [{ id: 'headroom', label: 'design.headroom.tab', component: HeadroomTab }],
}
