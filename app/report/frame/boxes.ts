import type { Column, Text } from '../blocks'
import type { Box } from '../page/canvas'
import type { Page } from '../page/flow'
import { INK, SIZE, TONE_INK } from '../page/style'
import type { Typefaces } from '../page/typefaces'
import { firstLines, lineHeight, wrap, type TextStyle } from '../page/wrap'

export interface Lettering extends TextStyle {
  align?: Column['align']
}

const PADDING = 4
const LABEL_HEIGHT = 9

/** Cuts a box into columns by their shares. */
export function across(box: Box, shares: readonly number[]): Box[] {
  const total = shares.reduce((sum, share) => sum + share, 0)
  let x = box.x
  return shares.map((share) => {
    const width = (box.width * share) / total
    x += width
    return { ...box, x: x - width, width }
  })
}

/** Writes in boxes of fixed size, as on a title block or in a page's margins. */
export class BoxWriter {
  constructor(
    private readonly page: Page,
    private readonly faces: Typefaces,
  ) {}

  /** Centred in the box's height. Text that is too long is set smaller, and at last cut short. */
  write({ x, y, width, height }: Box, text: Text, lettering: Lettering): void {
    const least = Math.max(lettering.size * 0.6, Math.min(lettering.size, SIZE.tiny))
    for (let size = lettering.size; ; size = Math.max(least, size * 0.9)) {
      const all = wrap(this.faces, text, { ...lettering, size }, width)
      const room = Math.max(1, Math.floor(height / lineHeight(size)))
      if (all.length > room && size > least) continue
      const lines = firstLines(all, room, width)
      const top = y + (height - lines.length * lineHeight(size)) / 2
      this.page.canvas.lines(lines, size, { x, y: top, width }, lettering.align)
      if (lines.some((line) => line.provisional)) this.page.provisional = true
      return
    }
  }

  /** A ruled box, with a small label in its corner if it has one. */
  cell(box: Box, label: string, text: Text, lettering: Lettering, fill?: string): void {
    this.page.canvas.rect(box, { stroke: INK, width: 0.5, fill })
    const inner = { x: box.x + PADDING, y: box.y + 1, width: box.width - 2 * PADDING, height: box.height - 2 }
    const taken = label === '' ? 0 : LABEL_HEIGHT
    const small = { size: SIZE.tiny, colour: TONE_INK.muted }
    this.write({ ...inner, y: inner.y + 1, height: LABEL_HEIGHT }, label.toUpperCase(), small)
    this.write({ ...inner, y: inner.y + taken, height: inner.height - taken }, text, lettering)
  }
}
