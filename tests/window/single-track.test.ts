import { execFileSync } from 'node:child_process'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { describeWith, onPath, openWindow, windowNeeds, type WindowSession } from './harness'

describeWith({ ...windowNeeds(), pdftotext: onPath('pdftotext') }, 'a single track in the window', () => {
  let win: WindowSession
  const button = (name: string, within = win.page) => within.getByRole('button', { name, exact: true })
  const shown = (text: string | RegExp) => win.page.getByText(text).first().waitFor()
  const cell = (heading: string, row: number) => win.page.getByLabel(new RegExp(`^${heading}.*, riga ${row}$`))
  const station = (name: string) => win.page.getByRole('group', { name: `Stazione ${name}` })
  const verdictIs = (word: string) =>
    win.page.getByRole('group', { name: 'Esito complessivo' }).getByText(word, { exact: true }).waitFor()

  async function enter(heading: string, row: number, text: string) {
    await cell(heading, row).fill(text)
    await cell(heading, row).press('Enter')
  }

  async function printed(command: string) {
    await button(command).click()
    const path = await win.savingFile('printed.pdf', () => button('Esporta…').click())
    return execFileSync('pdftotext', [path, '-'], { encoding: 'utf8' }).replace(/\s+/g, ' ')
  }

  beforeAll(async () => {
    win = await openWindow({ file: 'assets/examples/single-track.binario', language: 'it' })
    await verdictIs('Provvisorio')
    await win.screenshot('single-track-line')
  })
  afterAll(() => win?.close())

  it('checks the crossings as they are edited, and names the group', async () => {
    await win.menu('Passaggi a livello')
    await shown('PL 130/2')
    await win.screenshot('crossings')
    await enter('C.d.b. di liberazione', 1, '')
    await verdictIs('Non conforme')
    await shown(/serve un c\.d\.b\. di liberazione/)
    await enter('C.d.b. di liberazione', 1, '201')
    await verdictIs('Provvisorio')
    await enter('Progressiva', 3, '22+651')
    await shown(/distribuiti su 1501\sm/)
    await enter('Autorizzazione', 1, 'prot. 12')
    await verdictIs('Provvisorio')
    await enter('Progressiva', 3, '22+480')
    expect(await win.axe()).toEqual([])
  })

  it('lists what V 308 needs, and merges groups into the fewest', async () => {
    await cell('Impianto', 2).focus()
    await shown('Garitta di linea')
    await button('Applica il raggruppamento').click()
    await shown(/già il minimo/)
    expect(await cell('Impianto', 3).count()).toBe(0)
  })

  it('steps through a reversal, which an occupied section blocks', async () => {
    await win.menu('Blocco a correnti fisse')
    await button('Occupa la sezione').click()
    await button('Richiedi l’inversione', station('X')).click()
    await shown('2. X preme il bottone di richiesta: nessun effetto')
    await button('Libera la sezione').click()
    for (let step = 0; step < 3; step++) await button('Passo successivo').click()
    await shown('Inversione in corso')
    await win.screenshot('reversal')
    for (let step = 0; step < 5; step++) await button('Passo successivo').click()
    await shown('Blocco orientato da X a Y')
    await button('Apri la partenza', station('X')).click()
    expect(
      await station('X')
        .getByRole('row', { name: /^Partenza/ })
        .innerText(),
    ).toContain('via libera')
    expect(await win.axe()).toEqual([])
    expect(await printed('Stampa la sequenza di prova…')).toMatch(/senza i disegni.*In X si eccitano Z1 e Zcp1/)
  })

  it('lists the measures for a station’s answers, and prints them', async () => {
    await win.menu('Riduzione a semplice binario')
    await cell('Diramazione', 1).selectOption('')
    await shown(/Da stabilire se si applica/)
    await win.screenshot('single-line')
    await cell('Diramazione', 1).selectOption('true')
    expect(await win.page.getByText(/Da stabilire se si applica/).count()).toBe(0)
    expect(await win.axe()).toEqual([])
    await win.page.getByRole('checkbox', { name: /^Consultare l’originale/ }).check()
    expect(await printed('Stampa l’elenco…')).toMatch(
      /☐ Punto 1\..*☑ Punto 6 b\)\. Consultare l’originale.*circuito del relè E/,
    )
    expect(win.errors).toEqual([])
  })
})
