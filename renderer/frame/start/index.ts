import type { Feature } from '../../feature'
import { useDialogStore } from '../../stores/dialogs'
import { deferred } from '../../ui/deferred'

const ExamplesDialog = deferred(() => import('./ExamplesDialog.vue'))

export const feature: Feature = {
  commands: [
    {
      id: 'file.examples',
      label: 'start.openExample',
      menu: 'file',
      group: 'open',
      withoutProject: true,
      run: () => useDialogStore().open(ExamplesDialog),
    },
  ],
}
