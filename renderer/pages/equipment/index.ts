import { Cpu } from '@lucide/vue'
import type { Feature } from '../../feature'
import { deferred } from '../../ui/deferred'

const EquipmentPage = deferred(() => import('./EquipmentPage.vue'))

export const feature: Feature = {
  pages: [
    {
      id: 'equipment',
      label: 'equipment.page',
      icon: Cpu,
      component: EquipmentPage,
      menu: 'view',
      shortcut: 'Ctrl+3',
      inUse: () => true,
      subjects: ['equipment'],
    },
  ],
}
