import { plainText, shortened, type Block, type Text } from '../blocks'
import type { Slice } from './flow'
import { ACCENT, BODY, INK, RULE, SIZE, TONE_INK, TONE_TINT } from './style'
import type { Typefaces } from './typefaces'
import { firstLines, lineHeight, oneLine, wrap, type Line, type TextStyle } from './wrap'

const HEADINGS = {
  1: { size: SIZE.chapter, colour: ACCENT, spaceBefore: 24, below: 8, rule: { stroke: ACCENT, width: 1 } },
  2: { size: SIZE.section, colour: ACCENT, spaceBefore: 14, below: 4, rule: { stroke: RULE, width: 0.5 } },
  3: { size: SIZE.subsection, colour: INK, spaceBefore: 8, below: 0, rule: null },
}
const LONGEST_LANDMARK = 120

/** A heading is cut after two lines. The name in it stands whole among the inputs. */
export function headingSlice(faces: Typefaces, level: 1 | 2 | 3, text: Text, aside: Text = ''): Slice {
  const { size, colour, spaceBefore, below, rule } = HEADINGS[level]
  const side = firstLines(wrap(faces, aside, { size: SIZE.text }, BODY.width / 2), 1, BODY.width / 2)[0] as Line
  const width = BODY.width - side.width - 10
  const lines = firstLines(wrap(faces, text, { size, colour, bold: true }, width), 2, width)
  const height = lines.length * lineHeight(size)
  return {
    height: height + below,
    spaceBefore,
    keepWithNext: true,
    provisional: side.provisional || lines.some((line) => line.provisional),
    landmark: level === 3 ? undefined : { level, title: shortened(plainText(text), LONGEST_LANDMARK) },
    paint({ canvas }, y) {
      canvas.lines(lines, size, { x: BODY.left, y, width })
      canvas.text(side, BODY.left + BODY.width - side.width, y + size)
      if (rule) canvas.line(BODY.left, y + height + 1.5, BODY.left + BODY.width, y + height + 1.5, rule)
    },
  }
}

/** A slice for each line. A page break leaves no first or last line alone. */
function textSlices(faces: Typefaces, text: Text, style: TextStyle, spaceBefore: number, indent = 0): Slice[] {
  const width = BODY.width - 2 * indent
  return wrap(faces, text, style, width).map((line, index, { length }) => ({
    height: lineHeight(style.size),
    spaceBefore: index === 0 ? spaceBefore : 0,
    keepWithNext: index < length - 1 && (index === 0 || index === length - 2),
    provisional: line.provisional,
    paint: ({ canvas }, y) => canvas.lines([line], style.size, { x: BODY.left + indent, y, width }),
  }))
}

/** One that ends in a colon stays with what it introduces. */
export function paragraphSlices(
  faces: Typefaces,
  { text, small, keepWithNext }: Extract<Block, { type: 'paragraph' }>,
): Slice[] {
  const style = small ? { size: SIZE.small, colour: TONE_INK.muted } : { size: SIZE.text }
  const slices = textSlices(faces, text, style, small ? 3 : 4.5)
  if (keepWithNext || plainText(text).endsWith(':')) (slices.at(-1) as Slice).keepWithNext = true
  return slices
}

export function listSlices(faces: Typefaces, { items, ticks }: Extract<Block, { type: 'list' }>): Slice[] {
  const bullet = ticks === undefined
  return items.flatMap((item, index) => {
    const sign = oneLine(faces, bullet ? '•' : ticks[index] ? '☑' : '☐', { size: bullet ? SIZE.text : 12 })
    const [first, ...rest] = textSlices(faces, item, { size: SIZE.text }, bullet ? 3 : 6, bullet ? 11 : 16)
    if (!first) return []
    const paint: Slice['paint'] = (page, y) => {
      page.canvas.text(sign, BODY.left + 2, y + SIZE.text + (bullet ? 0 : 1))
      first.paint(page, y)
    }
    return [{ ...first, paint }, ...rest]
  })
}

export function calloutSlices(faces: Typefaces, { title, text, tone }: Extract<Block, { type: 'callout' }>): Slice[] {
  const padding: Slice = { height: 6, paint: () => {} }
  const slices = [
    { ...padding, spaceBefore: 7 },
    ...textSlices(faces, title, { size: SIZE.section, bold: true, colour: TONE_INK[tone] }, 0, 11),
    ...(plainText(text) === '' ? [] : textSlices(faces, text, { size: SIZE.text }, 0, 11)),
    padding,
  ]
  return slices.map((slice, index) => ({
    ...slice,
    keepWithNext: index < slices.length - 1,
    provisional: slice.provisional || tone === 'provisional',
    paint(page, y) {
      // The strips overlap a little, or viewers show hairlines between them.
      const box = { x: BODY.left, y, width: BODY.width, height: slice.height + 0.6 }
      page.canvas.rect(box, { fill: TONE_TINT[tone] })
      page.canvas.rect({ ...box, width: 3 }, { fill: TONE_INK[tone] })
      slice.paint(page, y)
    },
  }))
}
