import type { OpenedFile } from '../../../app/host'
import { documentKind, openDocument } from '../../../app/open'
import { InputError, type Problem } from '../../../app/project/problems/problem'
import { host } from '../../host'
import { previewImport } from '../../dialogs/spreadsheets/preview'
import { editDefaults } from '../../dialogs/office/actions'
import { holdsDefaults, readDefaults } from '../../dialogs/office/file'
import { showSignatureNote } from '../../pages/report/signature'
import { useLanguageStore } from '../../stores/language'
import { useNoticeStore } from '../../stores/notices'
import { useProjectStore } from '../../stores/project'
import { useDocumentStore } from './document'
import { withoutExtension } from '../../../app/project/file-name'
import { mayLeaveProject } from './save'

/** Two windows on one file would save over each other. */
async function isOpenElsewhere({ name, path }: OpenedFile): Promise<boolean> {
  if (!host.desktop || path === undefined || !(await host.showHolder(path))) return false
  useNoticeStore().show({ tone: 'info', text: useLanguageStore().say.t('files.window.holds', { name }) })
  return true
}

/** The other faults show in their cells. These may come of a wrong clock, which is worth knowing before a save. */
function showDatesSetAside(faults: readonly Problem[]): void {
  const dates = faults.filter(({ cause }) => cause === 'visit.impossibleDate')
  if (dates.length > 0)
    useNoticeStore().showError(new InputError(dates), useLanguageStore().say.t('visit.datesSetAside'))
}

async function openFile(file: OpenedFile): Promise<void> {
  const { name, bytes } = file
  const documents = useDocumentStore()
  if (holdsDefaults(bytes)) return editDefaults(readDefaults(bytes))
  documents.protect(file)
  if (documentKind(bytes, name) === 'spreadsheet') return previewImport(file)
  const { kind, project, faults, notes } = await openDocument(bytes, { name })
  if (kind === 'project' && (await isOpenElsewhere(file))) return
  if (!(await mayLeaveProject())) return
  if (kind === 'project') {
    useProjectStore().open(project, { name })
    showDatesSetAside(faults)
    return documents.attach(file)
  }
  // A report may have been signed, so the project in it gets no path for Save to write to.
  useProjectStore().open(project, { name: `${withoutExtension(name)}.binario`, unsaved: true })
  useNoticeStore().show({ tone: 'info', text: useLanguageStore().say.t('files.open.fromReport', { name }) })
  showSignatureNote(name, notes)
  showDatesSetAside(faults)
}

/** Opens whatever `read` gives. If it cannot, the user is told why and the open project stays. */
export async function openFrom(read: () => Promise<OpenedFile | undefined>): Promise<void> {
  const { say } = useLanguageStore()
  let file: OpenedFile | undefined
  try {
    file = await read()
    if (file) await openFile(file)
  } catch (error) {
    useNoticeStore().showError(
      error,
      file ? say.t('files.open.failed', { name: file.name }) : say.t('files.open.unread'),
    )
  }
}

export const openPath = (path: string): Promise<void> =>
  openFrom(async () => (host.desktop ? host.readFile(path) : undefined))
