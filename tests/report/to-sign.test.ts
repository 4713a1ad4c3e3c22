import { readdirSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { notCheckedWords } from '../../app/checks/qualifications'
import { CATALOGUE } from '../../app/messages/catalogue'
import { translator } from '../../app/messages/translator'
import { readProject } from '../../app/project/read'
import { optionalChapters } from '../../app/report/chapters'
import { writeReport, type ReportOptions } from '../../app/report/write'
import { ILLUSTRATIVE_EQUIPMENT } from '../../calc/project/equipment'
import type { Project } from '../../calc/project/project'
import { verify } from '../../calc/verify'
import { describePdf, pagesOf } from './pdf'
import { FIRM, projectOf, TOO_SHORT } from './projects'

const printed = async (project: Project, options: Partial<ReportOptions> = {}) =>
  pagesOf((await writeReport(project, { language: 'en', ...options })).bytes, '-raw')
const textOf = async (project: Project, options?: Partial<ReportOptions>) => (await printed(project, options)).join(' ')

const EXAMPLES = new URL('../../assets/examples/', import.meta.url)
const example = (name: string) => readProject(readFileSync(new URL(name, EXAMPLES))).project

const NOTE = 'Joint (to renew) <b>{soon}</b> \\ =A1'
/** Its typed length is explained, and its axle current was read at 150 V: 3 A × 135 / 150 = 2.7 A. */
const QUALIFIED = {
  ...FIRM,
  ...{ track: 'pari', from: '1+000', to: '2+000', reasons: { lengthM: 'Break in the kilometres' } },
  ...{ bond: 'CI.500', note: NOTE, measured: { supplyV: 150, axleCurrentA: 3 } },
} as const
const BRANCHED = {
  ...FIRM,
  ...{ id: 'D1', kind: 'station', lengthM: 300, speedKmh: 60, track: 'I', from: '5+000', to: '5+300' },
  ...{ feedTapV: 14, receiverRatio: 9 },
  branches: [
    { id: '3a', atM: 100, lengthM: 60, end: 'receiver', receiverRatio: 11, receiverCableM: 200 },
    { id: '5', atM: 200, lengthM: 80, end: 'receiver', receiverRatio: 12, receiverCableM: 200 },
    { id: '7', on: '5', atM: 20, lengthM: 70, end: 'open' },
  ],
}
const CROSS_BONDS = { crossBonds: [{ name: 'CT9', at: '3+100' }] }

describePdf('the report of one circuit', () => {
  it.each<[string, Project, string[]?]>([
    ['a sound one', projectOf([FIRM])],
    ['one that fails on illustrative figures', projectOf([{ ...TOO_SHORT, equipment: undefined, unbalanceA: 900 }])],
    ['one with every kind of qualification', projectOf([QUALIFIED])],
    ['one over points', projectOf([BRANCHED], CROSS_BONDS)],
    ['one chosen from a line', example('coded-block.binario'), [example('coded-block.binario').circuits[1]!.id]],
  ])('takes three pages at most: %s', async (_, project, circuits) => {
    const { bytes, verdict } = await writeReport(project, { language: 'it', circuits })
    expect(pagesOf(bytes).length).toBeLessThanOrEqual(3)
    expect(verdict).toBe(verify(project).verdict)
  })

  it('gives the rest on request', async () => {
    expect(await textOf(projectOf([FIRM]))).not.toContain('Legend of symbols')
    for (const detail of ['summary', 'full'] as const) {
      expect(await textOf(projectOf([FIRM]), { detail, include: detail === 'full' ? [] : ['working'] })).toContain(
        'open-circuit voltage on the rail side E = U',
      )
    }
    await expect(printed(projectOf([FIRM, TOO_SHORT]), { detail: 'brief' })).rejects.toThrow('report.notBrief')
  })

  it('runs past three pages rather than leave out what the designer wrote', async () => {
    const pages = await printed(projectOf([{ ...FIRM, note: `${'word '.repeat(4000)}last` }]))
    expect(pages.length).toBeGreaterThan(3)
    expect(pages.join(' ')).toContain('word last')
  })
})

describePdf('what qualifies the verdict', () => {
  it.each(['brief', 'summary', 'full'] as const)('is all printed (%s)', async (detail) => {
    const project = projectOf([QUALIFIED], { importNotes: [{ file: 'elenco.xlsx', cause: 'report.noCircuitChosen' }] })
    const pages = await printed(project, { detail })
    const text = pages.join(' ')
    expect(text).toContain('Circuit A1 Length 1350 m 1000 m Break in the kilometres')
    expect(text).toContain('Heavier than the required type.')
    expect(text).toMatch(/3 A [^.]*150 V[^.]* 2\.7 A [^.]*135 V/)
    expect(text).toContain(NOTE)
    expect(text).toContain('elenco.xlsx')
    const withVerdict = pages.slice(1).find((page) => page.includes('Overall verdict'))
    const unchecked = notCheckedWords(translator('en'), verify(project).notChecked)
    expect(unchecked.map(({ clause }) => clause)).toEqual(
      expect.arrayContaining(['CT 1982 II-3-07', 'CT 1982 II-3-09']),
    )
    for (const { title } of unchecked) expect(withVerdict).toContain(`${title} (missing: `)
  })

  it('says which studies were made, and why the others were not', async () => {
    const plain = await textOf(projectOf([FIRM, TOO_SHORT]))
    expect(plain).toContain('Station circuit that states no points, solved as plain track: S2.')
    expect(plain).toContain('Broken rail Not made (all circuits). Missing: Cross bonds.')
    expect(plain).toContain('Failed joint Not made (circuit A1).')
    expect(plain).not.toContain('passes the break through the earth')
    const studied = await textOf(projectOf([BRANCHED, FIRM], CROSS_BONDS))
    expect(studied).toContain('Solved with its branches: D1.')
    expect(studied).toContain('Broken rail Made for 1 circuit. Not made (circuit A1). Missing: From km, To km.')
    expect(studied).toContain('passes the break through the earth')
    expect(studied).toContain('CT9 3+100 all')
  })
})

describePdf('a circuit over points', () => {
  const project = projectOf([BRANCHED], CROSS_BONDS)

  it.each(['brief', 'summary', 'full'] as const)(
    'has its branches, its plan and its receivers (%s)',
    async (detail) => {
      const text = await textOf(project, { detail, include: detail === 'summary' ? ['branched-circuits'] : [] })
      expect(text).toMatch(/7 5 20 70 open/)
      expect(text).toMatch(/1 : 11 · [\d.]+ V/)
      const rows = /Main 9 ([\d.]+) < 24 [\d.]+ Branch 3a 11 ([\d.]+) [\d.]+ Branch 5 12 ([\d.]+) /.exec(text)!
      expect(Math.min(...rows.slice(1).map(Number))).toBeCloseTo(verify(project).circuits[0]!.relayClearV!, 2)
    },
  )

  it('has every receiver on an adjustment sheet of one page', async () => {
    const equipment = { tested: { ...ILLUSTRATIVE_EQUIPMENT, idealPhaseDeg: 20, relayMaxV: 60 } }
    const [sheet, another] = await printed({ ...project, equipment }, { only: 'adjustment-sheets' })
    expect(another).toBeUndefined()
    for (const [name, ratio] of Object.entries({ Main: 9, 'Branch 3a': 11, 'Branch 5': 12 })) {
      expect(sheet).toContain(`Receiver ratio – ${name} ${ratio} `)
      expect(sheet).toMatch(new RegExp(`Relay voltage \\(V\\) – ${name}( [\\d.]+ ◈){6}`))
    }
  })
})

describePdf('an Italian report', () => {
  const wordsOf = (text: string) => text.toLowerCase().match(/\p{L}{3,}/gu) ?? []
  // The command's help names flags and chapters, which are English in either language.
  const messages = Object.entries(CATALOGUE).flatMap(([key, entry]) => (/\bcli\./.test(key) ? [] : entry))
  const [italian, english] = (['it', 'en'] as const).map(
    (language) => new Set(messages.flatMap((entry) => wordsOf(entry[language].replace(/\{\w+\}/g, ' ')))),
  )
  const unnamed = projectOf([], {
    equipment: { illustrative: { ...ILLUSTRATIVE_EQUIPMENT, jointDetector: { runOverOhm: 1, tripOhm: 2 } } },
    circuits: [
      { ...BRANCHED, equipment: 'illustrative' },
      { ...FIRM, equipment: undefined },
    ],
  })

  it.each<[string, Project]>([
    ...readdirSync(EXAMPLES).flatMap((name) => (name.endsWith('.binario') ? [[name, example(name)]] : [])),
    ['the illustrative set, with its English source', unnamed],
  ])('has no word that only the English messages have: %s', async (_, project) => {
    const include = optionalChapters(project).flatMap(({ id }) => (id === 'sensitivity' ? [] : id))
    const first = project.circuits.slice(0, 1).map(({ id }) => id)
    const text = [
      await textOf({ ...project, circuits: project.circuits.slice(0, 12) }, { language: 'it' }),
      await textOf(project, { language: 'it', circuits: first, include, earlier: { format: 1, circuits: [] } }),
    ].join(' ')
    expect([...new Set(wordsOf(text))].filter((word) => english.has(word) && !italian.has(word))).toEqual([])
    expect(text).not.toMatch(/Illustrative|\b(?:report|field|rule|note|step)\.[a-z]/)
  })
})
