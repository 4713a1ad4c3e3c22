import { ListChecks } from '@lucide/vue'
import type { Feature } from '../../feature'
import { deferred } from '../../ui/deferred'

const FindingsPage = deferred(() => import('./FindingsPage.vue'))

export const feature: Feature = {
  pages: [
    {
      id: 'findings',
      label: 'findings.page',
      icon: ListChecks,
      component: FindingsPage,
      menu: 'view',
      shortcut: 'Ctrl+4',
      inUse: () => true,
    },
  ],
}
