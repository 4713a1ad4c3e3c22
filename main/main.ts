import { accessSync, constants, mkdirSync } from 'node:fs'
import { app, Menu } from 'electron'
import { desktopCalls } from './calls'
import { requestedPaths } from './command-line'
import { answerCalls } from './ipc'
import { confinePage, servePage } from './page'
import { showStartFailure } from './start-failure'
import { openUserData } from './user-data'
import { Windows } from './windows'

function giveUp(cause: unknown): void {
  showStartFailure(cause)
  app.exit(1)
}

function openWindows(): Windows {
  servePage()
  const data = openUserData(app.getPath('userData'))
  const windows: Windows = new Windows(data, (window) => desktopCalls(window, windows, data))
  answerCalls((sender) => windows.callsOf(sender))
  app.on('before-quit', (event) => {
    if (windows.count === 0) return
    event.preventDefault()
    void windows.closeAll()
  })
  app.on('window-all-closed', () => app.quit())
  app.once('will-quit', (event) => {
    event.preventDefault()
    // Electron ignores a quit asked for while it is still handling this one.
    void Promise.all([data.writes, ...data.saves].map((queue) => queue.drained())).then(() =>
      setImmediate(() => app.quit()),
    )
  })
  return windows
}

/** The lock lies in the data folder, so a folder that cannot be written looks like a Binario that is running already. */
function leaveToFirstInstance(): void {
  const folder = app.getPath('userData')
  mkdirSync(folder, { recursive: true })
  accessSync(folder, constants.W_OK)
  app.quit()
}

function start(): void {
  const paths = requestedPaths(process.argv, process.cwd(), process.defaultApp === true)
  // The paths travel as data because Chromium reorders the arguments of a second instance.
  if (!app.requestSingleInstanceLock({ paths })) return leaveToFirstInstance()
  confinePage()
  Menu.setApplicationMenu(null)

  const ready = app.whenReady().then(openWindows)
  const show = (wanted: string[]): Promise<void> => ready.then((windows) => windows.show(wanted))
  app.on('second-instance', (_event, _argv, _folder, data) => {
    show((data as { paths?: string[] } | null)?.paths ?? []).catch(showStartFailure)
  })
  app.on('open-file', (event, path) => {
    event.preventDefault()
    show([path]).catch(showStartFailure)
  })
  show(paths).catch(giveUp)
}

try {
  start()
} catch (error) {
  giveUp(error)
}
