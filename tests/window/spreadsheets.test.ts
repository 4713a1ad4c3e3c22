import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { readSpreadsheet } from '../../app/spreadsheet/read'
import { inRoot } from '../../build/paths.js'
import { lengthMmOf } from '../../calc/project/distance'
import { circuitTable } from './circuit-table'
import { describeWindow, openWindow, type WindowSession } from './harness'
import { workbook } from '../workbook'

describeWindow('spreadsheets in the window', () => {
  let win: WindowSession
  const dialog = () => win.page.getByRole('dialog')
  const importButton = () => dialog().getByRole('button', { name: 'Import', exact: true })
  const select = (name: string) => dialog().getByRole('combobox', { name })
  const inTable = (column: string) => expect.poll(() => circuitTable(win.page).column(column))
  const says = () => expect.poll(() => dialog().innerText())

  function saved(name: string, text: string): string {
    writeFileSync(join(win.folder, name), text)
    return join(win.folder, name)
  }

  async function preview(path: string): Promise<void> {
    await win.choosingFile(path, () => win.menu('import.spreadsheet'))
    await dialog().waitFor()
  }

  async function accept(): Promise<void> {
    await importButton().click()
    await dialog().waitFor({ state: 'detached' })
  }

  beforeAll(async () => {
    win = await openWindow({ language: 'en' })
  })
  afterEach(() => expect(win.errors).toEqual([]))
  afterAll(() => win?.close())

  it('makes a project of a workbook, after showing its sheet and what was passed over', async () => {
    await preview(inRoot('tests/fixtures/spreadsheets/same/libreoffice-italian.xlsx'))
    expect(await select('Contents').inputValue()).toBe('circuits')
    await says().toMatch(/Sheet not read: Copertina.*passed over as a total/s)
    expect(await win.axe()).toEqual([])
    await dialog()
      .getByRole('button', { name: /^Copertina/ })
      .click()
    await select('Contents').selectOption('circuits')
    await says().toContain('no column gives the circuit’s id')
    await select('Contents').selectOption('Do not import')
    await accept()
    await inTable('id').toEqual(['007', '102', '11', '12'])
    await expect.poll(() => circuitTable(win.page).verdict('102')).toBe('Fail')
  })

  it('asks about an ambiguous number, a doubtful header and a missing kind, and adds in one undo step', async () => {
    await preview(saved('more.csv', 'CdB;Lungezza\n201;1.350\n202;9oo'))
    await says().toContain('resembles this field')
    await select('Field of column B').selectOption('Length')
    await select('Kind, where missing').selectOption('line')
    await says().toContain('What is “1.350”, in cell B2?')
    expect(await importButton().isDisabled()).toBe(true)
    expect(await win.axe()).toEqual([])
    await dialog().getByRole('radio', { name: /^1350/ }).check()
    await accept()
    await inTable('lengthM').toEqual(['1350', '2000.5', '100', '60', '1350', '9oo'])
    await expect.poll(() => circuitTable(win.page).verdict('202')).toBe('Incomplete')
    await win.menu('Undo')
    await inTable('id').toEqual(['007', '102', '11', '12'])
  })

  it('updates by id from a dropped file, in the unit that the user chooses', async () => {
    const input = await win.page.context().newCDPSession(win.page)
    const data = { items: [], files: [saved('lengths.csv', 'CdB;L\n102;1,2')], dragOperationsMask: 1 }
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await input.send('Input.dispatchDragEvent', { type, x: 600, y: 400, data })
    }
    await says().toContain('gives under 10 m')
    await select('Unit of column B').selectOption('km')
    await dialog().getByRole('radio', { name: 'Add' }).check()
    await says().toContain('Circuit 102 is in the project already')
    await dialog().getByRole('radio', { name: 'Update by id' }).check()
    await dialog().getByRole('button', { name: 'Show the changes' }).click()
    await says().toMatch(/102\s+Length\s+2000.5\sm\s+1200\sm/)
    await dialog().getByRole('button', { name: 'Update', exact: true }).click()
    await inTable('lengthM').toEqual(['1350', '1200', '100', '60'])
  })

  it.each(['xlsx', 'csv'])('exports %s that reads back', async (format) => {
    const path = await win.savingFile(`out.${format}`, () => win.menu(`export.${format}`))
    const { circuits, problems } = await readSpreadsheet(readFileSync(path))
    expect(problems).toEqual([])
    expect(circuits.map((each) => `${each.id} ${lengthMmOf(each)! / 1000}`)).toEqual([
      '007 1350',
      '102 1200',
      '11 100',
      '12 60',
    ])
  })

  it('saves a template', async () => {
    const path = await win.savingFile('template.xlsx', () => win.menu('export.template'))
    expect(await readSpreadsheet(readFileSync(path))).toMatchObject({ circuits: [], problems: [] })
  })

  it('previews cells pasted with their header, and replaces the circuits', async () => {
    await win.app.evaluate(({ clipboard }) => clipboard.writeText('Tipo\tCdB\tL (km)\r\nlinea\t1-2\t0,9\r\n'))
    await circuitTable(win.page).select('007')
    await win.page.keyboard.press('Control+V')
    await dialog().getByRole('radio', { name: 'Replace all' }).check()
    await says().toContain('1 new circuit, 4 removed')
    await accept()
    await inTable('id').toEqual(['1-2'])
  })

  it('asks what a sheet lists and how branches end, and keeps the answers through Cancel at “Save changes?”', async () => {
    const path = join(win.folder, 'stazione.xlsx')
    const [CdB, Scambi] = ['CdB;Tipo;Da;A\n11;S;1+000;1+200', 'Scambio;CdB;Punta;Lunghezza\n1;11;1+080;40']
    writeFileSync(path, workbook({ CdB, Scambi, Foglio3: 'Nome;Km\nAlfa;3+000' }))
    await preview(path)
    await says().toMatch(/“Foglio3” looks like a list.*not said how 1 branch ends/s)
    expect(await win.axe()).toEqual([])
    await select('Contents').selectOption('substations')
    await select('How do the branches end?').selectOption('open')
    await dialog().getByRole('radio', { name: 'New project' }).check()
    await importButton().click()
    await win.answer('Cancel')
    await says().toContain('1 new circuit; Branches: 1 added; Substations: 1 added')
    await dialog().getByRole('button', { name: 'Cancel' }).click()
    await inTable('id').toEqual(['1-2'])
  })

  it('says why a file cannot be read, and changes nothing', async () => {
    await win.choosingFile(saved('broken.xlsx', 'PK\x03\x04'), () => win.menu('import.spreadsheet'))
    await win.page.getByRole('alert').getByText('the workbook is damaged').waitFor()
    await inTable('id').toEqual(['1-2'])
  })
})
