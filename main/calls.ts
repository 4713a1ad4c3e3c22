import { basename, join } from 'node:path'
import { app } from 'electron'
import { Dialogs } from './dialogs'
import type { Drafts } from './drafts'
import type { Calls } from './ipc'
import { showMenu } from './menu'
import { RecentFiles } from './recent-files'
import { UserFiles } from './user-files'
import type { MainWindow } from './window'
import type { WriteQueue } from './write-queue'

interface Parts {
  window: MainWindow
  drafts: Drafts
  writes: WriteQueue
  takeRequestedPath(): string | undefined
}

/** The desktop's side of the `Host`. */
export function desktopCalls({ window, drafts, writes, takeRequestedPath }: Parts): Calls {
  const files = new UserFiles()
  const dialogs = new Dialogs(window.native)
  const recent = new RecentFiles(join(app.getPath('userData'), 'recent.json'))
  for (const path of recent.paths) files.allow(path)
  if (recent.paths[0] !== undefined) dialogs.startBeside(recent.paths[0])

  return {
    async pickFile(title, filters) {
      const path = await dialogs.chooseToOpen(title, filters)
      if (path === undefined) return undefined
      files.allow(path)
      return files.read(path)
    },
    async takeRequestedPath() {
      const path = takeRequestedPath()
      if (path !== undefined) files.allow(path)
      return path
    },
    dropped: async (path) => files.allow(path),
    readFile: async (path) => files.read(path),
    async markOpened(path) {
      files.markOpened(path)
      dialogs.startBeside(path)
      await writes.run(() => recent.add(path))
    },
    recentFiles: async () => recent.paths.map((path) => ({ name: basename(path), path })),
    clearRecentFiles: () => writes.run(() => recent.clear()),

    async saveAs(request) {
      const path = await dialogs.chooseToSave(request)
      if (path === undefined) return undefined
      await writes.run(() => files.saveAs(path, request.bytes, request.inputs))
      return { name: basename(path), path }
    },
    save: (path, bytes, overwrite) => writes.run(() => files.save(path, bytes, overwrite)),

    keepDraft: (draft) =>
      writes.run(() => drafts.keep(draft, draft.path === undefined ? undefined : files.baseline(draft.path))),
    discardDraft: (id) => writes.run(() => drafts.discard(id)),
    leftDrafts: () => writes.run(() => drafts.left()),
    async readDraft(id) {
      const { name, path, baseline, text } = await drafts.read(id)
      if (path === undefined || baseline === undefined) return { name, text }
      files.resume(path, baseline)
      return { name, path, text }
    },

    ask: (question) => dialogs.ask(question),
    setMenu: async (menu) => showMenu(menu, (id) => window.send({ type: 'command', id })),
    useClipboard: async (action) => window.native.webContents[action](),
    setUnsaved: async (unsaved) => window.setUnsaved(unsaved),
    async close() {
      await writes.run(() => drafts.discard()).finally(() => window.closeWithoutAsking())
    },
  }
}
