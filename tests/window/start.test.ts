import { execFileSync } from 'node:child_process'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { circuitTable } from './circuit-table'
import { describeWith, onPath, openWindow, windowNeeds, type WindowSession } from './harness'

describeWith({ ...windowNeeds(), pdftotext: onPath('pdftotext') }, 'the start screen and the one-circuit check', () => {
  let win: WindowSession
  const button = (name: string | RegExp) => win.page.getByRole('button', { name })
  const box = (name: string) => win.page.getByRole('textbox', { name: new RegExp(`^${name}`) })
  const results = () => win.page.getByRole('region', { name: 'Results' })
  const verdictIs = (word: string) =>
    results().getByRole('status', { name: 'Verdict' }).getByText(word, { exact: true }).waitFor()
  const overall = () => win.page.getByRole('group', { name: 'Overall verdict' })

  async function typeFields(...texts: string[]): Promise<void> {
    for (const text of texts) {
      await win.page.keyboard.type(text)
      await win.page.keyboard.press('Tab')
    }
  }

  beforeAll(async () => {
    win = await openWindow()
  })
  afterAll(() => win?.close())

  it('offers each way in', async () => {
    const ways = await win.page.getByRole('group', { name: 'Start' }).locator('strong').allInnerTexts()
    expect(ways).toEqual(['Check one circuit', 'New project', 'Open a project', 'Import a spreadsheet'])
    expect(await win.axe()).toEqual([])
  })

  it('answers from the keyboard alone, as the figures are typed', async () => {
    await button(/^Check one circuit/).press('Enter')
    await results().getByText('results appear as you type').waitFor()
    await typeFields('1350', '')
    await verdictIs('Incomplete')
    await typeFields('440', '800')
    await verdictIs('Provisional')
    // Over 320 mm², and within 5 km of a substation.
    expect(await results().innerText()).toMatch(/Bond to install\s+CI\.500/)
    expect(await results().innerText()).toContain('no real product')
  })

  it('shows the clause and the working of a check', async () => {
    await results()
      .getByRole('button', { name: /^Limit shunt/ })
      .click()
    await results().getByRole('list', { name: 'Working' }).waitFor()
    expect(await results().innerText()).toContain('CT 1982 II-7-03')
    expect(await win.axe()).toEqual([])
  })

  it('doubts a figure in the wrong unit, and takes a reason for it', async () => {
    await box('Catenary').fill('44')
    await results()
      .getByRole('button', { name: /^Give a reason/ })
      .click()
    await box('Reason').fill('Single wire')
    await box('Reason').press('Enter')
    await results().getByText('Single wire').waitFor()
    await box('Catenary').fill('440')
    await results().getByText('Single wire').waitFor({ state: 'detached' })
  })

  it('gives no answer and no PDF while a figure cannot be read', async () => {
    await box('Length').fill('2100x')
    await results().getByText('cannot be read').waitFor()
    expect(await button(/^PDF report/).isDisabled()).toBe(true)
    await box('Length').fill('2.1 km')
    await verdictIs('Fail')
  })

  it('mends a failure with a remedy', async () => {
    await box('Length').fill('1350')
    await win.page.getByText('Taps and further data').click()
    await win.page.getByRole('combobox', { name: 'Bond' }).selectOption('CI.180')
    await verdictIs('Fail')
    await results().getByRole('button', { name: /Apply/ }).first().click()
    await verdictIs('Provisional')
  })

  it('writes a PDF that says that it is provisional', async () => {
    const pdf = await win.savingFile('one.pdf', () => button(/^PDF report/).click())
    const text = execFileSync('pdftotext', ['-layout', pdf, '-'], { encoding: 'utf8' })
    expect(text).toMatch(/1350/)
    expect(text).toMatch(/provisional/i)
  })

  it('continues as an unsaved project', async () => {
    await button('Continue as a project').click()
    await overall().getByText('Provisional', { exact: true }).waitFor()
    await win.page.getByText('not saved').waitFor()
    await win.page.reload()
  })

  it('opens an example', async () => {
    await win.page
      .getByRole('region', { name: 'Examples' })
      .getByRole('button', { name: /mistakes/i })
      .click()
    await overall().getByText('Fail', { exact: true }).waitFor()
  })

  it('opens another from the menu, and lists a saved file as recent', async () => {
    await win.menu('file.examples')
    await win.page.getByRole('dialog').getByRole('button', { name: /^Lodi/ }).click()
    await overall().getByText('Provisional', { exact: true }).waitFor()
    await win.savingFile('kept.binario', () => win.page.keyboard.press('Control+s'))
    await win.page.waitForFunction(() => document.title.startsWith('kept.binario'))
    await win.menu('file.close')
    await win.page.getByRole('region', { name: 'Recent files' }).getByText('kept.binario').waitFor()
    expect(await win.axe()).toEqual([])
  })

  it('starts a new project, which is no pass', async () => {
    await button(/^New project/).click()
    await overall().getByText('Incomplete', { exact: true }).waitFor()
  })

  it('takes the first circuit from the keyboard at once', async () => {
    await typeFields('101')
    await expect.poll(() => circuitTable(win.page).column('id')).toEqual(['101'])
    expect(win.errors).toEqual([])
  })
})
