import { demandsOn, type Ballast } from '../rules/track-circuits/requirements'
import type { CircuitModel, Taps } from './model'
import { marginBounds } from './worst-case/bounds'
import { WorstCase, type Performance } from './worst-case/worst-case'

export const DEFAULT_TARGET_MARGIN = 0.1
/** Where the target is out of reach, a lower feed tap is still worth this much of the best margin. */
const MARGIN_SLACK = 0.02

/** The taps that a circuit is set to, and how it does on them. */
export type Regulation = Performance

/** A circuit under the table of electrical requirements. */
export function worstCaseOf(model: CircuitModel, ballast?: Ballast): WorstCase {
  return new WorstCase(model, demandsOn(model, ballast))
}

const ascending = new WeakMap<number[], number[]>()

function choicesOf(offered: number[], fixed: number | undefined): number[] {
  if (fixed !== undefined) return [fixed]
  let sorted = ascending.get(offered)
  if (!sorted) ascending.set(offered, (sorted = [...new Set(offered)].sort((a, b) => a - b)))
  return sorted
}

/** The feed taps and receiver ratios open to a circuit, each ascending. */
export function tapChoices({ equipment }: CircuitModel, fixed: Partial<Taps>): { taps: number[]; ratios: number[] } {
  return {
    taps: choicesOf(equipment.feedTapsV, fixed.feedTapV),
    ratios: choicesOf(equipment.receiverRatios, fixed.receiverRatio),
  }
}

/** The pairs of taps, by feed tap and then ratio. Each is solved in full only if its quick bound leaves it a chance. */
class Pairs {
  /** An upper bound on each pair's margin, which becomes the margin itself once the pair is solved. */
  private readonly margins: number[]
  private readonly solved = new Map<number, Performance>()

  constructor(
    private readonly circuit: WorstCase,
    private readonly taps: number[],
    private readonly ratios: number[],
  ) {
    this.margins = marginBounds(
      circuit,
      taps,
      ratios.map((receiverRatio) => ({ feedTapV: NaN, receiverRatio })),
    )
  }

  /**
   * Among a run of feed taps, the first pair with the highest margin, unless that is under `floor`. Any pair with
   * `enough` ends the search.
   */
  best(firstTap: number, endTap: number, floor: number, enough = Infinity): Performance | null {
    const { margins, ratios, solved } = this
    for (;;) {
      let top = firstTap * ratios.length
      let highest = margins[top] as number
      for (let pair = top + 1; pair < endTap * ratios.length; pair++) {
        if ((margins[pair] as number) > highest) highest = margins[(top = pair)] as number
      }
      if (highest < floor) return null
      const known = solved.get(top)
      if (known) return known
      const feedTapV = this.taps[Math.floor(top / ratios.length)] as number
      const performance = this.circuit.performance({ feedTapV, receiverRatio: ratios[top % ratios.length] as number })
      solved.set(top, performance)
      margins[top] = performance.margin
      if (performance.margin >= enough) return performance
    }
  }

  /** The best pair on the lowest feed tap that reaches a margin. */
  lowestTapWith(margin: number): Performance | null {
    for (let tap = 0; tap < this.taps.length; tap++) {
      const found = this.best(tap, tap + 1, margin)
      if (found) return found
    }
    return null
  }
}

/**
 * Chooses whichever taps are not `fixed`. Of the pairs with enough margin it takes the lowest feed tap, which draws
 * the least power, then the highest margin, then the lowest ratio. If no pair passes, it gives the least bad.
 * Null when the equipment offers no taps.
 */
export function regulate(
  model: CircuitModel,
  fixed: Partial<Taps>,
  targetMargin = DEFAULT_TARGET_MARGIN,
): Regulation | null {
  const { taps, ratios } = tapChoices(model, fixed)
  if (taps.length === 0 || ratios.length === 0) return null
  const pairs = new Pairs(worstCaseOf(model), taps, ratios)
  // Most circuits reach the target with room to spare, and then the best margin need not be known.
  const onTarget = pairs.lowestTapWith(targetMargin)
  if (onTarget && onTarget.margin - MARGIN_SLACK >= targetMargin) return onTarget
  const best = pairs.best(0, taps.length, -Infinity, targetMargin + MARGIN_SLACK + Number.EPSILON)
  if (!best || best.margin < 0) return best
  return pairs.lowestTapWith(Math.max(0, Math.min(targetMargin, best.margin - MARGIN_SLACK)))
}
