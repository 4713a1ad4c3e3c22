import { afterAll, beforeAll, expect, it } from 'vitest'
import { circuitTable } from './circuit-table'
import { chromiumPath, describeWith, openInBrowser, type Session } from './harness'

describeWith({ Chromium: chromiumPath() }, 'designing in the HTML file', () => {
  let session: Session

  beforeAll(async () => {
    session = await openInBrowser()
  })
  afterAll(() => session?.close())

  it('plans a line from the start screen', async () => {
    const { page } = session
    await page.getByRole('menuitem', { name: 'Tools' }).click()
    await page.getByRole('menuitem', { name: 'Plan joints…' }).click()
    const entries = { 'From km': '10+000', 'To km': '13+000', Catenary: '440', Substations: '9+000' }
    for (const [name, text] of Object.entries(entries)) await page.getByRole('textbox', { name }).fill(text)
    await page.keyboard.press('Tab')
    await page.getByRole('cell', { name: 'CI.500' }).first().waitFor()
    await page.getByRole('button', { name: 'Put in the project' }).click()
    // 3000 m, in circuits of at most 2000 m.
    await expect.poll(() => circuitTable(page).column('lengthM')).toEqual(['1500', '1500'])
  })

  it('draws every tab of the detail pane', async () => {
    const { page } = session
    for (const tab of await page.getByRole('tab').all()) {
      await tab.click()
      await expect.poll(() => page.getByRole('tabpanel').innerText()).toMatch(/\d/)
    }
    expect(session.errors).toEqual([])
  })

  it('asks before it drops text that is still being typed in a saved project', async () => {
    const { page } = session
    await session.savingFile('planned.binario', () => page.keyboard.press('Control+s'))
    await page.getByText('not saved').waitFor({ state: 'hidden' })
    await circuitTable(page).select('1', 'track')
    await page.keyboard.type('dispari')
    const [question] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })])
    await question.dismiss()
    expect(await circuitTable(page).text('1', 'track')).toBe('dispari')
  })
})
