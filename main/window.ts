import { join } from 'node:path'
import { app, BrowserWindow, nativeTheme, screen } from 'electron'
import type { DesktopEvent } from '../app/host'
import { PAGE_URL } from './page'

const SIZE = { width: 1366, height: 768 }
/** How long a page with nothing unsaved has to object to closing. */
const SILENCE_MS = 5000
/** A second crash this soon means that the page cannot start at all. */
const CRASH_LOOP_MS = 5000

function createWindow(): BrowserWindow {
  const room = screen.getPrimaryDisplay().workAreaSize
  const window = new BrowserWindow({
    ...SIZE,
    useContentSize: true,
    minWidth: 900,
    minHeight: 560,
    title: app.name,
    // The page draws the same menus in its toolbar. Alt brings up the native ones.
    autoHideMenuBar: true,
    icon: join(__dirname, 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14171c' : '#eef0f3',
    webPreferences: {
      preload: join(__dirname, 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      devTools: !app.isPackaged,
    },
  })
  if (room.width <= SIZE.width || room.height <= SIZE.height) window.maximize()
  return window
}

/** The one window. The page decides whether it may close, since it may hold unsaved work or text half typed. */
export class MainWindow {
  readonly native = createWindow()
  private unsaved = false
  private responsive = true
  private lastCrashMs = -Infinity
  private closeTimer?: NodeJS.Timeout

  /** `onCrash` runs before the page is loaded anew. */
  constructor(onCrash: () => void) {
    const { native } = this
    native.on('unresponsive', () => (this.responsive = false))
    native.on('responsive', () => (this.responsive = true))
    native.on('close', (event) => {
      // A hung page cannot ask. Its draft stays, and is offered at the next start.
      if (!this.responsive) return
      event.preventDefault()
      this.send({ type: 'close-requested' })
      if (!this.unsaved) this.closeTimer ??= setTimeout(() => this.closeWithoutAsking(), SILENCE_MS)
    })
    native.webContents.on('render-process-gone', (_, { reason }) => {
      this.setUnsaved(false)
      this.responsive = true
      if (reason === 'clean-exit') return
      if (Date.now() - this.lastCrashMs < CRASH_LOOP_MS) return app.exit(1)
      this.lastCrashMs = Date.now()
      onCrash()
      this.load()
    })
  }

  load(): void {
    // It is rejected when the window is closed or the page dies meanwhile, and both are dealt with above.
    this.native.loadURL(PAGE_URL).catch(() => undefined)
  }

  setUnsaved(unsaved: boolean): void {
    this.unsaved = unsaved
    if (!this.native.isDestroyed()) this.native.setDocumentEdited(unsaved)
    if (!unsaved) return
    clearTimeout(this.closeTimer)
    this.closeTimer = undefined
  }

  send(event: DesktopEvent): void {
    if (!this.native.isDestroyed()) this.native.webContents.send('event', event)
  }

  bringForward(): void {
    if (this.native.isDestroyed()) return
    if (this.native.isMinimized()) this.native.restore()
    this.native.focus()
  }

  closeWithoutAsking(): void {
    if (!this.native.isDestroyed()) this.native.destroy()
  }
}
