import { CircleHelp } from '@lucide/vue'
import type { Feature } from '../../feature'
import { useDialogStore } from '../../stores/dialogs'
import { useVerificationStore } from '../../stores/verification/index'
import { deferred } from '../../ui/deferred'

const QuestionsDialog = deferred(() => import('./QuestionsDialog.vue'))

export const feature: Feature = {
  commands: [
    {
      id: 'questions.settle',
      label: 'settle.command',
      menu: 'edit',
      icon: CircleHelp,
      enabled: () => Boolean(useVerificationStore().questions?.length),
      run: () => useDialogStore().open(QuestionsDialog),
    },
  ],
}
