import { basename } from 'node:path'
import { refusal } from '../app/project/disk/failure'
import { Dialogs } from './dialogs'
import type { Calls } from './ipc'
import { buildMenu } from './menu'
import { TaskQueue } from './task-queue'
import type { UserData } from './user-data'
import { UserFiles } from './user-files'
import type { ProjectWindow } from './window'
import type { Windows } from './windows'

/** The desktop's side of the `Host`, for one window. */
export function desktopCalls(window: ProjectWindow, windows: Windows, data: UserData): Calls {
  const { recent, lists, chosen, writes } = data
  const { drafts } = window
  const files = new UserFiles(chosen)
  const saves = new TaskQueue()
  data.saves.push(saves)
  const dialogs = new Dialogs(window.native)
  if (recent.paths[0] !== undefined) dialogs.startBeside(recent.paths[0])

  return {
    async pickFile(title, filters) {
      const path = await dialogs.chooseToOpen(title, filters)
      if (path === undefined) return undefined
      files.allow(path)
      return files.read(path)
    },
    async request() {
      const request = window.currentRequest()
      if (request.path !== undefined) files.allow(request.path)
      return request
    },
    finishRequest: async (path) => window.finishRequest(path),
    dropped: async (path) => files.allow(path),
    readFile: async (path) => files.read(path),
    async markOpened(path) {
      files.markOpened(path)
      dialogs.startBeside(path)
      await writes.run(() => recent.add(path))
    },
    recentFiles: async () => recent.paths.map((path) => ({ name: basename(path), path })),
    clearRecentFiles: () => writes.run(() => recent.clear()),
    async rememberList(path) {
      if (!chosen.has(path)) throw refusal('disk.not-chosen', path)
      await writes.run(() => lists.add(path))
    },

    async saveAs(request) {
      const path = await dialogs.chooseToSave(request)
      if (path === undefined) return undefined
      if (await windows.holderOf(path, window)) throw refusal('disk.write.other-window', path)
      await saves.run(() => files.saveAs(path, request.bytes, { inputs: request.inputs, keepProject: true }))
      return { name: basename(path), path }
    },
    save: (path, bytes, overwrite) => saves.run(() => files.save(path, bytes, overwrite)),

    keepDraft: (draft) =>
      writes.run(() => drafts.keep(draft, draft.path === undefined ? undefined : files.baseline(draft.path))),
    discardDraft: (id) => writes.run(() => drafts.discard(id)),
    leftDrafts: () => writes.run(() => drafts.left()),
    async readDraft(id) {
      const { name, path, baseline, text } = await drafts.read(id)
      // The draft of a file that another window has open comes back as a copy, which Save asks a name for.
      if (path === undefined || baseline === undefined || (await windows.holderOf(path, window))) return { name, text }
      files.resume(path, baseline)
      return { name, path, text }
    },

    newWindow: async (draftId) => windows.open({ draftId }),
    async pickForNewWindow(title, filters) {
      const path = await dialogs.chooseToOpen(title, filters)
      if (path !== undefined) await windows.show([path], window)
    },
    async showHolder(path) {
      const holder = await windows.holderOf(path, window)
      holder?.bringForward()
      return holder !== undefined
    },
    setShown: async (shown) => window.setShown(shown),

    ask: (question) => dialogs.ask(question),
    async setMenu(menu) {
      window.menu = buildMenu(menu, (id) => window.send({ type: 'command', id }))
      windows.showMenu(window)
    },
    useClipboard: async (action) => window.native.webContents[action](),
    setUnsaved: async (unsaved) => window.setUnsaved(unsaved),
    keepOpen: async () => window.endClosing(false),
    async close() {
      await saves.drained()
      await writes.run(() => drafts.discard()).finally(() => window.closeWithoutAsking())
    },
  }
}
