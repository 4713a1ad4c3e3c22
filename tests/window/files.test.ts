import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { describeWindow, openWindow, titled, type WindowSession } from './harness'
import { retitle, titleBox, titledProject, titleOnDisk, titleOnScreen } from './titled-project'

describeWindow('files in the window', () => {
  let win: WindowSession
  let file: string
  const inFolder = (name: string) => join(win.folder, name)
  const windowTitle = () => expect.poll(() => win.page.title())

  function write(name: string, title: string): string {
    writeFileSync(inFolder(name), JSON.stringify(titledProject(title)))
    return inFolder(name)
  }

  async function errorShown(): Promise<string> {
    const notice = win.page.getByRole('region', { name: 'Messages' }).getByRole('alert')
    const text = await notice.innerText()
    await notice.getByRole('button').click()
    return text
  }

  async function drop(path: string): Promise<void> {
    const input = await win.page.context().newCDPSession(win.page)
    const at = { x: 600, y: 400, data: { items: [], files: [path], dragOperationsMask: 1 } }
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await input.send('Input.dispatchDragEvent', { type, ...at })
    }
  }

  beforeAll(async () => {
    win = await openWindow({ project: titledProject('First') })
    file = win.file!
  })
  afterAll(() => win?.close())

  it('saves to the file that it was started on', async () => {
    await retitle(win, 'Second')
    await win.menu('Save')
    await windowTitle().toBe('project.binario – Binario')
    expect(titleOnDisk(file)).toBe('Second')
  })

  it('notices that someone else has changed the file, and overwrites it only when told to', async () => {
    await retitle(win, 'Mine')
    write('project.binario', 'Theirs')
    await win.menu('Save')
    expect(await win.answer('Cancel')).toContain('“project.binario” was changed by someone else.')
    expect(titleOnDisk(file)).toBe('Theirs')
    await win.menu('Save')
    await win.answer('Overwrite')
    await windowTitle().toBe('project.binario – Binario')
    expect(titleOnDisk(file)).toBe('Mine')
  })

  it('says why a save failed, and still holds the work as unsaved', async () => {
    await retitle(win, 'Copy')
    await win.menu('Save as…')
    await win.answerFileDialog(inFolder('gone/copy.binario'))
    expect(await errorShown()).toMatch(/The project was not saved.*its folder does not exist/s)
    await windowTitle().toBe('• project.binario – Binario')
  })

  it('adds a missing extension, but never to replace a file unasked', async () => {
    await win.menu('Save as…')
    await win.answerFileDialog(inFolder('project'))
    expect(await errorShown()).toContain('already exists')
    await win.menu('Save as…')
    await win.answerFileDialog(inFolder('copy'))
    await windowTitle().toBe('copy.binario – Binario')
    expect([titleOnDisk(file), titleOnDisk(inFolder('copy.binario'))]).toEqual(['Mine', 'Copy'])
  })

  it('keeps the open project when another cannot be read', async () => {
    writeFileSync(inFolder('broken.binario'), '{\n  "format": 1,\n  "circuits": [}')
    await win.choosingFile(inFolder('broken.binario'), () => win.menu('Open…'))
    expect(await errorShown()).toMatch(/“broken.binario” cannot be opened.*line 3/s)
    expect(await titleOnScreen(win)).toBe('Copy')
  })

  it('asks before a new project replaces unsaved work, and gives the new one no file', async () => {
    await retitle(win, 'Saved on the way out')
    await win.menu('New project')
    expect(await win.answer('Cancel')).toContain('Save the changes to “copy.binario”?')
    expect(await titleOnScreen(win)).toBe('Saved on the way out')
    await win.menu('New project')
    await win.answer('Save')
    await windowTitle().toBe('Untitled – Binario')
    expect(titleOnDisk(inFolder('copy.binario'))).toBe('Saved on the way out')

    await retitle(win, 'New')
    expect(titleOnDisk(await win.savingFile('new.binario', () => win.menu('Save')))).toBe('New')
    await windowTitle().toBe('new.binario – Binario')
  })

  it('lists recent files, newest first, on the start screen and in the menu', async () => {
    await win.menu('Close project')
    const recent = win.page.getByRole('list', { name: 'Recent files' }).getByRole('button')
    await expect
      .poll(async () => (await recent.allInnerTexts()).map((text) => text.split('\n')[0]))
      .toEqual(['new.binario', 'copy.binario', 'project.binario'])
    expect(await win.axe()).toEqual([])
    await win.screenshot('recent-files')
    await recent.nth(1).click()
    await titled(win.page, 'copy.binario')
    await win.menu(file)
    await titled(win.page, file)
    expect(await titleOnScreen(win)).toBe('Mine')
  })

  it('opens a dropped project', async () => {
    await drop(write('dropped.binario', 'Dropped'))
    await titled(win.page, 'dropped.binario')
    expect(await titleOnScreen(win)).toBe('Dropped')
  })

  it('previews a dropped spreadsheet, and lets no export replace it', async () => {
    const list = 'CdB;Tipo;Lunghezza\n201;linea;1500\n'
    writeFileSync(inFolder('list.csv'), list)
    await drop(inFolder('list.csv'))
    const preview = win.page.getByRole('dialog', { name: /list\.csv/ })
    await preview.getByRole('button', { name: 'Cancel' }).click()

    await win.choosingFile(inFolder('list.csv'), () => win.menu('Open…'))
    await preview.getByRole('button', { name: 'Cancel' }).click()
    await win.menu('export.csv')
    await win.answerFileDialog(inFolder('list.csv'))
    expect(await errorShown()).toContain('is the input file, and will not be overwritten')
    expect(readFileSync(inFolder('list.csv'), 'utf8')).toBe(list)
  })

  it('asks before closing, even about text that is still being typed', async () => {
    await win.choosingFile(write('second.binario', 'Second'), () => win.menu('Open…'))
    await titled(win.page, 'second.binario')
    await (await titleBox(win)).fill('Half typed')
    await win.closeWindow()
    expect(await win.answer('Cancel')).toContain('Save the changes to “second.binario”?')
    expect(await titleOnScreen(win)).toBe('Half typed')
    expect(win.errors).toEqual([])
  })

  it('holds up a shutdown of Windows to ask about unsaved work', async () => {
    const isHeld = await win.app.evaluate(({ BrowserWindow }) => {
      let held = false
      BrowserWindow.getAllWindows()[0]!.emit('query-session-end', { preventDefault: () => (held = true) })
      return held
    })
    expect(isHeld).toBe(true)
    expect(await win.answer('Cancel')).toContain('Save the changes to “second.binario”?')
  })

  it('waits for a slow save before it quits, and leaves nothing to recover', async () => {
    await win.app.evaluate(({ app }) => {
      const files = process.getBuiltinModule('node:fs/promises')
      const { rename } = files
      files.rename = async (from, to) => {
        if (String(to).endsWith('.binario')) {
          app.quit()
          await new Promise((resolve) => setTimeout(resolve, 1500))
        }
        return rename(from, to)
      }
    })
    const exited = once(win.app.process(), 'exit')
    await win.menu('Save')
    expect(await exited).toEqual([0, null])
    expect(titleOnDisk(inFolder('second.binario'))).toBe('Half typed')
    const drafts = inFolder('user-data/recovery')
    expect(existsSync(drafts) ? readdirSync(drafts) : []).toEqual([])
  })
})
