import type { Locator, Page } from 'playwright-core'

/** The table of circuits as a user works it. A column goes by its field's path or its result's name, in any language. */
export interface CircuitTable {
  grid: Locator
  /** Only rows in view exist: `select` scrolls to one that is not. */
  cell(id: string, column: string): Locator
  /** Clicks a cell. */
  select(id: string, column?: string): Promise<void>
  /** Types over a cell and presses Enter. Empty text clears it. The circuit stays selected. */
  type(id: string, column: string, text: string): Promise<void>
  /** For `expect.poll`. */
  text(id: string, column: string): Promise<string>
  /** The verdict's word, for `expect.poll`. */
  verdict(id: string): Promise<string>
  /** A column's texts in the rows in view, from the top. */
  column(column: string): Promise<string[]>
}

export function circuitTable(page: Page): CircuitTable {
  const grid = page.getByRole('grid', { name: /^(Track circuits|Circuiti di binario)$/ })
  const rows = grid.locator('[role=row]:not(.blank)')
  const inColumn = (column: string) => `[role=gridcell][data-column="${column}"]`
  const row = (id: string) => rows.filter({ has: page.locator(inColumn('id')).getByText(id, { exact: true }) })
  const cell = (id: string, column: string) => row(id).locator(inColumn(column))

  async function scrollTo(id: string): Promise<void> {
    await rows.first().waitFor()
    for (let screen = 0, more = true; more && (await row(id).count()) === 0; screen++) {
      more = await grid.evaluate(async (element, screen) => {
        element.scrollTop = screen * element.clientHeight
        await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)))
        return (screen + 1) * element.clientHeight < element.scrollHeight
      }, screen)
    }
  }

  async function select(id: string, column = 'id'): Promise<void> {
    await scrollTo(id)
    await cell(id, column).click()
  }

  return {
    grid,
    cell,
    select,
    async type(id, column, text) {
      await select(id, column)
      await page.keyboard.press('Backspace')
      await page.keyboard.type(text)
      await page.keyboard.press('Enter')
      await page.keyboard.press('ArrowUp')
    },
    text: (id, column) => cell(id, column).locator('.grid-text').innerText(),
    verdict: async (id) => (await cell(id, 'verdict').locator('.badge').first().innerText()).trim(),
    column: (column) => rows.locator(`${inColumn(column)} .grid-text`).allTextContents(),
  }
}
