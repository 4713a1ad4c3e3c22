// Run after `npm run dist -- --dir`, in a network namespace that has only loopback, as .ci/run does.
import { copyFileSync, existsSync } from 'node:fs'
import { networkInterfaces } from 'node:os'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { SANDBOX_FLAGS } from '../../build/electron-runtime.js'
import { inRoot } from '../../build/paths.js'
import { temporaryFolder } from '../temporary-folder'
import { titled } from '../window/harness'
import { pdfText, run, startWindow } from './shell'

const APP = inRoot('release/linux-unpacked/binario-desktop')

/** The fuses keep a test out of the main process, so it types in the system's own dialog as a user would. */
async function answerSaveDialog(path: string): Promise<void> {
  const xdotool = async (...args: string[]) => (await run('.', ['timeout', '120', 'xdotool', ...args])).stdout.trim()
  const dialog = await xdotool('search', '--sync', '--onlyvisible', '--name', '^Export$')
  await xdotool('windowfocus', '--sync', dialog)
  await xdotool('key', 'ctrl+a')
  await xdotool('type', '--delay', '40', path)
  await xdotool('key', 'Return')
}

it('has its fuses set', async () => {
  const { stdout } = await run(inRoot(), ['node_modules/.bin/electron-fuses', 'read', '--app', APP], { NO_COLOR: '1' })
  expect(stdout).toContain('RunAsNode is Disabled')
  expect(stdout).toContain('EnableNodeOptionsEnvironmentVariable is Disabled')
  expect(stdout).toContain('EnableNodeCliInspectArguments is Disabled')
  expect(stdout).toContain('OnlyLoadAppFromAsar is Enabled')
})

it('opens a project and exports its PDF with no network', async () => {
  expect(Object.keys(networkInterfaces())).toEqual(['lo'])
  const folder = temporaryFolder()
  const [file, pdf] = [join(folder, 'line.binario'), join(folder, 'signed.pdf')]
  copyFileSync(inRoot('assets/examples/lodi-piacenza.binario'), file)

  const page = await startWindow(folder, [APP, file, ...SANDBOX_FLAGS], folder)
  await titled(page, file)
  await page.getByRole('group', { name: 'Overall verdict' }).getByText('Provisional', { exact: true }).waitFor()
  await page.keyboard.press('Control+p')
  await page.getByRole('dialog').getByRole('button', { name: 'Export…' }).click()
  await answerSaveDialog(pdf)

  await expect.poll(() => existsSync(pdf)).toBe(true)
  expect(await pdfText(pdf)).toContain('Lodi – Piacenza')
})
