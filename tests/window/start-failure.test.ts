import { spawnSync } from 'node:child_process'
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { chromium, type Browser } from 'playwright-core'
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import { installedElectron, SANDBOX_FLAGS } from '../../build/electron-runtime.js'
import { inRoot } from '../../build/paths.js'
import { temporaryFolder } from '../temporary-folder'
import { chromiumPath, describeWindow, describeWith, openWindow } from './harness'
import { titledProject, titleOnDisk } from './titled-project'

const unreachable = (folder: string) => `{
  const { app } = require('electron')
  const getPath = app.getPath.bind(app)
  app.getPath = (name) => {
    if (name === '${folder}') throw new Error("Failed to get '${folder}' path")
    return getPath(name)
  }
}`

describeWindow('a desktop that cannot start as usual', () => {
  it('works with the Documents folder out of reach', async () => {
    const win = await openWindow({ prelude: unreachable('documents') })
    onTestFinished(() => win.close())
    const file = join(win.folder, 'line.binario')
    writeFileSync(file, JSON.stringify(titledProject('Trackside')))
    await win.menu('New project')
    await win.savingFile('new.binario', () => win.menu('Save'))
    await win.choosingFile(file, () => win.menu('Open…'))
    await expect.poll(() => win.page.title()).toContain('line.binario')
    expect(titleOnDisk(await win.savingFile('copy.binario', () => win.menu('Save as…')))).toBe('Trackside')
    expect(win.errors).toEqual([])
  })

  const crashEveryPage = `require('electron').app.on('web-contents-created', (_, page) =>
    page.on('dom-ready', () => process.kill(page.getOSProcessId(), 'SIGKILL')))`

  it.each([
    ['its data folder is out of reach', { prelude: unreachable('userData') }, /Failed to get 'userData' path/],
    ['its page is missing', { missing: 'binario.html' }, /ENOENT.*binario\.html/],
    ['its preload script is missing', { missing: 'main/preload.cjs' }, /preload\.cjs/],
    ['its page keeps crashing', { prelude: crashEveryPage }, /killed|crashed/],
  ])('says why, and leaves no window, when %s', (_, fault: { prelude?: string; missing?: string }, cause) => {
    const folder = temporaryFolder()
    for (const part of ['main', 'binario.html']) cpSync(inRoot('dist', part), join(folder, part), { recursive: true })
    if (fault.missing) rmSync(join(folder, fault.missing))
    const script = [
      "require('electron').dialog.showErrorBox = (title, text) => require('node:fs').writeSync(1, `${title}: ${text}`)",
      fault.prelude,
      "require('./main/main.cjs')",
    ]
    writeFileSync(join(folder, 'start.cjs'), script.join(';\n'))
    const args = ['start.cjs', ...SANDBOX_FLAGS, '--disable-gpu', '--lang=it', `--user-data-dir=${folder}/user-data`]
    const env = { ...process.env, LANGUAGE: 'it' }
    const { stdout, signal } = spawnSync(installedElectron()!, args, { cwd: folder, env, timeout: 100_000 })
    expect(String(stdout)).toMatch(/^Binario non è riuscito ad avviarsi: /)
    expect(String(stdout)).toMatch(cause)
    expect(signal).toBeNull()
  })
})

describeWith({ Chromium: chromiumPath() }, 'a page that cannot start', () => {
  let browser: Browser
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: chromiumPath(), args: ['--disable-gpu'] })
  })
  afterAll(() => browser?.close())

  async function shown(damage: (html: string) => string, before = ''): Promise<string> {
    const file = join(temporaryFolder(), 'binario.html')
    writeFileSync(file, damage(readFileSync(inRoot('dist/binario.html'), 'utf8')))
    const page = await browser.newPage()
    await page.addInitScript(before)
    await page.goto(pathToFileURL(file).href)
    return page.getByRole('alert').innerText()
  }

  it('says that a file cut short is incomplete', async () => {
    expect(await shown((html) => html.slice(0, html.length / 2))).toMatch(/could not start.*is incomplete/s)
  })

  it.each([
    [
      'as it is set up',
      'Object.defineProperty(navigator, "language", { get() { throw new Error("no language") } })',
      /no language/,
    ],
    ['as it is drawn', 'Document.prototype.createElementNS = () => { throw new Error("no SVG") }', /no SVG/],
  ])('shows the cause of an error %s', async (_, fault, cause) => {
    expect(await shown((html) => html, fault)).toMatch(cause)
  })
})
