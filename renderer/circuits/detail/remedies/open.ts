import { useDialogStore } from '../../../stores/dialogs'
import { deferred } from '../../../ui/deferred'

const RemediesDialog = deferred(() => import('./RemediesDialog.vue'))

/** For the circuits that a rule finds wanting; or else for the selected ones, or for all that fail. */
export function openRemedies(rule?: string): Promise<unknown> {
  return useDialogStore().open(RemediesDialog, { rule })
}
