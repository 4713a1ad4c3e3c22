import { copyFileSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { chromium } from 'playwright-core'
import { inRoot, ROOT } from '../../../build/paths.js'
import { chromiumPath } from './machine'
import { inspect, LOCALES, prepareFolder, titled, VIEWPORT, type LaunchOptions, type Session } from './session'

/** Opens a lone copy of the HTML file from disk, in Chromium with the network off. */
export async function openInBrowser(options: LaunchOptions = {}): Promise<Session> {
  const { language = 'en', theme = 'light' } = options
  const { folder, file } = prepareFolder(options)
  const html = join(folder, 'binario.html')
  copyFileSync(inRoot('dist/binario.html'), html)
  const browser = await chromium.launch({ executablePath: chromiumPath(), args: ['--disable-gpu', '--disable-quic'] })
  const context = await browser.newContext({
    viewport: VIEWPORT,
    locale: LOCALES[language],
    colorScheme: theme,
    offline: true,
  })
  const page = await context.newPage()
  // Playwright starts to intercept choosers some time after it gets a listener, and a key can open one sooner.
  page.on('filechooser', () => undefined)
  const session: Session = {
    ...inspect(page),
    folder,
    file,
    async choosingFile(path, action) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()])
      await chooser.setFiles(resolve(ROOT, path))
    },
    async savingFile(name, action) {
      const [download] = await Promise.all([page.waitForEvent('download', { timeout: 60_000 }), action()])
      await download.saveAs(join(folder, name))
      return join(folder, name)
    },
    async close() {
      await browser.close()
      rmSync(folder, { recursive: true, force: true })
    },
  }
  await page.goto(pathToFileURL(html).href)
  await page.getByRole('menubar', { includeHidden: true }).waitFor({ timeout: 60_000 })
  if (file) {
    await session.choosingFile(file, () => page.keyboard.press('Control+o'))
    if (file.endsWith('.binario') && !options.unreadable) await titled(page, file)
  }
  return session
}
