import type { Locator } from 'playwright-core'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { ILLUSTRATIVE_EQUIPMENT } from '../../calc/project/equipment'
import { circuitTable, type CircuitTable } from './circuit-table'
import { describeWindow, openWindow, type WindowSession } from './harness'

const usual = { kind: 'line', track: 'I', equipment: 'test', feedCableM: 0, receiverCableM: 0 }
const project = {
  format: 1,
  catenaryMm2: 440,
  substations: [{ at: '50+000' }],
  equipment: { test: { ...ILLUSTRATIVE_EQUIPMENT, source: 'Test values', confirmed: true } },
  circuits: [
    { ...usual, id: 'good', from: '1+000', to: '2+350' },
    { ...usual, id: 'bond', from: '2+350', to: '3+700', bond: 'CI.180' },
    { ...usual, id: 'taps', from: '3+700', to: '5+050', feedTapV: 6, receiverRatio: 5 },
    { ...usual, id: 'long', from: '5+050', to: '7+450' },
    { ...usual, id: 'short', from: '7+450', to: '7+510', kind: 'station', speedKmh: 140 },
    { ...usual, id: 'over', from: '7+510', to: '8+540' },
    { ...usual, id: 'cable', from: '8+500', to: '9+500', feedCableM: undefined },
    { ...usual, id: 'stuck', from: '9+500', to: '10+500', unbalanceA: 250 },
    { ...usual, id: 'blank', track: undefined, substationDistanceM: 9000 },
  ],
}

describeWindow('the detail pane', () => {
  let win: WindowSession
  let pane: Locator
  let table: CircuitTable
  const text = async (part: Locator = pane) => (await part.innerText()).replace(/\s+/g, ' ')
  const verdict = () => text(pane.getByRole('status', { name: 'Circuit verdict' }))
  const button = (name: string | RegExp) => pane.getByRole('button', { name })
  const undoable = () => win.page.getByRole('button', { name: /^Undo/ }).isEnabled()

  async function show(id: string, tab = 'Checks'): Promise<void> {
    await table.select(id)
    await pane.getByRole('heading', { name: `Circuit ${id}` }).waitFor()
    await pane.getByRole('tab', { name: tab }).click()
  }

  beforeAll(async () => {
    win = await openWindow({ project, language: 'en' })
    pane = win.page.getByRole('region', { name: 'Circuit detail' })
    table = circuitTable(win.page)
  })
  afterAll(() => win.close())

  it('puts a failure first, with its reason, margin, clause and working', async () => {
    await show('short')
    const first = pane.getByRole('tabpanel').getByRole('listitem').first()
    await first.getByRole('button', { name: /^Minimum length/ }).click()
    for (const words of ['Fail', '60 m (≥ 63 m)', '−4.8 %', 'Circ. 215/1975', '0.45 · 140']) {
      await expect.poll(() => text(first)).toContain(words)
    }
    expect(await win.axe()).toEqual([])
  })

  it.each([
    ['bond', /Fit CI\.300 bonds/, 'Pass', 'bond', 'bond', 'CI.300'],
    ['taps', /Set the \d+\sV tap/, 'Pass', 'taps', 'feedTapV', /^1\d$/],
    ['long', /Split into 2 circuits/, 'Provisional', 'longb', 'from', '6+250'],
    ['short', /Make it 63\sm long/, 'Pass', 'over', 'from', '7+513'],
    ['over', /Move the end of circuit over/, 'Pass', 'over', 'to', '8+500'],
  ])('mends “%s” with one click, as one undo step', async (id, remedy, after, row, column, value) => {
    await show(id)
    expect(await verdict()).toBe('Fail')
    await button(remedy).click()
    await expect.poll(verdict).toBe(after)
    await expect.poll(() => table.text(row, column)).toMatch(value)
    await win.page.keyboard.press('Control+z')
    await expect.poll(verdict).toBe('Fail')
    expect(await undoable()).toBe(false)
  })

  it('says why when there is no remedy', async () => {
    await show('stuck')
    expect(await text()).toContain('Not even CI.500')
    expect(await button(/^Apply/).count()).toBe(0)
  })

  it('says why a result is provisional, and leads to the cell that confirms it', async () => {
    await show('cable')
    expect(await text()).toContain('the length of the feed cable is missing')
    await pane.getByText('How to confirm').click()
    await button('Go to the cell').click()
    await win.page.keyboard.type('30')
    await win.page.keyboard.press('Enter')
    await show('cable')
    await expect.poll(text).not.toContain('Provisional')
    await win.menu('edit.undo')
  })

  it('draws the schematic, with the worst cases and the axle current at pick-up', async () => {
    await show('taps', 'Schematic')
    await pane.getByRole('img', { name: /1350\sm.*Feed tap; 6\sV.*1 : 5/ }).waitFor()
    expect(await text()).toMatch(
      /135 V, wet ballast \(0\.5 S\/km\), clear track\. Fed from.*Axle current at pick-up: \d/,
    )
    expect(await win.axe()).toEqual([])
  })

  it('draws both charts with their limits', async () => {
    await show('good', 'Charts')
    for (const name of [/^Limit shunt along.*Minimum 0\.25\sΩ/, /^Axle current and.*Minimum 2\.7\sA · 24\sV/]) {
      const limitPixels = () =>
        pane.getByRole('img', { name }).evaluate((canvas: HTMLCanvasElement) => {
          const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height)
          return data.filter((red, at) => at % 4 === 0 && red > 150 && data[at + 1]! < 70).length
        })
      await expect.poll(limitPixels).toBeGreaterThan(200)
    }
    expect(await win.axe()).toEqual([])
  })

  it('sets a pair of taps from the map, by pointer or keyboard', async () => {
    await show('taps', 'Taps')
    expect(await button(/ 6\sV, ratio 5: does not meet/).getAttribute('aria-pressed')).toBe('true')
    await button(/16\sV, ratio 10: Pass/).click()
    await expect.poll(verdict).toBe('Pass')
    await win.page.keyboard.press('ArrowUp')
    await win.page.keyboard.press('Enter')
    await expect.poll(() => table.text('taps', 'feedTapV')).toBe('15')
    expect(await win.axe()).toEqual([])
    await button('Automatic').click()
    await expect.poll(text).toContain('chosen by Binario')
    for (let step = 0; step < 3; step++) await win.menu('edit.undo')
    await expect.poll(verdict).toBe('Fail')
  })

  it('answers a what-if at once, and leaves the project alone', async () => {
    await show('good', 'What if')
    const relay = () => text(pane.getByRole('status', { name: 'Relay' }))
    const volts = async () =>
      parseFloat(await text(pane.getByRole('row', { name: /^Relay voltage/ }).getByRole('cell')))
    expect(await relay()).toMatch(/^Relay up/)
    const at150 = await volts()
    await pane.getByRole('textbox', { name: 'Supply' }).fill('75')
    await expect.poll(volts).toBeCloseTo(at150 / 2, 1)
    await pane.getByRole('slider', { name: 'Conductance' }).press('End')
    await expect.poll(volts).toBeLessThan(at150 / 3)
    await button('Shunt case').click()
    await expect.poll(relay).toMatch(/^Relay down/)
    const atEnd = await volts()
    await pane.getByRole('slider', { name: 'Position' }).fill('675')
    await expect.poll(volts).toBeLessThan(atEnd)
    await pane.getByRole('slider', { name: 'Resistance' }).press('Home')
    await expect.poll(volts).toBe(0)
    expect(await undoable()).toBe(false)
    expect(await win.axe()).toEqual([])
  })

  it('shows no study of a circuit that cannot be solved', async () => {
    await show('blank', 'Charts')
    expect(await text()).toMatch(/Incomplete.*cannot be solved yet/)
    expect(win.errors).toEqual([])
  })
})
