import type { CircuitModel, Taps } from '../model'
import { BALANCED, statesOf, type State } from '../states'
import { cover, QUANTITIES, type Demand, type Quantity } from './quantities'
import type { Rails } from './rails'
import { StraightRails } from './shunt'

type Found = Partial<Record<Quantity, number | null> & Record<(typeof QUANTITIES)[Quantity]['stateKey'], State>>

/** How a circuit does on one setting of its taps: each figure at its worst, with the state that makes it so. */
export interface Performance extends Taps, Found {
  /** Null when the relay holds in no state, so that there is nothing for a shunt to drop. */
  limitShuntOhm: number | null
  limitShuntAtM: number | null
  shuntState: State
  relayClearV: number
  relayState: State
  axleCurrentA: number
  axleState: State
  feedShortedVa: number
  feedState: State
  /** The least `cover` among the demands that have a limit, less 1. */
  margin: number
}

/** A symmetrical circuit has its worst shunt twice over. Rounding must not choose which of the two is shown. */
const CLEARLY_LOWER = 1 - 1e-12

export function railsOf(model: CircuitModel, siemensPerKm: number): Rails {
  return new StraightRails(model, siemensPerKm)
}

/** One circuit and what is demanded of it, ready to be solved on any taps. */
export class WorstCase {
  readonly states: readonly State[]
  private readonly ballasts: { siemensPerKm: number; rails: Rails }[] = []

  constructor(
    readonly model: CircuitModel,
    readonly demands: readonly Demand[],
  ) {
    this.states = statesOf(model)
  }

  railsFor({ conductanceSPerKm: siemensPerKm }: Demand): Rails {
    for (const known of this.ballasts) if (known.siemensPerKm === siemensPerKm) return known.rails
    const rails = railsOf(this.model, siemensPerKm)
    this.ballasts.push({ siemensPerKm, rails })
    return rails
  }

  performance(taps: Taps): Performance {
    const found = { feedTapV: taps.feedTapV, receiverRatio: taps.receiverRatio } as Performance
    let least = Infinity
    for (const demand of this.demands) {
      const value = this.worst(demand, taps, found)
      if (demand.limit !== undefined) least = Math.min(least, cover(value, demand.operator, demand.limit))
    }
    // A margin that is not a number counts as the worst of all.
    found.margin = Number.isFinite(least) ? least - 1 : -Infinity
    return found
  }

  /** Finds one figure over all the states, and files it. */
  private worst(demand: Demand, taps: Taps, found: Found & Pick<Performance, 'limitShuntAtM'>): number {
    const { quantity, supplyV } = demand
    const { measure, stateKey } = QUANTITIES[quantity]
    const rails = this.railsFor(demand)
    const isShunt = quantity === 'limitShuntOhm'
    const sign = demand.operator === '>=' ? 1 : -1
    let lowest = Infinity
    let worstState = BALANCED
    let atM = 0
    for (const state of this.states) {
      const value = sign * measure(rails.set(taps, state), supplyV)
      if (value < (isShunt ? lowest * CLEARLY_LOWER : lowest)) {
        worstState = state
        if (isShunt) atM = rails.shuntAtM
      }
      // A NaN gets in and stays: it must reach the check, which never passes one.
      lowest = Math.min(lowest, value)
    }
    const unset = isShunt && lowest === Infinity
    found[quantity] = unset ? null : sign * lowest
    if (isShunt) found.limitShuntAtM = unset ? null : atM
    found[stateKey] = worstState
    return sign * lowest
  }
}
