import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { CIRCUIT_FIELDS } from '../../app/project/fields/circuit-fields'
import { circuitTable, type CircuitTable } from './circuit-table'
import { describeWindow, openWindow, titled, type WindowSession } from './harness'
import { IDS, LINE, press, saved, startAgain } from './table-line'

describeWindow('sorting, filtering and columns of the table', () => {
  let win: WindowSession
  let table: CircuitTable

  const heading = (name: string) => table.grid.getByRole('columnheader', { name, exact: true })
  const filter = (name: string, label: string) => win.page.getByLabel(`Filter by ${name}`).selectOption({ label })
  const ids = () => table.column('id')

  beforeAll(async () => {
    win = await openWindow({ project: LINE })
    table = circuitTable(win.page)
  })
  afterEach(async () => {
    await startAgain(win)
    const clear = win.page.getByRole('button', { name: 'Clear filters' })
    if (await clear.isVisible()) await clear.click()
    expect(win.errors).toEqual([])
  })
  afterAll(() => win?.close())

  it('fits the usual columns beside the detail pane, with units, and shows others that hold data', async () => {
    const margin = (await heading('Margin (%)').boundingBox())!
    const grid = (await table.grid.boundingBox())!
    expect(margin.x + margin.width).toBeLessThanOrEqual(grid.x + grid.width - 12)
    expect(await heading('Substation distance (m)').count()).toBe(1)
    expect(await heading('Feed cable (m)').count()).toBe(0)
    expect(await win.axe()).toEqual([])
  })

  it('edits the rows that the user sees under a sort, and moves none until asked', async () => {
    await heading('Length (m)').click()
    expect(await ids()).toEqual(['12', '102', '103', '104', '101', '105'])
    await table.select('102', 'lengthM')
    await win.page.keyboard.type('1900\n50\n')
    await table.select('104')
    await press(win, 'Insert')
    expect(await ids()).toEqual(['12', '102', '103', '104', '106', '101', '105'])
    await win.page.getByRole('button', { name: 'Reapply sort and filters' }).click()
    expect(await ids()).toEqual(['103', '12', '104', '101', '102', '105', '106'])
    const lengths = (await saved(win)).circuits.map(({ id, lengthM }) => `${id} ${lengthM ?? ''}`.trim())
    expect(lengths).toEqual(['101', '103 50', '105', '102 1900', '104', '106', '12 80'])

    await heading('Length (m)').click()
    expect((await ids())[0]).toBe('105')
    await heading('Length (m)').click()
    expect((await ids())[0]).toBe('101')
  })

  it('filters by track and by station, and deletes only the rows in view', async () => {
    await filter('station', 'Forlì')
    expect(await ids()).toEqual(['12'])
    await filter('station', 'All stations')
    await filter('track', 'pari')
    expect(await ids()).toEqual(['102', '104'])
    await win.page.getByText('2 of 6 circuits').waitFor()
    await table.select('102')
    await press(win, 'Control+a', 'Control+Delete')
    await win.page.getByRole('button', { name: 'Show all' }).click()
    expect(await ids()).toEqual(['101', '103', '105', '12'])
  })

  it('keeps a mended circuit in view under a verdict filter, and adds one that comes to fail', async () => {
    await filter('verdict', 'Fail')
    expect(await ids()).toEqual(['105'])
    await table.type('105', 'to', '13+500')
    expect(await table.verdict('105')).toBe('Provisional')
    await table.type('105', 'from', '12+500')
    await expect.poll(ids).toEqual(['103', '105'])
    await press(win, 'Delete')
    expect([await table.text('103', 'from'), await table.text('105', 'from')]).toEqual(['11+350', ''])
  })

  it('searches in any case and without accents, by keyboard', async () => {
    await table.select('101')
    await press(win, 'Control+f')
    await win.page.keyboard.type('FORLI\n')
    expect(await ids()).toEqual(['12'])
    await win.page.keyboard.type('12a\n')
    expect(await ids()).toEqual(['12a'])
  })

  it('shares its selection with the other panes', async () => {
    await table.select('103')
    await win.page.getByRole('heading', { name: /\b103\b/ }).waitFor()
    await filter('track', 'pari')
    await win.page.getByRole('navigation').getByRole('button', { name: 'Findings' }).click()
    await win.page
      .getByRole('button', { name: /\b105\b/ })
      .first()
      .click()
    await expect.poll(() => table.cell('105', 'lengthM').getAttribute('aria-selected')).toBe('true')
  })

  it('offers every field as a column with a whole heading, and resizes one by its edge', async () => {
    await win.page.getByRole('button', { name: 'Columns' }).click()
    const chooser = win.page.getByRole('dialog', { name: 'Columns' })
    for (const box of await chooser.getByRole('checkbox', { checked: false }).elementHandles()) await box.check()
    await chooser.getByLabel('Kind').uncheck()
    expect(await win.axe()).toEqual([])
    await chooser.getByRole('button', { name: 'Done' }).click()
    const shown = await table.grid.getByRole('columnheader').evaluateAll((all) => all.map((it) => it.dataset.column))
    expect(CIRCUIT_FIELDS.map(({ path }) => path).filter((path) => !shown.includes(path))).toEqual([
      'kind',
      'measuredOn',
    ])

    const clipped = () =>
      table.grid
        .locator('[role=columnheader][data-column] > :first-child')
        .evaluateAll((all) =>
          all
            .filter((text) => text.clientHeight > 30 || text.clientWidth > text.parentElement!.clientWidth - 7)
            .map((text) => text.textContent),
        )
    for (const language of ['it', 'en']) {
      await win.page.getByRole('combobox', { name: /^(Language|Lingua)$/ }).selectOption(language)
      await win.page.locator(`html[lang=${language}]`).waitFor()
      expect(await clipped()).toEqual([])
    }

    const { x, y, width } = (await heading('Track').boundingBox())!
    await win.page.mouse.move(x + width - 3, y + 10)
    await win.page.mouse.down()
    await win.page.mouse.move(x + 150, y + 10)
    await win.page.mouse.up()
    expect((await heading('Track').boundingBox())!.width).toBe(150)
    expect(await ids()).toEqual(IDS)
  })

  it('keeps the chosen columns for the next project, but hides none of its data', async () => {
    const file = join(win.folder, 'next.binario')
    writeFileSync(file, JSON.stringify({ format: 1, circuits: [{ id: 'N', kind: 'line', lengthM: 500 }] }))
    await win.page.getByRole('button', { name: 'Columns' }).click()
    await win.page.getByRole('dialog').getByLabel('Margin (%)').uncheck()
    await win.page.getByRole('button', { name: 'Done' }).click()
    await saved(win)
    await win.choosingFile(file, () => win.menu('file.open'))
    await titled(win.page, file)
    const counts = () => Promise.all(['Feed cable (m)', 'Margin (%)', 'Kind'].map((name) => heading(name).count()))
    expect(await counts()).toEqual([1, 0, 1])

    await win.page.getByRole('button', { name: 'Columns' }).click()
    await win.page.getByRole('button', { name: 'Reset' }).click()
    await win.page.getByRole('button', { name: 'Done' }).click()
    expect(await counts()).toEqual([0, 1, 1])
  })

  it('draws only the rows in view of 100,000, and keeps them through an edit', async () => {
    const circuits = Array.from({ length: 100_000 }, (_, at) => ({
      id: `C${at}`,
      kind: 'line',
      lengthM: 500 + at / 100,
    }))
    const file = join(win.folder, 'long.binario')
    writeFileSync(file, JSON.stringify({ format: 1, circuits }))
    await saved(win)
    await win.choosingFile(file, () => win.menu('file.open'))
    await titled(win.page, file)
    await table.select('C0', 'lengthM')
    await press(win, 'Control+ArrowDown')
    const neighbour = await table.cell('C99998', 'lengthM').elementHandle()
    await win.page.keyboard.type('2100\n')
    expect(['Fail', 'Not solved yet']).toContain(await table.verdict('C99999'))
    expect(await table.text('C99999', 'lengthM')).toBe('2100')
    expect(await neighbour!.evaluate((cell) => cell.isConnected)).toBe(true)
    expect(await table.grid.getByRole('row').count()).toBeLessThan(40)
  }, 180_000)
})
