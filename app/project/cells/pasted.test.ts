import { describe, expect, it } from 'vitest'
import { CIRCUIT_FIELDS } from '../fields/circuit-fields'
import { pastedText } from './clipboard-html'
import { readPasted, splitPasted } from './pasted'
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
    expect(pasted(path, 'plain', excel(cell))).toEqual([expected])
  })

  it('gives a merged value to each of its cells, but not a text that only runs over', () => {
    const merged = excel('<td colspan=2>2500</td><td rowspan=2>7</td>', '<td>1</td><td>2</td>')
    expect(pasted('feedCableM', '', merged)).toEqual([2500, 2500, 7, 1, 2, 7])
    const overflow = excel(`<td colspan=2 style='mso-ignore:colspan'>2500</td>`)
    expect(pasted('feedCableM', '2500\t\r\n', overflow)).toEqual([2500, undefined])
  })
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
