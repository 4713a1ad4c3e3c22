import { join } from 'node:path'
import { app, BrowserWindow, nativeTheme, screen } from 'electron'
import type { DesktopEvent } from '../app/host'
import { PAGE_URL } from './page'

const SIZE = { width: 1366, height: 768 }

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
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#16191d' : '#ffffff',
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

/** The one window. While it holds unsaved work, the page decides whether it may close. */
export class MainWindow {
  readonly native = createWindow()
  private unsaved = false
  private responsive = true

  /** `onCrash` runs before the page is loaded anew. */
  constructor(onCrash: () => void) {
    const { native } = this
    native.on('unresponsive', () => (this.responsive = false))
    native.on('responsive', () => (this.responsive = true))
    native.on('close', (event) => {
      // A hung page cannot ask. Its draft stays, and is offered at the next start.
      if (!this.unsaved || !this.responsive) return
      event.preventDefault()
      this.send({ type: 'close-requested' })
    })
    native.webContents.on('render-process-gone', (_, { reason }) => {
      this.unsaved = false
      this.responsive = true
      if (reason === 'clean-exit' || reason === 'launch-failed') return
      onCrash()
      this.load()
    })
  }

  load(): void {
    void this.native.loadURL(PAGE_URL)
  }

  setUnsaved(unsaved: boolean): void {
    this.unsaved = unsaved
    this.native.setDocumentEdited(unsaved)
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
    this.unsaved = false
    this.native.close()
  }
}
