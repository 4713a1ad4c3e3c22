import { expect, it } from 'vitest'
import { EXAMPLES } from '../../renderer/frame/start/examples'
import type { Language } from '../../app/messages/translator'
import { writeReport } from '../../app/report/write'
import { describePdf, pagesOf, textOf } from './pdf'
import { FIRM, projectOf } from './projects'

const example = EXAMPLES.find(({ id }) => id === 'single-track')!.project()

async function alone(only: string, language: Language): Promise<string[]> {
  const { bytes, warnings } = await writeReport(example, { language, only })
  expect(warnings).toEqual([])
  return pagesOf(bytes)
}

describePdf('the single-track chapters', () => {
  it('stand in the report of a line that has them, and in no other', async () => {
    const [, , contents] = pagesOf((await writeReport(example, { language: 'it' })).bytes)
    const plain = textOf((await writeReport(projectOf([FIRM]), { language: 'it' })).bytes)
    for (const title of ['. Passaggi a livello', '. Inversione del blocco', '. Riduzione a semplice binario']) {
      expect(contents).toContain(title)
      expect(plain).not.toContain(title)
    }
  })

  it('give each group of crossings its inputs, panel name and indications', async () => {
    const text = (await alone('level-crossings', 'it')).join(' ')
    expect(text).toMatch(/Impianto G1 Schema V 303 .*PL 130\/2 .* 1 21\+150 400 201 .*Posto centrale DCO .*Impianto G2/)
  })

  it.each([
    ['it', 'senza i disegni', '⬆ eccitato, ⇩ diseccitato'],
    ['en', 'without the drawings', '⬆ energised, ⇩ dropped'],
  ] as const)('keep the two stations of each step of the reversal on one page (%s)', async (language, ...words) => {
    const pages = await alone('block-reversal', language)
    for (const each of words) expect(pages[0]).toContain(each)
    expect(pages.length).toBeGreaterThan(1)
    const rows = (page: string, station: string) => page.match(new RegExp(` ${station} \\[?[⬆⇩]`, 'g'))!.length
    for (const page of pages) expect(rows(page, 'X')).toBe(rows(page, 'Y'))
    // The request button picks up Rc, which is the first relay.
    expect(pages[0]).toContain(' X [⬆] ⇩ N ')
  })

  it('print the measures for single-line working as boxes to tick, with no verdict of their own', async () => {
    const text = (await alone('single-line-working', 'it')).join(' ')
    expect(text).toContain('È un elenco da spuntare, non una verifica')
    for (const point of [1, 2, 3, 7, 9]) expect(text).toContain(`☐ Punto ${point}.`)
    expect(text).not.toContain('✔')
  })
})
