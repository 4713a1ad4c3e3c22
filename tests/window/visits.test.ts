import { readFileSync, writeFileSync } from 'node:fs'
import { read, utils, write } from '@e965/xlsx'
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { inRoot } from '../../build/paths.js'
import { addVisits } from '../../calc/field-work/add-visits'
import { circuitTable } from './circuit-table'
import { drop } from './drop'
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
})

describeWith(windowNeeds(), 'readings imported in the window', () => {
  let win: WindowSession
  const dialog = () => win.page.getByRole('dialog')
  const states = () => expect.poll(() => circuitTable(win.page).column('fieldState'))

  async function accept(path: string, outcome: RegExp): Promise<void> {
    await drop(win, path)
    await expect.poll(() => dialog().innerText()).toMatch(outcome)
    expect(await dialog().innerText()).not.toMatch(/elimin|rimuov|in meno/i)
    await dialog().getByRole('button', { name: 'Aggiorna', exact: true }).click()
    await dialog().waitFor({ state: 'detached' })
  }

  beforeAll(async () => {
    win = await openWindow({ project: LINE, language: 'it' })
  })
  afterEach(() => expect(win.errors).toEqual([]))
  afterAll(() => win?.close())

  it('keep the dry day’s failure after the wet day, and offer to delete nothing', async () => {
    await accept(inRoot('tests/fixtures/visits/dry.xlsx'), /da Conforme a Non conforme/)
    await accept(inRoot('tests/fixtures/visits/wet.xlsx'), /invariato: Non conforme/)
    await states().toEqual(['conforme', 'non conforme'])
    await win.screenshot('visits-table')
  })

  it('take the crew’s workbook, filled in for one circuit', async () => {
    const path = await win.savingFile('schede.xlsx', () => win.menu('field.workbook'))
    const book = read(readFileSync(path))
    const [titles] = utils.sheet_to_json<string[]>(book.Sheets.Visite!, { header: 1 })
    for (const [title, value] of Object.entries({ Data: '01/07/2024', 'Frequenza (Hz)': 45 })) {
      utils.sheet_add_aoa(book.Sheets.Visite!, [[value]], { origin: { r: 1, c: titles!.indexOf(title) } })
    }
    writeFileSync(path, write(book, { type: 'buffer', bookType: 'xlsx' }))
    await accept(path, /Visite: 1 in più/)
    await states().toEqual(['non conforme', 'non conforme'])
    await win.page.getByRole('button', { name: 'Visite', exact: true }).click()
    await win.page.getByText('non conforme: 2 (101, 103)').waitFor()
  })
})
