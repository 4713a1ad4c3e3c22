import type { Subject } from '../../../../calc/remedies/advise'
import { useDialogStore } from '../../../stores/dialogs'
import { deferred } from '../../../ui/deferred'

const RemediesDialog = deferred(() => import('./RemediesDialog.vue'))

/** For the circuits that a rule finds wanting; or else for the selected ones, or for all that fail. Or `only` for one signal. */
export function openRemedies(rule?: string, only?: Subject): Promise<unknown> {
  return useDialogStore().open(RemediesDialog, { rule, only })
}
