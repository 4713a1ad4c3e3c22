import { copyFileSync, mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join, resolve } from 'node:path'
import axe from 'axe-core'
import type { Page } from 'playwright-core'
import { inRoot, ROOT } from '../../../build/paths.js'

export interface LaunchOptions {
  /** A file to open, from the repository's root. The window gets a copy, in `folder`. */
  file?: string
  /** The content of a project file to open, as `project.binario` in `folder`. */
  project?: object
  /** Does not wait for the project to open, because it will not. */
  unreadable?: boolean
  language?: 'it' | 'en'
  theme?: 'light' | 'dark'
  /** The folder of an earlier session, to start again with its files and its user data. */
  folder?: string
  /** Code for Electron's main process to run before Binario's own, such as a fault to provoke. */
  prelude?: string
}

/** Binario, running in Electron or in a browser. */
export interface Session {
  page: Page
  /** A temporary folder, removed by `close`. */
  folder: string
  /** The file that was opened at the start. */
  file: string | undefined
  /** Uncaught errors and console errors of the page, so far. */
  errors: string[]
  /** Does something that asks for a file to open, and chooses `path`. */
  choosingFile(path: string, action: () => Promise<unknown>): Promise<void>
  /** Does something that asks where to save, chooses `name` in `folder`, and gives the path once it is written. */
  savingFile(name: string, action: () => Promise<unknown>): Promise<string>
  /** The serious and critical findings of axe-core, one line each. Expect `[]`. */
  axe(): Promise<string[]>
  /** Writes `out/screenshots/NAME.png`, and gives its path. */
  screenshot(name: string): Promise<string>
  /** Ends the session, whatever is unsaved. */
  close(): Promise<void>
}

export const VIEWPORT = { width: 1366, height: 768 }
export const LOCALES = { it: 'it-IT', en: 'en-GB' }

export function prepareFolder(options: LaunchOptions): Pick<Session, 'folder' | 'file'> {
  const folder = options.folder ?? realpathSync(mkdtempSync(join(tmpdir(), 'binario-')))
  if (options.project) {
    const file = join(folder, 'project.binario')
    writeFileSync(file, JSON.stringify(options.project))
    return { folder, file }
  }
  if (options.file === undefined) return { folder, file: undefined }
  const [source, file] = [resolve(ROOT, options.file), join(folder, basename(options.file))]
  if (source !== file) copyFileSync(source, file)
  return { folder, file }
}

export function inspect(page: Page): Pick<Session, 'page' | 'errors' | 'axe' | 'screenshot'> {
  const errors: string[] = []
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message))
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  return {
    page,
    errors,
    async axe() {
      await page.evaluate(axe.source)
      const { violations } = await page.evaluate<axe.AxeResults>('axe.run({ preload: false })')
      return violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .flatMap(({ id, nodes }) => nodes.map((node) => `${id} at ${node.target.join(' ')}: ${node.failureSummary}`))
    },
    async screenshot(name) {
      mkdirSync(inRoot('out/screenshots'), { recursive: true })
      const path = inRoot('out/screenshots', `${name}.png`)
      await page.screenshot({ path })
      return path
    },
  }
}

/** The window's title names the file once it is open. */
export async function titled(page: Page, file: string): Promise<void> {
  await page.waitForFunction((name) => document.title.includes(name), basename(file))
}
