import { markWord } from '../../checks/words'
import { BREAK_SIGN } from './circuits'
import { CHANGE_SIGN, label, stroke, symbol, type Figure } from './figures'
import { LEGEND } from './frame'
import type { Subject } from './subject'
import { SYMBOLS, type SymbolName } from './symbols'
import type { Translator } from '../../messages/translator'

const LINES = 4
const LINE = 20
const SIGN_ROOM = 24

export function symbolWords(say: Translator, name: SymbolName): string {
  return name === 'fail' || name === 'incomplete' ? markWord(say, name) : say.t(`circuitPlan.symbol.${name}`)
}

type Entry = [words: string, sign: (x: number, y: number) => Figure[]]

/** Explains the symbols and signs that a sheet uses. */
export function drawLegend(figures: readonly Figure[], { say, changed }: Subject): Figure[] {
  const entries: Entry[] = []
  for (const name of Object.keys(SYMBOLS) as SymbolName[]) {
    if (!figures.some((figure) => figure.kind === 'symbol' && figure.name === name)) continue
    entries.push([symbolWords(say, name), (x, y) => [symbol('legend', name, name === 'signal' ? x - 8 : x, y)]])
  }
  if (figures.some(({ layer }) => layer === 'overlays')) {
    entries.push([say.t('drawing.overlay'), (x, y) => [stroke('legend', [x - 8, y, x + 8, y], true)]])
  }
  const since = changed?.since.rev
  const signs = [
    ['circuits', BREAK_SIGN, say.t('circuitPlan.break')],
    ['changes', CHANGE_SIGN, since ? say.t('circuitPlan.changedSince', { rev: since }) : say.t('circuitPlan.changed')],
  ] as const
  for (const [layer, sign, words] of signs) {
    if (!figures.some((figure) => figure.kind === 'text' && figure.layer === layer && figure.text.includes(sign)))
      continue
    entries.push([words, (x, y) => label('legend', sign, { size: 9 }).at(x, y, 'middle')])
  }
  const width = LEGEND.width / Math.max(3, Math.ceil(entries.length / LINES))
  return [
    ...label('legend', say.t('diagram.legend'), { bold: true }).at(LEGEND.x, LEGEND.y + 6),
    ...label('legend', say.t('circuitPlan.notToScale'), { room: LEGEND.width - 60 }).at(LEGEND.x + 50, LEGEND.y + 6),
    ...entries.flatMap(([words, sign], at) => {
      const [x, y] = [LEGEND.x + Math.floor(at / LINES) * width, LEGEND.y + 25 + (at % LINES) * LINE]
      return [
        ...sign(x + 10, y),
        ...label('legend', words, { size: 6.5, room: width - SIGN_ROOM }).at(x + SIGN_ROOM, y),
      ]
    }),
  ]
}
