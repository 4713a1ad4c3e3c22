import type { Variation } from '../../calc/circuit/limits/variation'
import { TOLERANCED_FIGURES } from '../../calc/project/equipment'
import type { Narrowed, Narrowing, Ways } from '../../calc/studies/narrowing'
import type { Translator } from '../messages/translator'
import { idsWords } from './block/words'

/** Such as `rails +20 %, bonds −10 %`. Empty for the stated values. */
export function variationWords(say: Translator, variation: Variation = {}): string {
  return TOLERANCED_FIGURES.flatMap((figure) => {
    const percent = Number((100 * ((variation[figure] ?? 1) - 1)).toFixed(1))
    return percent === 0 ? [] : `${say.t(`limits.${figure}`)} ${percent > 0 ? '+' : ''}${say.quantity(percent, '%')}`
  }).join(', ')
}

/** Which tolerance to narrow, and to what. */
export function waysWords(say: Translator, ways: Ways): string {
  const together = new Intl.ListFormat(say.language, { type: 'conjunction' })
  const one = ({ figure, fromPercent: from, toPercent: to }: Narrowed): string =>
    say.t('limits.fromTo', { figure: say.t(`field.${figure}`), from, to })
  const each = ways.map((way) => together.format(way.map(one)))
  return say.t('limits.narrow', { ways: each.join(`; ${say.t('limits.or')} `) })
}

export function narrowingWords(say: Translator, { equipment, circuits, ways }: Narrowing): string {
  const terms = { name: equipment, ids: idsWords(say, circuits), count: circuits.length }
  return say.t('limits.narrowFor', { ...terms, advice: waysWords(say, ways) })
}
