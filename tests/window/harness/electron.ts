import { once } from 'node:events'
import { rmSync, statSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { _electron, type ElectronApplication, type Page } from 'playwright-core'
import { vi } from 'vitest'
import { installedElectron, SANDBOX_FLAGS } from '../../../build/electron-runtime.js'
import { ROOT } from '../../../build/paths.js'
import { inspect, LOCALES, prepareFolder, titled, VIEWPORT, type LaunchOptions, type Session } from './session'

export interface WindowSession extends Session {
  app: ElectronApplication
  /** Clicks the item of the native menu that has this label or command id, once it is enabled. */
  menu(labelOrId: string): Promise<void>
  /** Waits for a native question, presses the button with this label, and gives the question's words. */
  answer(button: string): Promise<string>
  /** Waits for a native file dialog, and chooses `path`, or with none cancels. */
  answerFileDialog(path?: string): Promise<void>
  /** Does something that opens another window, and gives it. Its `menu` first brings it to the front. */
  opening(action: () => Promise<unknown>): Promise<WindowSession>
  /** As its close button would. */
  closeWindow(): Promise<void>
  /** Kills the process with no warning, and keeps `folder`. */
  kill(): Promise<void>
}

interface OpenDialog {
  options: { message?: string; detail?: string; buttons?: string[] }
  settle(result: object): void
}
declare const openDialogs: OpenDialog[]

const WAIT = { timeout: 60_000, interval: 50 }

/** No test can click in a system dialog, so each one waits in a list until the test answers it. */
async function holdDialogs(app: ElectronApplication): Promise<void> {
  await app.evaluate(({ dialog }) => {
    Object.assign(globalThis, { openDialogs: [] })
    const hold = (_window: unknown, options: object) => new Promise((settle) => openDialogs.push({ options, settle }))
    Object.assign(dialog, { showOpenDialog: hold, showSaveDialog: hold, showMessageBox: hold })
  })
}

function dialogAnswers(app: ElectronApplication): Pick<WindowSession, 'answer' | 'answerFileDialog'> {
  const pressButton = (button: string) =>
    app.evaluate((_, button) => {
      const { message, detail, buttons = [] } = openDialogs[0]?.options ?? {}
      if (!buttons.includes(button)) throw new Error(`No question offers "${button}": ${JSON.stringify(openDialogs)}`)
      openDialogs.shift()!.settle({ response: buttons.indexOf(button) })
      return `${message}\n${detail}`
    }, button)
  const choosePath = (path?: string) =>
    app.evaluate((_, path) => {
      if (!openDialogs[0] || openDialogs[0].options.buttons) {
        throw new Error(`No file dialog is open: ${JSON.stringify(openDialogs)}`)
      }
      openDialogs.shift()!.settle({ canceled: !path, filePath: path, filePaths: path ? [path] : [] })
    }, path)
  return {
    answer: (button) => vi.waitFor(() => pressButton(button), WAIT),
    answerFileDialog: (path) => vi.waitFor(() => choosePath(path), WAIT),
  }
}

function clickMenu(app: ElectronApplication, wanted: string): Promise<void> {
  return app.evaluate(({ Menu }, wanted) => {
    const flatten = (menu?: Electron.Menu | null): Electron.MenuItem[] =>
      (menu?.items ?? []).flatMap((item) => (item.submenu ? flatten(item.submenu) : [item]))
    const items = flatten(Menu.getApplicationMenu()).filter(({ enabled }) => enabled)
    const item = items.find(({ id, label }) => id === wanted || label === wanted)
    if (!item) throw new Error(`No enabled menu item "${wanted}" among: ${items.map(({ label }) => label).join(', ')}`)
    item.click()
  }, wanted)
}

/** Starts the real Electron window, as `electron . FILE` does, with user data of its own. */
export async function openWindow(options: LaunchOptions = {}): Promise<WindowSession> {
  const { language = 'en', theme = 'light' } = options
  const { folder, file } = prepareFolder(options)
  const flags = [...SANDBOX_FLAGS, '--disable-gpu', `--lang=${LOCALES[language]}`]
  const prelude = join(folder, 'prelude.cjs')
  if (options.prelude) writeFileSync(prelude, options.prelude)
  const app = await _electron.launch({
    executablePath: installedElectron(),
    args: [
      ...(options.prelude ? ['-r', prelude] : []),
      ROOT,
      ...(file ? [file] : []),
      ...flags,
      `--user-data-dir=${join(folder, 'user-data')}`,
    ],
    env: { ...process.env, LANGUAGE: LOCALES[language].replace('-', '_') },
    colorScheme: theme,
    timeout: WAIT.timeout,
  })
  const child = app.process()
  const exited = once(child, 'exit')
  await holdDialogs(app)
  const dialogs = dialogAnswers(app)
  const kill = async (): Promise<void> => {
    if (child.exitCode === null && child.signalCode === null) {
      // Playwright gives the application a process group of its own, but on Windows.
      process.kill(process.platform === 'win32' ? child.pid! : -child.pid!, 'SIGKILL')
    }
    await exited
  }

  async function sessionOf(page: Page): Promise<WindowSession> {
    const inspection = inspect(page)
    await page.setViewportSize(VIEWPORT)
    await page.getByRole('menubar', { includeHidden: true }).waitFor({ timeout: WAIT.timeout })
    const native = await app.browserWindow(page)
    return {
      ...inspection,
      ...dialogs,
      app,
      folder,
      file,
      kill,
      async menu(labelOrId) {
        // With no window manager, the display gives no window the focus.
        await native.evaluate((window: Electron.BrowserWindow) => void window.emit('focus'))
        await vi.waitFor(() => clickMenu(app, labelOrId), WAIT)
      },
      async opening(action) {
        const [opened] = await Promise.all([app.waitForEvent('window', { timeout: WAIT.timeout }), action()])
        return sessionOf(opened)
      },
      closeWindow: () => native.evaluate((window: Electron.BrowserWindow) => window.close()),
      async choosingFile(path, action) {
        await action()
        await dialogs.answerFileDialog(resolve(ROOT, path))
      },
      async savingFile(name, action) {
        const path = join(folder, name)
        const written = () => statSync(path, { throwIfNoEntry: false })?.mtimeMs
        const before = written()
        await action()
        await dialogs.answerFileDialog(path)
        await vi.waitUntil(() => written() !== before, WAIT)
        return path
      },
      async close() {
        await kill()
        rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
      },
    }
  }

  const session = await sessionOf(await app.firstWindow({ timeout: WAIT.timeout }))
  if (file?.endsWith('.binario') && !options.unreadable) await titled(session.page, file)
  return session
}
