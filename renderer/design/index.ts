import { GitCompareArrows, PackageOpen, Ruler } from '@lucide/vue'
import type { Feature } from '../feature'
import { useDialogStore } from '../stores/dialogs'
import ComparisonPage from './ComparisonPage.vue'
import HeadroomTab from './HeadroomTab.vue'
import MaterialsPage from './MaterialsPage.vue'
import PlannerDialog from './planner/PlannerDialog.vue'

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
