import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { CONFIRMED } from '../cases/checks'
import { circuitTable } from './circuit-table'
import { describeWindow, openWindow, type WindowSession } from './harness'

const usual = { kind: 'line', track: 'I', equipment: 'test', feedCableM: 50, receiverCableM: 50 }
const project = {
  format: 1,
  catenaryMm2: 440,
  substations: [{ at: '50+000' }],
  equipment: { test: CONFIRMED },
  circuits: [
    { ...usual, id: '101', from: '-2+000', to: '-0+650', bond: 'CI.180' },
    { ...usual, id: '103', from: '-0+650', to: '0+700', bond: 'CI.180', unbalanceA: 150 },
    { ...usual, id: '105', from: '0+700', to: '2+200', feedTapV: 14, receiverRatio: 12, bond: 'CI.180' },
    {
      ...usual,
      id: '107',
      from: '2+200',
      to: '3+100',
      kind: 'station',
      speedKmh: 100,
      substationBondAtM: 450,
      substationDistanceM: 0,
    },
  ],
}

describeWindow('advice, in Italian', () => {
  let win: WindowSession
  const pane = () => win.page.getByRole('region', { name: 'Dettaglio del c.d.b.' })
  const dialog = () => win.page.getByRole('dialog')
  const rowsOf = async (name: string) =>
    (await dialog().getByRole('table', { name, exact: true }).locator('tbody tr').allInnerTexts()).map((row) =>
      row.replace(/\s+/g, ' ').trim(),
    )
  const verdictIs = (word: string) =>
    win.page.getByRole('group', { name: 'Esito complessivo' }).getByText(word, { exact: true }).waitFor()

  beforeAll(async () => {
    win = await openWindow({ project, language: 'it' })
  })
  afterEach(() => expect(win.errors).toEqual([]))
  afterAll(() => win?.close())

  it('says once that no taps pass, then what must change, and what the project’s verdict will be', async () => {
    await circuitTable(win.page).select('107')
    await pane().getByText('Va quindi cambiato il c.d.b.:').waitFor()
    const text = await pane().innerText()
    expect(text.match(/nessuna (coppia|delle regolazioni)/gi)).toHaveLength(1)
    expect(text).toContain('l’esito del progetto è: Non conforme. Esito del solo c.d.b.: Provvisorio.')
    await win.screenshot('remedy-once')
  })

  it('previews the remedies of all that fail a rule', async () => {
    await circuitTable(win.page).select('101')
    await pane()
      .getByRole('button', { name: /^Rimedi per tutti/ })
      .click()
    await dialog().getByText('Trovati 3 rimedi.').waitFor()
    // The substation inside circuit 107 is within 5 km of them all.
    expect(await rowsOf('Rimedi')).toEqual(
      ['101', '103', '105'].map((id) => `${id} Installare connessioni induttive CI.500. Conforme`),
    )
    expect(await win.axe()).toEqual([])
  })

  it('applies those of all failing circuits as one undo step', async () => {
    await dialog().getByLabel('Applica a').selectOption('failing')
    await dialog().getByText('Trovati 4 rimedi.').waitFor()
    expect(await dialog().getByRole('status').innerText()).toMatch(/Non conforme\s+→\s+Provvisorio/)
    await win.screenshot('remedies-many')
    await dialog().getByRole('button', { name: 'Applica tutti' }).click()
    await verdictIs('Provvisorio')
    await win.menu('edit.undo')
    await verdictIs('Non conforme')
    expect(
      await win.page
        .getByRole('button', { name: /^Annulla/ })
        .first()
        .isEnabled(),
    ).toBe(false)
  })

  it('applies those of the selected circuits alone', async () => {
    const table = circuitTable(win.page)
    await table.select('101')
    await win.page.keyboard.press('Shift+ArrowDown')
    await win.menu('table.remedies')
    await dialog().getByText('Trovati 2 rimedi.').waitFor()
    await dialog().getByRole('button', { name: 'Applica tutti' }).click()
    await expect.poll(() => table.text('103', 'bond')).toContain('CI.500')
    expect(await table.text('105', 'bond')).toContain('CI.180')
  })

  it('plans them again before the origin, by their own step, and keeps their unbalance', async () => {
    await win.menu('design.plan')
    await dialog().getByLabel('Giunti obbligati').fill('-1+500 -0+500')
    await dialog()
      .getByText(/Restano però validi i dati del sito: Squilibrio/)
      .waitFor()
    await expect
      .poll(async () =>
        (await rowsOf('C.d.b. proposti')).map((row) => row.split(' ').slice(0, 3).join(' ').replaceAll('−', '-')),
      )
      .toEqual(['101 -2+000 -1+500', '103 -1+500 -0+500', '109 -0+500 0+700'])
    await win.screenshot('planner-step')
    await win.page.keyboard.press('Escape')
  })

  it('fails a relay reading under pick-up, and shows it as read and at the test’s supply', async () => {
    await circuitTable(win.page).select('105')
    await pane().getByRole('tab', { name: 'Campo' }).click()
    for (const [label, value] of [
      [/^Alimentazione/, '150'],
      [/^Tensione al relè/, '20'],
    ] as const) {
      await pane().getByLabel(label).fill(value)
      await win.page.keyboard.press('Tab')
    }
    const check = pane().getByRole('listitem').filter({ hasText: 'Tensione al relè misurata' })
    await expect
      .poll(() => check.innerText())
      .toMatch(/Non conforme[^]*20\sV con alimentazione a 150\sV, pari a 18\sV ai 135\sV/)
    await win.screenshot('measured-relay')
  })
})

describeWindow('advice on a circuit over points', () => {
  it('adds a receiver and moves a cross bond, each sought off the window’s thread', async () => {
    const branches = [{ id: '3a', atM: 100, lengthM: 80, end: 'open' }]
    const circuits = [
      { ...usual, id: 'S', kind: 'station', speedKmh: 60, track: 'II', from: '1+000', to: '1+300', branches },
      { ...usual, id: 'L', from: '20+000', to: '21+350', feedTapV: 13, receiverRatio: 12 },
    ]
    const crossBonds = ['20+000', '21+350'].map((at) => ({ at, track: 'I' }))
    const win = await openWindow({ project: { ...project, circuits, crossBonds }, language: 'en' })
    try {
      const pane = win.page.getByRole('region', { name: 'Circuit detail' })
      for (const [id, remedy, rule] of [
        ['S', /^Apply: Add a receiver at the end of branch 3a/, /^Unwatched branch.*Warning/s],
        ['L', /^Apply: Move the cross bond from km\s20\+000/, /^Broken rail.*Warning/s],
      ] as const) {
        await circuitTable(win.page).select(id)
        await pane.getByRole('button', { name: remedy }).waitFor()
        await win.screenshot(`remedy-network-${id}`)
        expect(await pane.getByRole('button', { name: rule }).count()).toBe(1)
        await pane.getByRole('button', { name: remedy }).click()
        await expect.poll(() => pane.getByRole('button', { name: rule }).count()).toBe(0)
      }
      expect(win.errors).toEqual([])
    } finally {
      await win.close()
    }
  })
})
