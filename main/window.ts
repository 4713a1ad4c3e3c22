import { join } from 'node:path'
import { app, BrowserWindow, nativeTheme, screen, type Menu } from 'electron'
import type { DesktopEvent, Request, Shown } from '../app/host'
import type { Drafts } from './drafts'
import { PAGE_URL } from './page'
import { showStartFailure } from './start-failure'

const SIZE = { width: 1366, height: 768 }
/** Half of a small laptop's screen, so that two windows fit side by side. */
const LEAST_SIZE = { minWidth: 640, minHeight: 560 }
const CASCADE_PX = 32
/** How long a page with nothing unsaved has to object to closing. */
const SILENCE_MS = 5000
/** A second crash this soon means that the page cannot start at all. */
const CRASH_LOOP_MS = 5000
/** Chromium's code for a load that another has replaced. */
const ABORTED = -3

function createWindow(beside?: BrowserWindow): BrowserWindow {
  const other = beside?.getBounds()
  const room = (other ? screen.getDisplayMatching(other) : screen.getPrimaryDisplay()).workArea
  const isTight = room.width <= SIZE.width || room.height <= SIZE.height
  // A second window lies a little off the first, which it must not seem to have replaced.
  const cascade = other && {
    width: Math.min(SIZE.width, room.width - 2 * CASCADE_PX),
    height: Math.min(SIZE.height, room.height - 3 * CASCADE_PX),
  }
  const window = new BrowserWindow({
    ...SIZE,
    ...LEAST_SIZE,
    ...(cascade && {
      ...cascade,
      x: Math.min(other.x + CASCADE_PX, room.x + room.width - cascade.width),
      y: Math.min(other.y + CASCADE_PX, room.y + room.height - cascade.height - CASCADE_PX),
    }),
    useContentSize: true,
    title: app.name,
    // The page draws the same menus in its toolbar. Alt brings up the native ones.
    autoHideMenuBar: true,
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
  // Decoding it would hold up the page. A Mac's windows have none.
  if (process.platform !== 'darwin') {
    window.webContents.once('did-finish-load', () => window.setIcon(join(__dirname, 'icon.png')))
  }
  if (isTight && !other) window.maximize()
  return window
}

/** A project's window. The page decides whether it may close, since it may hold unsaved work or text half typed. */
export class ProjectWindow {
  readonly native: BrowserWindow
  menu?: Menu
  unsaved = false
  /** Undefined until the page has started. */
  private shown?: Shown
  /** What the page has been asked to open and has not finished with. */
  private request?: Request
  private responsive = true
  private lastCrashMs = -Infinity
  private closing?: { outcome: Promise<boolean>; settle(closed: boolean): void; timer?: NodeJS.Timeout }

  constructor(
    request: Request,
    readonly drafts: Drafts,
    beside?: BrowserWindow,
  ) {
    this.request = request
    const native = (this.native = createWindow(beside))
    native.on('unresponsive', () => (this.responsive = false))
    native.on('responsive', () => (this.responsive = true))
    native.on('close', (event) => {
      event.preventDefault()
      void this.close()
    })
    // Windows sends neither `close` nor `before-quit` at a shutdown or a log-off. Only unsaved work may hold one up.
    native.on('query-session-end', (event) => {
      if (!this.unsaved) return
      event.preventDefault()
      void this.close()
    })
    native.on('closed', () => {
      drafts.release()
      this.endClosing(true)
    })
    const { webContents } = native
    webContents.on('render-process-gone', (_, { reason, exitCode }) => this.restart(reason, exitCode))
    webContents.on('preload-error', (_, _path, error) => this.fail(error))
    webContents.on('did-fail-load', (_, code, description) => code !== ABORTED && this.fail(description))
    this.load()
  }

  /** The file that it has open, or is about to. */
  get path(): string | undefined {
    return this.request?.path ?? this.shown?.path
  }

  get isIdle(): boolean {
    const { path, draftId } = this.request ?? {}
    return path === undefined && draftId === undefined && !this.shown?.busy && !this.closing
  }

  private load(): void {
    // A failure also arrives as an event, and is dealt with there.
    this.native.loadURL(PAGE_URL).catch(() => undefined)
  }

  private fail(cause: unknown): void {
    showStartFailure(cause)
    this.closeWithoutAsking()
  }

  private restart(reason: string, exitCode: number): void {
    // Unsaved work comes back as a draft. A saved file is opened again, but only once, in case it is the cause.
    const path = this.unsaved || this.lastCrashMs > -Infinity ? undefined : this.path
    this.setUnsaved(false)
    this.responsive = true
    this.shown = undefined
    this.endClosing(false)
    if (reason === 'clean-exit') return
    if (Date.now() - this.lastCrashMs < CRASH_LOOP_MS) return this.fail(`${reason} (${exitCode})`)
    this.request = { path, offerDrafts: true }
    this.lastCrashMs = Date.now()
    this.drafts.abandon()
    this.load()
  }

  /** Has the page open something, as soon as it is ready to. */
  ask(request: Request): void {
    this.request = { ...this.request, ...request }
    this.send({ type: 'requested' })
    this.bringForward()
  }

  currentRequest(): Request {
    return this.request ?? {}
  }

  /** Another file may have been asked for meanwhile. */
  finishRequest(path: string | undefined): void {
    if (this.request?.path === path) this.request = undefined
  }

  setShown(shown: Shown): void {
    this.shown = shown
  }

  setUnsaved(unsaved: boolean): void {
    this.unsaved = unsaved
    if (!this.native.isDestroyed()) this.native.setDocumentEdited(unsaved)
    if (unsaved) clearTimeout(this.closing?.timer)
  }

  send(event: DesktopEvent): void {
    if (!this.native.isDestroyed()) this.native.webContents.send('event', event)
  }

  bringForward(): void {
    if (this.native.isDestroyed()) return
    if (this.native.isMinimized()) this.native.restore()
    this.native.focus()
  }

  /** Asks the page. False if the user would rather stay. */
  close(): Promise<boolean> {
    // A page that hangs, or never started, cannot ask. Its draft stays, and is offered at the next start.
    if (!this.responsive || !this.shown) this.closeWithoutAsking()
    if (this.native.isDestroyed()) return Promise.resolve(true)
    if (this.unsaved) this.bringForward()
    this.send({ type: 'close-requested' })
    if (this.closing) return this.closing.outcome

    let settle: (closed: boolean) => void = () => undefined
    const outcome = new Promise<boolean>((resolve) => (settle = resolve))
    const timer = this.unsaved ? undefined : setTimeout(() => this.closeWithoutAsking(), SILENCE_MS)
    this.closing = { outcome, settle, timer }
    return outcome
  }

  endClosing(closed: boolean): void {
    clearTimeout(this.closing?.timer)
    this.closing?.settle(closed)
    this.closing = undefined
  }

  closeWithoutAsking(): void {
    if (!this.native.isDestroyed()) this.native.destroy()
  }
}
