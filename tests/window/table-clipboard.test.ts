import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { circuitTable, type CircuitTable } from './circuit-table'
import {
  chromiumPath,
  describeWindow,
  describeWith,
  onPath,
  openInBrowser,
  openWindow,
  type WindowSession,
} from './harness'
import { IDS, LINE, press, saved, startAgain } from './table-line'

describeWindow('the table and the clipboard', () => {
  let win: WindowSession
  let table: CircuitTable

  const copiedText = () => win.app.evaluate(({ clipboard }) => clipboard.readText())
  const notice = (text: string | RegExp) => win.page.getByText(text).waitFor()
  const put = (text: string) => win.app.evaluate(({ clipboard }, text) => clipboard.writeText(text), text)

  async function paste(text: string): Promise<void> {
    await put(text)
    await press(win, 'Control+v')
  }

  /** As another program would get it. Electron's own ways to read it differ between versions. */
  async function copiedHtml(): Promise<string> {
    const pasted = await win.page.evaluateHandle(() => ({
      html: new Promise<string>((resolve) => {
        const take = (event: ClipboardEvent) => {
          event.stopPropagation()
          resolve(event.clipboardData!.getData('text/html'))
        }
        addEventListener('paste', take, { capture: true, once: true })
      }),
    }))
    await press(win, 'Control+v')
    return pasted.evaluate(({ html }) => html)
  }

  async function choose(id: string, column: string, name: string): Promise<void> {
    await table.cell(id, column).click({ button: 'right' })
    await win.page.getByRole('menuitem', { name }).click()
    await win.page.locator('[role=grid]:focus').waitFor()
  }

  beforeAll(async () => {
    win = await openWindow({ project: LINE })
    table = circuitTable(win.page)
    // Current Electron refuses to paste this way.
    await win.page.evaluate(() => (document.execCommand = () => false))
  })
  afterEach(async () => {
    await startAgain(win)
    expect(win.errors).toEqual([])
  })
  afterAll(() => win?.close())

  it('copies a range as a spreadsheet takes it', async () => {
    await table.select('101', 'to')
    await press(win, 'Shift+ArrowRight', 'Shift+ArrowDown', 'Control+c')
    expect(await copiedText()).toBe('11+350\t1350\r\n12+550\t1200\r\n')
  })

  it('adds rows for a paste past the end, by one number convention and as one undo step', async () => {
    await table.select('12')
    await paste('20\tS\t\t\t\t35,5\r\n21\tlinea\t\t\t\t2.000,50\r\n22\tL\t\t\t\t1.350\r\n')
    await notice('2 circuits added')
    expect((await table.column('lengthM')).slice(-3)).toEqual(['35.5', '2000.5', '1350'])
    expect(await table.verdict('21')).toBe('Fail')
    await press(win, 'Control+z')
    expect(await table.column('id')).toEqual(IDS)
    expect(await table.text('12', 'lengthM')).toBe('80')
  })

  it('fills a range with a single value, and says what it has overridden', async () => {
    await table.select('101', 'lengthM')
    await press(win, 'Shift+ArrowDown', 'Shift+ArrowDown')
    await paste('900\r\n')
    await notice('Fixed values have taken the place of automatic ones: Length (3).')
    expect((await table.column('lengthM')).slice(0, 4)).toEqual(['900', '900', '900', '1000'])
  })

  it('tells of cells that it could not read or place', async () => {
    await table.select('101', 'receiverRatio')
    await paste('dodici\t160')
    await notice('One cell could not be read')
    await notice('One value was not pasted')
  })

  it('keeps a computed length computed, whether it is pasted here or comes back from a spreadsheet', async () => {
    await table.select('101', 'lengthM')
    await press(win, 'Control+c', 'ArrowDown', 'ArrowDown', 'Control+v')
    await notice('Automatic values stay automatic')
    expect([await table.text('105', 'lengthM'), await table.verdict('105')]).toEqual(['2100', 'Fail'])

    await table.select('101', 'to')
    await paste('11+300\t1300')
    expect((await saved(win)).circuits[0]).not.toHaveProperty('lengthM')
    expect(await table.text('101', 'lengthM')).toBe('1300')
  })

  it('cuts and pastes from the context menu, with computed values still computed', async () => {
    await choose('12', 'lengthM', 'Cut')
    await expect.poll(copiedText).toBe('80')
    await choose('102', 'lengthM', 'Paste')
    await expect.poll(() => table.column('lengthM')).toEqual(['1350', '1200', '2100', '80', '1300', ''])
    await choose('101', 'lengthM', 'Copy')
    await choose('105', 'lengthM', 'Paste')
    await notice('Automatic values stay automatic')
    expect(await table.text('105', 'lengthM')).toBe('2100')
  })

  it('gives the same project from the menu as from the keys', async () => {
    await table.select('105')
    await press(win, 'Shift+Space', 'Control+c')
    await table.select('12')
    await press(win, 'Control+v')
    await notice('One cell could not be read')
    const byKeys = await saved(win)
    await startAgain(win)
    await choose('12', 'id', 'Paste')
    await notice('One cell could not be read')
    expect(await saved(win)).toEqual(byKeys)
    expect(byKeys.circuits.at(-1)).toEqual({ ...LINE.circuits[2], id: '12', unread: { id: '105' } })
  })

  it('spreads cells pasted into the editor over as many cells', async () => {
    await table.select('101', 'lengthM')
    await press(win, 'F2')
    await paste('1\r\n350\r\n')
    expect((await table.column('lengthM')).slice(0, 2)).toEqual(['1', '350'])
  })

  it('pastes whole rows onto whole rows', async () => {
    await table.select('12')
    await press(win, 'Shift+Space', 'Control+c', 'ArrowDown', 'Control+v')
    await notice('One cell could not be read')
    await press(win, 'ArrowRight')
    await win.page.keyboard.type('14\n')
    expect((await saved(win)).circuits.at(-1)).toMatchObject({ ...LINE.circuits.at(-1), id: '14' })
  })

  it('sends a block with a header row to the import preview', async () => {
    await table.select('101')
    await paste('CdB\tTipo\tLunghezza (m)\r\n301\tlinea\t1200\r\n')
    await win.page.getByRole('dialog', { name: /Import/ }).waitFor()
    expect(await table.grid.locator('[role=gridcell][data-column=id]').first().innerText()).toBe('101')
  })

  it('copies no text as a formula', async (test) => {
    const names = ['=1+1', '007', '1-2']
    await table.select('101')
    await win.page.keyboard.type(`${names.join('\n')}\n`)
    await press(win, 'ArrowUp', 'Control+Shift+ArrowUp', 'Control+c')
    expect(await copiedText()).toBe("'=1+1\r\n007\r\n1-2\r\n")

    const soffice = onPath('soffice')
    if (!soffice) return test.annotate('LibreOffice is missing, so the copied HTML was not opened in it.')
    writeFileSync(join(win.folder, 'copied.html'), await copiedHtml())
    const profile = `-env:UserInstallation=${pathToFileURL(join(win.folder, 'office'))}`
    const convert = ['--headless', '--infilter=calc_HTML_WebQuery', '--convert-to', 'csv', 'copied.html']
    execFileSync(soffice, [profile, ...convert], { cwd: win.folder, stdio: 'ignore' })
    expect(readFileSync(join(win.folder, 'copied.csv'), 'utf8').trim().split(/\r?\n/)).toEqual(names)
  }, 180_000)
})

describeWith({ Chromium: chromiumPath() }, 'the clipboard in a browser', () => {
  it('keeps a computed length computed when it is pasted from the menu', async ({ onTestFinished }) => {
    const session = await openInBrowser({ project: LINE })
    onTestFinished(() => session.close())
    const { page } = session
    const table = circuitTable(page)
    await page.context().grantPermissions(['clipboard-read'])
    await page.evaluate(() => (document.execCommand = () => false))
    await table.select('101', 'lengthM')
    await press(session, 'Control+c')
    await table.cell('105', 'lengthM').click({ button: 'right' })
    await page.getByRole('menuitem', { name: 'Paste' }).click()
    await page.getByText('Automatic values stay automatic').waitFor()
    expect([await table.text('105', 'lengthM'), await table.verdict('105')]).toEqual(['2100', 'Fail'])
  })

  it('opens the menu that was asked for in the first instant of the table', async ({ onTestFinished }) => {
    const session = await openInBrowser({})
    onTestFinished(() => session.close())
    const { page } = session
    await page.evaluate(() => {
      const observer = new MutationObserver(() => {
        const cell = document.querySelector('[role=gridcell]')
        if (!cell) return
        observer.disconnect()
        cell.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }))
      })
      observer.observe(document.body, { childList: true, subtree: true })
    })
    await page.getByRole('button', { name: /Lodi/ }).first().click()
    await page.getByRole('menuitem', { name: 'Paste' }).waitFor()
    expect(await page.getByRole('menu').count()).toBe(1)
  })
})
