import { expect, it } from 'vitest'
import { writeReport, type ReportOptions } from '../../app/report/write'
import type { Project } from '../../calc/project/project'
import { describePdf, pagesOf } from './pdf'
import { FIRM, many, projectOf, TOO_SHORT } from './projects'

const printed = async (project: Project, options: Partial<ReportOptions> = {}, order?: '-raw') =>
  pagesOf(
    (await writeReport(project, { language: 'en', detail: 'summary', include: ['checks', 'working'], ...options }))
      .bytes,
    order,
  )

const placed = (id: string, from: string, to: string) => ({
  ...FIRM,
  ...{ id, from, to, track: 'pari', lengthM: undefined, substationDistanceM: undefined },
})

describePdf('a page taken alone', () => {
  it('gives the verdict of the whole project, in a selection and in a chapter printed alone', async () => {
    const project = projectOf([FIRM, TOO_SHORT])
    const selection = await printed(project, { circuits: ['A1'], detail: 'full', include: [] })
    const alone = await printed(project, { only: 'bill-of-materials' })
    for (const page of [...selection.slice(1), ...alone]) expect(page).toContain('Project verdict: ✖ Fail')
  })

  it('never shows a pass without its warnings', async () => {
    const substations = [{ at: '20+000' }]
    const pages = await printed(
      projectOf([placed('A', '1+000', '2+000'), placed('B', '2+250', '3+000')], { substations }),
    )
    for (const page of pages) expect(page).toContain('verdict: ✔ Pass ▲ 1 warning')
    expect(pages[1]).not.toContain('Every check that was made is met')
    expect(pages[1]).toMatch(/▲ Weigh Circuit B Continuity of the track.* 250 m/)
  })

  it('does not call a circuit provisional when it fails on firm data', async () => {
    const text = (await printed(projectOf([{ ...TOO_SHORT, feedCableM: undefined }]))).join()
    expect(text).toContain('Circuit S2 ✖ Fail Some results are provisional:')
    expect(text).not.toContain('Circuit S2 Provisional')
  })

  it('has all of a circuit’s checks or none', async () => {
    const pages = (await printed(projectOf(many(30)))).filter((page) => page.includes('Check Clause Value'))
    expect(pages.length).toBeGreaterThan(3)
    for (const page of pages) {
      expect(page.match(/Axle current CT 1982 II-7-03, II-4-04 3\.02 A ≥/g)?.length).toBe(
        page.match(/Circuit C\d+ ✔/g)?.length,
      )
    }
  })
})

describePdf('what a checker gets on request', () => {
  it('gives the figures that Binario derived, the worst state, and which joint is meant', async () => {
    const circuits = [placed('A', '1+000', '2+000'), placed('B', '2+000', '3+000')]
    const text = (await printed(projectOf(circuits, { substations: [{ at: '1+400' }] }))).join()
    expect(text).toContain('Catenary of 440 mm², substation at 600 m.')
    expect(text).toMatch(
      /Limit shunt [^.]*\.\d+ Ω ≥ 0\.25 Ω .{8,20} Fed from [^.]+\. The substation bond is 400 m from/,
    )
    expect(text).toContain('Continuity of the track (A – B)')
  })

  it.each([
    [10, 10],
    [11, 1],
  ])('works out the limit shunt of %i circuits %i times', async (count, times) => {
    expect((await printed(projectOf(many(count)))).join().match(/= 0\.37651 Ω/g)).toHaveLength(times)
  })

  it('prints only the interpretations that bear on the project', async () => {
    const text = (await printed(projectOf([FIRM]), {}, '-raw')).join(' ')
    expect(text).toContain('0.45 v')
    expect(text).not.toContain('SBA2')
  })

  it('lists as unchecked in a selection just what its own circuits lack', async () => {
    const project = projectOf([FIRM, { ...FIRM, id: 'B', unbalanceA: 50 }])
    const text = async (id: string) => (await printed(project, { circuits: [id] }, '-raw')).join()
    expect(await text('A1')).toContain('Circuit A1: Traction unbalance (missing: Unbalance)')
    expect(await text('B')).not.toContain('Traction unbalance (missing')
  })
})
