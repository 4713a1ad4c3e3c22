import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { changed, powerCase } from '../cases/power'
import { circuitTable } from './circuit-table'
import { describeWindow, openWindow, type WindowSession } from './harness'

const PROJECT = changed(powerCase('double-track').project, (project) => {
  // With limits, a worker solves the feeder's loads.
  project.equipment.e.tolerancePercent = { axleOhm: 5 }
  project.traffic = project.traction = project.cabinets = project.feederRuns = undefined
  for (const circuit of project.circuits) circuit.feedCabinet = circuit.receiverCabinet = undefined
})

describeWindow('the traction and feeder pages', () => {
  let win: WindowSession
  const click = (name: string) => win.page.getByRole('button', { name, exact: true }).click()
  const paste = (label: string, text: string) =>
    win.page.getByLabel(label, { exact: true }).evaluate((box, text) => {
      const clipboardData = new DataTransfer()
      clipboardData.setData('text/plain', text)
      box.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
    }, text)
  async function type(label: string, text: string) {
    await win.page.getByLabel(label, { exact: true }).fill(text)
    await win.page.keyboard.press('Enter')
  }

  beforeAll(async () => {
    win = await openWindow({ project: PROJECT, language: 'it' })
  })
  afterAll(() => win?.close())

  it('takes traffic, with a current as a power, and offers illustrative figures', async () => {
    await win.page.getByRole('navigation').waitFor()
    expect(await win.page.getByRole('navigation').innerText()).not.toMatch(/trazione|Dorsale/)
    await win.menu('Correnti di trazione')
    await click('Aggiungi traffico')
    await paste('Binario, riga 1', 'dispari\t6 MW\t900\t140\t8\npari\t1500\t700\t100\t0\n')
    expect(await win.page.getByLabel('Corrente di picco (A), riga 1').inputValue()).toBe('2000')
    await win.page.getByText('Distanziamento: serve un valore maggiore di zero.').waitFor()
    await win.screenshot('traction-incomplete')
    await type('Distanziamento (min), riga 2', '12')
    await click('Usa valori illustrativi')
    await win.page.getByText('Valori illustrativi, non di una linea reale').waitFor()
    await win.page.getByRole('img', { name: /^Binario pari/ }).waitFor()
  })

  it('shows the reference’s worst bond, and what would pass when no bond will do', async () => {
    await type('Resistenza interna della SSE (Ω)', '0,12')
    await type('Resistenza di una rotaia in c.c. (Ω/km)', '0,03')
    await type('Squilibrio fra le rotaie (%)', '8')
    await win.page.getByRole('row', { name: /^3 minuti 107 CI.500 1200,0/ }).waitFor()
    await type('Corrente di picco (A), riga 1', '7,5 MW')
    await win.page.getByText('Nessuna connessione della circolare regge questo traffico.').waitFor()
    await win.screenshot('traction')
    expect(await win.axe()).toEqual([])
  })

  it('confirms the figures only while they have a source', async () => {
    const confirmed = win.page.getByLabel('Dati di trazione confermati')
    expect(await confirmed.count()).toBe(0)
    await type('Fonte dei dati di trazione', 'Studio di prova')
    await confirmed.selectOption('sì')
    await type('Fonte dei dati di trazione', '')
    await confirmed.waitFor({ state: 'detached' })
  })

  it('saves the network at a circuit’s worst moment', async () => {
    await click('Circuiti')
    await circuitTable(win.page).select('107')
    const path = await win.savingFile('107.cir', () => win.menu('traction.netlist'))
    expect(readFileSync(path, 'utf8')).toContain('alter Vtrains1 = 2500')
  })

  it('places the cabinets in one step, and mends a run with the least section', async () => {
    await win.menu('Dorsale e garitte')
    await click('Una garitta a ogni giunto di linea')
    await click('Aggiungi tratta')
    await paste('Tratta di dorsale, riga 1', 'A\t10+000\t26+800\t6\t3\tsì\n')
    await win.page.getByRole('img', { name: /^Tratta A/ }).waitFor()
    await win.page.getByLabel('Altri carichi (VA), riga 1', { exact: true }).click()
    await win.page.getByText(/La tensione scende a/).waitFor()
    await win.screenshot('feeder')
    expect(await win.axe()).toEqual([])
    await win.page.getByRole('button', { name: /^Usa \d+ mm²/ }).click()
    await win.page.getByText(/La tensione scende a/).waitFor({ state: 'detached' })
    expect(win.errors).toEqual([])
  })
})
