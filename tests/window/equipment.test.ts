import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { describeWindow, openWindow, type WindowSession } from './harness'

const circuit = { kind: 'line', lengthM: 1000, substationDistanceM: 800, feedCableM: 100, receiverCableM: 100 }
const PROJECT = {
  format: 1,
  catenaryMm2: 440,
  circuits: [
    { ...circuit, id: 'A' },
    { ...circuit, id: 'B' },
  ],
}

describeWindow('the equipment editor', () => {
  let win: WindowSession
  const verdictIs = (word: string) =>
    win.page.getByRole('group', { name: 'Esito complessivo' }).getByText(word, { exact: true }).waitFor()
  const button = (name: string) => win.page.getByRole('button', { name, exact: true })
  const dialog = () => win.page.getByRole('dialog')
  const figure = (name: string) => win.page.getByRole('textbox', { name: new RegExp(`^${name}`) })
  const sets = () => win.page.getByRole('group', { name: 'Famiglie di apparecchiature' }).getByRole('button')

  async function enter(name: string, text: string): Promise<void> {
    await figure(name).fill(text)
    await win.page.keyboard.press('Enter')
  }

  beforeAll(async () => {
    win = await openWindow({ project: PROJECT, language: 'it' })
    await win.page.keyboard.press('Control+3')
  })
  afterAll(() => win?.close())

  it('shows the built-in figures as not real, and lets nobody change or confirm them', async () => {
    await win.page
      .getByRole('region', { name: 'Valori illustrativi' })
      .getByText('non descrivono alcun prodotto')
      .waitFor()
    expect(await figure('Tensione di eccitazione').isDisabled()).toBe(true)
    expect(await button('Conferma i dati…').count()).toBe(0)
    expect(await win.axe()).toEqual([])
  })

  it('makes a set, whose impedances may be typed as size and angle', async () => {
    await button('Nuova famiglia').click()
    await win.page.keyboard.type('Tipo A')
    await dialog().getByRole('checkbox', { name: 'Assegnala ai 2 c.d.b.' }).uncheck()
    await button('Crea').click()
    await enter('Impedenza della CI.500', '2 < 90')
    expect(await figure('Impedenza della CI.500').inputValue()).toBe('0 + j2')
    await enter('Fonte di: Impedenza della CI.500', 'Verbale 7')
    await enter('Prese di alimentazione', '12; 10,5; 14')
    expect(await figure('Prese di alimentazione').inputValue()).toBe('10,5; 12; 14')
    expect(await win.axe()).toEqual([])
  })

  it('cannot be confirmed with a figure unread, or with figures that contradict each other', async () => {
    await enter('Impedenza del relè', '0')
    expect(await win.page.getByRole('alert').innerText()).toContain('non può essere zero')
    expect(await button('Conferma i dati…').isDisabled()).toBe(true)
    await win.page.keyboard.press('Escape')
    await enter('Tensione di diseccitazione', '30')
    expect(await win.page.getByRole('alert').innerText()).toContain('deve essere inferiore')
    expect(await button('Conferma i dati…').isDisabled()).toBe(true)
    await win.page.keyboard.press('Control+z')
    expect(await figure('Tensione di diseccitazione').inputValue()).toBe('17')
  })

  it('asks for the angle of a bond that is typed as a size', async () => {
    await enter('Impedenza della connessione induttiva', '2,1')
    expect(await win.page.getByRole('alert').innerText()).toContain('qual è l’angolo?')
    await enter('Impedenza della connessione induttiva', '2,1 cos φ 0,1')
    await win.page.getByText('= 2,1 ∠ 84,3°').waitFor()
  })

  it('is confirmed only when each made-up figure has a source of its own, or is assumed within limits', async () => {
    const left = () => win.page.locator('.lacking').getByRole('button')
    await win.screenshot('equipment-fresh')
    await left().filter({ hasText: 'Impedenza delle rotaie' }).click()
    await win.page.keyboard.press('Tab')
    await win.page.keyboard.type('5\n')
    await win.page.getByText('Scrivere su che base è assunto.').waitFor()
    await win.screenshot('equipment-assuming')
    expect(await win.axe()).toEqual([])
    for (const name of await left().allInnerTexts()) {
      expect(await button('Conferma i dati…').isDisabled()).toBe(true)
      await enter(`Fonte di: ${name}`, 'Prova 3')
    }
    await button('Conferma i dati…').click()
    expect(await dialog().innerText()).toMatch(
      /assunte dal progettista.*Impedenza delle rotaie: 0,25 \+ j0,54 Ω\/km ± 5/s,
    )
    expect(await win.axe()).toEqual([])
    await win.page.keyboard.type('Scheda tecnica 12')
    await win.screenshot('equipment-confirm')
    await button('Conferma').click()
    await button('Ritira la conferma').waitFor()
  })

  it('gives a pass only when every circuit names it', async () => {
    await verdictIs('Provvisorio')
    await win.page.keyboard.press('Control+4')
    await button('c.d.b. B').first().click()
    await win.page.keyboard.press('Control+3')
    await button('Assegna ai selezionati (1)').click()
    await win.page.getByText('Assegnata a 1 c.d.b. su 2').waitFor()
    await verdictIs('Provvisorio')
    await button('Assegna a tutti i c.d.b.').click()
    await verdictIs('Conforme')
  })

  it('loses its mark when a figure changes', async () => {
    await enter('Resistenza del cavo', '23,5')
    await verdictIs('Provvisorio')
    await win.page.getByText('non è più confermata').waitFor()
    await win.page.keyboard.press('Control+z')
    await verdictIs('Conforme')
  })

  it('says which tolerance to narrow when no taps pass, and charts the band', async () => {
    await enter('Tolleranza di: Impedenza in serie all’alimentazione', '60')
    await win.page.getByText(/troppo ampie per qualunque presa.*alimentazione» da ±60/).waitFor()
    await win.screenshot('equipment-too-wide')
    await win.page.keyboard.press('Control+1')
    await win.page.getByText(/Basta restringere/).waitFor()
    await win.screenshot('limits-checks')
    await win.page.getByRole('tab', { name: 'Grafici' }).click()
    await win.page.getByText('Entro le tolleranze').first().waitFor()
    await win.screenshot('limits-charts')
    await win.page.getByRole('tab', { name: 'Schema' }).click()
    await win.page
      .getByText(/entro le tolleranze: /)
      .first()
      .waitFor()
    await win.screenshot('limits-schematic')
    await win.page.keyboard.press('Control+3')
    await win.menu('edit.undo')
    await verdictIs('Conforme')
  })

  it('doubts a figure in the wrong unit where it is typed, until it has a reason', async () => {
    await enter('Resistenza del cavo', '0,024')
    await win.page
      .getByRole('row', { name: /^Resistenza del cavo/ })
      .getByText(/0,024\sΩ\/km.*2.*200/)
      .waitFor()
    await button('Conferma i dati…').click()
    await button('Conferma').click()
    await win.page.getByText('Un valore è dubbio: Resistenza del cavo').waitFor()
    await verdictIs('Provvisorio')
    await win.page
      .getByRole('row', { name: /^Resistenza del cavo/ })
      .getByRole('button')
      .click()
    await dialog().waitFor()
    await win.page.keyboard.type('Sbarre di rame\n')
    await verdictIs('Conforme')
    await enter('Resistenza del cavo', '0,025')
    await win.page.getByText('Un valore è dubbio').waitFor()
    for (let step = 0; step < 4; step++) await win.menu('edit.undo')
    await expect.poll(() => figure('Resistenza del cavo').inputValue()).toBe('24')
  })

  it('is renamed with its circuits, but not to a name in use', async () => {
    await button('Duplica').click()
    await win.page.keyboard.type('tipo a\n')
    expect(await dialog().getByRole('alert').innerText()).toContain('esiste già')
    await dialog().getByRole('textbox').fill('Copia')
    await button('Crea').click()
    await sets()
      .filter({ hasText: /Copia\s*Non confermata/ })
      .waitFor()
    await button('Elimina').dblclick()
    expect(await dialog().innerText()).toContain('Nessun c.d.b. la usa')
    await dialog().getByRole('button', { name: 'Elimina' }).click()
    await button('Rinomina').click()
    await win.page.keyboard.type('Tipo B\n')
    await sets()
      .filter({ hasText: /Tipo B\s*Confermata\s*2 c\.d\.b\./ })
      .waitFor()
    await verdictIs('Conforme')
  })

  it('is exported, and imported beside the original', async () => {
    const file = await win.savingFile('Tipo B.json', () => button('Esporta…').click())
    expect(JSON.parse(readFileSync(file, 'utf8'))).toMatchObject({
      source: 'Scheda tecnica 12',
      sources: { 'bondOhmByType.CI.500': 'Verbale 7' },
      bondOhmByType: { 'CI.500': { r: 0, x: 2 } },
    })
    await win.choosingFile(file, () => button('Importa famiglia…').click())
    await sets().filter({ hasText: 'Tipo B 2' }).waitFor()

    const bad = join(win.folder, 'bad.json')
    writeFileSync(bad, readFileSync(file, 'utf8').replace('"pickUpV": 24', '"pickUpV": "24"'))
    await win.choosingFile(bad, () => button('Importa famiglia…').click())
    await win.page.getByRole('alert').filter({ hasText: 'pickUpV' }).getByRole('button').click()
    expect(await sets().count()).toBe(3)
  })

  it('asks before it is deleted from under its circuits', async () => {
    await sets().first().click()
    await button('Elimina').click()
    expect(await dialog().innerText()).toContain('2 c.d.b. usano questa famiglia')
    await dialog().getByRole('button', { name: 'Elimina' }).click()
    await verdictIs('Provvisorio')
  })

  it('is offered to the circuits that name none, when it is imported and when it is made', async () => {
    await win.choosingFile(join(win.folder, 'Tipo B.json'), () => button('Importa famiglia…').click())
    await button('Assegna').click()
    await verdictIs('Conforme')
    await win.page.keyboard.press('Control+z')
    await button('Nuova famiglia').click()
    await dialog().getByRole('checkbox').check()
    await button('Crea').click()
    await win.page.getByText('Assegnata a 2 c.d.b. su 2').waitFor()
    expect(win.errors).toEqual([])
  })
})
