import { afterAll, beforeAll, expect, it } from 'vitest'
import { describeWindow, openWindow, type WindowSession } from './harness'

const PROJECT = {
  format: 1,
  circuits: [
    { id: '1', kind: 'line', track: 'up', from: '10+000', to: '11+350' },
    { id: '2', kind: 'line', track: 'up', from: '11+350', to: '12+700' },
    { id: '3', kind: 'line', track: 'up', from: '12+700', to: '13+300' },
  ],
}

describeWindow('a project that has no signals yet', () => {
  let win: WindowSession
  const pageTab = () => win.page.getByRole('navigation').getByText('Signals and block')
  const tab = (name: string) => win.page.getByRole('tab', { name, exact: true }).click()

  beforeAll(async () => {
    win = await openWindow({ project: PROJECT, language: 'en', theme: 'dark' })
  })
  afterAll(() => win?.close())

  it('shows nothing of the block until it is asked for', async () => {
    await win.page.getByRole('navigation').getByText('Circuits').waitFor()
    expect(await pageTab().count()).toBe(0)
    await win.menu('Signals and block')
    await pageTab().waitFor()
    await win.screenshot('block-empty')
    await tab('Code sequence')
    await win.page.getByText('The sequence needs signals').waitFor()
  })

  it('takes signals pasted from a spreadsheet, and says that they do not reach back far enough', async () => {
    await tab('Signals')
    await win.page.getByRole('button', { name: 'Add signal' }).click()
    await win.page.getByLabel('Signal, row 1').evaluate((box) => {
      const clipboardData = new DataTransfer()
      clipboardData.setData('text/plain', 'S1\tup\t11+300\trising\tblock\nS2\tup\t12+675\trising\tprotection\n')
      box.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
    })
    await tab('Code sequence')
    await win.page.getByText(/S2: at least 1350\sm/).waitFor()
    await win.page.getByText('The project does not reach back far enough').waitFor()
    await win.page.getByRole('button', { name: 'Add train' }).click()
    await win.page.keyboard.type('12+900\n')
    await win.page.getByRole('row', { name: /^S1 .* yellow 75/ }).waitFor()
    await win.screenshot('block-short')
    expect(await win.axe()).toEqual([])
  })

  it('leads from a finding to its signal', async () => {
    await win.page.getByRole('navigation').getByText('Findings').click()
    await win.page
      .getByRole('button', { name: /signal S1/i })
      .first()
      .click()
    await win.page.getByRole('heading', { name: 'Signal S1' }).waitFor()
    await win.screenshot('block-finding')
    expect(win.errors).toEqual([])
  })
})
