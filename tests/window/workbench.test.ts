import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { describeWindow, openWindow, type WindowSession } from './harness'

const cables = { feedCableM: 100, receiverCableM: 100 }
const PROJECT = {
  format: 1,
  title: 'Test line',
  catenaryMm2: 320,
  substations: [{ name: 'North', at: '1+000' }],
  signals: [{ id: 'S1', track: '1', at: '20+900', direction: 'rising', role: 'block' }],
  circuits: [
    { id: 'A', kind: 'line', track: '1', from: '20+000', to: '21+000', bond: 'CI.180', ...cables },
    { id: 'B', kind: 'line', track: '1', from: '21+000', to: '22+000', ...cables },
  ],
}

describeWindow('the workbench', () => {
  let win: WindowSession
  const overall = () => win.page.getByRole('group', { name: 'Overall verdict' })
  const verdictIs = (word: string) => overall().getByText(word, { exact: true }).waitFor()
  const box = (name: string) => win.page.getByRole('textbox', { name })
  const tab = (name: string) => win.page.getByRole('navigation', { name: 'Pages' }).getByRole('button', { name })
  const press = (key: string) => win.page.keyboard.press(key)

  async function enter(name: string, text: string): Promise<void> {
    await box(name).fill(text)
    await press('Enter')
  }

  beforeAll(async () => {
    win = await openWindow({ project: PROJECT })
  })
  afterAll(() => win?.close())

  it('shows the overall verdict, and hides the pages that the project does not use', async () => {
    await verdictIs('Provisional')
    expect(await tab('Project').count()).toBe(1)
    expect(await tab('Single').count()).toBe(0)
    expect(await win.axe()).toEqual([])
  })

  it('changes the verdict with the project’s data, and back with undo', async () => {
    await tab('Project').click()
    // Over 320 mm² and far from a substation, A needs a CI.300.
    await enter('Catenary', '440')
    await verdictIs('Fail')
    await tab('Circuits').click()
    await press('Control+z')
    await verdictIs('Provisional')
    expect(await box('Catenary').inputValue()).toBe('320')
    await press('Control+y')
    await verdictIs('Fail')
    await win.page.getByRole('button', { name: 'Undo' }).click()
    await verdictIs('Provisional')
  })

  it('marks text that cannot be read as not applied, until Escape takes it back', async () => {
    await enter('Catenary', '44o')
    expect(await win.page.getByRole('alert').innerText()).toMatch(/Not applied: .*44o.* Still in force: 320/)
    expect(await win.axe()).toEqual([])
    await press('Escape')
    expect(await box('Catenary').inputValue()).toBe('320')
  })

  it('says so when a page is left with such text', async () => {
    await enter('Catenary', '-5')
    await tab('Circuits').click()
    await win.page.getByRole('status').filter({ hasText: 'Not applied in “Catenary' }).getByRole('button').click()
    await tab('Project').click()
  })

  it('adds a substation only once it has a position', async () => {
    const substations = win.page.getByRole('region', { name: 'Substations' })
    await substations.getByRole('button', { name: 'Add substation' }).click()
    await win.page.keyboard.type('South')
    await press('Tab')
    await substations.getByText('not part of the project yet').waitFor()
    // Exactly 5 km from the end of A, which then needs a CI.300.
    await win.page.keyboard.type('26+000\n')
    await verdictIs('Fail')
  })

  it('takes stations pasted from a spreadsheet as one step', async () => {
    const stations = win.page.getByRole('region', { name: 'Stations', exact: true })
    await win.app.evaluate(({ clipboard }) => clipboard.writeText('Alfa\t20+000\r\nBeta\t22+000\r\n'))
    await stations.getByRole('button', { name: 'Add station' }).click()
    await press('Control+v')
    expect(await stations.getByRole('textbox', { name: 'Kilometric point, row 2' }).inputValue()).toBe('22+000')
    await press('Control+z')
    await stations.getByText('None yet').waitFor()
  })

  it('saves what is still being typed', async () => {
    await enter('Target margin', '12.5')
    await box('Title').fill('Renamed line')
    await press('Control+s')
    const saved = () => JSON.parse(readFileSync(win.file!, 'utf8'))
    await expect.poll(saved, { timeout: 30_000 }).toMatchObject({
      title: 'Renamed line',
      targetMargin: 0.125,
      substations: [{ name: 'North' }, { name: 'South', at: '26+000' }],
    })
  })

  it('lists the findings, failures first, and leads to their subjects', async () => {
    await overall().getByRole('button').click()
    const rows = win.page.getByRole('table', { name: 'Findings' }).getByRole('row')
    expect(await rows.nth(1).innerText()).toMatch(/Fail\s+Circuit A.*CI\.180/s)
    expect(await rows.nth(2).innerText()).toMatch(/Warning\s+Signal S1/)
    expect(await rows.filter({ hasText: 'Pass' }).count()).toBe(0)
    await win.page.getByRole('checkbox', { name: 'Pass' }).check()
    await rows.filter({ hasText: 'Pass' }).first().waitFor()
    expect(await win.axe()).toEqual([])
    await rows.nth(1).getByRole('button').click()
    expect(await tab('Circuits').getAttribute('aria-current')).toBe('page')
  })

  it('resizes and hides its panes from the keyboard', async () => {
    const bar = win.page.getByRole('separator', { name: 'Width of the detail pane' })
    const before = (await bar.boundingBox())!.x
    await bar.press('ArrowLeft')
    expect((await bar.boundingBox())!.x).toBe(before - 24)

    await press('F10')
    await press('ArrowRight')
    await press('ArrowRight')
    await press('Enter')
    await win.page.getByRole('menuitemcheckbox', { name: 'Circuit detail' }).press('Enter')
    await bar.waitFor({ state: 'detached' })
    await win.menu('view.showsDetail')
    await bar.waitFor()
  })

  it('goes round its panes with F6', async () => {
    const paneInFocus = () =>
      win.page.evaluate(() =>
        [...document.querySelectorAll('[data-pane]')].findIndex((pane) => pane.contains(document.activeElement)),
      )
    await press('F10')
    const visited = []
    for (let step = 0; step < 4; step++) {
      await press('F6')
      visited.push(await paneInFocus())
    }
    expect(visited).toEqual([1, 2, 3, 0])
  })

  it.each(['dark', 'sunlight'])('is legible in the %s theme', async (theme) => {
    await win.page.getByRole('combobox', { name: 'Theme' }).selectOption(theme)
    expect(await win.page.locator('html').getAttribute('data-theme')).toBe(theme)
    for (const page of ['Findings', 'Equipment', 'Project', 'Circuits']) {
      await tab(page).click()
      expect(await win.axe()).toEqual([])
    }
  })

  it('has help on each topic, with the rules’ clauses and interpretations', async () => {
    await press('F1')
    const help = win.page.getByRole('dialog', { name: 'Binario help' })
    const topics = {
      'Quick guide': 'Verifying a line',
      'Limits and sources': 'series-bonded branches',
      Glossary: 'shunt limite',
      Keyboard: 'Ctrl+Z',
      About: 'Version',
      Rules: 'length.max',
    }
    for (const [name, words] of Object.entries(topics)) {
      await help.getByRole('tab', { name }).click()
      await help.getByRole('tabpanel').filter({ hasText: words }).waitFor()
      expect(await win.axe()).toEqual([])
    }
    await help.getByRole('searchbox').fill('length.min')
    expect(await help.getByRole('article').innerText()).toMatch(/Circ\. 215\/1975.*Interpretation\./s)
    await help.getByRole('button', { name: 'Close' }).click()
  })

  it('changes language at once, and remembers language and theme', async () => {
    await win.page.getByRole('combobox', { name: 'Language' }).selectOption('it')
    await win.page
      .getByRole('group', { name: 'Esito complessivo' })
      .getByText('Non conforme', { exact: true })
      .waitFor()
    await win.page.reload()
    await win.page.getByRole('menuitem', { name: 'Strumenti' }).waitFor()
    expect(await win.page.locator('html').getAttribute('data-theme')).toBe('sunlight')
    expect(win.errors).toEqual([])
  })
})
