import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { circuitTable, type CircuitTable } from './circuit-table'
import { describeWindow, openWindow, type WindowSession } from './harness'
import { IDS, LINE, press, saved, startAgain } from './table-line'

describeWindow('editing in the table', () => {
  let win: WindowSession
  let table: CircuitTable

  /** As the circuit's id and the column. */
  const active = () =>
    table.grid.evaluate((grid) => {
      const cell = document.getElementById(grid.getAttribute('aria-activedescendant')!)!
      return `${cell.parentElement!.querySelector('[data-column=id] .grid-text')!.textContent} ${cell.dataset.column}`
    })
  const selectedCells = () => table.grid.getByRole('gridcell', { selected: true }).count()
  const type = (text: string) => win.page.keyboard.type(text)

  beforeAll(async () => {
    win = await openWindow({ project: LINE })
    table = circuitTable(win.page)
  })
  afterEach(async () => {
    await startAgain(win)
    expect(win.errors).toEqual([])
  })
  afterAll(() => win?.close())

  it('changes the verdict when a length is typed, and changes it back on undo', async () => {
    await table.select('101', 'lengthM')
    await type('2,001 km\n')
    expect(await table.text('101', 'lengthM')).toBe('2001')
    expect(await table.verdict('101')).toBe('Incomplete')
    expect(await table.cell('101', 'lengthM').getByRole('img', { name: 'Incomplete' }).count()).toBe(1)
    expect(await active()).toBe('103 lengthM')
    await press(win, 'Control+z')
    expect(await table.verdict('101')).toBe('Provisional')
  })

  it('shows a computed value apart from a typed one, and leaves it computed after F2 and Enter', async () => {
    const slant = (id: string) => table.cell(id, 'lengthM').evaluate((cell) => getComputedStyle(cell).fontStyle)
    await table.select('101', 'lengthM')
    await press(win, 'F2', 'Enter')
    expect([await slant('101'), await slant('12')]).toEqual(['italic', 'normal'])
    expect(await table.cell('101', 'margin').getByRole('img', { name: 'Provisional' }).count()).toBe(1)
  })

  it('amends with F2, gives up with Escape and clears with Delete', async () => {
    await table.select('12', 'lengthM')
    await press(win, 'F2', 'ArrowLeft', '5', 'Enter', 'ArrowUp')
    expect(await table.text('12', 'lengthM')).toBe('850')
    await press(win, '1', 'Escape')
    expect(await table.text('12', 'lengthM')).toBe('850')
    await press(win, '9', '0', 'ArrowRight')
    expect([await table.text('12', 'lengthM'), await active()]).toEqual(['90', '12 bond'])
    await press(win, 'ArrowLeft', 'Delete')
    expect([await table.text('12', 'lengthM'), await table.verdict('12')]).toEqual(['', 'Incomplete'])
  })

  it('moves and selects with the keys of a spreadsheet', async () => {
    await table.select('101', 'from')
    await press(win, 'Control+ArrowDown')
    expect(await active()).toBe('104 from')
    await press(win, 'Control+Home', 'Tab', 'Tab', 'Enter')
    expect(await active()).toBe('103 id')
    await press(win, 'Shift+ArrowRight', 'Shift+ArrowDown', 'Shift+ArrowDown')
    expect(await selectedCells()).toBe(6)
    await press(win, 'Tab', 'Tab')
    expect([await active(), await selectedCells()]).toEqual(['105 id', 6])
    await press(win, 'Escape', 'Control+Space')
    expect(await selectedCells()).toBe(IDS.length)
    await table.select('101', 'receiverRatio')
    await press(win, 'Tab')
    expect(await active()).toBe('101 station')
  })

  it('lets the keyboard leave the table with Escape and Tab', async () => {
    await table.select('103')
    await press(win, 'Escape', 'Shift+Tab')
    expect(await win.page.locator(':focus').innerText()).toBe('Columns')
  })

  it('takes a run of circuits typed into the last row, by their ends alone', async () => {
    await table.select('12')
    await press(win, 'ArrowDown')
    for (const text of ['201', 'l', 'terzo', '20+000']) await type(text).then(() => press(win, 'Tab'))
    await type('21+000\n')
    await press(win, 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight')
    await type('22+100\n23+000\n')
    expect((await saved(win)).circuits.slice(-2)).toMatchObject([
      { id: '202', kind: 'line', track: 'terzo', from: '21+000', to: '22+100' },
      { id: '203', kind: 'line', track: 'terzo', from: '22+100', to: '23+000' },
    ])
  })

  it('says in place why a cell is bad, saves its text, and still verifies the others', async () => {
    await table.type('103', 'lengthM', '1.350')
    expect(await table.cell('103', 'lengthM').getByRole('alert').innerText()).toContain('may be 1350 or 1.35')
    expect(await table.text('103', 'margin')).toBe('')
    const verdicts = await Promise.all(['101', '103', '105'].map(table.verdict))
    expect(verdicts).toEqual(['Provisional', 'Incomplete', 'Fail'])
    expect(await win.axe()).toEqual([])
    expect((await saved(win)).circuits[1]!.unread).toEqual({ lengthM: '1.350' })
  })

  it('refuses a repeated or an empty id in place', async () => {
    await table.type('103', 'id', '101')
    expect(await table.grid.getByRole('alert').innerText()).toBe('There is already a circuit “101”.')
    await press(win, 'Delete')
    expect(await table.grid.getByRole('alert').innerText()).toBe('A value is required.')
    await type('103b\n')
    expect(await table.verdict('103b')).toBe('Provisional')
  })

  it('renames a circuit where a signal refers to it, and saves what is still being typed', async () => {
    await table.select('102')
    await type('202')
    await press(win, 'Control+Shift+s')
    await win.answerFileDialog()
    expect(await win.page.locator(':focus').getAttribute('role')).toBe('grid')
    expect((await saved(win)).signals![0]!.overlap).toEqual({ circuit: '202' })
  })

  it('fills down typed values and ids, but not a computed length', async () => {
    await table.type('101', 'bond', '500')
    await table.select('101', 'lengthM')
    await press(win, 'Shift+ArrowRight', 'Shift+ArrowDown', 'Control+d')
    expect((await saved(win)).circuits[1]).toMatchObject({ bond: 'CI.500' })
    expect(await table.text('103', 'lengthM')).toBe('1200')

    await table.select('105')
    await table.grid.locator('.grid-fill-handle').dragTo(table.cell('104', 'id'))
    expect(await table.column('id')).toEqual(['101', '103', '105', '107', '109', '12'])
  })

  it('types into a dragged range with Ctrl+Enter, as one undo step', async () => {
    await table.cell('101', 'track').dragTo(table.cell('105', 'track'))
    await type('uno')
    await press(win, 'Control+Enter')
    expect(await table.column('track')).toEqual(['uno', 'uno', 'uno', 'pari', 'pari', ''])
    await press(win, 'Control+z')
    expect((await table.column('track')).slice(0, 3)).toEqual(['dispari', 'dispari', 'dispari'])
  })

  it('picks a value from a list', async () => {
    await table.select('101', 'bond')
    await press(win, 'Alt+ArrowDown')
    await win.page.getByRole('menuitem', { name: 'CI.180' }).click()
    await expect.poll(() => table.verdict('101')).toBe('Fail')
  })

  it('inserts, duplicates and deletes rows', async () => {
    await table.select('105')
    await press(win, 'Insert')
    await type('15+000\n')
    expect([await table.text('107', 'from'), await table.text('107', 'lengthM')]).toEqual(['14+650', '350'])

    await table.cell('12', 'kind').click({ button: 'right' })
    await win.page.getByRole('menu').waitFor()
    expect(await win.axe()).toEqual([])
    await win.page.getByRole('menuitem', { name: 'Duplicate circuits' }).click()
    await expect.poll(() => table.text('13', 'lengthM')).toBe('80')

    await table.select('101')
    await press(win, 'Shift+F10')
    await win.page.getByRole('menuitem', { name: 'Insert circuit above' }).press('Enter')
    await expect.poll(active).toBe('1 id')

    await table.grid.getByRole('rowheader', { name: '2', exact: true }).click()
    await table.grid.getByRole('rowheader', { name: '4', exact: true }).click({ modifiers: ['Shift'] })
    await press(win, 'Delete')
    expect(await table.column('id')).toEqual(['1', '107', '102', '104', '12', '13'])
    await press(win, 'Control+z')
    expect(await table.column('id')).toHaveLength(9)
  })

  it('says what to do when there is no circuit', async () => {
    await table.select('101')
    await press(win, 'Control+a', 'Delete')
    await win.page.getByRole('heading', { name: 'No track circuits yet' }).waitFor()
    expect(await win.axe()).toEqual([])
    await win.page.getByRole('button', { name: 'Add circuit' }).click()
    await type('A1\n')
    expect(await table.column('id')).toEqual(['A1'])
  })
})
