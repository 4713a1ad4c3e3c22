import { GitCompareArrows, MoveHorizontal, PackageOpen, Ruler } from '@lucide/vue'
import { extentOf } from '../../../calc/project/distance'
import { useCursorStore } from '../../circuits/table/grid/cursor'
import type { Feature } from '../../feature'
import { useDialogStore } from '../../stores/dialogs'
import { useSelectionStore } from '../../stores/selection'
import { deferred } from '../../ui/deferred'
import { openMoveJoint } from './joint/open'

const ComparisonPage = deferred(() => import('./ComparisonPage.vue'))
const HeadroomTab = deferred(() => import('./HeadroomTab.vue'))
const MaterialsPage = deferred(() => import('./MaterialsPage.vue'))
const PlannerDialog = deferred(() => import('./planner/PlannerDialog.vue'))

export const feature: Feature = {
  commands: [
    {
      id: 'table.moveJoint',
      label: 'design.joint.command',
      menu: 'edit',
      group: 'points',
      icon: MoveHorizontal,
      enabled: () => extentOf(useSelectionStore().circuit ?? {}) !== null,
      run: () =>
        openMoveJoint({
          circuit: useSelectionStore().id ?? '',
          end: useCursorStore().column?.key === 'from' ? 'from' : 'to',
        }),
    },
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
