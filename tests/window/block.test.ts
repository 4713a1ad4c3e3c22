import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { describeWindow, openWindow, type WindowSession } from './harness'

describeWindow('the coded block', () => {
  let win: WindowSession
  const button = (name: string) => win.page.getByRole('button', { name, exact: true })
  const tab = (name: string) => win.page.getByRole('tab', { name, exact: true }).click()
  const checks = () => win.page.getByRole('region', { name: 'Verifiche' })
  const diagram = () => win.page.getByRole('application')
  const verdictIs = (word: string) =>
    win.page.getByRole('group', { name: 'Esito complessivo' }).getByText(word, { exact: true }).waitFor()
  const cell = (heading: string, row: number) => win.page.getByLabel(new RegExp(`^${heading}.*, riga ${row}$`))
  const column = async (n: number) => {
    const cells = win.page.getByRole('table', { name: 'Sequenza dei codici' }).locator(`tbody td:nth-child(${n})`)
    return (await cells.allInnerTexts()).map((text) => text.trim())
  }
  const aspects = () => column(5)
  const codes = () => column(6)

  async function enter(box: ReturnType<typeof cell>, text: string): Promise<void> {
    await box.fill(text)
    await box.press('Enter')
  }

  async function clickOnDiagram(label: string, shiftX = 0): Promise<void> {
    const { x, y, height } = (await diagram().getByText(label, { exact: true }).boundingBox())!
    await win.page.mouse.click(x + shiftX, y + height / 2)
  }

  beforeAll(async () => {
    win = await openWindow({ file: 'assets/examples/coded-block.binario', language: 'it' })
    await win.menu('Segnali e blocco')
  })
  afterAll(() => win?.close())

  it('says why a signal warns, and passes it once it is moved', async () => {
    await cell('Progressiva', 8).focus()
    await checks()
      .getByText(/Il primo giunto è 45\sm a valle/)
      .waitFor()
    await diagram().getByText('giunto di P104').waitFor()
    await win.screenshot('block-signals')
    await enter(cell('Progressiva', 8), '15+238')
    await checks().getByText('Conforme', { exact: true }).waitFor()
    expect(await win.axe()).toEqual([])
  })

  it('keeps a required overlap incomplete until it has its point and its circuit', async () => {
    await cell('Segnale', 2).focus()
    await win.page.getByLabel('Ricoprimento richiesto').check()
    await verdictIs('Incompleto')
    await enter(checks().getByLabel('Liberazione al km'), '12+384')
    await verdictIs('Non conforme')
    await win.screenshot('block-overlap')
    await enter(checks().getByLabel('Liberazione al km'), '')
    await verdictIs('Incompleto')
    await enter(checks().getByLabel('Liberazione al km'), '12+385')
    await enter(checks().getByLabel('C.d.b. di liberazione'), '103')
    await verdictIs('Provvisorio')
    await win.page.getByLabel('Ricoprimento richiesto').uncheck()
  })

  it('adds a signal, which the sequence says it leaves out until it has a place', async () => {
    await button('Aggiungi segnale').click()
    await enter(cell('Segnale', 14), 'Nuovo')
    await verdictIs('Incompleto')
    await tab('Sequenza dei codici')
    await win.page.getByText('Il segnale Nuovo è escluso').waitFor()
    await win.menu('edit.undo')
    await verdictIs('Provvisorio')
  })

  it('follows a signal at danger, a diverging route and a slow-down', async () => {
    const setting = win.page.getByLabel('Comando del segnale BE P1')
    await setting.selectOption({ label: 'via impedita' })
    await expect.poll(codes).toEqual(['270', '270', '180 (bianco)', '75', 'assente', '270'])
    await diagram()
      .getByText(/approccio di BE P1: 2700\sm/)
      .waitFor()
    await win.screenshot('block-sequence')
    await setting.selectOption({ label: 'deviata a 60 km/h' })
    await win.page.getByLabel('Rallentamento a valle del segnale AL D1').check()
    await expect.poll(codes).toEqual(['180 (bianco)', '270', '180 (bianco)', '120', 'non ricavato', '270'])
    expect(await win.axe()).toEqual([])
    await button('Linea libera').click()
    await expect.poll(codes).toEqual(Array(6).fill('270'))
  })

  it('takes a train and a signal from clicks on the diagram, and a train’s length from the keyboard', async () => {
    await clickOnDiagram('105 · Provvisorio')
    await expect.poll(aspects).toEqual(['verde', 'giallo', 'rosso', 'verde', 'verde', 'verde'])
    await clickOnDiagram('P107', -8)
    await win.page.getByText('Il treno capta il codice 75.').waitFor()
    await enter(cell('Lunghezza', 1), '900')
    await expect.poll(aspects).toEqual(['giallo', 'rosso', 'rosso', 'rosso', 'verde', 'verde'])
    await win.screenshot('block-train')
  })

  it('shows an approach in the other direction', async () => {
    await win.page
      .getByRole('listitem')
      .getByText(/AL P2: 3080\sm/)
      .waitFor()
    await button('Mostra l’approccio di AL P2').click()
    await expect.poll(aspects).toEqual(['verde', 'verde', 'verde', 'giallo lampeggiante', 'giallo', 'rosso', 'verde'])
    expect(await codes()).toEqual(['270', '270', '180 (bianco)', '180', '75', 'assente', '270'])
    await win.screenshot('block-approach')
  })

  it('fails two touching overlays on one carrier', async () => {
    await tab('C.d.b. sovrapposti')
    await enter(cell('Portante', 1), '2300')
    await checks()
      .getByText(/AF 1 e AF 3 sono contigui/)
      .waitFor()
    await verdictIs('Non conforme')
    await win.screenshot('block-overlays')
    expect(await win.axe()).toEqual([])
    await enter(cell('Portante', 1), '1750,5')
    await verdictIs('Provvisorio')
  })

  it('fails a 1000 V feeder whose centre is not earthed', async () => {
    await tab('Dorsale e apparecchiature')
    await win.page.getByLabel('Centro del secondario a terra').selectOption({ label: 'no' })
    await verdictIs('Non conforme')
    await win.screenshot('block-supply')
    expect(await win.axe()).toEqual([])
    await enter(win.page.getByLabel('Tensione della dorsale'), '380')
    await verdictIs('Provvisorio')
  })

  it('saves the edits, and none of the trial', async () => {
    await win.menu('file.save')
    const saved = () => JSON.parse(readFileSync(win.file!, 'utf8'))
    await expect.poll(() => saved().feeder).toEqual({ voltageV: 380, centreEarthed: false })
    expect(saved().signals[7].at).toBe('15+238')
    expect(saved().signals[1]).toEqual({
      id: 'P103',
      track: 'dispari',
      at: '12+285',
      direction: 'rising',
      role: 'block',
    })
    expect(saved().overlays[0].carrierHz).toBe(1750.5)
    expect(win.errors).toEqual([])
  })
})
