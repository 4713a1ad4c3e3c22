import type { Variation } from '../../calc/circuit/limits/variation'
import { TOLERANCED_FIGURES } from '../../calc/project/equipment'
import type { Translator } from '../messages/translator'

/** Such as `rails +20 %, bonds −10 %`. Empty for the stated values. */
export function variationWords(say: Translator, variation: Variation = {}): string {
  return TOLERANCED_FIGURES.flatMap((figure) => {
    const percent = Number((100 * ((variation[figure] ?? 1) - 1)).toFixed(1))
    return percent === 0 ? [] : `${say.t(`limits.${figure}`)} ${percent > 0 ? '+' : ''}${say.quantity(percent, '%')}`
  }).join(', ')
}
