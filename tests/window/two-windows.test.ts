import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { installedElectron, SANDBOX_FLAGS } from '../../build/electron-runtime.js'
import { ROOT } from '../../build/paths.js'
import { circuitTable } from './circuit-table'
import { describeWindow, openWindow, titled, type WindowSession } from './harness'
import { retitle, titledProject, titleOnDisk, titleOnScreen } from './titled-project'

describeWindow('two projects side by side', () => {
  let one: WindowSession
  let two: WindowSession
  let first: string
  let second: string
  const inFolder = (name: string) => join(one.folder, name)
  const titles = async () => (await Promise.all(one.app.windows().map((page) => page.title()))).sort()
  const messages = ({ page }: WindowSession) => page.getByRole('region', { name: 'Messages' })

  function write(name: string, project: object): string {
    writeFileSync(inFolder(name), JSON.stringify(project))
    return inFolder(name)
  }

  function drafts(): string[] {
    const folder = inFolder('user-data/recovery')
    const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.json')) : []
    return names.map((name) => JSON.parse(JSON.parse(readFileSync(join(folder, name), 'utf8')).text).title).sort()
  }

  async function launchAgain(file: string): Promise<void> {
    const args = [ROOT, file, ...SANDBOX_FLAGS, `--user-data-dir=${inFolder('user-data')}`]
    const child = spawn(installedElectron()!, args, { cwd: one.folder, stdio: 'ignore', timeout: 60_000 })
    expect(await once(child, 'exit')).toEqual([0, null])
  }

  beforeAll(async () => {
    one = await openWindow({ project: titledProject('First') })
    first = one.file!
    second = write('Forlì 2.binario', {
      format: 1,
      title: 'Second',
      circuits: [{ id: '7', kind: 'line', lengthM: 900 }],
    })
  })
  afterAll(() => one?.close())

  it('gives the file of a second launch a window of its own, and never a second one', async () => {
    two = await one.opening(() => launchAgain('Forlì 2.binario'))
    await titled(two.page, second)
    symlinkSync(first, inFolder('link.binario'))
    await launchAgain('link.binario')
    await two.choosingFile(first, () => two.menu('Open…'))
    await messages(two).getByText('“project.binario” is already open in another window.').waitFor()
    expect(await titles()).toEqual(['Forlì 2.binario – Binario', 'project.binario – Binario'])
  })

  it('copies in one and pastes in the other, which still fits half of a laptop screen', async () => {
    await circuitTable(one.page).select('101', 'lengthM')
    await one.page.keyboard.press('Control+c')
    await circuitTable(two.page).select('7', 'lengthM')
    await two.page.keyboard.press('Control+v')
    await expect.poll(() => circuitTable(two.page).column('lengthM')).toEqual(['1200'])

    await two.page.setViewportSize({ width: 683, height: 700 })
    await two.screenshot('half-screen')
    expect(await two.page.evaluate(() => document.querySelector('header')!.scrollWidth)).toBeLessThanOrEqual(683)
    await two.page.setViewportSize({ width: 1366, height: 768 })
  })

  it('saves, and watches for outside changes, each its own file', async () => {
    await retitle(one, 'First, edited')
    await retitle(two, 'Second, edited')
    write('project.binario', titledProject('Theirs'))
    await two.menu('Save')
    await expect.poll(() => titleOnDisk(second)).toBe('Second, edited')
    await one.menu('Save')
    expect(await one.answer('Cancel')).toContain('“project.binario” was changed by someone else.')
    await expect.poll(drafts).toEqual(['First, edited'])
  })

  it('does not save over the file of the other', async () => {
    await one.menu('Save as…')
    await one.answerFileDialog(second)
    await messages(one).getByText('is open in another Binario window').waitFor()
    expect(titleOnDisk(second)).toBe('Second, edited')
  })

  it('offers no open window’s draft to a new one, which takes the next file and closes alone', async () => {
    const three = await one.opening(() => one.menu('New window'))
    expect(await three.page.evaluate('binario.leftDrafts()')).toEqual({ value: [] })
    await one.choosingFile(write('third.binario', titledProject('Third')), () => one.menu('Open in another window…'))
    await titled(three.page, 'third.binario')
    await Promise.all([three.page.waitForEvent('close'), three.closeWindow()])
    expect(await titles()).toEqual(['Forlì 2.binario – Binario', '• project.binario – Binario'])
    expect(drafts()).toEqual(['First, edited'])
  })

  it('stops quitting at Cancel, with both still open', async () => {
    await one.app.evaluate(({ app }) => app.quit())
    expect(await one.answer('Cancel')).toContain('“project.binario”')
    await retitle(two, 'Second, again')
    await expect.poll(drafts).toEqual(['First, edited', 'Second, again'])
    expect([...one.errors, ...two.errors]).toEqual([])
  })

  it('recovers both after a crash, each in a window', async () => {
    await one.kill()
    one = await openWindow({ folder: one.folder })
    const recover = (name: string) => () =>
      one.page.getByRole('listitem').filter({ hasText: name }).getByRole('button', { name: 'Recover' }).click()
    await recover('project.binario')()
    await titled(one.page, first)
    two = await one.opening(recover('Forlì 2.binario'))
    await titled(two.page, second)
    expect([await titleOnScreen(one), await titleOnScreen(two)]).toEqual(['First, edited', 'Second, again'])
    await expect.poll(drafts).toEqual(['First, edited', 'Second, again'])
  })

  it('asks about each in turn as it quits, and leaves nothing to recover', async () => {
    const exited = once(one.app.process(), 'exit')
    await one.app.evaluate(({ app }) => app.quit())
    expect(await one.answer('Save')).toContain('“Forlì 2.binario”')
    // The process may be gone before it can confirm the answer.
    void one.answer('Don’t save').catch(() => undefined)
    expect(await exited).toEqual([0, null])
    expect([titleOnDisk(first), titleOnDisk(second)]).toEqual(['Theirs', 'Second, again'])
    expect(drafts()).toEqual([])
  })
})
