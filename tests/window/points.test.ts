import { readFileSync } from 'node:fs'
import type { Locator } from 'playwright-core'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { readProject } from '../../app/project/read'
import { MAX_BRANCHES, MAX_FURTHER_RECEIVERS } from '../../calc/project/branches'
import { ILLUSTRATIVE_EQUIPMENT } from '../../calc/project/equipment'
import { circuitTable, type CircuitTable } from './circuit-table'
import { describeWindow, openWindow, type WindowSession } from './harness'

const usual = {
  kind: 'station',
  from: '20+000',
  to: '20+300',
  speedKmh: 100,
  equipment: 'test',
  feedCableM: 300,
  receiverCableM: 300,
}
// Reference cases that ngspice confirmed: `plain` is N9 before its branch is typed, `two` is N10 and `blind` is N12.
const project = {
  format: 1,
  catenaryMm2: 440,
  substations: [{ at: '50+000' }],
  equipment: { test: { ...ILLUSTRATIVE_EQUIPMENT, source: 'Test values', confirmed: true } },
  circuits: [
    { ...usual, id: 'plain', track: 'A', feedTapV: 9, receiverRatio: 11 },
    { ...usual, id: 'counted', track: 'B', points: 2 },
    {
      ...usual,
      id: 'two',
      track: 'C',
      feedTapV: 12,
      receiverRatio: 11,
      branches: [{ id: 'a', atM: 100, lengthM: 150, end: 'receiver', receiverCableM: 300, receiverRatio: 11 }],
    },
    {
      ...usual,
      id: 'blind',
      track: 'D',
      feedTapV: 24,
      receiverRatio: 12,
      branches: [{ id: 'a', atM: 150, lengthM: 550, end: 'open' }],
    },
    {
      ...usual,
      id: 'largest',
      track: 'E',
      branches: Array.from({ length: MAX_BRANCHES }, (_, at) => ({
        id: `${at + 1}`,
        atM: 40 * at,
        lengthM: 40,
        ...(at < MAX_FURTHER_RECEIVERS ? { end: 'receiver', receiverCableM: 300 } : { end: 'bond' }),
      })),
    },
  ],
}

describeWindow('points and cross bonds', () => {
  let win: WindowSession
  let pane: Locator
  let table: CircuitTable
  const text = async (part: Locator = pane) => (await part.innerText()).replace(/\s+/g, ' ')
  const verdict = () => text(pane.getByRole('status', { name: 'Circuit verdict' }))
  const button = (name: string | RegExp) => pane.getByRole('button', { name })
  const box = (field: string, row: number) => pane.getByLabel(new RegExp(`^${field}.*row ${row}`))
  const plan = async () =>
    (await pane.getByRole('img', { name: /^Track plan/ }).getAttribute('aria-label'))!.replace(/\s/g, ' ')

  async function show(id: string, tab?: string): Promise<void> {
    await table.select(id)
    await pane.getByRole('heading', { name: `Circuit ${id}` }).waitFor()
    if (tab) await pane.getByRole('tab', { name: tab }).click()
  }

  async function enter(field: string, row: number, typed: string): Promise<void> {
    await box(field, row).fill(typed)
    await box(field, row).press('Enter')
  }

  async function saved() {
    await win.page.keyboard.press('Control+s')
    await win.page.getByText('not saved').waitFor({ state: 'hidden' })
    return readProject(readFileSync(win.file!))
  }

  beforeAll(async () => {
    win = await openWindow({ project, language: 'en' })
    pane = win.page.getByRole('region', { name: 'Circuit detail' })
    table = circuitTable(win.page)
  })
  afterAll(() => win.close())

  it('adds a branch to a plain circuit, drawing each key, and counts it in the verdict', async () => {
    await show('plain')
    expect(await verdict()).toBe('Pass')
    expect(await pane.getByRole('tab', { name: 'Points' }).count()).toBe(0)
    await button('Add points').click()
    await button('Add branch').click()
    await expect.poll(verdict).toBe('Incomplete')
    await win.page.keyboard.type('a')
    await win.page.keyboard.press('Tab')
    await win.page.keyboard.type('100')
    await win.page.keyboard.press('Tab')
    await win.page.keyboard.type('6')
    await expect.poll(plan).toContain('a; (6 m)')
    await win.page.keyboard.type('0')
    await expect.poll(plan).toContain('a; (60 m)')
    await box('End', 1).selectOption('bond')
    await box('End', 1).focus()
    await expect.poll(verdict).toBe('1 warning Fail')
    expect(await table.text('plain', 'relayClearV')).toBe('21.6')
    expect(await win.axe()).toEqual([])
  })

  it('names the branch that is wrong, and saves it as typed', async () => {
    await button('Add branch').click()
    await box('Leaves', 2).selectOption('a')
    await enter('At', 2, '75')
    await enter('Length', 2, '20')
    await box('End', 2).selectOption('open')
    await expect.poll(verdict).toBe('Incomplete')
    expect(await text(pane.getByRole('table'))).toMatch(/branch 2.*60 m/i)
    expect(await plan()).toContain('Branch out of place')
    await enter('Branch', 2, 'a')
    expect(await text(pane.getByRole('alert'))).toContain('Not applied')
    await win.page.keyboard.press('Escape')
    await enter('Branch', 1, '7')
    const { project: reopened, faults } = await saved()
    expect(reopened.circuits[0]!.branches).toEqual([
      { id: '7', atM: 100, lengthM: 60, end: 'bond' },
      { id: '2', on: '7', atM: 75, lengthM: 20, end: 'open' },
    ])
    expect(faults).toHaveLength(1)
  })

  it('goes back to plain track when its branches are deleted', async () => {
    await button('Delete branch 7').click()
    expect(await box('At', 1).inputValue()).toBe('')
    await button('Delete branch 2').click()
    await expect.poll(verdict).toBe('Pass')
    await button('Add branch').waitFor()
  })

  it('leads from a count of points to the branches that it lacks', async () => {
    await show('counted', 'Checks')
    expect(await verdict()).toBe('Provisional')
    await pane.getByText('How to confirm').click()
    await button('Go to the points').click()
    await expect.poll(text).toContain('2 branches are still to be added')
  })

  it('marks the worst place for a train, and tries one there', async () => {
    await show('blind', 'Points')
    await expect.poll(plan).toContain('Unwatched branch; Worst place for a train: at 550 m along branch a')
    await show('blind', 'Charts')
    await expect.poll(text).toContain('Main run Branch a')
    await show('blind', 'What if')
    await button('Shunt case').click()
    const shunt = pane.getByRole('group', { name: 'Shunt across the rails' })
    await shunt.getByRole('slider', { name: 'Resistance' }).press('Home')
    const relay = () => text(pane.getByRole('status', { name: 'Relay' }))
    await expect.poll(relay).not.toMatch(/down/)
    await shunt.getByLabel('Where').selectOption('Main run')
    await expect.poll(relay).toMatch(/^Relay down/)
  })

  it('shows each relay, and which of them a break drops', async () => {
    await show('two', 'What if')
    await button('Nominal').click()
    await expect.poll(text).toMatch(/Every relay is up.*Main relay: up.*Relay of branch a: up/)
    const rail = pane.getByRole('group', { name: 'Broken rail' })
    await rail.getByRole('checkbox').check()
    await rail.getByRole('slider', { name: 'Position' }).fill('140')
    await pane.getByRole('textbox', { name: 'Conductance' }).fill('0.01')
    await expect.poll(text).toMatch(/shows occupied.*Main relay: down.*Relay of branch a: up/)
    expect(await win.axe()).toEqual([])
  })

  it('sets and frees the ratio of every receiver', async () => {
    await show('two', 'Taps')
    expect(await text()).toContain('12 V, ratio 11; branch a: ratio 11')
    const pair = button(/ 20\sV, ratio 6: /)
    const [, ratio] = /branch a: ratio (\d+)/.exec((await pair.getAttribute('title'))!)!
    await pair.click()
    expect(await pair.getAttribute('aria-pressed')).toBe('true')
    expect((await saved()).project.circuits[2]).toMatchObject({
      feedTapV: 20,
      branches: [{ receiverRatio: Number(ratio) }],
    })
    await button('Automatic').click()
    expect((await saved()).project.circuits[2]!.branches![0]).not.toHaveProperty('receiverRatio')
  })

  it('answers in every tab for the largest circuit allowed', async () => {
    for (const [tab, words] of [
      ['Checks', /Limit shunt/],
      ['Points', /at most 6 branches/],
      ['Schematic', /Receiver of branch 2.*Worst case/],
      ['Charts', /Branch 6/],
      ['Taps', /Ratio of the main receiver/],
      ['What if', /Shunt case.*Relay of branch 2/],
    ] as const) {
      await show('largest', tab)
      await expect.poll(text).toMatch(words)
    }
  })

  it('tells no cross bond from none stated, and draws one on the line', async () => {
    await win.page.getByRole('button', { name: 'Project', exact: true }).click()
    const section = win.page.getByRole('region', { name: 'Cross bonds' })
    await section.getByRole('checkbox').check()
    expect((await saved()).project.crossBonds).toEqual([])
    await section.getByRole('button', { name: 'Add cross bond' }).click()
    await section.getByLabel(/^Track/).fill('Z')
    await section.getByLabel(/^Kilometric point/).fill('20+150')
    await win.page.keyboard.press('Enter')
    await expect.poll(() => text(section)).toContain('No circuit is on the track “Z”')
    expect(await win.axe()).toEqual([])
    await section.getByRole('button', { name: /^Delete/ }).click()
    expect((await saved()).project).not.toHaveProperty('crossBonds')
    await win.menu('edit.undo')
    await section.getByLabel(/^Track/).fill('track a')
    await win.page.keyboard.press('Enter')
    await win.page.getByRole('button', { name: 'Circuits', exact: true }).click()
    expect(await text(win.page.getByRole('list', { name: 'Legend' }))).toContain('Points with no branch Cross bond')
    await show('two', 'Points')
    await expect.poll(plan).toContain('Worst place for a break')
    expect(win.errors).toEqual([])
  })
})
