import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { ILLUSTRATIVE_EQUIPMENT } from '../../calc/project/equipment'
import { circuitTable } from './circuit-table'
import { describeWindow, openWindow, type WindowSession } from './harness'
import { LINE, press, saved } from './table-line'

const project = {
  ...LINE,
  equipment: { Ditta: ILLUSTRATIVE_EQUIPMENT },
  stations: ['Alfa', 'Beta', 'Gamma'].map((name, index) => ({ name, at: `1${index}+000` })),
  signals: [...LINE.signals!, { id: 'S2', track: 'pari', direction: 'rising' }],
  circuits: [
    ...LINE.circuits,
    { id: '21', kind: 'station', track: 'I', from: '42+000', to: '42+300', branches: [{ id: '1' }] },
  ],
}

describeWindow('the editor of a list, in Italian', () => {
  let win: WindowSession
  const button = (name: string) => win.page.getByRole('button', { name, exact: true })
  const stations = () => win.page.getByRole('region', { name: 'Stazioni', exact: true })

  async function paste(text: string): Promise<void> {
    await win.app.evaluate(({ clipboard }, text) => clipboard.writeText(text), text)
    await press(win, 'Control+v')
  }

  beforeAll(async () => {
    win = await openWindow({ project, language: 'it' })
  })
  afterEach(() => expect(win.errors).toEqual([]))
  afterAll(() => win?.close())

  it('takes the kilometre of a toe as the position of a branch', async () => {
    await circuitTable(win.page).select('21')
    await win.page.getByRole('tab', { name: 'Deviatoi' }).click()
    await win.page.getByLabel(/^Posiz.*riga 1/).fill('42+080')
    await win.page.getByLabel(/^Verso il c.d.b.*riga 1/).fill('12')
    await press(win, 'Enter')
    await button('Aggiungi ramo').click()
    await paste('3\t\t42+200\t60\tricezione\r\n')
    await win.page.getByText('Righe aggiunte').waitFor()
    await paste('Dev.\tKm punta\tLunghezza (m)\r\n5\t42+250\t45\r\n')
    await win.page.getByText('Righe aggiunte: 1').waitFor()
    await win.screenshot('branches')
    expect((await saved(win)).circuits.at(-1)!.branches).toEqual([
      { id: '1', atM: 80, leadsTo: '12' },
      { id: '3', atM: 200, lengthM: 60, end: 'receiver' },
      { id: '5', atM: 250, lengthM: 45 },
    ])
  })

  it('deletes one row for a double click on its bin', async () => {
    await button('Progetto').click()
    await stations().getByRole('button', { name: 'Elimina la riga 1' }).dblclick()
    expect((await saved(win)).stations!.map(({ name }) => name)).toEqual(['Beta', 'Gamma'])
  })

  it('refuses a paste with a bad cell, and takes the notice away once one succeeds', async () => {
    await button('Aggiungi stazione').focus()
    await paste('Delta\tboh\r\n')
    await win.page.getByText('Non è stato incollato nulla').waitFor()
    await paste('Delta\t14+000\r\n')
    await win.page.getByText('Non è stato incollato nulla').waitFor({ state: 'hidden' })
    expect((await saved(win)).stations!.at(-1)).toEqual({ name: 'Delta', at: '14+000' })
  })

  it('takes a paste under its header, in any order of columns', async () => {
    await button('Aggiungi SSE').focus()
    await paste('Progressiva\tNome\tNote\r\n25+000\tSSE Sud\tnuova\r\n')
    await win.page.getByText('Colonne non lette: Note').waitFor()
    expect((await saved(win)).substations).toEqual([{ at: '9+000' }, { name: 'SSE Sud', at: '25+000' }])
  })

  it('keeps an unfinished row while its page is closed, and asks before an export leaves it out', async () => {
    await button('Aggiungi stazione').click()
    await win.page.keyboard.type('Epsilon\t')
    await press(win, 'Control+1', 'Control+2')
    expect(await stations().getByLabel('Nome, riga 4').inputValue()).toBe('Epsilon')
    await stations()
      .getByLabel(/^Progressiva, riga 1/)
      .fill('boh')
    await win.screenshot('project-lists')
    await win.menu('export.csv')
    const question = win.page.getByRole('dialog', { name: 'Dati non applicati' })
    expect(await question.innerText()).toMatch(/boh[^]*Stazioni: una riga incompleta/)
    await question.getByRole('button', { name: 'Annulla' }).click()
  })

  it('goes from a finding to the field at fault, and calls a signal by its own heading', async () => {
    await press(win, 'Control+4')
    await win.page
      .getByRole('button', { name: /segnale S2/i })
      .first()
      .click()
    await expect.poll(() => win.page.evaluate(() => document.activeElement?.ariaLabel)).toBe('Progressiva, riga 2')
    await press(win, 'Control+4')
    await win.page
      .getByRole('button', { name: /segnale S1/i })
      .first()
      .click()
    await expect
      .poll(() => win.page.evaluate(() => document.activeElement?.closest('.form-field')?.textContent))
      .toMatch(/liberazione/i)
    await button('Aggiungi segnale').click()
    await win.page.getByText('Manca: Segnale.').waitFor()
    await win.screenshot('signals')
    expect(await win.axe()).toEqual([])
  })

  it('offers the project’s sets in the one-circuit check, and leads with the bond to install', async () => {
    await win.menu('oneCircuit.open')
    const dialog = win.page.getByRole('dialog')
    await dialog.getByRole('combobox', { name: /^Apparecchiatur/ }).selectOption('Ditta')
    await dialog.getByLabel(/^Lunghezza/).fill('900')
    await dialog.getByLabel(/^Sezione/).fill('440')
    await dialog.getByLabel(/^Distanza/).fill('9000')
    await dialog.locator('summary').first().click()
    await dialog.getByLabel(/^Squilibrio/).fill('190')
    await win.screenshot('one-circuit')
    expect(await dialog.locator('dl > div').first().innerText()).toMatch(/da installare\s+CI\.500/)
  })
})
