import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { openDocument } from '../../app/open'
import { writeReport } from '../../app/report/write'
import { changed, powerCase } from '../cases/power'
import { describePdf, pagesOf } from './pdf'
import { FIRM, many, projectOf, TOO_SHORT } from './projects'

const printed = async (project, options = {}) =>
  pagesOf((await writeReport(project, { language: 'en', ...options })).bytes, '-raw')
const times = (text, words) => text.split(words).length - 1

async function line() {
  const name = 'line-rev-a.xlsx'
  const bytes = readFileSync(new URL(`../fixtures/spreadsheets/line/${name}`, import.meta.url))
  return (await openDocument(bytes, { name })).project
}

describePdf('the default report of 54 circuits with signals and points', () => {
  it('takes 20 pages at most, opens with the verdict, and says each thing once', async () => {
    const project = await line()
    const pages = await printed(project, { language: 'it' })
    const text = pages.join(' ')
    expect(project.circuits).toHaveLength(54)
    expect(pages.length).toBeLessThanOrEqual(20)
    expect(pages[1]).toMatch(/Esito complessivo.*Che cosa resta da fare.*Su che cosa poggia.*Non verificato/)
    for (const { id } of project.circuits) expect(text).toMatch(new RegExp(` ${id} \\d+ CI\\.\\d+ `))
    for (const words of ['Fase di progetto', 'si ha 23,57 V', 'rimanda alla Dirigenza'])
      expect(times(text, words)).toBe(1)
    expect(text).toContain('Alfa 13, Alfa 21, Alfa 14, Alfa 22, Beta 13, Beta 21, Beta 14, Beta 22 23,57 V ≥ 24 V')
    expect(text).not.toMatch(/riga vuota|Tracciato principale \d|SBA2/)
  })

  it('still does with tolerances, traffic and two visits to each circuit', async () => {
    const [imported, { project: powered }] = [await line(), powerCase('double-track')]
    const limits = { tolerancePercent: { bondOhm: 0.1 }, assumed: ['bondOhm'], sources: { bondOhm: 'Like plants' } }
    const readings = { supplyV: 150, relayV: 33, limitShuntOhm: 0.62, axleCurrentA: 4 }
    const pages = await printed({
      ...imported,
      catenaryMm2: 440,
      equipment: { e: { ...powered.equipment.e, ...limits } },
      traction: powered.traction,
      traffic: powered.traffic.map((row) => ({ ...row, peakA: 1000, meanA: 400 })),
      circuits: imported.circuits.map((circuit) => ({ ...circuit, equipment: 'e' })),
      visits: imported.circuits.flatMap(({ id }) =>
        ['2025-07-10', '2025-11-05'].map((date) => ({ circuit: id, date, ...readings })),
      ),
    })
    expect(pages.length).toBeLessThanOrEqual(20)
    expect(pages[1]).toMatch(/Assumed figures [^;]* ± 0\.1 %/)
    expect(pages.join(' ').match(/ (10 Jul|5 Nov) 2025 150 /g)).toHaveLength(108)
  }, 120_000)
})

describePdf('findings', () => {
  it('name every circuit that fails, with its own figure, and give the reason once', async () => {
    const circuits = many(30, TOO_SHORT).map((circuit, at) => ({ ...circuit, lengthM: at < 15 ? 60 : 40 + at }))
    const text = (await printed(projectOf([FIRM, ...circuits]))).slice(3).join(' ')
    expect(text).toMatch(/Circuit C1000, (C10\d\d, ){14}C1020 60 m ≥ 72 m/)
    expect(text).toContain('Circuit C1029 69 m ≥ 72 m')
    expect(times(text, 'under the minimum of 72 m')).toBe(1)
  })

  it('print no yes or no against a yes', async () => {
    for (const centreEarthed of [true, false]) {
      const project = projectOf(many(2), { feeder: { voltageV: 1000, centreEarthed } })
      expect((await printed(project, { include: ['checks'] })).join(' ')).not.toMatch(/= yes/)
    }
  })

  it('give a reason that several circuits share once', async () => {
    const explained = { ...FIRM, reasons: { lengthM: 'Measured on site' } }
    const circuits = [1, 3].map((km) => ({
      ...explained,
      id: `K${km}`,
      track: `T${km}`,
      from: `${km}+000`,
      to: `${km + 1}+000`,
    }))
    expect((await printed(projectOf(circuits))).join(' ')).toContain(
      'Circuit K1, K3 Length 1350 m 1000 m Measured on site',
    )
  })
})

describePdf('a chapter printed alone', () => {
  const placed = { ...FIRM, lengthM: undefined, track: 'pari', from: '1+000', to: '2+350' }

  it('shows the block’s own findings, and no others', async () => {
    const signals = [{ id: 'B7', track: 'pari', at: '0+990', direction: 'rising', role: 'block' }]
    const [first] = await printed(projectOf([placed, TOO_SHORT], { signals }), { only: 'coded-block' })
    expect(first).toMatch(/Signal B7 10 m ≥ 20 m .*Warning/)
    expect(first).not.toContain('Minimum length')
  })

  it('shows the crossings’ own failures', async () => {
    const crossings = [
      { id: '1', at: '1+000' },
      { id: '2', at: '9+000' },
    ]
    const project = projectOf([placed], { crossingGroups: [{ id: 'G1', scheme: 'V303', crossings }] })
    expect((await printed(project, { only: 'level-crossings' }))[0]).toMatch(/G1 8000 m ≤ .*✖ Fail/)
  })

  it('shows the bonds that the traction currents overload', async () => {
    const heavy = changed(powerCase('double-track').project, ({ traffic }) => (traffic[0].peakA = 4000))
    expect((await printed(heavy, { only: 'traction' }))[0]).toMatch(/Failures, missing data and warnings.*107.*✖ Fail/)
  })
})
