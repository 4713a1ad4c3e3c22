import type { JointAt } from '../../../../calc/design/move-joint'
import type { KmPoint } from '../../../../calc/project/distance'
import { useDialogStore } from '../../../stores/dialogs'
import { deferred } from '../../../ui/deferred'

const MoveJointDialog = deferred(() => import('./MoveJointDialog.vue'))

/** Asks where a joint is to go, and moves it as one undo step. `to` is offered first, as after a drag. */
export function openMoveJoint(joint: JointAt, to?: KmPoint): Promise<unknown> {
  return useDialogStore().open(MoveJointDialog, { joint, to })
}
