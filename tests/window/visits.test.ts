import { readFileSync } from 'node:fs'
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { addVisits } from '../../calc/field-work/add-visits'
import { circuitTable } from './circuit-table'
import { describeWith, openWindow, windowNeeds, type WindowSession } from './harness'

const LINE = JSON.parse(readFileSync(new URL('../fixtures/visits/line.binario', import.meta.url), 'utf8'))
const DRY = { date: '2024-07-14', weather: 'asciutto', supplyV: 150, relayV: 48, axleCurrentA: 4 }
const { project } = addVisits(LINE, [
  { circuit: '103', date: '2024-11-09', weather: 'pioggia', supplyV: 150, relayV: 36, axleCurrentA: 3.6 },
  { circuit: '101', ...DRY, limitShuntOhm: 0.41 },
  { circuit: '103', ...DRY, limitShuntOhm: 0.21 },
])

describeWith(windowNeeds(), 'visits in the window', () => {
  let win: WindowSession
  const tab = () => win.page.getByRole('tabpanel', { name: 'Campo' })
  const visits = () => tab().getByRole('table', { name: 'Visite' }).innerText()

  async function enter(name: string, text: string): Promise<void> {
    await tab().getByRole('textbox', { name }).fill(text)
    await win.page.keyboard.press('Enter')
  }

  beforeAll(async () => {
    win = await openWindow({ project, language: 'it' })
  })
  afterEach(() => expect(win.errors).toEqual([]))
  afterAll(() => win?.close())

  it('shows a circuit’s visits in order, and clears a failure with a new one', async () => {
    await circuitTable(win.page).select('103')
    await win.page.getByRole('tab', { name: 'Campo' }).click()
    await expect.poll(visits).toMatch(/asciutto\s+pioggia/)
    await tab().getByText('Lo shunt limite misurato vale').waitFor()
    await win.screenshot('visits-tab')
    await tab().getByRole('button', { name: 'Nuova visita' }).click()
    await enter('Data', '1/1/2999')
    await tab().getByText('non può essere la data').waitFor()
    await enter('Data', '1/7/2025')
    await enter('Alimentazione', '150')
    await enter('Tensione al relè', '48')
    await enter('Shunt limite', '0,41')
    await tab().getByText('Lo shunt limite misurato vale').waitFor({ state: 'detached' })
    expect(await visits()).toMatch(/0,21\s+—\s+0,41/)
    expect(await win.axe()).toEqual([])
  })

  it('sets the readings against the model, and refuses a visit to no circuit', async () => {
    await win.page.getByRole('button', { name: 'Visite', exact: true }).click()
    await win.page.getByRole('img', { name: 'Il modello e le misure: Shunt limite' }).waitFor()
    await win.screenshot('visits-page')
    expect(await win.axe()).toEqual([])
    await win.page.getByRole('button', { name: 'Aggiungi visita' }).click()
    await win.page.keyboard.type('999')
    await win.page.keyboard.press('Enter')
    await win.page.getByText('non ha un c.d.b. «999»').waitFor()
    await win.page.keyboard.press('Escape')
    await win.page.getByRole('table', { name: 'Visite' }).getByRole('button').last().click()
  })

  it('saves the workbook for the crew', async () => {
    const path = await win.savingFile('schede.xlsx', () => win.menu('field.workbook'))
    expect(readFileSync(path, 'latin1')).toContain('xl/worksheets/sheet1.xml')
  })
})
