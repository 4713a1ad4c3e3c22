import { MAX_SETTINGS } from '../project/branches'
import type { Branch } from '../project/circuit'
import { furtherReceivers, type CircuitModel, type Taps } from './model'
import { Settings, type Choices } from './worst-case/settings'
import type { Performance, WorstCase } from './worst-case/worst-case'

export const DEFAULT_TARGET_MARGIN = 0.1
/** Where the target is out of reach, a lower feed tap is still worth this much of the best margin. */
const MARGIN_SLACK = 0.02

/** The taps that a circuit is set to, and how it does on them. */
export type Regulation = Performance

/** The taps that are not left to Binario. A circuit will do, with the ratios that its branches state. */
export type FixedTaps = Partial<Taps> & { branches?: readonly Branch[] }

function choicesOf(offered: number[], fixed: number | undefined): number[] {
  if (fixed !== undefined) return [fixed]
  const isAscending = offered.every((tap, at) => at === 0 || tap > (offered[at - 1] as number))
  return isAscending ? offered : [...new Set(offered)].sort((a, b) => a - b)
}

/** The settings open to a circuit, each list ascending: the main receiver's ratio counts first, then the others'. */
export function tapChoices(model: CircuitModel, fixed: FixedTaps): Choices {
  const { feedTapsV, receiverRatios } = model.equipment
  const feedTaps = choicesOf(feedTapsV, fixed.feedTapV)
  let receivers: Taps[] = []
  for (const receiverRatio of choicesOf(receiverRatios, fixed.receiverRatio)) {
    receivers.push({ feedTapV: NaN, receiverRatio })
  }
  if (!model.branches) return { feedTaps, receivers }
  furtherReceivers(model).forEach(({ id }, index) => {
    const stated = fixed.branchRatios?.[index] ?? fixed.branches?.find((branch) => branch.id === id)?.receiverRatio
    const ratios = choicesOf(receiverRatios, stated)
    // A project is refused past this many. A study that frees the typed taps sets the receivers alike instead.
    const alike = stated === undefined && feedTaps.length * receivers.length * ratios.length > MAX_SETTINGS
    receivers = receivers.flatMap((setting) =>
      (alike ? [setting.receiverRatio] : ratios).map((ratio) => ({
        ...setting,
        branchRatios: [...(setting.branchRatios ?? []), ratio],
      })),
    )
  })
  return { feedTaps, receivers }
}

/**
 * Chooses whichever taps are not `fixed`. Of the settings with enough margin it takes the lowest feed tap, which draws
 * the least power, then the highest margin, then the lowest ratios. If none passes, it gives the least bad.
 * Null when the equipment offers no taps.
 */
export function chooseTaps(circuit: WorstCase, fixed: FixedTaps, targetMargin: number): Regulation | null {
  const settings = new Settings(circuit, tapChoices(circuit.model, fixed))
  if (settings.count === 0) return null
  // Most circuits reach the target with room to spare, and then the best margin need not be known.
  const onTarget = settings.lowestTapWith(targetMargin)
  if (onTarget && onTarget.margin - MARGIN_SLACK >= targetMargin) return onTarget
  const best = settings.best(0, settings.count, -Infinity, targetMargin + MARGIN_SLACK + Number.EPSILON)
  if (!best || best.margin < 0) return best
  return settings.lowestTapWith(Math.max(0, Math.min(targetMargin, best.margin - MARGIN_SLACK)))
}
