import { VERDICTS } from '../../../calc/rules/verdict'
import { markWord } from '../../checks/words'
import type { MessageKey, Translator } from '../../messages/translator'
import { textWidth } from '../labels'
import { rectangle, text, type Box, type Lettering, type Scene, type Shape } from '../scene'
import { verdictMark } from '../verdict-mark'
import type { LineLayout } from './layout'
import { crossingSymbol, jointSymbol, signalSymbol, substationSymbol } from './symbols'
import { OVERLAY } from './track'

const WORDS: Lettering = { size: 10, ink: 'muted' }
const ROW = 16
const SYMBOL = 16

export interface LegendEntry {
  /** Centred on a point, and at most 16 wide. */
  symbol(x: number, y: number): Shape[]
  words: string
}

/** The verdicts, and whichever other symbols this line has. */
export function legendEntries(layout: LineLayout, say: Translator): LegendEntry[] {
  const band = (x: number, y: number): Box => ({ x: x - 6.5, y: y - 5, width: 13, height: 10 })
  const entries: LegendEntry[] = [...VERDICTS].reverse().map((verdict) => ({
    symbol: (x, y) => verdictMark(verdict, x, y),
    words: markWord(say, verdict),
  }))
  const add = (present: boolean, key: MessageKey, symbol: LegendEntry['symbol']): void => {
    if (present) entries.push({ symbol, words: say.t(key) })
  }
  const { hasAxis, substations, crossings, tracks } = layout
  add(hasAxis, 'drawing.joint', (x, y) => [jointSymbol(x, y, 12)])
  add(substations.length > 0, 'drawing.zone', (x, y) => [
    rectangle(band(x, y), { fill: 'accentTint' }),
    ...substationSymbol(x, y),
  ])
  add(
    tracks.some(({ signals }) => signals.length > 0),
    'drawing.signal',
    (x, y) => signalSymbol(x - 6, y, 1),
  )
  add(
    tracks.some(({ overlays }) => overlays.length > 0),
    'drawing.overlay',
    (x, y) => [rectangle(band(x, y), OVERLAY)],
  )
  add(crossings.length > 0, 'drawing.crossing', crossingSymbol)
  return entries
}

export function drawLegend(layout: LineLayout, width: number, say: Translator): Scene {
  const shapes: Shape[] = []
  let x = 0
  let y = ROW / 2
  for (const { symbol, words } of legendEntries(layout, say)) {
    const needed = SYMBOL + 3 + textWidth(words, WORDS)
    if (x > 0 && x + needed > width) [x, y] = [0, y + ROW]
    shapes.push(...symbol(x + SYMBOL / 2, y), text(x + SYMBOL + 3, y + 3.5, words, WORDS))
    x += needed + 8
  }
  return { width, height: y + ROW / 2, shapes }
}
