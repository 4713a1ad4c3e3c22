import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { openDocument } from '../../app/open'
import { ILLUSTRATIVE_EQUIPMENT } from '../../calc/project/equipment'
import { inRoot } from '../../build/paths.js'
import { verify } from '../../calc/verify'
import { drop } from './drop'
import { circuitTable } from './circuit-table'
import {
  chromiumPath,
  describeWindow,
  describeWith,
  openInBrowser,
  openWindow,
  type Session,
  type WindowSession,
} from './harness'

const OFFICE = {
  officeDefaults: 1,
  titleBlock: { client: 'Committente di prova', designer: 'Ufficio di prova' },
  equipment: { 'Tipo A': { ...ILLUSTRATIVE_EQUIPMENT, source: 'Valori di prova', confirmed: true } },
  usualCables: { feedCableM: 150, receiverCableM: 150 },
  columns: [{ title: 'Posa 1', field: 'feedCableM', chosen: true }],
}
const HEADER = 'CdB;Tipo;Binario;Da;A;Lunghezza;Velocità;Posa 1;Posa 2\n'
const LIST = `${HEADER}101;Linea;Dispari;1+000;2+000;1000;150;200;200
103;Linea;Dispari;2+000;3+350;1350;150;200;200
105;Linea;Dispari;3+350;4+300;950;150;200;200
107;Linea;Dispari;4+300;5+000;700;150;200;200`
const REVISED = `${HEADER}101;Linea;Dispari;1+000;2+000;1000;150;3500;200
103;Linea;Dispari;2+000;4+300;2300;150;200;200
107;Linea;Dispari;4+300;5+000;700;150;200;200
109;Linea;Dispari;5+000;5+900;900;150;200;200`

function written({ folder }: Session, name: string, text: string): string {
  writeFileSync(join(folder, name), text)
  return join(folder, name)
}

/** Counts in the page itself, so that the test cannot leave a step out of its count. */
async function counting({ page }: Session, job: () => Promise<unknown>) {
  await page.evaluate(() => {
    const count = { clicks: 0, fields: new Set(), stop: new AbortController() }
    const options = { capture: true, signal: count.stop.signal }
    for (const type of ['pointerdown', 'drop']) addEventListener(type, () => count.clicks++, options)
    addEventListener('input', ({ target }) => count.fields.add(target), options)
    Object.assign(window, { count })
  })
  await job()
  const [clicks, fields] = await page.evaluate<number[]>('count.stop.abort(), [count.clicks, count.fields.size]')
  // One more, for Save in the system's dialog.
  return { clicks: clicks + 1, fields }
}

describeWindow('a designer’s daily work', () => {
  let win: WindowSession
  const dialog = () => win.page.getByRole('dialog')
  const button = (name: string) => win.page.getByRole('button', { name, exact: true })
  const says = () => expect.poll(() => dialog().innerText())
  const inTable = (column: string) => expect.poll(() => circuitTable(win.page).column(column))
  const projectIn = async (path: string) => (await openDocument(readFileSync(path))).project

  async function report(name: string): Promise<void> {
    await button('Relazione PDF').click()
    await win.savingFile(name, () =>
      dialog()
        .getByRole('button', { name: /^Esporta/ })
        .click(),
    )
    await dialog().waitFor({ state: 'detached' })
  }

  beforeAll(async () => {
    win = await openWindow({ language: 'it' })
  })
  afterEach(() => expect(win.errors).toEqual([]))
  afterAll(() => win?.close())

  it('takes a colleague’s defaults from a dropped file', async () => {
    await drop(win, written(win, 'ufficio.json', JSON.stringify(OFFICE)))
    await says().toMatch(/non sono ancora salvati.*Tipo A.*Posa 1 → Cavo alimentazione/s)
    expect(await win.axe()).toEqual([])
    await button('Salva i predefiniti').click()
    await dialog().waitFor({ state: 'detached' })
  })

  it('goes from a dropped list to a saved PDF in 6 clicks and 3 typed fields at most', async () => {
    const list = written(win, 'elenco.csv', LIST)
    const { clicks, fields } = await counting(win, async () => {
      await drop(win, list)
      await says().toMatch(/Usa i predefiniti.*assegnata dai predefiniti.*prendono «Tipo A»/s)
      for (const text of ['Tratta di prova', '320', '12+500']) {
        await win.page.keyboard.type(text)
        await win.page.keyboard.press('Tab')
      }
      expect(await win.axe()).toEqual([])
      await button('Importa').click()
      await inTable('id').toHaveLength(4)
      await report('prima.pdf')
    })
    expect(clicks).toBeLessThanOrEqual(6)
    expect(fields).toBeLessThanOrEqual(3)
    const project = await projectIn(join(win.folder, 'prima.pdf'))
    const { titleBlock, equipment, usualCables } = OFFICE
    expect(project).toMatchObject({ title: 'Tratta di prova', catenaryMm2: 320, titleBlock, equipment, usualCables })
    expect(project.circuits[0]).toMatchObject({ equipment: 'Tipo A', feedCableM: 200 })
    // Nothing is left unchecked, and the usual receiver cable is shown, but is no ground for a pass.
    expect(verify(project).verdict).toBe('provisional')
    await inTable('receiverCableM').toEqual(['150', '150', '150', '150'])
  })

  it('remembers a column that is assigned by hand', async () => {
    await win.choosingFile(join(win.folder, 'elenco.csv'), () => win.menu('import.spreadsheet'))
    await says().toContain('L’elenco non cambia alcun dato')
    await button('Colonne e opzioni').click()
    await dialog().getByRole('combobox', { name: 'Campo della colonna I' }).selectOption('Cavo ricezione')
    await button('Mostra le modifiche').click()
    await says().toContain('da Provvisorio a Conforme')
    await button('Aggiorna').click()
    await inTable('receiverCableM').toEqual(['200', '200', '200', '200'])
  })

  it('goes from a revised list to a new PDF in 5 clicks at most, with one undo step', async () => {
    const list = written(win, 'elenco B.csv', REVISED)
    const { clicks, fields } = await counting(win, async () => {
      await drop(win, list)
      await says().toMatch(
        /da Conforme a Non conforme.*Elimina 105.*200\sm\s+3500\sm.*Esiti che cambiano.*103.*C\.d\.b\. nuovi.*109/s,
      )
      expect(await win.axe()).toEqual([])
      await button('Aggiorna').click()
      await report('seconda.pdf')
    })
    expect(clicks).toBeLessThanOrEqual(5)
    expect(fields).toBe(0)
    const { circuits } = await projectIn(join(win.folder, 'seconda.pdf'))
    expect(circuits.map(({ id, feedCableM }) => `${id} ${feedCableM}`)).toEqual([
      '101 3500',
      '103 200',
      '105 200',
      '107 200',
      '109 200',
    ])
    await win.menu('edit.undo')
    await inTable('feedCableM').toEqual(['200', '200', '200', '200'])
    await win.menu('edit.redo')
  })

  it('reads the list again after a restart, asks about a renamed column, and removes what is ticked', async () => {
    // An old runtime does not tell where a dropped file is.
    await win.choosingFile(join(win.folder, 'elenco B.csv'), () => win.menu('import.spreadsheet'))
    await button('Aggiorna').click()
    const file = await win.savingFile('tratta.binario', () => win.menu('file.save'))
    await expect.poll(() => win.page.title()).toMatch(/^tratta\.binario/)
    const { folder } = win
    await win.app.evaluate(({ session }) => session.defaultSession.flushStorageData())
    await win.app.close()
    win = await openWindow({ language: 'it', folder, file })
    written(win, 'elenco B.csv', REVISED.replace('Posa 2', 'Posa due').replace('3500;200', '3500;400'))
    await button('Aggiorna dall’elenco').click()
    await says().toMatch(/«Posa 2» non c’è più, e potrebbe essere diventata Posa due \(I\)/)
    expect(await button('Mostra le modifiche').isDisabled()).toBe(true)
    await dialog().getByRole('combobox', { name: 'Campo della colonna I' }).selectOption('Cavo ricezione')
    await button('Mostra le modifiche').click()
    await dialog().getByRole('checkbox', { name: 'Elimina 105' }).check()
    await button('Aggiorna').click()
    await inTable('receiverCableM').toEqual(['400', '200', '200', '200'])
    await inTable('id').toEqual(['101', '103', '107', '109'])
  })

  it('shows its progress through a long list, and stops when told to', async () => {
    const rows = Array.from({ length: 90_000 }, (_, index) => `L${index};Linea;Pari;;;1000;150;200;200`)
    await drop(win, written(win, 'lungo.csv', HEADER + rows.join('\n')))
    const waiting = win.page.getByRole('dialog', { name: 'Lettura di «lungo.csv»' })
    await waiting.getByRole('progressbar').waitFor()
    await win.page.keyboard.press('Escape')
    await dialog().waitFor({ state: 'detached' })
    await expect.poll(() => win.page.workers().length).toBe(0)
    await inTable('id').toHaveLength(4)
  })
})

describeWindow('a designer’s whole workbook', () => {
  let win: WindowSession
  const dialog = () => win.page.getByRole('dialog')
  const button = (name: string) => win.page.getByRole('button', { name, exact: true })
  const says = () => expect.poll(() => dialog().innerText())
  const revision = (letter: string) => inRoot(`tests/fixtures/spreadsheets/line/line-rev-${letter}.xlsx`)

  async function reported(name: string) {
    await button('Relazione PDF').click()
    const path = await win.savingFile(name, () =>
      dialog()
        .getByRole('button', { name: /^Esporta/ })
        .click(),
    )
    await dialog().waitFor({ state: 'detached' })
    return path
  }

  beforeAll(async () => {
    win = await openWindow({ language: 'it' })
    await drop(win, written(win, 'ufficio.json', JSON.stringify(OFFICE)))
    await button('Salva i predefiniti').click()
    await dialog().waitFor({ state: 'detached' })
  })
  afterEach(() => expect(win.errors).toEqual([]))
  afterAll(() => win?.close())

  it('goes from a drop to a saved PDF in 10 clicks and 3 typed fields at most', async () => {
    const { clicks, fields } = await counting(win, async () => {
      await drop(win, revision('a'))
      await says().toMatch(/Circuiti di binario: 54.*Segnali: 36.*\(SSE\): 2.*livello: 2.*Rami: 16/s)
      await win.page.keyboard.type('Linea Alfa - Beta')
      expect(await win.axe()).toEqual([])
      await button('Importa').click()
      await reported('a.pdf')
    })
    expect(clicks).toBeLessThanOrEqual(10)
    expect(fields).toBeLessThanOrEqual(3)
    const { project } = await openDocument(readFileSync(join(win.folder, 'a.pdf')))
    expect([project.title, project.circuits.length, project.signals?.length]).toEqual(['Linea Alfa - Beta', 54, 36])
  })

  it('goes from its revision to a new PDF in 5 clicks at most, after showing the heavier bonds', async () => {
    const { clicks, fields } = await counting(win, async () => {
      await drop(win, revision('b'))
      await says().toMatch(/SSE Lago.*B2D.*Connessioni induttive e prese che cambiano.*CI\.300\s+CI\.500/s)
      await button('Aggiorna').click()
      await reported('b.pdf')
    })
    expect([clicks <= 5, fields]).toEqual([true, 0])
    expect((await openDocument(readFileSync(join(win.folder, 'b.pdf')))).project.substations).toHaveLength(3)
  })
})

describeWith({ Chromium: chromiumPath() }, 'office defaults in the browser page', () => {
  let one: Session
  afterAll(() => one?.close())

  it('are taken from a project, and offered for a blank one in another tab', async () => {
    const { officeDefaults, columns, ...parts } = OFFICE
    one = await openInBrowser({ project: { format: 1, ...parts, circuits: [] } })
    const other = await one.page.context().newPage()
    await other.goto(one.page.url())
    await one.page.getByRole('menuitem', { name: 'Tools' }).click()
    await one.page.getByRole('menuitem', { name: 'Office defaults…' }).click()
    await one.page.getByRole('button', { name: 'Save the defaults' }).click()
    await other.getByRole('button', { name: /^New project/ }).click()
    await expect
      .poll(() => other.getByRole('dialog').innerText())
      .toMatch(/title block; equipment Tipo A; usual feed cable 150/)
    await other.getByRole('button', { name: 'Use the defaults' }).click()
    await other.keyboard.press('Control+3')
    await other.getByText('It is the only confirmed set').waitFor()
    await drop({ ...one, page: other }, written(one, 'elenco.csv', LIST))
    await other.getByRole('button', { name: 'Import', exact: true }).click()
    await expect.poll(() => circuitTable(other).column('equipment')).toEqual(Array(4).fill('Tipo A'))
    expect(one.errors).toEqual([])
  })
})
