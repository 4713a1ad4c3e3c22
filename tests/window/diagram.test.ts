import type { Locator } from 'playwright-core'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { kmPointAt } from '../../calc/project/distance'
import { AWKWARD } from '../cases/awkward-layouts'
import { circuitTable } from './circuit-table'
import { describeWindow, openWindow, type WindowSession } from './harness'

/** Two tracks of 1000 m circuits from km 10, numbered odd and even, and one circuit with only a length. */
const circuits = [
  ...Array.from({ length: 400 }, (_, at) => ({
    id: `${101 + at}`,
    kind: 'line',
    track: at % 2 === 0 ? 'odd' : 'even',
    from: kmPointAt((10 + (at >> 1)) * 1e6),
    to: kmPointAt((11 + (at >> 1)) * 1e6),
  })),
  { id: 'loose', kind: 'line', lengthM: 900 },
]
const project = {
  format: 1,
  catenaryMm2: 440,
  substations: [{ name: 'North', at: '10+000' }],
  stations: [{ name: 'Alfa', at: '12+500' }],
  signals: [{ id: 'P1', track: 'odd', at: '10+975', direction: 'rising' }],
  circuits,
}

describeWindow('the line diagram', () => {
  let win: WindowSession
  let diagram: Locator
  const labels = () => diagram.locator('text').allTextContents()
  const label = (text: RegExp) => diagram.locator('text').filter({ hasText: text })
  const shown = () =>
    win.page.getByRole('region', { name: 'Circuit detail' }).getByRole('heading', { level: 2 }).innerText()
  const press = async (...keys: string[]) => {
    for (const key of keys) await diagram.press(key)
  }

  async function middleOf(element: Locator): Promise<[number, number]> {
    const { x, y, width, height } = (await element.boundingBox())!
    return [x + width / 2, y + height / 2]
  }

  beforeAll(async () => {
    win = await openWindow({ project, language: 'en' })
    diagram = win.page.getByRole('application', { name: 'Line diagram' })
  })
  afterAll(() => win.close())

  it('shows the whole line with its landmarks, merging what is too small', async () => {
    await expect
      .poll(labels)
      .toEqual(expect.arrayContaining(['odd', 'even', 'Alfa', 'North', 'No km points', 'CI.300', '×13']))
  })

  it('zooms into a crowd that is clicked, then selects a circuit in the table and the detail pane', async () => {
    await win.page.mouse.click(...(await middleOf(label(/^×/).first())))
    await win.page.mouse.click(...(await middleOf(label(/^105/))))
    await expect.poll(shown).toBe('Circuit 105')
    expect(await circuitTable(win.page).cell('105', 'id').getAttribute('aria-selected')).toBe('true')
  })

  it('is worked with the keyboard', async () => {
    await press('ArrowRight', 'ArrowDown')
    await expect.poll(shown).toBe('Circuit 108')
    await press('End')
    await expect.poll(shown).toBe('Circuit 500')
    await expect.poll(labels).toContain('500')
    await press('ArrowDown')
    await expect.poll(shown).toBe('Circuit loose')
    await press('ArrowUp', 'ArrowUp', 'Home', '+', '+')
    await expect.poll(labels).toEqual(expect.arrayContaining(['101 · Provisional', 'P1', 'CI.500']))
  })

  it('pans with a drag, which selects nothing, and zooms with the wheel', async () => {
    const [x, y] = await middleOf(label(/^105/))
    await win.page.mouse.move(x, y)
    await win.page.mouse.down()
    await win.page.mouse.move(x - 150, y, { steps: 3 })
    await win.page.mouse.up()
    await expect.poll(async () => (await middleOf(label(/^105/)))[0]).toBeCloseTo(x - 150, -1)
    expect(await shown()).toBe('Circuit 101')
    await win.page.mouse.wheel(0, -700)
    await expect.poll(labels).not.toContain('109 · Provisional')
    expect(await labels()).toContain('105 · Provisional')
  })

  it('follows the table’s selection and its edits, and keeps an overlap in view', async () => {
    await circuitTable(win.page).type('121', 'to', '21+300')
    await expect.poll(shown).toBe('Circuit 121')
    await win.page.getByRole('button', { name: 'Zoom out' }).click()
    await win.page.getByRole('button', { name: 'Zoom out' }).click()
    const [[, upper], [, lower]] = [await middleOf(label(/^121 · Fail/)), await middleOf(label(/^123 · Fail/))]
    expect(lower - upper).toBeGreaterThan(18)
    await win.page.getByRole('button', { name: 'Whole line' }).click()
    await expect.poll(labels).toContain('×13')
  })

  it('moves a joint that is dragged, with both its circuits', async () => {
    await press('Home', '+')
    const [[left, y], [right]] = [await middleOf(label(/^103/)), await middleOf(label(/^105/))]
    const x = (left + right) / 2
    const grips = async (dx: number) => {
      await win.page.mouse.move(x + dx, y)
      return (await diagram.getAttribute('title'))?.startsWith('Joint 12+000')
    }
    let dx = -20
    while (dx < 20 && !(await grips(dx))) dx += 4
    await win.page.mouse.down()
    await win.page.mouse.move(x + (right - left) / 4, y, { steps: 3 })
    await win.page.mouse.up()
    const dialog = win.page.getByRole('dialog')
    const to = await dialog.getByRole('textbox').inputValue()
    expect(to).toMatch(/^12\+[123]\d\d$/)
    await dialog.getByRole('textbox').press('Enter')
    const table = circuitTable(win.page)
    await table.select('103')
    await expect.poll(() => table.cell('103', 'to').innerText()).toBe(to)
    expect(await table.cell('105', 'from').innerText()).toBe(to)
    await win.menu('edit.undo')
  })

  it('offers a joint of the chosen circuit from the keyboard', async () => {
    await press('Home', '.')
    expect(await win.page.getByRole('dialog').getByRole('textbox').inputValue()).toBe('11+000')
    await win.page.keyboard.press('Escape')
  })

  it('has no serious accessibility finding and no error', async () => {
    expect(await win.axe()).toEqual([])
    expect(win.errors).toEqual([])
  })

  it('says what it is for while the project is empty', async () => {
    await win.menu('edit.undo')
    await win.menu('file.new')
    await expect.poll(() => win.page.getByText('The circuits will be drawn here').isVisible()).toBe(true)
    expect(win.errors).toEqual([])
  })
})

describeWindow('a doubtful connection in the diagram', () => {
  it('opens its question when it is clicked', async () => {
    const win = await openWindow({ project: AWKWARD.irregular, language: 'en' })
    try {
      await win.page.getByRole('application').getByText('6 · Fail').waitFor()
      const mark = win.page.getByRole('application').locator('path[fill="var(--warn)"]')
      const { x, y, width, height } = (await mark.boundingBox())!
      await win.page.mouse.click(x + width / 2, y + height / 2)
      await expect.poll(() => win.page.getByRole('dialog').innerText()).toContain('unico')
    } finally {
      await win.close()
    }
  })
})
