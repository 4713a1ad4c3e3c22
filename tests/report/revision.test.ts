import { expect, it } from 'vitest'
import { openDocument } from '../../app/open'
import { readProject } from '../../app/project/read'
import { writeProject } from '../../app/project/write'
import { writeReport } from '../../app/report/write'
import { nextRevision, withRevisions } from '../../calc/project/title-block'
import { describePdf, pagesOf } from './pdf'
import { FIRM, projectOf } from './projects'

const circuit = (id, from, to, more = {}) => ({
  ...FIRM,
  ...{ id, from, to, track: 'pari', lengthM: undefined, substationDistanceM: undefined },
  ...{ feedTapV: 13, receiverRatio: 12, ...more },
})
const signal = (at) => ({ id: 'B1', track: 'pari', at, direction: 'rising', role: 'block' })
const revised = (project) => {
  const { titleBlock } = project
  return {
    ...project,
    titleBlock: withRevisions(titleBlock, [...(titleBlock?.revisions ?? []), nextRevision(titleBlock)]),
  }
}

/** With 440 mm² a circuit within 5 km of a substation takes CI.500, and any other CI.300. */
const FIRST = projectOf(
  [circuit('1', '10+000', '11+350'), circuit('3', '11+350', '12+700'), circuit('5', '12+700', '14+050')],
  { substations: [{ name: 'Alfa', at: '0+000' }], signals: [signal('11+325')] },
)
const CHANGES = {
  circuits: [
    circuit('1', '10+000', '11+400', { feedTapV: 14 }),
    circuit('3', '11+400', '12+700'),
    circuit('5', '12+700', '14+050'),
  ],
  substations: [...FIRST.substations, { name: 'Beta', at: '19+000' }],
  signals: [signal('11+375')],
}

/** The report, and the project as its file would give it back after the issue. */
async function issue(project, options = {}) {
  const report = await writeReport(project, { language: 'en', date: new Date(2026, 2, 9), ...options })
  const file = new TextEncoder().encode(writeProject({ ...project, issues: report.issues }))
  const pages = pagesOf(report.bytes, '-raw')
  return { ...report, pages, text: pages.join(' '), project: readProject(file).project }
}

describePdf('a revision', () => {
  const second = async () => revised({ ...(await issue(revised(FIRST))).project, ...CHANGES })

  it('opens with what to do on site, and marks the rows that changed', async () => {
    const { pages, text } = await issue(await second())
    expect(pages[1]).toMatch(
      /What has changed since rev\. A of .*Bonds to replace 5 Circuits to set again 1 Joints to move 1 – 3/,
    )
    for (const row of [
      '5 CI.300 CI.500',
      '1 13 V, 1 : 12 14 V, 1 : 12',
      '1 – 3 11+350 11+400',
      'B1 11+325 11+375',
      'Beta — 19+000',
    ]) {
      expect(pages[3]).toContain(row)
    }
    for (const row of ['1 Δ 1400 CI.300', '5 Δ 1350 CI.500', 'B1 Δ pari', 'Beta Δ 19+000', ' 5 line pari'])
      expect(text).toContain(row)
  })

  it('gives the same file when it is issued again, from the project or from its PDF', async () => {
    for (const project of [revised(FIRST), await second()]) {
      const once = await issue(project)
      for (const again of [once.project, (await openDocument(once.bytes)).project]) {
        expect(Buffer.compare((await issue(again)).bytes, once.bytes)).toBe(0)
      }
    }
  })

  it('keeps its baseline when it is corrected and issued again, and is the baseline of the next', async () => {
    const corrected = await issue({ ...(await issue(await second())).project, targetMargin: 0.2 })
    expect(corrected.pages[1]).toMatch(/since rev\. A.*Bonds to replace 5/)
    expect(corrected.warnings.map(({ cause }) => cause)).toEqual(['revision.issuedAlready'])
    const third = await issue(revised(corrected.project))
    expect(third.pages[1]).toMatch(/since rev\. B.*The design has not changed/)
    expect(third.project.issues.map(({ rev }) => rev)).toEqual(['B', 'C'])
  })

  it('is compared with what was printed, not with what would be computed now', async () => {
    const { project } = await issue(revised(FIRST))
    project.issues[0].circuits[1].bond = 'CI.180'
    expect((await issue(revised(project))).text).toContain('3 CI.180 CI.300')
  })

  it.each([FIRST, revised(FIRST)])('tells its changes even if nobody added it to the title block', async (first) => {
    const changed = { ...(await issue(first)).project, ...CHANGES }
    expect((await issue(changed)).pages[1]).toContain('Bonds to replace 5')
    const afresh = await issue(changed, { changes: false })
    expect(afresh.text).not.toMatch(/Bonds to replace|Δ/)
  })

  it('tells a new joint from one that moves, and names the readings to repeat', async () => {
    const visits = [
      { circuit: '5', date: '2025-05-05', supplyV: 150, relayV: 35, design: '1350 m | 13 V | 12 | - | tested' },
    ]
    const { project } = await issue(revised({ ...FIRST, visits }))
    const circuits = [...FIRST.circuits.slice(0, 2), circuit('5', '12+700', '13+400'), circuit('7', '13+400', '14+050')]
    const { pages } = await issue(revised({ ...project, circuits }))
    expect(pages[1]).toContain('Joints to fit 5 – 7 New circuits 7 Readings to repeat 5')
    expect(pages[1]).not.toContain('Joints to move')
  })

  it('can be compared with any earlier report instead', async () => {
    const { text } = await issue({ ...FIRST, ...CHANGES }, { earlier: FIRST, include: ['comparison'] })
    expect(text).toMatch(/Bonds to replace 5.*recomputed from its data/)
  })

  it('is not issued by a selection or a chapter alone', async () => {
    for (const options of [{ circuits: ['1'] }, { only: 'coded-block' }]) {
      expect((await writeReport(FIRST, { language: 'en', ...options })).issues).toBeUndefined()
    }
  })
})

it('sets the document code’s revision when one is added, and not when another box is edited', () => {
  const block = { code: { lotto: '02', rev: '09' }, revisions: [{ rev: '09' }] }
  expect(revised({ titleBlock: block }).titleBlock.code).toEqual({ lotto: '02', rev: '10' })
  expect(withRevisions({ ...block, code: { rev: 'X' } }, [{ rev: '09', description: 'First' }]).code.rev).toBe('X')
  expect([nextRevision({ code: { rev: 'C' } }), nextRevision({ code: { rev: 'C' } }, 'C')]).toEqual([
    { rev: 'C' },
    { rev: 'D' },
  ])
})
