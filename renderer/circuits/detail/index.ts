import { Split, Wrench } from '@lucide/vue'
import type { Feature } from '../../feature'
import { useSelectionStore } from '../../stores/selection'
import { MAIN_PAGE, useWorkbenchStore } from '../../stores/workbench'
import { afterFirstPaint, deferred } from '../../ui/deferred'
import { useLayoutStore } from '../../frame/workbench/layout'
import { openRemedies } from './remedies/open'

function openPoints(): void {
  const selection = useSelectionStore()
  useLayoutStore().showsDetail = true
  if (selection.id !== null) selection.reveal(selection.id, 'branches')
}

export const feature: Feature = {
  commands: [
    {
      id: 'detail.points',
      label: 'points.command',
      menu: 'edit',
      group: 'points',
      icon: Split,
      enabled: () => useWorkbenchStore().pageId === MAIN_PAGE && useSelectionStore().circuit !== null,
      run: openPoints,
    },
    {
      id: 'table.remedies',
      label: 'remedy.many.command',
      menu: 'tools',
      group: 'design',
      icon: Wrench,
      run: () => openRemedies(),
    },
  ],
  slots: {
    detail: afterFirstPaint(() => import('./DetailPane.vue')),
    remedies: deferred(() => import('./remedies/RemedyList.vue')),
  },
}
