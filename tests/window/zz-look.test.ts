import { it } from 'vitest'
import { openWindow } from './harness'
it('looks', async () => {
  const win = await openWindow({ language: 'en', file: 'assets/examples/lodi-piacenza.binario' })
  const { page } = win
  page.setDefaultTimeout(15000)
  const shot = async (n: string) => {
    await page.waitForTimeout(300)
    await win.screenshot(n)
    console.log(n, await win.axe())
  }
  try {
    const s = async (n: string) => {
      await page.waitForTimeout(500)
      await win.screenshot(n)
    }
    await page.getByRole('combobox', { name: 'Theme' }).selectOption('dark')
    await page
      .getByRole('button', { name: /^Limit shunt/ })
      .first()
      .click()
      .catch(() => console.log('no selection'))
    await s('a')
    await page.getByRole('menuitem', { name: 'Tools' }).click()
    await s('b')
    await page.keyboard.press('Escape')
    await page.getByRole('combobox', { name: 'Theme' }).selectOption('light')
    await win.menu('help.shortcuts')
    await s('c')
    await page.getByRole('tab', { name: 'Quick guide' }).click()
    await s('d')
    await page.keyboard.press('Escape')
    await page.keyboard.press('Control+3')
    await s('e')
    await page.getByRole('button', { name: 'New set' }).click()
    await page.keyboard.press('Enter')
    await page.getByRole('button', { name: 'Confirm the figures' }).click()
    await s('f')
    await page.keyboard.press('Escape')
    await page.getByRole('button', { name: 'Undo' }).click()
    await win.menu('file.close')
    await s('g')
    await page.getByRole('button', { name: /^New project/ }).click()
    await s('h')
  } finally {
    console.log(win.errors)
    await win.close()
  }
}, 200000)
