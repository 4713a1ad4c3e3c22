import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { EXAMPLES } from '../../renderer/frame/start/examples'
import { translator } from '../../app/messages/translator'
import { optionalChapters, subjectChapters } from '../../app/report/chapters'
import { writeReport, type ReportOptions } from '../../app/report/write'
import type { Project } from '../../calc/project/project'
import { version } from '../../package.json'
import { temporaryFolder } from '../temporary-folder'
import { describePdf, pagesOf, poppler, textOf } from './pdf'
import { FIRM, many, projectOf, TOO_SHORT } from './projects'

const pdfOf = async (project: Project, options: Partial<ReportOptions> = {}) =>
  (await writeReport(project, { language: 'en', detail: 'summary', date: new Date(2026, 2, 9), ...options })).bytes

const NOTICE = 'This page shows provisional results'

describePdf('what the report says', () => {
  it('opens with the title block, a summary of one page and the contents', async () => {
    const titleBlock = {
      client: 'Committente di prova',
      work: 'Raddoppio Alfa – Beta',
      code: { commessa: 'IN01', lotto: '02', rev: 'B' },
      revisions: [{ rev: 'B', description: 'Seconda emissione', drafted: { name: 'Ufficio IS', date: '2026-03-02' } }],
    }
    const [cover, summary, contents, results] = pagesOf(
      await pdfOf(projectOf([FIRM], { titleBlock }), { language: 'it' }),
    )
    for (const words of [
      'Committente di prova',
      'Raddoppio Alfa – Beta',
      'IN01 02 B',
      'Seconda emissione',
      '02/03/2026',
    ]) {
      expect(cover).toContain(words)
    }
    expect(cover).toContain(`Binario ${version}, 9 marzo 2026`)
    expect(cover).toContain('AUTORIZZATO (FIRMA)')
    expect(cover).toContain('non certifica nulla')
    expect(contents).toMatch(/Indice 1\. Sintesi 2 2\. Schema della linea 4 3\. Risultati e regolazioni 4 /)
    expect(summary).toContain('Esito complessivo: ✔ Conforme')
    expect(summary).toContain('Non risultano non conformità')
    expect(results).toContain('3. Risultati e regolazioni')
  })

  it('numbers every page, and lists each sheet at the page where it begins', async () => {
    const pdf = await pdfOf(projectOf(many(12)), { detail: 'full' })
    const pages = pagesOf(pdf)
    pages.slice(1).forEach((page, index) => expect(page).toContain(`page ${index + 2} of ${pages.length}`))
    const listed = [...pages[2]!.matchAll(/Circuit (C\d+) (\d+)/g)]
    expect(listed).toHaveLength(12)
    for (const [, id, page] of listed) expect(pages[Number(page) - 1]).toContain(`Circuit ${id} ✔ Pass`)
    const outline = poppler('pdftohtml', pdf, ['-xml', '-stdout', '-i'])
    expect(outline).toContain(`<item page="${listed[11]![2]}">Circuit C1011</item>`)
  })

  it('is A4, with embedded fonts and no bitmap', async () => {
    const pdf = await pdfOf(projectOf([FIRM]), { detail: 'full' })
    expect(poppler('pdfinfo', pdf)).toMatch(/Page size:.*\(A4\)/)
    const fonts = poppler('pdffonts', pdf).trim().split('\n').slice(2)
    expect(fonts).toHaveLength(2)
    for (const font of fonts) expect(font).toMatch(/yes +yes +yes/)
    expect(poppler('pdfimages', pdf, ['-list']).trim().split('\n')).toHaveLength(2)
  })

  it('gives a failure first, with why and a remedy, and its working on request', async () => {
    const pages = pagesOf(await pdfOf(projectOf([...many(40), TOO_SHORT]), { include: ['working'] }))
    expect(pages[1]).toContain('Overall verdict: ✖ Fail')
    expect(pages[1]).toContain('✖ Mend Circuit S2 Minimum length 60 m ≥ 72 m')
    expect(pages[3]).toContain('Minimum length Circ. 215/1975 Circuit S2 60 m ≥ 72 m −16.7 % ✖ Fail')
    expect(pages[3]).toContain('under the minimum of 72 m')
    expect(pages[3]).toMatch(/Possible remedy: [^.]*72 m/)
    expect(pages.join()).toContain('= max(36, 0.45 · 160) = 72 m')
  })

  it('shows the digits that a verdict needs', async () => {
    const text = textOf(await pdfOf(projectOf([{ ...FIRM, lengthM: 2000.001 }])))
    expect(text).toContain('2000.001 m ≤ 2000 m')
  })

  it.each([
    ['en', ['0.37651 Ω', '28.466 V', '3.0214 A', '= 165 · 13 / 150 = 14.3 V', 'Worst state:', 'Legend of symbols']],
    ['it', ['0,37651 Ω', '28,466 V', '3,0214 A', '= 165 · 13 / 150 = 14,3 V', 'Caso peggiore:', 'Legenda dei simboli']],
  ] as const)('works the reference case out to its known figures (%s)', async (language, figures) => {
    const text = textOf(await pdfOf(projectOf([FIRM]), { language, detail: 'full' }))
    for (const figure of figures) expect(text).toContain(figure)
    expect(text).toContain(translator(language).t('chart.shunt'))
    expect(text).not.toMatch(/report\.\w|undefined|NaN|\{\w+\}/)
  })

  it('prints every input, and what was not assessed', async () => {
    const circuit = {
      ...FIRM,
      unbalanceA: 87,
      railCurrentA: { permanent: 213 },
      measured: { relayV: 31.7 },
      stretch: 'T9',
    }
    const pdf = await pdfOf(projectOf([circuit], { substations: [{ name: 'SSE Gamma', at: '12+345' }] }))
    const text = pagesOf(pdf, '-raw').join(' ')
    const inputs = text.slice(text.lastIndexOf('Catenary 440'), text.lastIndexOf('Where a value is left out'))
    for (const input of [
      ' 87 ',
      ' 213 ',
      ' 31.7 ',
      ' T9 ',
      'SSE Gamma 12+345',
      '0.25 + j0.54 Ω/km',
      '2000 + j500 Ω',
      'Test values',
    ]) {
      expect(inputs).toContain(input)
    }
    expect(text).toContain('series-bonded branches')
  })

  it('prints the checks of things other than circuits', async () => {
    const line = { ...FIRM, lengthM: undefined, track: 'pari', from: '1+000', to: '2+350' }
    const signals = [{ id: 'PBA 7', track: 'pari', at: '0+990', direction: 'rising', role: 'block' } as const]
    const text = textOf(await pdfOf(projectOf([line], { signals }), { include: ['checks'] }))
    expect(text).toMatch(/Checks of the other parts .*Signal PBA 7 .*CT 1982 II-2-02 10 m/)
  })

  it.each(['summary', 'full'] as const)('marks just the pages that show a provisional result (%s)', async (detail) => {
    const doubtful = { ...FIRM, id: 'P9', lengthM: 1350, feedCableM: undefined }
    const pages = pagesOf(
      await pdfOf(projectOf([...many(20), doubtful]), { detail, include: detail === 'full' ? [] : ['checks'] }),
    )
    expect(pages[0]).toContain('the length of the feed cable is missing')
    const showing = pages.slice(1).filter((page) => /Circuit P9 \D|P9 1350 CI|Overall verdict/.test(page))
    expect(showing.length).toBeGreaterThanOrEqual(3)
    for (const page of showing) expect(page).toMatch(new RegExp(`${NOTICE}.*cable lengths missing`))
    expect(pages.some((page) => page.includes('Circuit C1010') && !page.includes(NOTICE))).toBe(true)
  })

  it('marks nothing provisional when all is confirmed, and calls no unconfirmed result a pass', async () => {
    expect(textOf(await pdfOf(projectOf([FIRM]), { detail: 'full' }))).not.toContain(NOTICE)
    const text = textOf(await pdfOf(projectOf([{ ...FIRM, equipment: undefined }]), { include: ['checks'] }))
    expect(text).toContain('Overall verdict: ◈ Provisional')
    expect(text).toMatch(/Limit shunt CT 1982 II-7-03 0\.377 Ω ≥ 0\.25 Ω \+50\.6 % ◈ Provisional/)
  })

  it('says that a selection is partial, and still gives the verdict of the whole project', async () => {
    const project = projectOf([FIRM, TOO_SHORT])
    const pages = pagesOf(await pdfOf(project, { circuits: ['A1'], detail: 'full' }))
    expect(pages[0]).toContain('PARTIAL REPORT It covers 1 of the project’s 2 circuits')
    for (const page of [pages[0], pages[1]]) {
      expect(page).toMatch(/Verdict of the whole project: ✖ Fail .*Verdict of the selected circuits only: ✔ Pass/)
    }
    for (const page of pages.slice(1)) expect(page).toContain('PARTIAL')
    expect(pages.join()).not.toMatch(/Overall verdict|Circuit S2/)
    expect(textOf(await pdfOf(project, { circuits: ['S2', 'A1'] }))).not.toContain('PARTIAL')
  })

  it('never passes a project with nothing in it, or a circuit with a cell that could not be read', async () => {
    expect(textOf(await pdfOf(projectOf([]), { detail: 'full' }))).toContain('Overall verdict: ? Incomplete')
    const text = textOf(await pdfOf(projectOf([{ ...FIRM, unread: { speedKmh: '1oo' } }]), { detail: 'full' }))
    expect(text).toContain('Overall verdict: ? Incomplete')
    expect(text).toContain('“1oo” (not valid)')
  })

  it('keeps the summary on one page, however much fails', async () => {
    const { circuits, ...parts } = EXAMPLES.find(({ id }) => id === 'coded-block')!.project()
    const failing = many(30, {
      ...TOO_SHORT,
      equipment: undefined,
      feedCableM: undefined,
      feedTapV: 24,
      unbalanceA: 900,
    })
    const project = { ...parts, circuits: [...circuits, ...failing] }
    for (const chosen of [undefined, project.circuits.slice(1).map(({ id }) => id)]) {
      const pages = pagesOf(await pdfOf(project, { language: 'it', circuits: chosen }))
      expect(pages.filter((page) => page.includes('· 1. Sintesi'))).toHaveLength(1)
    }
  })

  it('prints the SHA-256 of the file that it attaches', async () => {
    const pdf = await pdfOf(projectOf([FIRM]))
    expect(poppler('pdfdetach', pdf, ['-list'])).toContain('1: Alfa-Beta.binario')
    const saved = join(temporaryFolder(), 'attached.binario')
    poppler('pdfdetach', pdf, ['-save', '1', '-o', saved])
    const attached = readFileSync(saved, 'utf8')
    expect(JSON.parse(attached).circuits).toEqual([FIRM])
    const digest = createHash('sha256').update(attached).digest('hex')
    for (const page of pagesOf(pdf)) expect(page).toContain(digest)
  })

  it('prints alone a chapter that every report would have, unless the project has nothing for it', async () => {
    const project = EXAMPLES.find(({ id }) => id === 'coded-block')!.project()
    const { id, title } = subjectChapters(project).find(({ optional }) => !optional)!
    expect(pagesOf(await pdfOf(project, { only: id }))[0]).toContain(`${translator('en').t(title)} page 1 of`)
    await expect(pdfOf(projectOf([FIRM]), { only: id })).rejects.toThrow('report.emptyChapter')
  })

  it('adds an optional chapter only when asked, or prints it alone under the same header', async () => {
    const project = projectOf([FIRM])
    const title = translator('en').t(optionalChapters().find(({ id }) => id === 'bill-of-materials')!.title)
    expect(textOf(await pdfOf(project))).not.toContain(title)
    expect(pagesOf(await pdfOf(project, { include: ['bill-of-materials'] }))[2]).toContain(title)
    const [first] = pagesOf(await pdfOf(project, { only: 'bill-of-materials' }))
    expect(first).toMatch(new RegExp(`^Alfa – Beta ${title} page 1 of \\d`))
    expect(first).toContain('SHA-256')
  })
})
