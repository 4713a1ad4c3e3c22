import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { translator } from '../../app/messages/translator'
import { describeProblem } from '../../app/project/problems/describe'
import type { InputError } from '../../app/project/problems/problem'
import { writeReport } from '../../app/report/write'
import { describePdf, pagesOf, poppler, textOf } from './pdf'
import { FIRM, many, projectOf, TOO_SHORT } from './projects'

const language = 'en'
const TEXT_BOX = /<text top="\d+" left="(\d+)" width="(\d+)"/g
const logoFile = (name: string) => readFileSync(new URL(`../fixtures/logos/${name}`, import.meta.url))
const asUrl = (bytes: Buffer) => `data:image/${bytes[0] === 0xff ? 'jpeg' : 'png'};base64,${bytes.toString('base64')}`
const withLogo = (logo: string) => writeReport(projectOf([FIRM], { titleBlock: { logo } }), { language })
const imageCount = (pdf: Uint8Array) => poppler('pdfimages', pdf, ['-list']).match(/^ +\d+ +\d+ image /gm)?.length ?? 0

describePdf('a report of awkward input', () => {
  const NAMES = {
    'one word': 'ж'.repeat(6000),
    'many words': 'жжжжж '.repeat(1000).trim(),
    'many lines': 'ж\n'.repeat(300),
  }

  it.each(Object.entries(NAMES))('hides no row and no letter behind a name of %s', async (_, name) => {
    const titleBlock = { client: name, code: { commessa: name }, revisions: [{ description: name }] }
    const circuits = [
      FIRM,
      { ...TOO_SHORT, id: name, station: name, track: name },
      { ...FIRM, id: 'Z9', lengthM: 1234 },
    ]
    for (const detail of ['summary', 'full'] as const) {
      const { bytes, warnings } = await writeReport(projectOf(circuits, { title: name, titleBlock }), {
        language,
        detail,
      })
      const pages = pagesOf(bytes)
      const text = pages.join(' ')
      expect(warnings).toEqual([])
      expect(pages[0]).toContain('Overall verdict: ✖ Fail')
      expect(text).toMatch(/Minimum length Circ\. 215\/1975 .* 60 m ≥ 72 m/)
      expect(text).toMatch(/Z9 1234 CI\.300 .*Z9 line 1234/)
      // Title, client, revision, and the circuit's id, station and track.
      expect(text.split('ж').length).toBeGreaterThan(6 * (name.split('ж').length - 1))
      const rightEdges = [...poppler('pdftohtml', bytes, ['-xml', '-stdout', '-zoom', '1']).matchAll(TEXT_BOX)]
      expect(Math.max(...rightEdges.map(([, left, width]) => Number(left) + Number(width)))).toBeCloseTo(558, -0.7)
    }
  })

  it('keeps markup, PDF syntax and message syntax as text', async () => {
    const id = '<b>&amp;</svg>) Tj {count} | @:x \\'
    const { bytes } = await writeReport(projectOf([{ ...TOO_SHORT, id }], { title: id }), { language, detail: 'full' })
    expect(textOf(bytes)).toContain(`Circuit ${id} ✖ Fail`)
  })

  it('warns of each character that the font lacks, and prints the rest', async () => {
    const { bytes, warnings } = await writeReport(projectOf([{ ...FIRM, id: 'Forli\u0300 ∠Ω 北🚆\u202e' }]), {
      language,
    })
    expect(warnings.map((warning) => describeProblem(translator(language), warning))).toEqual([
      expect.stringContaining('lacks 3 characters, which are printed as □: 北 (U+5317), 🚆 (U+1F686), U+202E.'),
    ])
    expect(textOf(bytes)).toContain('Circuit Forlì ∠Ω □□□')
  })

  it.each(['transparent.png', 'opaque.png', 'photo.jpg'])('prints the logo %s', async (name) => {
    const { bytes, warnings } = await withLogo(asUrl(logoFile(name)))
    expect(warnings).toEqual([])
    expect(imageCount(bytes)).toBe(1)
  })

  it.each([
    ['cut short', asUrl(logoFile('transparent.png').subarray(0, 300))],
    ['overwritten', asUrl(logoFile('opaque.png').fill(7, 120, 220))],
    ['half a JPEG', asUrl(logoFile('photo.jpg').subarray(0, 900))],
    ['text', asUrl(Buffer.from('not an image'))],
    ['not base64', 'data:image/png;base64,***'],
    ['empty', 'data:image/png;base64,'],
  ])('leaves out a logo that is %s, and says so', async (_, logo) => {
    const { bytes, warnings } = await withLogo(logo)
    expect(warnings).toEqual([{ cause: 'report.logo.damaged' }])
    expect(imageCount(bytes)).toBe(0)
  })

  it('refuses to unpack a logo of absurd size', async () => {
    const huge = logoFile('transparent.png')
    huge.writeUInt32BE(60_000, 16)
    huge.writeUInt32BE(60_000, 20)
    expect((await withLogo(asUrl(huge))).warnings).toEqual([{ cause: 'report.logo.tooLarge' }])
  })
})

describe('writing a report', () => {
  it('names every circuit and chapter that does not exist', async () => {
    const options = { language, circuits: ['A1', 'B7'], include: ['bill', 'comparison'] } as const
    const error: InputError = await writeReport(projectOf([FIRM]), options).catch((thrown) => thrown)
    expect(error.problems.map(({ cause, terms }) => [cause, terms?.text])).toEqual([
      ['report.unknownCircuit', 'B7'],
      ['report.unknownChapter', 'bill'],
      ['report.needsEarlier', undefined],
    ])
    await expect(writeReport(projectOf([FIRM]), { language, circuits: [] })).rejects.toThrow('report.noCircuitChosen')
  })

  it('refuses more sheets than a laptop could hold', async () => {
    await expect(writeReport(projectOf(many(10_001)), { language, detail: 'full' })).rejects.toThrow(
      'report.tooManySheets',
    )
  })

  it('gives the same bytes for the same project and date', async () => {
    const write = () => writeReport(projectOf([FIRM, TOO_SHORT]), { language, detail: 'full', date: new Date(0) })
    expect(Buffer.compare((await write()).bytes, (await write()).bytes)).toBe(0)
  })

  it('tells a progress that only rises, and ends at 1', async () => {
    const told: number[] = []
    await writeReport(projectOf(many(20)), { language, detail: 'full', onProgress: (fraction) => told.push(fraction) })
    expect(told).toEqual(told.toSorted((a, b) => a - b))
    expect([told[0], told.at(-1)]).toEqual([0, 1])
  })

  it('lets other work in, and stops when that cancels it', async () => {
    const job = new AbortController()
    let reached = 0
    setTimeout(() => job.abort())
    const onProgress = (fraction: number) => (reached = fraction)
    const writing = writeReport(projectOf(many(2000)), { language, detail: 'full', signal: job.signal, onProgress })
    await expect(writing).rejects.toMatchObject({ name: 'AbortError' })
    expect(reached).toBeLessThan(0.5)
  })
})
