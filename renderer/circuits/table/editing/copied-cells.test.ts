import fc from 'fast-check'
import { expect, it } from 'vitest'
import { clipboardHtml, clipboardText, readClipboard } from './copied-cells'

const asText = (text: string) => ({ text, isNumber: false })

it('guards text that would start a formula, but not a negative number', () => {
  const row = [...['=A1', '+1', '-1', '@x', ' =1', '1-2'].map(asText), { text: '-5,6', isNumber: true }]
  expect(clipboardText([row])).toBe("'=A1\t'+1\t'-1\t'@x\t' =1\t1-2\t-5,6")
})

it('keeps a tab or a line break in a name from starting another cell', () => {
  expect(clipboardText([[asText('a\t=1\n=2')]])).toBe('a =1 =2')
})

it('escapes markup', () => {
  expect(clipboardHtml([[asText('<b>&')]])).toContain('>&#60;b&#62;&#38;</td>')
})

it('reads back any text that it prints', () => {
  const text = fc.string({ unit: fc.constantFrom(...`='"+-@ a1`) })
  fc.assert(
    fc.property(fc.array(fc.tuple(text, text), { minLength: 1 }), (rows) => {
      expect(readClipboard(clipboardText(rows.map((row) => row.map(asText))))).toEqual(rows)
    }),
    { seed: 1 },
  )
})
