import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { workbook } from '../workbook'
import { circuitTable } from './circuit-table'
import { drop } from './drop'
import { describeWindow, openWindow, type WindowSession } from './harness'
import { press } from './table-line'

const HEADER = 'CdB;Tipo;Da km;A km;V max (km/h)'
const SHEETS = {
  Frontespizio: 'Linea;Alfa - Beta\nCommessa;prova',
  'Binario dispari': `${HEADER}\n101;linea;40+000;41+000;150\n103;linea;41+000;42+000;150\n11;stazione;42+000;42+200;150`,
  'Binario pari': `${HEADER}\n102;linea;40+000;41+000;150\n104;linea;41+000;42+000;150`,
  Segnali: 'Segnale;Binario;Km;Senso;Tipo\nP1;dispari;40+975;dispari;Blocco\nP2;pari;41+025;pari;Blocco',
  Deviatoi: 'Dev.;CdB;Km punta;Ramo deviato [m];Estremità\n1;11;42+080;38;ricezione',
  Foglio2: 'Nome;Km\nLago;54,5',
}

describeWindow('a workbook with a sheet for each track', () => {
  let win: WindowSession
  const dialog = () => win.page.getByRole('dialog')
  const button = (name: string) => win.page.getByRole('button', { name, exact: true })
  const says = () => expect.poll(() => dialog().innerText())
  const inTable = (column: string) => expect.poll(() => circuitTable(win.page).column(column))

  async function dropped(name: string, sheets: Record<string, string>): Promise<void> {
    writeFileSync(join(win.folder, name), workbook(sheets))
    await drop(win, join(win.folder, name))
  }

  beforeAll(async () => {
    win = await openWindow({ language: 'it' })
  })
  afterEach(() => expect(win.errors).toEqual([]))
  afterAll(() => win?.close())

  it('asks only what a sheet lists and which way odd trains run', async () => {
    await dropped('a.xlsx', SHEETS)
    await says().toMatch(/2 problemi/)
    await win.screenshot('import-questions')
    await dialog().getByLabel('Senso «dispari»').selectOption('rising')
    await dialog().getByRole('combobox').first().selectOption('substations')
    await says().toMatch(/\(SSE\): 1/)
    await dialog()
      .getByRole('button', { name: /^Segnali/ })
      .click()
    await win.screenshot('import-signals')
    await button('Importa').click()
    await inTable('track').toEqual(['dispari', 'dispari', 'dispari', 'pari', 'pari'])
  })

  it('asks nothing of its revision, and keeps a filter over the update and its undo', async () => {
    await win.page.getByLabel('Filtra per binario').selectOption({ label: 'pari' })
    await dropped('b.xlsx', {
      ...SHEETS,
      'Binario dispari': SHEETS['Binario dispari'].replace('101;', '99;linea;39+000;40+000;150\n101;'),
      'Binario pari': SHEETS['Binario pari'].replace('104;linea;41+000;42+000', '106;linea;41+000;43+500'),
      Segnali: SHEETS.Segnali.replace('41+025', '41+030'),
      Foglio2: 'Nome;Km\nLago;44,5',
    })
    await says().toMatch(/Elimina 104.*P2/s)
    await win.screenshot('update-changes')
    await button('Aggiorna').click()
    await expect.poll(async () => (await circuitTable(win.page).column('id')).sort()).toEqual(['102', '104', '106'])
    await win.menu('edit.undo')
    await inTable('id').toEqual(['102', '104'])
  })

  it('goes from a finding to a branch’s field, in a circuit that the filter hid', async () => {
    await win.page.getByLabel('Filtra per binario').selectOption({ index: 0 })
    await circuitTable(win.page).select('11')
    await win.page.getByRole('tab', { name: 'Deviatoi' }).click()
    await win.page.getByLabel(/^Lung.*riga 1/).fill('')
    await press(win, 'Enter')
    await circuitTable(win.page).select('102')
    await win.page.getByLabel('Filtra per binario').selectOption({ label: 'pari' })
    await press(win, 'Control+4')
    await win.page.getByRole('button', { name: /\b11$/ }).first().click()
    await win.screenshot('finding-branch')
    await expect.poll(() => win.page.evaluate(() => document.activeElement?.ariaLabel)).toMatch(/^Lung.*riga 1/)
  })

  it('takes a list that is pasted on the table with its header', async () => {
    await circuitTable(win.page).select('102')
    const cells = 'Segnale\tBinario\tKm\tSenso\r\nP3\tdispari\t41+975\tdispari\r\n'
    await win.app.evaluate(({ clipboard }, text) => clipboard.writeText(text), cells)
    await press(win, 'Control+v')
    await says().toContain('P3')
    await button('Mostra le modifiche').click()
    await button('Aggiorna').click()
    await button('Progetto').click()
    await win.screenshot('project-lists')
    await press(win, 'Control+1')
    await win.page.getByText('Segnali: 1 in più').waitFor()
  })
})
