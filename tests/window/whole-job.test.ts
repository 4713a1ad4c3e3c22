import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { read, utils, write } from '@e965/xlsx'
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { inRoot } from '../../build/paths.js'
import { drop } from './drop'
import { describeWith, onPath, openWindow, windowNeeds, type WindowSession } from './harness'

// The figures are invented.
const DATA_SHEET = {
  'Fonte dei dati': 'Scheda di prova',
  'Impedenza della connessione induttiva (Ω)': '2,1 cos φ 0,1',
  'Prese di alimentazione (V)': '6;7;8;9;10;11;12;13;14;15;16;18;20',
  'Impedenza in serie all’alimentazione (Ω)': '2,1 + j0,3',
  'Rapporti di ricezione': '5;6;7;8;9;10;11;12;13',
  'Impedenza del relè (Ω)': '2100 < 14',
  'Tensione di eccitazione (V)': '23',
  'Tensione di diseccitazione (V)': '18',
}
const ASSUMED_PERCENT = {
  'Impedenza delle rotaie': '5',
  'Resistenza del cavo': '5',
  'Resistenza dell’asse': '20',
  'Fattore di squilibrio della C.I.': '3',
  'Impedenza in serie alla ricezione': '20',
}

const revision = (name: string) => inRoot(`tests/fixtures/spreadsheets/line/line-rev-${name}.xlsx`)
const textOf = (pdf: string) => execFileSync('pdftotext', ['-layout', pdf, '-'], { encoding: 'utf8' })

describeWith({ ...windowNeeds(), pdftotext: onPath('pdftotext') }, 'a whole job, as the Italian guide has it', () => {
  let win: WindowSession
  const dialog = () => win.page.getByRole('dialog')
  const click = (name: string) => win.page.getByRole('button', { name, exact: true }).last().click()
  const issue = async (name: string) => textOf(await win.savingFile(name, () => click('Esporta…')))

  async function type(name: string, text: string): Promise<void> {
    await win.page.getByRole('textbox', { name, exact: true }).fill(text)
    await win.page.keyboard.press('Enter')
  }

  async function update(path: string, preview: RegExp): Promise<void> {
    await drop(win, path)
    await expect.poll(() => dialog().innerText()).toMatch(preview)
    await click('Aggiorna')
    await dialog().waitFor({ state: 'detached' })
  }

  /** The crew's workbook, filled in for circuit 103. */
  function visit(date: string, shuntOhm: number): string {
    const book = read(readFileSync(join(win.folder, 'schede.xlsx')))
    const rows = utils.sheet_to_json<string[]>(book.Sheets.Visite!, { header: 1 })
    const readings = { Data: date, 'Alimentazione (V)': 150, 'Tensione al relè (V)': 46, 'Shunt limite (Ω)': shuntOhm }
    for (const [title, value] of Object.entries(readings)) {
      const origin = { r: rows.findIndex(([id]) => id === '103'), c: rows[0]!.indexOf(title) }
      utils.sheet_add_aoa(book.Sheets.Visite!, [[value]], { origin })
    }
    const path = join(win.folder, `visita-${date.slice(-4)}.xlsx`)
    writeFileSync(path, write(book, { type: 'buffer', bookType: 'xlsx' }))
    return path
  }

  beforeAll(async () => {
    win = await openWindow({ language: 'it' })
  })
  afterEach(() => expect(win.errors).toEqual([]))
  afterAll(() => win?.close())

  it('goes from a workbook and a partial data sheet to the first issue', async () => {
    await drop(win, revision('a'))
    await click('Importa')
    await win.menu('page.equipment')
    await click('Inserisci i dati reali…')
    await click('Crea')
    for (const [name, text] of Object.entries(DATA_SHEET)) await type(name, text)
    for (const [name, percent] of Object.entries(ASSUMED_PERCENT)) {
      await type(`Tolleranza di: ${name}`, percent)
      await type(`Fonte di: ${name}`, 'Stima')
    }
    await click('Conferma i dati…')
    await click('Conferma')
    await win.menu('page.title-block')
    await click('Aggiungi revisione')
    await click('Relazione PDF')
    expect(await issue('a.pdf')).toMatch(/Esito complessivo:\W+Conforme.*Valori assunti/s)
  })

  it('opens revision B with the work on site, and marks it on the plan', async () => {
    await update(revision('b'), /49\+400\s+49\+550/)
    await click('Relazione PDF')
    await click('Passa alla rev. B')
    const report = await issue('b.pdf')
    expect(report).toMatch(/Giunti da spostare\s+207 – 209/)
    // The new substation, at 54+500, is within these two.
    expect(report).toMatch(/Connessioni di SSE da posare\s+215, 216/)
    expect(textOf(await win.savingFile('piano.pdf', () => win.menu('plan.pdf')))).toMatch(/[Δ∆] 49\+550/)
  })

  it('lets a later visit clear a failing shunt, but not one dated in the future', async () => {
    await win.savingFile('schede.xlsx', () => win.menu('field.workbook'))
    await update(visit('14/07/2024', 0.21), /da Conforme a Non conforme.*Visite aggiunte.*103\s+14\/07\/2024/s)
    await drop(win, visit('14/07/2999', 0.4))
    await expect.poll(() => dialog().innerText()).toMatch(/1 problema.*D3.*non può essere la data/s)
    await click('Annulla')
    await update(visit('14/07/2025', 0.4), /da Non conforme a Conforme/)
  })

  it('bills a substation bond on each track, and a relay room for each station', async () => {
    await win.menu('page.materials')
    await expect
      .poll(() => win.page.getByRole('main').innerText())
      .toMatch(/risonante di SSE\s+6\s.*Cabina \(Alfa\)\s+Alfa 11.*Cabina \(Beta\)\s+Beta 11/s)
  })
})
