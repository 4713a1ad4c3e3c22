import { appendFileSync, copyFileSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { ROOT } from '../../build/paths.js'
import { temporaryFolder } from '../temporary-folder'
import { titled } from '../window/harness'
import { emptyElectronMirror } from './electron-mirror'
import { pdfText, recordingBrowser, run, startWindow } from './shell'

const NO_DISPLAY = { DISPLAY: undefined, WAYLAND_DISPLAY: undefined, LC_ALL: 'C.UTF-8' }
const clone = realpathSync(mkdtempSync(join(tmpdir(), 'binario clone ')))

beforeAll(() => run(ROOT, ['git', 'clone', '--quiet', '.', clone]))
afterAll(() => rmSync(clone, { recursive: true, force: true }))

it('npm start, with no display, installs, builds, verifies the example and writes its PDF', async () => {
  const { stdout } = await run(clone, ['npm', 'start'], NO_DISPLAY)
  const pdf = join(clone, 'out/lodi-piacenza.pdf')
  expect(stdout).toContain('PROVISIONAL')
  expect(stdout).toContain(pdf)
  expect(await pdfText(pdf)).toContain('Lodi – Piacenza')
})

it('npm start -- FILE finds the file from where it was typed, and a failing verdict is no error', async () => {
  const folder = join(clone, 'assets/examples')
  const { stdout } = await run(folder, ['npm', 'start', '--', 'design-mistakes.binario'], NO_DISPLAY)
  expect(stdout).toContain('FAIL')
  expect(stdout).toContain(join(clone, 'out/design-mistakes.pdf'))
})

it('npm start, when Electron cannot be downloaded, gives the cause and the ways round it, and opens the HTML file', async () => {
  const { variables, requests } = await emptyElectronMirror()
  const { BROWSER, opened } = recordingBrowser(temporaryFolder())
  const { stderr } = await run(clone, ['npm', 'start'], { ...variables, BROWSER })
  expect(requests).not.toEqual([])
  expect(stderr).toMatch(/The download failed: .*404.*HTTPS_PROXY.*ELECTRON_MIRROR.*opens in your browser/s)
  await expect.poll(() => readFileSync(opened, 'utf8')).toBe(pathToFileURL(join(clone, 'dist/binario.html')).href)
})

it('npm start opens the window on the example', async () => {
  const page = await startWindow(clone, ['npm', 'start', '--'], temporaryFolder())
  await expect.poll(() => page.title()).toBe('lodi-piacenza.binario – Binario')
})

it('npm run dev applies an edit to the interface without reloading the page', async () => {
  const folder = temporaryFolder()
  const file = join(folder, 'line.binario')
  copyFileSync(join(clone, 'assets/examples/design-mistakes.binario'), file)
  const page = await startWindow(clone, ['npm', 'run', 'dev', '--', file], folder)
  await titled(page, file)
  appendFileSync(join(clone, 'renderer/ui/theme/base.css'), 'body { --edited: yes }\n')
  await expect.poll(() => page.evaluate('getComputedStyle(document.body).getPropertyValue("--edited")')).toBe('yes')
  expect(await page.title()).toContain('line.binario')
})
