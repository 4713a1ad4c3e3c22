import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { columnWidths } from './column-widths'
import { PdfFile } from './pdf-file'
import { firstLines, oneLine, wrap, type Line } from './wrap'

const { faces } = new PdfFile({ title: '', language: 'en', creator: '', date: new Date(0) })
const STYLE = { size: 10 }
const widthOf = (text: string) => oneLine(faces, text, STYLE).width
const texts = (lines: Line[]) => lines.map(({ runs }) => runs.map(({ text }) => text).join(''))

describe('wrapping text', () => {
  it('breaks at spaces and line ends, and not at a no-break space', () => {
    expect(texts(wrap(faces, '00 00\u00a000 0\n0', STYLE, widthOf('00 00 0')))).toEqual(['00', '00\u00a000 0', '0'])
  })

  it('keeps a symbol with its subscript', () => {
    const text = ['000 Z', { text: 'cia', subscript: true }]
    expect(texts(wrap(faces, text, STYLE, widthOf('000 Z')))).toEqual(['000', 'Zcia'])
  })

  it('ends text that is cut short with an ellipsis', () => {
    const width = widthOf('0000')
    expect(texts(firstLines(wrap(faces, '0'.repeat(20), STYLE, width), 2, width))).toEqual(['0000', '00…'])
  })

  it('loses no character and overruns no line, whatever the text', () => {
    const span = fc.record({
      text: fc.string({ unit: fc.constantFrom(...'Wi0à🚆 \n\t'), maxLength: 60 }),
      bold: fc.boolean(),
    })
    const property = fc.property(fc.array(span), fc.integer({ min: 15, max: 200 }), (spans, width) => {
      const lines = wrap(faces, spans, STYLE, width)
      const given = spans.map(({ text }) => text).join('')
      expect(texts(lines).join('').replace(/\s/g, '')).toBe(given.replace(/\s/g, ''))
      for (const line of lines) expect(line.width).toBeLessThan(width + 0.1)
    })
    fc.assert(property, { seed: 1982 })
  })
})

describe('column widths', () => {
  it('follow the shares', () => {
    expect(columnWidths([{ share: 3 }, {}], () => [], 100)).toEqual([75, 25])
  })

  it('take what is lacking from the long column alone', () => {
    const demands = [
      { least: 20, most: 30 },
      { least: 40, most: 500 },
    ]
    expect(columnWidths([{}, {}], () => demands, 100)).toEqual([30, 70])
  })
})
