import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Locator } from 'playwright-core'
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { writeReport } from '../../app/report/write'
import type { Project } from '../../calc/project/project'
import { circuitTable } from './circuit-table'
import { describeWindow, openWindow, type WindowSession } from './harness'

const line = { kind: 'line', track: 'up', feedCableM: 100, receiverCableM: 50 } as const
const PROJECT: Project = {
  format: 1,
  catenaryMm2: 440,
  substations: [{ name: 'SSE', at: '0+500' }],
  signals: [{ id: 'S1', track: 'up', at: '3+000', direction: 'rising' }],
  circuits: [
    { ...line, id: '101', from: '0+000', to: '1+000' },
    { ...line, id: '102', from: '1+000', to: '6+000', receiverCableM: undefined },
  ],
}

describeWindow('the design aids', () => {
  let win: WindowSession
  const dialog = () => win.page.getByRole('dialog')
  const box = (name: string) => dialog().getByLabel(name)
  const button = (name: string) => win.page.getByRole('button', { name, exact: true })
  const table = (name: string) => win.page.getByRole('table', { name, exact: true })
  const verdictIs = (word: string) =>
    win.page.getByRole('group', { name: 'Overall verdict' }).getByText(word, { exact: true }).waitFor()
  const rowsOf = async (found: Locator) =>
    (await found.locator('tbody tr').allInnerTexts()).map((row) => row.replace(/\s+/g, ' ').trim())

  beforeAll(async () => {
    win = await openWindow({ project: PROJECT, language: 'en' })
  })
  afterEach(() => expect(win.errors).toEqual([]))
  afterAll(() => win?.close())

  it('shows the headroom of the selected circuit, as provisional', async () => {
    await circuitTable(win.page).select('102')
    await win.page.getByRole('tab', { name: 'Headroom' }).click()
    const longest = win.page.getByRole('region', { name: 'Longest possible length' })
    await expect.poll(() => longest.innerText()).toMatch(/2000 m[^]*Provisional[^]*3000\sm less[^]*Maximum length/)
    expect(await win.axe()).toEqual([])
  })

  it('moves a joint as one thing, in one undo step', async () => {
    await win.menu('table.moveJoint')
    await box('Joint').selectOption({ label: 'km 1+000, between 102 and 101' })
    await box('New kilometre').fill('6+000')
    await dialog().getByText('The joint must stay between').waitFor()
    await box('New kilometre').fill('1+200')
    await expect.poll(() => rowsOf(table('Length'))).toEqual(['102 5000 m 4800 m', '101 1000 m 1200 m'])
    expect(await win.axe()).toEqual([])
    await win.screenshot('move-joint')
    await button('Move').click()
    await expect.poll(() => win.page.getByRole('gridcell', { name: '1+200' }).count()).toBe(2)
    await win.menu('edit.undo')
    await expect.poll(() => win.page.getByRole('gridcell', { name: '1+200' }).count()).toBe(0)
  })

  it('keeps what was typed in the planner when Esc closes it, and not after Cancel', async () => {
    await win.menu('design.plan')
    await box('Feed cable').fill('70')
    await win.page.keyboard.press('Escape')
    await dialog().waitFor({ state: 'detached' })
    await win.menu('design.plan')
    expect(await box('Feed cable').inputValue()).toBe('70')
    await button('Cancel').click()
    await win.menu('design.plan')
    expect(await box('Feed cable').inputValue()).toBe('')
    await button('Cancel').click()
  })

  it('plans the selected circuit again, with a joint past its signal', async () => {
    await win.menu('design.plan')
    await dialog().getByText('It replaces one circuit, with all its data: 102.').waitFor()
    const rows = await rowsOf(table('Planned circuits'))
    expect(rows.map((row) => row.split(' ').slice(0, 4).join(' '))).toEqual([
      '102 1+000 2+019 1019',
      '103 2+019 3+038 1019',
      '104 3+038 4+519 1481',
      '105 4+519 6+000 1481',
    ])
    await dialog().getByRole('application').getByText(/1481/).first().waitFor()
    expect(await win.axe()).toEqual([])
  })

  it('offers no plan while a field cannot be read, and gives the reason for an impossible one', async () => {
    await box('Fixed joints').fill('4+50')
    await dialog().getByText('Mend the marked fields.').waitFor()
    expect(await button('Put in the project').isDisabled()).toBe(true)
    await box('Fixed joints').fill('4+000; 7+000')
    await dialog().getByText('The fixed joint at km 7+000 is outside the stretch').waitFor()
    expect(await button('Put in the project').isDisabled()).toBe(true)
    expect(await win.axe()).toEqual([])
  })

  it('applies a plan as one undo step', async () => {
    await box('Feed cable').fill('100')
    await box('Fixed joints').fill('4+000')
    await dialog().getByText('4 circuits, 980 to 2000 m long').waitFor()
    await button('Put in the project').click()
    await verdictIs('Provisional')
    await win.menu('edit.undo')
    await verdictIs('Fail')
    await win.menu('edit.redo')
    await verdictIs('Provisional')
  })

  it('counts materials, says what it could not count, and prints them', async () => {
    await win.menu('Bill of materials')
    await win.page.getByText('Receiver cable not counted: its length is missing. 4 circuits: 102, 103').waitFor()
    expect(await rowsOf(table('By track'))).toEqual(['up 5 10 1 6 40 12 10 500 50'])
    await win.page.getByRole('combobox', { name: 'Breakdown' }).selectOption('By station')
    await table('By station').waitFor()
    expect(await win.axe()).toEqual([])
    await win.savingFile('materials.xlsx', () => button('Export to Excel…').click())
    await button('Export PDF…').click()
    await win.savingFile('materials.pdf', () => button('Export…').click())
  })

  it('compares the open project with the PDF of an earlier revision', async () => {
    const pdf = join(win.folder, 'earlier.pdf')
    writeFileSync(pdf, (await writeReport(PROJECT, { language: 'en' })).bytes)
    await win.menu('Revision comparison')
    await win.choosingFile(pdf, () => button('Choose the earlier…').click())
    await win.page.getByText('from Fail to Provisional. Circuits added: 3; removed: 0; changed: 1.').waitFor()
    expect(await rowsOf(table('Verdicts that changed'))).toContain('circuit 102 Maximum length Fail Pass')
    expect(await rowsOf(table('Inputs that changed'))).toContain('circuit 102 To km 6+000 2+010')
    expect(await win.axe()).toEqual([])
    await button('Export PDF…').click()
    await win.savingFile('comparison.pdf', () => button('Export…').click())
  })

  it('compares two files, and names one that it cannot read', async () => {
    await win.choosingFile(win.file!, () => button('Choose the later…').click())
    await win.page.getByText('No differences.').waitFor()
    const broken = join(win.folder, 'broken.binario')
    writeFileSync(broken, '{')
    await win.choosingFile(broken, () => button('Choose the later…').click())
    await win.page.getByText(/broken\.binario/).waitFor()
  })
})

describeWindow('a signal too far from its joint', () => {
  it('gets the joint moved, from its own detail', async () => {
    const signals: Project['signals'] = [{ id: 'S1', track: 'up', at: '0+900', direction: 'rising', role: 'block' }]
    const circuits = [PROJECT.circuits[0]!, { ...line, id: '102', from: '1+000', to: '2+000' }]
    const win = await openWindow({ project: { ...PROJECT, signals, circuits }, language: 'it' })
    try {
      await win.page.getByRole('navigation').getByText('Segnali e blocco').click()
      await win.page.getByRole('button', { name: 'Cerca un rimedio…' }).click()
      await win.page
        .getByRole('dialog')
        .getByText(/Spostare il giunto dal km\s1\+000 al km\s0\+930/)
        .waitFor()
      await win.screenshot('signal-remedy')
      await win.page.getByRole('button', { name: 'Applica tutti' }).click()
      await win.page.getByRole('button', { name: 'Cerca un rimedio…' }).waitFor({ state: 'detached' })
      expect(win.errors).toEqual([])
    } finally {
      await win.close()
    }
  })
})
