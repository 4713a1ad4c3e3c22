import { NEAR_SUBSTATION_M } from '../../../calc/rules/track-circuits/bond'
import { VERDICTS } from '../../../calc/rules/verdict'
import { markWord } from '../../checks/words'
import type { MessageKey, Translator } from '../../messages/translator'
import type { LegendEntry } from '../key'
import { rectangle, type Box } from '../scene'
import { verdictMark } from '../verdict-mark'
import { gapSymbol, guessSymbol } from './connections'
import type { Fitting } from './fittings'
import type { LineLayout } from './layout'
import { crossBondSymbol, crossingSymbol, jointSymbol, pointsSymbol, signalSymbol, substationSymbol } from './symbols'
import { OVERLAY } from './track'

/** The verdicts, and whichever other symbols this line has. */
export function legendEntries(layout: LineLayout, say: Translator): LegendEntry[] {
  const band = (x: number, y: number): Box => ({ x: x - 6.5, y: y - 5, width: 13, height: 10 })
  const entries: LegendEntry[] = [...VERDICTS].reverse().map((verdict) => ({
    symbol: (x, y) => verdictMark(verdict, x, y),
    words: markWord(say, verdict),
  }))
  const add = (present: boolean, key: MessageKey, symbol: LegendEntry['symbol']): void => {
    if (present) entries.push({ symbol, words: say.t(key, { km: NEAR_SUBSTATION_M / 1000 }) })
  }
  const { hasAxis, substations, crossings, tracks } = layout
  add(hasAxis, 'drawing.joint', (x, y) => [jointSymbol(x, y, 12)])
  const has = (kind: Fitting['kind']): boolean => tracks.some(({ points }) => points.some((each) => each.kind === kind))
  add(has('points'), 'drawing.points', (x, y) => pointsSymbol(x - 5, y + 4, 1))
  add(has('unplaced'), 'drawing.unplaced', (x, y) => pointsSymbol(x - 5, y + 4, 1, true))
  add(
    tracks.some(({ crossBonds }) => crossBonds.length > 0),
    'drawing.crossBond',
    crossBondSymbol,
  )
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
  add(
    tracks.some(({ gaps }) => gaps.some(({ holdsStation }) => !holdsStation)),
    'diagram.gaps',
    (x, y) => [gapSymbol(x - 7, x + 7, y)],
  )
  add(
    tracks.some(({ guesses }) => guesses.length > 0),
    'diagram.guesses',
    guessSymbol,
  )
  add(crossings.length > 0, 'drawing.crossing', crossingSymbol)
  return entries
}
