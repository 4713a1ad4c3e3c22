import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { translator } from '../../messages/translator'
import { CIRCUIT_FIELDS } from '../fields/circuit-fields'
import { showValue } from '../fields/field'
import { pastedText, seenPaste } from './clipboard-html'
import { readPasted, resolvedIn, splitPasted } from './pasted'
import { keptText, readCell } from './read-cell'

const field = (path: string) => CIRCUIT_FIELDS.find((candidate) => candidate.path === path)!

/** What a column of the table makes of each pasted cell. */
function pasted(path: string, plain: string, html?: string) {
  const cells = splitPasted(pastedText(plain, html)).flatMap((row) => row.map((text) => ({ field: field(path), text })))
  return readPasted(cells, { language: 'it' }).map(({ value, problem }) => problem?.cause ?? value)
}

/** In the form that Excel copies. */
const excel = (...rows: string[]) => `<html xmlns:x="urn:schemas-microsoft-com:office:excel"><head><style><!--
.font5\n\t{color:black;\n\ttext-decoration:none;}
.font6\n\t{text-decoration:none;\n\ttext-line-through:single;}
.xl65\n\t{text-decoration:line-through;}
--></style></head><body><table border=0><!--StartFragment-->
${rows.map((cells) => ` <tr height=20>\n  ${cells}\n </tr>`).join('\n')}<!--EndFragment--></table></body></html>`

describe('cells pasted with their formatting', () => {
  it.each<[string, string, string, unknown]>([
    ['a footnote', 'lengthM', '<td>950<font class="font6"><sup>1</sup></font></td>', 950],
    ['one in brackets', 'lengthM', '<td>950 <sup>(12)</sup></td>', 950],
    ['a letter', 'lengthM', `<td>950<span style="vertical-align: super">a</span></td>`, 950],
    ['a lowered call', 'lengthM', '<td>950<sub>2</sub></td>', 950],
    ['a footnote on a name', 'id', '<td>101<sup>1</sup></td>', '101'],
    ['a raised part of a name', 'id', '<td>101<sup>bis</sup><s>x</s></td>', '101bis'],
    ['a raised unit', 'catenaryMm2', '<td>440 mm<sup>2</sup></td>', 440],
    ['raised metres', 'from', '<td>12<sup>+345</sup><sup>1</sup></td>', '12+345'],
    ['a power', 'lengthM', '<td>10<sup>3</sup></td>', 'cell.wrongUnit'],
    ['what may be decimals', 'lengthM', '<td>950<sup>50</sup></td>', 'cell.wrongUnit'],
    ['a struck old value', 'lengthM', '<td><s>900</s><font class="font5"> 850</font></td>', 850],
    ['one on its own line', 'lengthM', '<td><strike>900</strike><br>\n 850</td>', 850],
    ['one by the cell’s own style', 'lengthM', '<td class=xl65>900<font class="font5">850</font></td>', 850],
    ['a struck cell', 'lengthM', '<td class=xl65 align=right>900</td>', 'cell.struck'],
    ['a struck name', 'id', `<td style='text-decoration:line-through'>102</td>`, 'cell.struck'],
    ['a struck word in a note', 'note', '<td><s>ponte</s> R&amp;D m<sup>2</sup></td>', 'R&D m²'],
  ])('%s', (_, path, cell, expected) => {
    const plain = cell
      .replace(/<br>\n /, '\n')
      .replace(/<[^>]*>/g, '')
      .replace('&amp;', '&')
    expect(pasted(path, `"${plain}"`, excel(cell))).toEqual([expected])
  })

  it('gives a merged value to each of its cells, but not a text that only runs over', () => {
    const merged = excel('<td colspan=2>2500</td><td rowspan=2>7</td>', '<td>1</td><td>2</td>')
    expect(pasted('feedCableM', '2500\t\t7\r\n1\t2\t\r\n', merged)).toEqual([2500, 2500, 7, 1, 2, 7])
    const overflow = excel(`<td colspan=2 style='mso-ignore:colspan'>2500</td>`)
    expect(pasted('feedCableM', '2500\t\r\n', overflow)).toEqual([2500, undefined])
  })
})

describe('values come from the plain text', () => {
  const cells = (plain: string, html: string) => splitPasted(pastedText(plain, html))

  it('with a hidden row under a merge, which shifts the HTML', () => {
    const [plain, html] = ['txt', 'html'].map((type) =>
      readFileSync(`tests/fixtures/pasted/hidden-row-under-a-merge.${type}`, 'utf8'),
    )
    expect(cells(plain!, html!).slice(1)).toEqual([
      ['A1', 'linea', '160', '900', ''],
      ['A2', 'linea', '', '800', ''],
      ['B1', 'linea', '140', '2500', ''],
      ['B2', 'linea', '140', '600', ''],
    ])
    expect(seenPaste(plain!, html).unplaced).toBe(true)
  })

  it('and keep their footnotes apart even then', () => {
    const html = excel('<td rowspan=2>160</td><td>950<sup>1</sup></td>', '<td>140</td><td>2500</td>')
    expect(pasted('feedCableM', '160\t9501\n\t800\n140\t2500\n', html)).toEqual([160, 950, undefined, 800, 140, 2500])
  })

  it('where the HTML has ##### for a figure too wide for its column', () => {
    const html = excel('<td rowspan=2>#####</td><td>#####</td>', '<td>600</td>')
    expect(cells('160\t2500\r\n\t600\r\n', html)).toEqual([
      ['160', '2500'],
      ['160', '600'],
    ])
    expect(pasted('id', '#####')).toEqual(['cell.tooNarrow'])
  })

  it('and two paragraphs of a Word cell are neither one number nor two rows', () => {
    const html = excel('<td><p>A1</p></td><td><p>1</p><p>850</p></td>', '<td><p>A2</p></td><td><p>600</p></td>')
    expect(cells('A1\t1\r\n850\r\nA2\t600\r\n', html)).toEqual([
      ['A1', '1\n850'],
      ['A2', '600'],
    ])
  })

  it('and what was resolved is counted', () => {
    const html = excel('<td rowspan=2>160</td><td><s>900</s> 850</td><td>7<sup>1</sup></td>', '<td>idem</td><td>8</td>')
    const seen = pastedText('160\t900 850\t71\n\tidem\t8\n', html)
    expect(resolvedIn(seen)).toEqual({ merged: 1, ditto: 1, struck: 1, footnote: 1 })
  })
})

it('takes one answer for every pasted figure that is written with the same sign', () => {
  const cells = ['1.350', '2.500', '1,350'].map((text) => ({ field: field('lengthM'), text }))
  const read = readPasted(cells, { language: 'it', answered: { sign: '.', decimal: 'comma' } })
  expect(read.map(({ value, problem }) => value ?? problem?.cause)).toEqual([1350, 2500, 'cell.twoReadings'])
})

it('keeps the lines of a note that is typed', () => {
  expect(readCell(field('note'), 'ponte \nin ferro').value).toBe('ponte\nin ferro')
})

it.each([
  ['it', '02/03/2026'],
  ['en', '2 Mar 2026'],
] as const)('shows a date in %s as %s, and reads it back', (language, text) => {
  expect(showValue(translator(language), field('measured.date'), '2026-03-02')).toBe(text)
  expect(readCell(field('measured.date'), text, { language }).value).toBe('2026-03-02')
})

describe('cells pasted as text', () => {
  it('repeat the cell above for a ditto mark, and lose no row to it', () => {
    expect(pasted('track', 'pari\r\n"\r\n"\r\nidem\r\ndispari\r\n')).toEqual([
      'pari',
      'pari',
      'pari',
      'pari',
      'dispari',
    ])
    expect(pasted('lengthM', '900\t"\n"\t"\n')).toEqual([900, 900, 900, 900])
    expect(pasted('track', '"\n')).toEqual(['cell.ditto'])
  })

  it('do not join two lines into one number, then or later', () => {
    expect(pasted('lengthM', '"1\n850"')).toEqual(['cell.twoNumbers'])
    expect(readCell(field('lengthM'), keptText('1\n850')).problem).toBeDefined()
  })

  it('have one kind of space in a name, and are never formulas', () => {
    expect(pasted('id', 'CdB\u00a01\nCdB  1')).toEqual(['CdB 1', 'CdB 1'])
    expect(pasted('speedKmh', '=100+50')).toEqual(['cell.notANumber'])
  })
})
