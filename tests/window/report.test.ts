import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { inRoot } from '../../build/paths.js'
import { pagesOf, poppler, textOf } from '../report/pdf'
import { FIRM, many, projectOf, TOO_SHORT } from '../report/projects'
import { circuitTable } from './circuit-table'
import { describeWith, onPath, openWindow, windowNeeds, type WindowSession } from './harness'

describeWith({ ...windowNeeds(), pdftotext: onPath('pdftotext') }, 'the report in the window', () => {
  let win: WindowSession
  const dialog = () => win.page.getByRole('dialog', { name: 'Esporta in PDF' })
  const button = (name: string) => win.page.getByRole('button', { name, exact: true })
  const box = (name: string | RegExp) => win.page.getByRole('textbox', { name })

  const dismiss = (hasText: string) => win.page.locator('.notice', { hasText }).getByRole('button').click()

  async function enter(name: string | RegExp, text: string): Promise<void> {
    await box(name).fill(text)
    await win.page.keyboard.press('Enter')
  }

  async function exported(name: string): Promise<Buffer> {
    const path = await win.savingFile(name, () => button('Esporta…').click())
    await dialog().waitFor({ state: 'detached' })
    return readFileSync(path)
  }

  async function open(name: string, project: object): Promise<void> {
    const path = join(win.folder, name)
    writeFileSync(path, JSON.stringify(project))
    await win.menu('file.save')
    await win.choosingFile(path, () => win.menu('file.open'))
    await expect.poll(() => win.page.title()).toContain(name)
  }

  beforeAll(async () => {
    win = await openWindow({ project: projectOf([FIRM, TOO_SHORT]), language: 'it' })
  })
  afterAll(() => win?.close())

  it('exports the project as it is after the last edit', async () => {
    await circuitTable(win.page).type('S2', 'lengthM', '72')
    await win.menu('report.export')
    await dialog().waitFor()
    expect(await win.axe()).toEqual([])
    await win.screenshot('report-dialog')
    expect(pagesOf(await exported('whole.pdf'))[1]).toContain('Esito complessivo: ✔ Conforme')
  })

  it('exports a selection in detail, in the other language, with an optional chapter', async () => {
    await circuitTable(win.page).select('A1')
    await win.page.keyboard.press('Control+p')
    await dialog()
      .getByRole('radio', { name: /^Con una scheda/ })
      .check()
    await dialog()
      .getByRole('radio', { name: /^Solo quelli selezionati \(1\)/ })
      .check()
    await dialog()
      .getByRole('checkbox', { name: /materiali/ })
      .check()
    await dialog().getByRole('combobox', { name: 'Lingua' }).selectOption('English')
    const text = textOf(await exported('part.pdf'))
    for (const words of ['PARTIAL REPORT', '0.37651 Ω', 'Bill of materials']) expect(text).toContain(words)
    expect(text).not.toContain('Circuit S2')
  })

  it('prints a comparison with an earlier report as a document of its own', async () => {
    await circuitTable(win.page).type('A1', 'lengthM', '1400')
    await win.menu('report.export')
    await dialog().getByRole('combobox', { name: 'Documento' }).selectOption('comparison')
    expect(await button('Esporta…').isDisabled()).toBe(true)
    await win.choosingFile(join(win.folder, 'whole.pdf'), () => button('Scegli la revisione precedente…').click())
    await dialog().getByText('whole.pdf', { exact: true }).waitFor()
    const [first] = pagesOf(await exported('changes.pdf'))
    expect(first).toMatch(/page 1 of .*1350.*1400/)
  })

  it('puts what is typed in the title block, and its logo, on the cover', async () => {
    await win.menu('report.export')
    await button('Modifica il cartiglio').click()
    await enter('Committente', 'Ferrovia di prova')
    await enter('Commessa', 'IN01')
    await enter(/^Rev\.$/, 'B')
    await button('Aggiungi revisione').click()
    await enter(/^Descrizione/, 'Prima emissione')
    await enter(/^Redatto il/, '02/03/2026')
    await enter(/^Rev\.$/, 'A')
    await win.page.getByText('Il codice indica la revisione A, ma l’ultima in tabella è la B.').waitFor()
    await win.choosingFile(inRoot('tests/fixtures/logos/transparent.png'), () => button('Scegli il logo…').click())
    await win.page.getByRole('img', { name: 'Logo' }).waitFor()
    expect(await win.axe()).toEqual([])
    await win.screenshot('title-block')
    await win.menu('report.export')
    const pdf = await exported('cover.pdf')
    for (const words of ['Ferrovia di prova', 'IN01', 'Prima emissione', '02/03/2026'])
      expect(pagesOf(pdf)[0]).toContain(words)
    expect(poppler('pdfimages', pdf, ['-list'])).toMatch(/ image +240 +100 /)
  })

  it('offers the next revision once one is issued, which sets the code and opens with what changed', async () => {
    await win.menu('report.export')
    await dialog()
      .getByText(/La rev\. B è già stata emessa/)
      .waitFor()
    expect(await win.axe()).toEqual([])
    await win.screenshot('report-dialog-issued')
    await button('Passa alla rev. C').click()
    const [, summary] = pagesOf(await exported('next.pdf'))
    expect(summary).toMatch(/IN01 C .*What has changed since rev\. B/)
  })

  it('refuses a logo that is no image, and keeps the old one until it is removed', async () => {
    const broken = join(win.folder, 'broken.png')
    writeFileSync(broken, 'not an image')
    await win.choosingFile(broken, () => button('Scegli il logo…').click())
    await dismiss('Il file è danneggiato, o non è un’immagine.')
    await button('Togli il logo').click()
    await win.page.getByText('Nessun logo').waitFor()
  })

  it('says which characters it could not print', async () => {
    await enter('Progettista', 'Studio 北')
    await win.menu('report.export')
    await exported('warned.pdf')
    await dismiss('北 (U+5317)')
  })

  it('opens a signed report, says that the signature was not verified, and gives its one circuit three pages', async () => {
    await win.savingFile('kept.binario', () => win.menu('file.saveAs'))
    await win.choosingFile(inRoot('tests/fixtures/reports/0.1.0.pdf.p7m'), () => win.menu('file.open'))
    await expect.poll(() => win.page.title()).toContain('0.1.0.binario')
    await dismiss('Binario non ha verificato la firma digitale')
    await win.menu('report.export')
    await dialog()
      .getByRole('radio', { name: /^Relazione breve/ })
      .check()
    await dialog()
      .getByRole('checkbox', { name: /materiali/ })
      .uncheck()
    await win.screenshot('report-dialog-brief')
    expect(pagesOf(await exported('brief.pdf'))).toHaveLength(3)
    await win.savingFile('signed.binario', () => win.menu('file.save'))
  })

  it('shows the progress of a long report, and cancels it', async () => {
    await open('long.binario', projectOf(many(3000)))
    await win.menu('report.export')
    await button('Esporta…').click()
    const progress = dialog().getByRole('progressbar', { name: 'Scrittura del PDF' })
    await expect.poll(() => progress.evaluate((bar: HTMLProgressElement) => bar.value)).toBeGreaterThan(0)
    await win.screenshot('report-progress')
    await button('Annulla').click()
    await progress.waitFor({ state: 'detached' })
    expect(await dialog().getByRole('alert').count()).toBe(0)
    await win.page.keyboard.press('Escape')
    await dialog().waitFor({ state: 'detached' })
    expect(win.errors).toEqual([])
  })

  it('does the same for a long workbook', async () => {
    const writing = win.page.getByRole('dialog', { name: 'Scrittura del foglio di calcolo' })
    await open('longer.binario', projectOf(many(20_000)))
    await win.menu('export.xlsx')
    await writing.getByRole('progressbar').waitFor()
    await writing.getByRole('button', { name: 'Annulla' }).click()
    await writing.waitFor({ state: 'detached' })
    expect(await win.page.locator('.notice', { hasText: '.xlsx' }).count()).toBe(0)
    expect(win.errors).toEqual([])
  })
})
