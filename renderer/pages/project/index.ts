import { MapPinned } from '@lucide/vue'
import type { Feature } from '../../feature'
import { deferred } from '../../ui/deferred'

const ProjectPage = deferred(() => import('./ProjectPage.vue'))

export const feature: Feature = {
  pages: [
    {
      id: 'project',
      label: 'project.page',
      icon: MapPinned,
      component: ProjectPage,
      menu: 'view',
      shortcut: 'Ctrl+2',
      inUse: () => true,
      subjects: ['project'],
    },
  ],
}
