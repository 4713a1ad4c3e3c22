import { useDialogStore } from '../../stores/dialogs'
import { useWorkbenchStore } from '../../stores/workbench'
import { deferred } from '../../ui/deferred'
import { useReportChoices, type EarlierRevision } from './choices'

const ReportDialog = deferred(() => import('./ReportDialog.vue'))

export interface Proposal {
  /** The id of a chapter, to print as a document of its own. */
  only?: string
  /** The selected circuits rather than all. */
  selected?: boolean
  earlier?: EarlierRevision
}

/** Opens the export dialog on the open project. The user can change whatever is proposed. */
export async function openReportDialog({ earlier, ...props }: Proposal = {}): Promise<void> {
  if (earlier) useReportChoices().earlier = earlier
  const next = await useDialogStore().open<'titleBlock'>(ReportDialog, props)
  if (next) useWorkbenchStore().showPage('title-block')
}
