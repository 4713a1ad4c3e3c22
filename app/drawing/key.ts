import { fitted, textWidth } from './labels'
import { text, type Lettering, type Scene, type Shape } from './scene'

const ROW = 16
const SYMBOL = 16

export interface LegendEntry {
  /** Centred on a point, and at most 16 wide. */
  symbol(x: number, y: number): Shape[]
  words: string
}

/** Symbols with their words, in as many rows as they need from `top` down. */
export function drawKey(entries: readonly LegendEntry[], width: number, top = 0, size = 10): Scene {
  const lettering: Lettering = { size, ink: 'muted' }
  const shapes: Shape[] = []
  let x = 0
  let y = top + ROW / 2
  for (const entry of entries) {
    const words = fitted(entry.words, width - SYMBOL - 3, lettering)
    const needed = SYMBOL + 3 + textWidth(words, lettering)
    if (x > 0 && x + needed > width) [x, y] = [0, y + ROW]
    shapes.push(...entry.symbol(x + SYMBOL / 2, y), text(x + SYMBOL + 3, y + 3.5, words, lettering))
    x += needed + 8
  }
  return { width, height: y + ROW / 2, shapes }
}
