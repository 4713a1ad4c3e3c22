import { readFileSync } from 'node:fs'
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import type { Project } from '../../calc/project/project'
import { RESISTIVE, resistiveProject } from '../cases/resistive-circuit'
import { pagesOf } from '../report/pdf'
import { circuitTable } from './circuit-table'
import { describeWith, onPath, openWindow, windowNeeds, type WindowSession } from './harness'

const PROJECT = resistiveProject([
  { ...RESISTIVE, feedTapV: undefined },
  { id: 'blank', kind: 'line' },
])

describeWith({ ...windowNeeds(), pdftotext: onPath('pdftotext') }, 'field work in the window', () => {
  let win: WindowSession
  const dialog = () => win.page.getByRole('dialog')
  const button = (name: string) => win.page.getByRole('button', { name, exact: true })
  const tab = () => win.page.getByRole('tabpanel', { name: 'Field' })
  const inference = () => tab().getByRole('status').innerText()
  const saved = () => JSON.parse(readFileSync(win.file!, 'utf8')) as Project

  async function enter(name: string, text: string): Promise<void> {
    await tab().getByRole('textbox', { name }).fill(text)
    await win.page.keyboard.press('Enter')
  }

  async function meters(group: string, ...texts: string[]): Promise<void> {
    const boxes = dialog().getByRole('group', { name: group }).getByRole('textbox')
    for (const [at, text] of texts.entries()) await boxes.nth(at).fill(text)
  }

  beforeAll(async () => {
    win = await openWindow({ project: PROJECT, language: 'en' })
  })
  afterEach(() => expect(win.errors).toEqual([]))
  afterAll(() => win?.close())

  it('infers the conductance from the readings, as provisional until the taps are recorded', async () => {
    await circuitTable(win.page).select('R')
    await win.page.getByRole('tab', { name: 'Field' }).click()
    await enter('Supply voltage', '150')
    await enter('Relay voltage', '36.15')
    await expect.poll(inference).toMatch(/conductance: 0\.500\sS\/km\s+Provisional/)
    expect(await win.axe()).toEqual([])
    await button('Record as set').click()
    await expect.poll(inference).not.toContain('Provisional')
  })

  it('says when no conductance explains them, and shows nothing beside unreadable text', async () => {
    await enter('Relay voltage', '60')
    await expect.poll(inference).toMatch(/No conductance explains[^]*at most 50\.00\sV/)
    await enter('Relay voltage', 'sixty')
    await tab().getByRole('alert').waitFor()
    expect(await tab().getByRole('table').count()).toBe(0)
    await enter('Relay voltage', '40')
  })

  it('fails the circuit on a low reading, and keeps the readings in the file', async () => {
    await enter('Limit shunt', '0.2')
    await tab().getByText('The measured limit shunt').waitFor()
    await win.menu('file.save')
    await expect.poll(saved).toMatchObject({
      circuits: [{ feedTapV: 15 }, {}],
      visits: [{ circuit: 'R', supplyV: 150, relayV: 40, limitShuntOhm: 0.2 }],
    })
    await enter('Limit shunt', '')
  })

  it('gives a reading typed without Enter to its own circuit, when another is clicked', async () => {
    await tab().getByRole('textbox', { name: 'Axle current' }).fill('5')
    await circuitTable(win.page).select('blank')
    await expect.poll(inference).toContain('cannot be solved')
    await win.menu('file.save')
    await expect.poll(() => saved().visits).toMatchObject([{ circuit: 'R', axleCurrentA: 5 }])
    await circuitTable(win.page).select('R')
  })

  it('prints the adjustment sheet of the selected circuit, or of all', async () => {
    const exported = async (name: string) => {
      const path = await win.savingFile(name, () => button('Export…').click())
      await dialog().waitFor({ state: 'detached' })
      return pagesOf(readFileSync(path))
    }
    await button('Adjustment sheet…').click()
    expect(await exported('one.pdf')).toEqual([expect.stringMatching(/Circuit R.*Taps to set/)])
    await win.menu('field.sheets')
    expect(await exported('all.pdf')).toHaveLength(2)
  })

  it('ranks the figures in a chart', async () => {
    await win.menu('field.sensitivity')
    const chart = dialog().getByRole('img', { name: /matter most: Pick-up voltage; Voltage of the feed tap/ })
    const isDrawn = (canvas: HTMLCanvasElement) =>
      canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean)
    await expect.poll(() => chart.evaluate(isDrawn)).toBe(true)
    await dialog().getByText('Margin with each figure changed').click()
    expect(await dialog().getByRole('row').nth(1).innerText()).toMatch(/\+20\.5\s%\s+−1\.4\s%/)
    expect(await win.axe()).toEqual([])
    await win.page.keyboard.press('Escape')
  })

  it('saves the netlist, or says why there is none', async () => {
    const path = await win.savingFile('R.cir', () => win.menu('field.netlist'))
    expect(readFileSync(path, 'utf8')).toContain('feedTapV = 15, receiverRatio = 10')
    await circuitTable(win.page).select('blank')
    await win.menu('field.netlist')
    await win.page.getByRole('alert').filter({ hasText: 'Circuit blank cannot be solved' }).getByRole('button').click()
  })

  it('derives the rails, refusing readings that no passive line gives', async () => {
    await win.page.keyboard.press('Control+3')
    await button('Derive from readings…').click()
    await dialog().getByLabel('Length tested').fill('900')
    await meters('Open-circuit test', '1.2899', '0.9695', '165')
    await meters('Short-circuit test', '1.2896', '1.2899', '51.88')
    await dialog().getByText('not the readings of a passive line').waitFor()
    expect(await button('Write into the set').isDisabled()).toBe(true)
    await meters('Open-circuit test', '1.2899', '0.9695', '15.06')
    await dialog().getByLabel('Place, date').fill('Lodi')
    expect(await win.axe()).toEqual([])
    await button('Write into the set').click()
    await win.menu('file.save')
    await expect
      .poll(() => saved().equipment!.resistive)
      .toMatchObject({
        confirmed: false,
        railOhmPerKm: { r: expect.closeTo(0.52, 2), x: expect.closeTo(1.224, 2) },
        sources: { railOhmPerKm: expect.stringMatching(/^Open-circuit \(1\.2899.*900\sm – Lodi$/) },
      })
  })

  it('derives another impedance', async () => {
    await button('Derive from readings…').click()
    await dialog().getByLabel('Figure to derive').selectOption('bondOhmByType.CI.500')
    await meters('Readings', '10', '2000 mA', '60')
    await button('Write into the set').click()
    await win.menu('file.save')
    await expect.poll(() => saved().equipment!.resistive!.bondOhmByType).toEqual({ 'CI.500': { r: 2.5, x: 4.33 } })
  })
})
