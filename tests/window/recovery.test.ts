import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, expect, it } from 'vitest'
import { chromiumPath, describeWindow, describeWith, openInBrowser, openWindow, type WindowSession } from './harness'
import { retitle, titledProject, titleOnDisk, titleOnScreen } from './titled-project'

const UNREAD = { id: '102', kind: 'line', unread: { lengthM: '12oo' } }

describeWindow('recovery after the window is killed', () => {
  let win: WindowSession
  let file: string

  function drafts(): string[] {
    const folder = join(win.folder, 'user-data/recovery')
    const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.json')) : []
    return names.map((name) => readFileSync(join(folder, name), 'utf8'))
  }

  async function killAndRestart(language: 'it' | 'en' = 'en'): Promise<void> {
    await win.kill()
    win = await openWindow({ folder: win.folder, language, theme: language === 'it' ? 'dark' : 'light' })
  }

  afterAll(() => win?.close())

  it('offers the edit back, and keeps it when the offer is put off', async () => {
    const project = titledProject('As saved')
    win = await openWindow({ project: { ...project, circuits: [...project.circuits, UNREAD] } })
    file = win.file!
    await retitle(win, 'Edited')
    await expect.poll(drafts).toEqual([expect.stringContaining('Edited')])
    await killAndRestart('it')

    const offer = win.page.getByRole('dialog', { name: 'Recupero del lavoro non salvato' })
    expect(await offer.innerText()).toContain(file)
    expect(await win.axe()).toEqual([])
    await win.screenshot('recovery-it')
    await offer.getByRole('button', { name: 'Più tardi' }).click()
    await win.menu('Nuovo progetto')
    await expect.poll(() => win.page.title()).toBe('Senza titolo – Binario')
    expect(drafts()).toHaveLength(1)
  })

  it('recovers it as unsaved work, and leaves the file alone', async () => {
    await killAndRestart()
    await win.page.getByRole('button', { name: 'Recover', exact: true }).click()
    await expect.poll(() => win.page.title()).toBe('• project.binario – Binario')
    expect(await titleOnScreen(win)).toBe('Edited')
    expect(titleOnDisk(file)).toBe('As saved')
  })

  it('still knows what the file held before the crash, and saves an unread cell too', async () => {
    writeFileSync(file, JSON.stringify(titledProject('Theirs')))
    await win.menu('Save')
    expect(await win.answer('Overwrite')).toContain('changed by someone else')
    await expect.poll(() => titleOnDisk(file)).toBe('Edited')
    expect(JSON.parse(readFileSync(file, 'utf8')).circuits[1]).toMatchObject(UNREAD)
    await expect.poll(drafts).toEqual([])
  })

  it('forgets work that the user chose not to save', async () => {
    await retitle(win, 'Abandoned')
    await expect.poll(drafts).toHaveLength(1)
    const exited = once(win.app.process(), 'exit')
    await win.app.evaluate(({ app }) => app.quit())
    // The process may be gone before it can confirm the answer.
    void win.answer('Don’t save').catch(() => undefined)
    expect(await exited).toEqual([0, null])
    expect(drafts()).toEqual([])
    expect(titleOnDisk(file)).toBe('Edited')
  })

  it('offers the edit back at once when only the page dies', async () => {
    win = await openWindow({ folder: win.folder, file })
    await retitle(win, 'Before the page died')
    await expect.poll(drafts).toHaveLength(1)
    const shown = await win.app.evaluate(async ({ BrowserWindow }) => {
      const page = BrowserWindow.getAllWindows()[0]!.webContents
      process.kill(page.getOSProcessId(), 'SIGKILL')
      await new Promise<void>((loaded) => page.once('did-finish-load', () => loaded()))
      for (;;) {
        const text = await page.executeJavaScript('document.querySelector("dialog")?.innerText')
        if (text) return text
      }
    })
    expect(shown).toMatch(/Recover unsaved work.*project\.binario/s)
  })
})

describeWith({ Chromium: chromiumPath() }, 'recovery in the HTML file', () => {
  it('warns before the tab is left, and offers the edit back afterwards', async ({ onTestFinished }) => {
    const tab = await openInBrowser({ project: titledProject('As saved') })
    onTestFinished(() => tab.close())
    await retitle(tab, 'Edited')
    await tab.page.waitForFunction(() => JSON.stringify(localStorage).includes('Edited'))

    const warnings: string[] = []
    tab.page.on('dialog', (dialog) => void (warnings.push(dialog.type()), dialog.accept()))
    await tab.page.reload()
    expect(warnings).toEqual(['beforeunload'])
    await tab.page.getByRole('button', { name: 'Recover', exact: true }).click()
    expect(await titleOnScreen(tab)).toBe('Edited')
  })
})
