import { Building2 } from '@lucide/vue'
import type { Feature } from '../../feature'
import { editDefaults } from './actions'

export const feature: Feature = {
  commands: [
    {
      id: 'office.defaults',
      label: 'office.command',
      menu: 'tools',
      icon: Building2,
      withoutProject: true,
      run: () => editDefaults(),
    },
  ],
}
