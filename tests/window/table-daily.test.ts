import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { circuitTable, type CircuitTable } from './circuit-table'
import { describeWindow, openWindow, type WindowSession } from './harness'
import { IDS, LINE, press, saved, startAgain } from './table-line'

const [first, second, ...others] = LINE.circuits
const project = {
  ...LINE,
  circuits: [
    { ...first, lengthM: 1300, reasons: { lengthM: 'Salto' }, note: 'ponte\nin ferro' },
    { ...second, feedTapV: 6 },
    ...others,
  ],
}

describeWindow('daily work in the table', () => {
  let win: WindowSession
  let table: CircuitTable
  const notice = (text: string | RegExp) => win.page.getByText(text).waitFor()
  const button = (name: string | RegExp) => win.page.getByRole('button', { name })

  async function paste(text: string): Promise<void> {
    await win.app.evaluate(({ clipboard }, text) => clipboard.writeText(text), text)
    await press(win, 'Control+v')
  }

  beforeAll(async () => {
    win = await openWindow({ project })
    table = circuitTable(win.page)
  })
  afterEach(async () => {
    await startAgain(win)
    expect(win.errors).toEqual([])
  })
  afterAll(() => win?.close())

  it('fills the automatic value that is shown, and says what it replaced or cleared', async () => {
    const shown = await table.text('101', 'feedTapV')
    await table.select('103', 'feedTapV')
    await press(win, 'Control+d')
    await notice(/have replaced typed values: .*\(1\)/)
    expect((await saved(win)).circuits[1]!.feedTapV).toBe(Number(shown))
    await press(win, 'Delete')
    await notice(/^Values cleared: .*\(1\)/)
    await table.type('101', 'to', '11+340')
    await notice(/reason given for them is gone: circuit 101/)
  })

  it('moves a row that is cut and pasted, with its reason', async () => {
    await table.select('101')
    await press(win, 'Shift+Space', 'Control+x')
    await notice('One circuit cut')
    await table.select('102')
    await press(win, 'Control+v')
    await notice('One circuit moved')
    const { circuits } = await saved(win)
    expect(circuits.map(({ id }) => id)).toEqual(['103', '105', '101', '102', '104', '12'])
    expect(circuits[2]).toEqual(project.circuits[0])
  })

  it('keeps the lines of a note that is amended', async () => {
    await table.select('101', 'note')
    await press(win, 'F2', 'Alt+Enter', 'x', 'Enter')
    expect((await saved(win)).circuits[0]!.note).toBe('ponte\nin ferro\nx')
  })

  it('adds to the selection with Ctrl, and writes only there', async () => {
    await table.select('103', 'speedKmh')
    await table.cell('104', 'speedKmh').click({ modifiers: ['Control'] })
    await notice('2 selected')
    await press(win, '9', '0', 'Control+Enter')
    expect((await table.column('speedKmh')).slice(0, 5)).toEqual(['', '90', '', '', '90'])
  })

  it('asks once how a pasted 1.350 reads', async () => {
    await table.select('102', 'lengthM')
    await paste('1.350\r\n1.200\r\n')
    await button('1350 (thousands)').click()
    await expect.poll(async () => (await table.column('lengthM')).slice(3, 5)).toEqual(['1350', '1200'])
  })

  it('deletes one circuit for a double click on the bin', async () => {
    await table.select('103')
    await button('Delete circuits').dblclick()
    expect(await table.column('id')).toEqual(IDS.filter((id) => id !== '103'))
  })

  it('lands on the field at fault', async () => {
    await table.select('101')
    await button('Findings').first().click()
    await win.page
      .getByRole('row', { name: /Maximum length/i })
      .first()
      .getByRole('button', { name: '105' })
      .click()
    await win.page.locator('[role=grid]:focus').waitFor()
    await win.page.keyboard.type('1900\n')
    expect([await table.column('id'), await table.text('105', 'lengthM')]).toEqual([IDS, '1900'])
  })

  it('puts deleted rows back where they were under a sort', async () => {
    const heading = table.grid.locator('[role=columnheader][data-column=lengthM]')
    await heading.click()
    const sorted = await table.column('id')
    await table.select('103')
    await press(win, 'Control+Delete', 'Control+z')
    expect(await table.column('id')).toEqual(sorted)
    await heading.click()
    await heading.click()
  })

  it('lets no hidden row in when an undo changes it', async () => {
    await table.type('103', 'speedKmh', '90')
    await win.page.getByLabel('Filter by track').selectOption({ label: 'pari' })
    await button(/^Undo/).click()
    await notice('circuits that the filter hides')
    expect(await table.column('id')).toEqual(['102', '104'])
  })
})
