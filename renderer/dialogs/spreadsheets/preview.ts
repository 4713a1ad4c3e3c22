import { differences } from '../../../app/compare/differences'
import type { OpenedFile } from '../../../app/host'
import { withoutExtension } from '../../../app/project/file-name'
import { applyTypedText } from '../../frame/files/save'
import { pickFile } from '../../frame/files/transfer'
import { runWithProgress } from '../../jobs/progress'
import { savedDefaults } from '../office/saved'
import { useDialogStore } from '../../stores/dialogs'
import { useLanguageStore } from '../../stores/language'
import { useNoticeStore } from '../../stores/notices'
import { useProjectStore } from '../../stores/project'
import { useWorkbenchStore } from '../../stores/workbench'
import type { Imported } from './draft'
import { useListPlace } from './list-place'
import { requestFor } from './parsing'
import type { job } from './read.worker'
import ReadWorker from './read.worker?worker'

type List = Partial<OpenedFile> & Pick<OpenedFile, 'bytes'>

function apply({ project, destination, summary, firstId }: Imported, { name, path }: List): void {
  const projects = useProjectStore()
  const { say } = useLanguageStore()
  if (destination !== 'new') {
    // A list that changes nothing leaves nothing to save or to undo.
    if (differences(projects.project, project).length > 0) projects.replace(project)
  } else projects.open(project, { name: name && `${withoutExtension(name)}.binario`, unsaved: true })
  if (path !== undefined && project.source?.name === name) void useListPlace().note(path)
  if (firstId !== undefined) useWorkbenchStore().showSubject({ subjectKind: 'circuit', subject: firstId })
  const text = say.t(destination === 'update' ? 'update.done' : 'import.done', { counts: summary })
  useNoticeStore().show({ tone: 'done', text })
}

async function preview(file: List, props: { updating?: boolean; recalledPath?: string } = {}): Promise<void> {
  const { say } = useLanguageStore()
  const { name, bytes } = file
  try {
    applyTypedText()
    const office = savedDefaults()
    const request = requestFor(file, { given: {}, project: useProjectStore().project, office })
    const title = name === undefined ? say.t('import.parsing') : say.t('import.parsingFile', { name })
    const first = await runWithProgress<typeof job>(title, ReadWorker, request)
    if (!first) return
    const { default: ImportDialog } = await import('./ImportDialog.vue')
    const list = { name, bytes, first, office }
    const imported = await useDialogStore().open<Imported | 'another'>(ImportDialog, { list, ...props })
    if (imported === 'another') await updateFromChosen()
    else if (imported) apply(imported, file)
  } catch (error) {
    const text = name === undefined ? say.t('import.failedPasted') : say.t('import.failed', { name })
    useNoticeStore().showError(error, text)
  }
}

/** Shows how a spreadsheet would be read, and imports it if the user agrees. No project need be open. */
export function previewImport(file: OpenedFile): Promise<void> {
  return preview(file)
}

/** The same, for cells that were pasted with their header. */
export function importPasted(clipboard: string): Promise<void> {
  return preview({ bytes: new TextEncoder().encode(clipboard) })
}

async function updateFromChosen(): Promise<void> {
  const file = await pickFile('spreadsheet')
  if (file) await preview(file, { updating: true })
}

/** Reads the project's list again from where it was, or else asks for it. */
export async function updateFromList(): Promise<void> {
  const file = await useListPlace().read()
  await (file ? preview(file, { updating: true, recalledPath: file.path }) : updateFromChosen())
}
