// Starts each package that `npm run dist` has left in release/. With BINARIO_INSTALL=true it runs the installers too.
// .ci/run gives it a network namespace that has only loopback, and says so with BINARIO_OFFLINE=true.
import { copyFileSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { networkInterfaces } from 'node:os'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { openDocument } from '../../app/open'
import { SANDBOX_FLAGS } from '../../build/electron-runtime.js'
import { inRoot } from '../../build/paths.js'
import { temporaryFolder } from '../temporary-folder'
import { onPath, titled } from '../window/harness'
import { FORMS } from './desktop-forms'
import { answerSaveDialog } from './save-dialog'
import { pdfText, run, startWindow, switchesFor } from './shell'

const built = existsSync(inRoot('release')) ? readdirSync(inRoot('release')) : []
const packages = FORMS.filter(({ platform }) => platform === process.platform)
  .filter(({ installs }) => !installs || process.env.BINARIO_INSTALL === 'true')
  .flatMap((form) => built.filter((name) => form.file.test(name)).map((name) => [name, form] as const))

async function expectFuses(program: string): Promise<void> {
  const fuses = [process.execPath, inRoot('node_modules/@electron/fuses/dist/bin.js'), 'read', '--app', program]
  const { stdout } = await run(inRoot(), fuses, { NO_COLOR: '1' })
  expect(stdout).toContain('RunAsNode is Disabled')
  expect(stdout).toContain('EnableNodeOptionsEnvironmentVariable is Disabled')
  expect(stdout).toContain('EnableNodeCliInspectArguments is Disabled')
  expect(stdout).toContain('OnlyLoadAppFromAsar is Enabled')
}

it('has a package to try', () => {
  expect(packages.length, 'Run `npm run dist` first.').toBeGreaterThan(0)
})

it.runIf(process.env.BINARIO_OFFLINE === 'true')('has no network', () => {
  expect(Object.keys(networkInterfaces())).toEqual(['lo'])
})

it.each(packages)('%s opens a project, outlives a second start and exports a PDF', async (name, form) => {
  const folder = temporaryFolder()
  const program = await form.setUp(inRoot('release', name), folder)
  if (name.endsWith('.zip')) await expectFuses(program)
  const [file, pdf] = [join(folder, 'Forlì 1.binario'), join(folder, 'signed.pdf')]
  copyFileSync(inRoot('assets/examples/lodi-piacenza.binario'), file)

  const page = await startWindow(folder, [program, file, ...SANDBOX_FLAGS], folder)
  await titled(page, file)
  await page.getByRole('group', { name: 'Overall verdict' }).getByText('Provisional', { exact: true }).waitFor()
  await run(folder, [program, file, ...SANDBOX_FLAGS, ...switchesFor(folder)])
  expect(page.context().pages()).toHaveLength(1)

  await page.keyboard.press('ControlOrMeta+p')
  await page.getByRole('dialog').getByRole('button', { name: 'Export…' }).click()
  await answerSaveDialog(pdf)
  await expect.poll(() => existsSync(pdf)).toBe(true)
  expect((await openDocument(readFileSync(pdf), { name: pdf })).project.title).toContain('Lodi – Piacenza')
  if (onPath('pdftotext')) expect(await pdfText(pdf)).toContain('Lodi – Piacenza')
})
