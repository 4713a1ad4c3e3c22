import type { OpenedFile } from '../../app/host'
import { readProject } from '../../app/project/read'
import { host } from '../host'
import { useLanguageStore } from '../stores/language'
import { useNoticeStore } from '../stores/notices'
import { useProjectStore } from '../stores/project'
import { useDocumentStore } from './document'
import { mayLeaveProject } from './save'

async function openFile(file: OpenedFile): Promise<void> {
  const { project } = readProject(file.bytes)
  if (!(await mayLeaveProject())) return
  useProjectStore().open(project, { name: file.name })
  await useDocumentStore().attach(file)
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
