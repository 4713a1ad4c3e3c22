import { afterAll, expect, it } from 'vitest'
import { CONFIRMED } from '../cases/checks'
import { describeWindow, openWindow, type WindowSession } from './harness'

const SET = { ...CONFIRMED, tolerancePercent: { railOhmPerKm: 10, bondOhm: 5 }, jointDetector: { tripOhm: 0.003 } }
const PROJECT = {
  format: 1,
  catenaryMm2: 440,
  substations: [{ at: '60+000' }],
  equipment: { mine: SET },
  circuits: Array.from({ length: 8 }, (_, at) => ({
    id: `${101 + at}`,
    kind: 'line',
    track: 'dispari',
    from: `${10 + at}+000`,
    to: `${11 + at}+000`,
    equipment: 'mine',
    feedCableM: 100,
    receiverCableM: 100,
  })),
}

describeWindow('a line with tolerances', () => {
  let win: WindowSession
  afterAll(() => win?.close())

  it('has its failed joints judged off the window’s thread, before and after an edit', async () => {
    win = await openWindow({ project: PROJECT, language: 'it' })
    const verdictIs = (word: string) =>
      win.page.getByRole('group', { name: 'Esito complessivo' }).getByText(word, { exact: true }).waitFor()
    await verdictIs('Non conforme')
    await win.page.getByRole('tab', { name: 'Grafici' }).click()
    await win.page.getByText('Entro le tolleranze').first().waitFor()
    await win.screenshot('limits-band')
    await win.page.keyboard.press('Control+3')
    await win.page.locator('[data-figure="jointDetector.tripOhm"] input').first().fill('2,4')
    await win.page.keyboard.press('Enter')
    await verdictIs('Provvisorio')
    expect(win.errors).toEqual([])
  })
})
