import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { kmPointAt } from '../../calc/project/distance'
import { projectOf, soundCircuit } from '../cases/checks'
import { inStation, lineOf, onLine, signal } from '../layout/lines'
import { circuitTable, type CircuitTable } from './circuit-table'
import { describeWindow, openWindow, type WindowSession } from './harness'
import { press, saved, startAgain } from './table-line'

/** Fifty circuits typed as 1350 m long, on kilometres that span 2450 m. */
const STALE = projectOf(
  Array.from({ length: 50 }, (_, at) =>
    soundCircuit({
      id: `${101 + at}`,
      track: 'pari',
      from: kmPointAt(at * 2_450_000),
      to: kmPointAt((at + 1) * 2_450_000),
      lengthM: 1350,
    }),
  ),
)

describeWindow('figures that disagree', () => {
  let win: WindowSession
  let table: CircuitTable
  const button = (name: string | RegExp) => win.page.getByRole('button', { name })

  beforeAll(async () => {
    win = await openWindow({ project: STALE, language: 'en' })
    table = circuitTable(win.page)
  })
  afterEach(async () => {
    await startAgain(win)
    expect(win.errors).toEqual([])
  })
  afterAll(() => win?.close())

  it('show in their cell, where the implied one can be taken', async () => {
    await table.select('102', 'lengthM')
    const cell = table.cell('102', 'lengthM')
    expect(await table.verdict('102')).toBe('Incomplete')
    expect(await cell.innerText()).toMatch(/^1350\s*≠ 2450/)
    await win.screenshot('question-in-cell')
    expect(await win.axe()).toEqual([])
    await cell.getByRole('button', { name: /^Take 2450/ }).click()
    await expect.poll(() => table.verdict('102')).toBe('Fail')
    expect((await saved(win)).circuits[1]).not.toHaveProperty('lengthM')
  })

  it('are settled by a reason, from the keyboard too, until a figure changes', async () => {
    await table.select('101', 'lengthM')
    await press(win, 'Shift+F10')
    await win.page.getByRole('menuitem', { name: 'Give a reason…' }).click()
    await win.page.getByRole('dialog').getByLabel('Reason').fill('Break in the kilometres')
    await press(win, 'Enter')
    await expect.poll(() => table.verdict('101')).toBe('Pass')
    expect((await saved(win)).circuits[0]!.reasons).toEqual({ lengthM: 'Break in the kilometres' })
    await table.type('101', 'lengthM', '1300')
    await expect.poll(() => table.verdict('101')).toBe('Incomplete')
  })

  it('are settled fifty at a time, as one step to undo', async () => {
    await button('50 figures to settle').click()
    await win.page.getByRole('checkbox', { name: /Choose circuit 101/ }).waitFor()
    await win.screenshot('questions')
    expect(await win.axe()).toEqual([])
    await button('Take the implied figures (50)').click()
    await win.page.getByRole('dialog').waitFor({ state: 'detached' })
    expect((await saved(win)).circuits.filter(({ lengthM }) => lengthM !== undefined)).toEqual([])
    await button(/^Undo/).click()
    await button('50 figures to settle').waitFor()
  })
})

describeWindow('what the layout asks', () => {
  const project = lineOf(
    [
      onLine('101', 'dispari', 8800, 10_000),
      onLine('102', 'pari', 10_000, 8800),
      inStation('11', 'II', 10_000, 10_060),
      inStation('II', 'II', 10_060, 10_700),
      inStation('12', 'III', 10_080, 10_000),
      inStation('III', 'III', 10_700, 10_130),
    ],
    { signals: ['dispari', 'pari'].map((track, at) => signal(`P${at + 1}`, track, 9975, 'rising', 'protection')) },
  )

  it('is answered kind by kind, and a proposed running line is taken in one click', async () => {
    const win = await openWindow({ project, language: 'it' })
    try {
      await win.page.getByRole('button', { name: '5 dati da chiarire' }).click()
      const dialog = win.page.getByRole('dialog')
      await dialog.getByRole('heading', { name: 'Tratto senza c.d.b.' }).waitFor()
      await win.screenshot('layout-questions')
      expect(await win.axe()).toEqual([])
      await dialog.getByRole('button', { name: '«II» prosegue «dispari»' }).click()
      await dialog.getByRole('button', { name: 'È di occupazione permanente (2)' }).click()
      await dialog.getByRole('button', { name: 'Motiva…' }).click()
      await win.page.getByLabel('Motivazione').fill('da verificare')
      await win.page.getByRole('alert').filter({ hasText: 'non è una motivazione' }).waitFor()
      await win.page.getByLabel('Motivazione').fill('Ponte in ferro')
      await press(win, 'Enter')
      await dialog.getByRole('heading', { name: 'Dati da chiarire' }).waitFor({ state: 'detached' })
      const { tracks, circuits } = await saved(win)
      expect(tracks).toEqual([{ name: 'II', continues: 'dispari' }])
      expect(circuits.filter(({ permanentOccupation }) => permanentOccupation).map(({ id }) => id)).toEqual([
        '11',
        '12',
      ])
      expect(circuits.flatMap(({ reasons }) => reasons ?? [])).toEqual([{ to: 'Ponte in ferro' }])
      expect(win.errors).toEqual([])
    } finally {
      await win.close()
    }
  })
})
