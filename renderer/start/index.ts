import type { Feature } from '../feature'
import { useDialogStore } from '../stores/dialogs'
import ExamplesDialog from './ExamplesDialog.vue'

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
