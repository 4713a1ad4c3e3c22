import { join } from 'node:path'
import { app, Menu } from 'electron'
import { desktopCalls } from './calls'
import { requestedPath } from './command-line'
import { Drafts } from './drafts'
import { answerCalls } from './ipc'
import { confinePage, servePage } from './page'
import { MainWindow } from './window'
import { WriteQueue } from './write-queue'

const writes = new WriteQueue()
let window: MainWindow | undefined
let requested = requestedPath(process.argv, process.cwd(), process.defaultApp === true)

function request(path: string | undefined): void {
  window?.bringForward()
  if (path === undefined) return
  requested = path
  window?.send({ type: 'file-requested' })
}

function takeRequestedPath(): string | undefined {
  const path = requested
  requested = undefined
  return path
}

function openWindow(): void {
  servePage()
  const drafts = new Drafts(join(app.getPath('userData'), 'recovery'))
  window = new MainWindow(() => drafts.abandon())
  answerCalls(window.native.webContents, desktopCalls({ window, drafts, writes, takeRequestedPath }))
  window.load()
}

// The path travels as data because Chromium reorders the arguments of a second instance.
if (app.requestSingleInstanceLock({ path: requested })) {
  confinePage()
  Menu.setApplicationMenu(null)
  app.on('second-instance', (_event, _argv, _folder, data) => request((data as { path?: string } | null)?.path))
  app.on('open-file', (event, path) => {
    event.preventDefault()
    request(path)
  })
  app.on('window-all-closed', () => app.quit())
  app.once('will-quit', (event) => {
    event.preventDefault()
    // Electron ignores a quit asked for while it is still handling this one.
    void writes.drained().then(() => setImmediate(() => app.quit()))
  })
  void app.whenReady().then(openWindow)
} else {
  app.quit()
}
