import { Zap } from '@lucide/vue'
import type { Feature } from '../../feature'
import { useDialogStore } from '../../stores/dialogs'
import { deferred } from '../../ui/deferred'

const OneCircuitDialog = deferred(() => import('./OneCircuitDialog.vue'))

export const feature: Feature = {
  commands: [
    {
      id: 'oneCircuit.open',
      label: 'oneCircuit.command',
      menu: 'tools',
      icon: Zap,
      withoutProject: true,
      run: () => useDialogStore().open(OneCircuitDialog),
    },
  ],
}
