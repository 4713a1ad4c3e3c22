import type { Translator } from '../../messages/translator'

/** The main receiver's ratio, then those of any further receivers: `11 / 12`. */
export function printRatios(say: Translator, taps: { receiverRatio: number | null; branchRatios?: number[] }): string {
  return [taps.receiverRatio ?? NaN, ...(taps.branchRatios ?? [])]
    .map((ratio) => say.number(ratio))
    .join('\u00a0/\u00a0')
}
