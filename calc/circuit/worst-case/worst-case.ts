import { tapsOf, type CircuitModel, type Position, type Taps } from '../model'
import { BALANCED, statesOf, type State } from '../states'
import { BranchedRails } from '../tree/rails'
import { cover, QUANTITIES, type Demand, type Quantity } from './quantities'
import type { Rails } from './rails'
import { StraightRails } from './shunt'

type Found = Partial<Record<Quantity, number | null> & Record<(typeof QUANTITIES)[Quantity]['stateKey'], State>>

/** How a circuit does on one setting of its taps: each figure at its worst, with the state that makes it so. */
export interface Performance extends Taps, Found {
  /** Null when the relay holds in no state, so that there is nothing for a shunt to drop. */
  limitShuntOhm: number | null
  limitShuntAtM: number | null
  /** The branch that it lies on, or null. Left out for plain track. */
  limitShuntOn?: Position['on']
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
  return model.branches?.length ? new BranchedRails(model, siemensPerKm) : new StraightRails(model, siemensPerKm)
}

/** One circuit and what is demanded of it, ready to be solved on any taps. */
export class WorstCase {
  private readonly ballasts: { siemensPerKm: number; rails: Rails }[] = []

  constructor(
    readonly model: CircuitModel,
    readonly demands: readonly Demand[],
    readonly states: readonly State[] = statesOf(model),
  ) {}

  railsFor({ conductanceSPerKm: siemensPerKm }: Demand): Rails {
    for (const known of this.ballasts) if (known.siemensPerKm === siemensPerKm) return known.rails
    const rails = railsOf(this.model, siemensPerKm)
    this.ballasts.push({ siemensPerKm, rails })
    return rails
  }

  performance(taps: Taps): Performance {
    const found = tapsOf(taps) as Performance
    let least = Infinity
    for (const demand of this.demands) {
      const value = this.worst(demand, taps, found)
      if (demand.limit !== undefined) least = Math.min(least, cover(value, demand.operator === '>=', demand.limit))
    }
    // A margin that is not a number counts as the worst of all.
    found.margin = Number.isFinite(least) ? least - 1 : -Infinity
    return found
  }

  /**
   * A figure that the margin cannot exceed, from the states in which other taps were worst. It stops at the first
   * demand that brings it under `floor`.
   */
  ceiling(taps: Taps, worstStates: readonly (readonly State[])[], floor: number): number {
    let least = Infinity
    for (let index = this.demands.length - 1; index >= 0 && !(least - 1 < floor); index--) {
      const demand = this.demands[index] as Demand
      const { quantity, supplyV, operator, limit } = demand
      if (limit === undefined) continue
      const rails = this.railsFor(demand)
      for (const state of worstStates[index] ?? []) {
        const value = QUANTITIES[quantity].measure(rails.set(taps, state), supplyV, Infinity)
        least = Math.min(least, cover(value, operator === '>=', limit))
      }
    }
    return Number.isNaN(least) ? -Infinity : least - 1
  }

  /** Finds one figure over all the states, and files it. */
  private worst(
    demand: Demand,
    taps: Taps,
    found: Found & Pick<Performance, 'limitShuntAtM' | 'limitShuntOn'>,
  ): number {
    const { quantity, supplyV } = demand
    const { measure, stateKey, estimate } = QUANTITIES[quantity]
    const rails = this.railsFor(demand)
    const isShunt = quantity === 'limitShuntOhm'
    const sign = demand.operator === '>=' ? 1 : -1
    let lowest = Infinity
    let worstState = BALANCED
    let atM = 0
    let on: Position['on'] = null
    let reversed: boolean | undefined
    for (const state of this.states) {
      // A short at the feed hides every bond, so only the direction counts.
      if (estimate === 'feed' && state.reversed === reversed) continue
      reversed = state.reversed
      const value = sign * measure(rails.set(taps, state), supplyV, sign * lowest)
      if (value < (isShunt ? lowest * CLEARLY_LOWER : lowest)) {
        worstState = state
        atM = rails.shuntAtM
        on = rails.shuntOn
      }
      // A NaN gets in and stays: it must reach the check, which never passes one.
      lowest = Math.min(lowest, value)
    }
    const unset = isShunt && lowest === Infinity
    found[quantity] = unset ? null : sign * lowest
    if (isShunt) found.limitShuntAtM = unset ? null : atM
    if (isShunt && this.model.branches) found.limitShuntOn = on
    found[stateKey] = worstState
    return sign * lowest
  }
}
