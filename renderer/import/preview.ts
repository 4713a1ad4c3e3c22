import type { OpenedFile } from '../../app/host'
import { openSheets } from '../../app/spreadsheet/formats/open'
import { chooseSheet } from '../../app/spreadsheet/choose-sheet'
import { withoutExtension } from '../files/names'
import { mayLeaveProject } from '../files/save'
import { useDialogStore } from '../stores/dialogs'
import { useLanguageStore } from '../stores/language'
import { useNoticeStore } from '../stores/notices'
import { useProjectStore } from '../stores/project'
import { useSelectionStore } from '../stores/selection'
import type { Outcome } from './draft'
import ImportDialog from './ImportDialog.vue'

async function apply({ project, destination, summary, firstId }: Outcome, name: string | undefined): Promise<void> {
  const projects = useProjectStore()
  const { say } = useLanguageStore()
  if (destination !== 'new') projects.edit(() => project)
  else if (!(await mayLeaveProject())) return
  else projects.open(project, { name: name && `${withoutExtension(name)}.binario`, unsaved: true })
  if (firstId !== undefined) useSelectionStore().reveal(firstId)
  useNoticeStore().show({ tone: 'done', text: say.t('import.done', { counts: summary }) })
}

async function preview(bytes: Uint8Array, name?: string): Promise<void> {
  const { say } = useLanguageStore()
  try {
    const sheets = await openSheets(bytes)
    const title = name === undefined ? say.t('import.titlePasted') : say.t('import.title', { name })
    const { chosen, names } = chooseSheet(sheets)
    const props = { title, sheets, names, firstSheet: chosen.name }
    const outcome = await useDialogStore().open<Outcome>(ImportDialog, props)
    if (outcome) await apply(outcome, name)
  } catch (error) {
    useNoticeStore().showError(
      error,
      name === undefined ? say.t('import.failedPasted') : say.t('import.failed', { name }),
    )
  }
}

/** Shows how a spreadsheet would be read, and imports it if the user agrees. No project need be open. */
export function previewImport({ bytes, name }: Pick<OpenedFile, 'bytes' | 'name'>): Promise<void> {
  return preview(bytes, name)
}

/** The same, for cells that were pasted with their header. */
export function importPasted(clipboard: string): Promise<void> {
  return preview(new TextEncoder().encode(clipboard))
}
