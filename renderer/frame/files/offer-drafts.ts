import { useDialogStore } from '../../stores/dialogs'
import { deferred } from '../../ui/deferred'
import { useRecoveryStore } from './recovery'

const RecoveryDialog = deferred(() => import('./RecoveryDialog.vue'))

/** Offers back the work that a crash has left, if there is any. */
export async function offerDrafts(): Promise<void> {
  const recovery = useRecoveryStore()
  await recovery.refresh()
  if (recovery.left.length > 0) void useDialogStore().open(RecoveryDialog)
}
