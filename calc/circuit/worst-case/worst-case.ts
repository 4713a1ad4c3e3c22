import { Limits, type Low } from '../limits/search'
import { axesOf, hasCapacitance, modelIn, type Variation } from '../limits/variation'
import { isTree, tapsOf, type CircuitModel, type Position, type Taps } from '../model'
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
  /** The place of the short with which `feedHighestVa` is drawn. Null for a clear track. */
  feedHighestAt?: Position | null
  /** The least `cover` among the demands that have a limit, less 1. */
  margin: number
}

/** A figure at its worst, with its sign turned where the highest is the worst, and where a shunt then stands. */
interface Worst extends Low, Position {}

/** A symmetrical circuit has its worst shunt twice over. Rounding must not choose which of the two is shown. */
const CLEARLY_LOWER = 1 - 1e-12

export function railsOf(model: CircuitModel, siemensPerKm: number): Rails {
  return isTree(model) ? new BranchedRails(model, siemensPerKm) : new StraightRails(model, siemensPerKm)
}

/** All that may vary when a demand is sought: the figures that can move it, and any range of ballast. */
export function limitsOn(
  model: CircuitModel,
  { quantity, conductanceSPerKm: stated, toSPerKm = stated }: Demand,
): Limits {
  const axes = axesOf(model, QUANTITIES[quantity].figures)
  const [low, high] = [Math.min(stated, toSPerKm), Math.max(stated, toSPerKm)]
  if (low < high) axes.push({ key: 'conductanceSPerKm', low, high, stated })
  return new Limits(axes, hasCapacitance(model))
}

/** One circuit and what is demanded of it, ready to be solved on any taps. */
export class WorstCase {
  private readonly ballasts: { siemensPerKm: number; rails: Rails }[] = []
  /** These two are kept from one setting of the taps to the next. */
  private limits?: Map<Demand, Limits>
  private varied?: Map<Variation, Rails>

  constructor(
    readonly model: CircuitModel,
    readonly demands: readonly Demand[],
    readonly states: readonly State[] = statesOf(model),
  ) {}

  /** A variation belongs to one demand. `once` says that it will not be asked for again. */
  railsFor(demand: Demand, variation?: Variation, once = false): Rails {
    if (variation || demand.quantity === 'feedHighestVa') return this.variedRails(demand, variation ?? demand, once)
    const { conductanceSPerKm: siemensPerKm } = demand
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
      for (const state of worstStates[index] ?? []) {
        const rails = this.railsFor(demand, state.variation).set(taps, state)
        const value = QUANTITIES[quantity].measure(rails, supplyV, Infinity)
        least = Math.min(least, cover(value, operator === '>=', limit))
      }
    }
    return Number.isNaN(least) ? -Infinity : least - 1
  }

  private variedRails({ quantity, conductanceSPerKm }: Demand, variation: Variation, once: boolean): Rails {
    let rails = (this.varied ??= new Map()).get(variation)
    if (rails) return rails
    const model = modelIn(this.model, variation)
    const siemensPerKm = variation.conductanceSPerKm ?? conductanceSPerKm
    rails = quantity === 'feedHighestVa' ? new BranchedRails(model, siemensPerKm) : railsOf(model, siemensPerKm)
    if (!once) this.varied.set(variation, rails)
    return rails
  }

  /** Undefined where there is nothing to search: no tolerance, and one ballast. */
  private limitsFor(demand: Demand): Limits | undefined {
    if (!this.model.equipment.tolerancePercent && demand.toSPerKm === undefined) return undefined
    let limits = (this.limits ??= new Map()).get(demand)
    if (!limits) this.limits.set(demand, (limits = limitsOn(this.model, demand)))
    return limits
  }

  /** Finds one figure over all the states and within the limits, and files it. */
  private worst(demand: Demand, taps: Taps, found: Found & Partial<Performance>): number {
    const { quantity } = demand
    const states = quantity === 'feedShortedVa' ? firstEachWay(this.states) : this.states
    const { value, state, on, atM } =
      this.limitsFor(demand)?.lowest(states, (variation, among) => this.inStates(demand, taps, among, variation)) ??
      this.inStates(demand, taps, states)
    const figure = demand.operator === '>=' ? value : -value
    found[QUANTITIES[quantity].stateKey] = state
    if (quantity !== 'limitShuntOhm') found[quantity] = figure
    else {
      found.limitShuntOhm = value === Infinity ? null : figure
      found.limitShuntAtM = value === Infinity ? null : atM
      if (this.model.branches) found.limitShuntOn = on
    }
    if (quantity === 'feedHighestVa') found.feedHighestAt = Number.isNaN(atM) ? null : { on, atM }
    return figure
  }

  private inStates(demand: Demand, taps: Taps, states: readonly State[], variation?: Variation): Worst {
    const { quantity, supplyV } = demand
    const { measure } = QUANTITIES[quantity]
    const rails = this.railsFor(demand, variation, variation && !this.limitsFor(demand)?.corners.includes(variation))
    const sign = demand.operator === '>=' ? 1 : -1
    const clearly = quantity === 'limitShuntOhm' ? CLEARLY_LOWER : 1
    const worst: Worst = { value: Infinity, state: states[0] ?? BALANCED, on: null, atM: 0 }
    for (const state of states) {
      const value = sign * measure(rails.set(taps, state), supplyV, sign * worst.value)
      if (value < worst.value * clearly) {
        worst.state = state
        worst.atM = rails.shuntAtM
        worst.on = rails.shuntOn
      }
      // A NaN gets in and stays: it must reach the check, which never passes one.
      worst.value = Math.min(worst.value, value)
    }
    return worst
  }
}

/** A short at the feed hides every bond, so only the direction of working counts. */
function firstEachWay(states: readonly State[]): State[] {
  return states.filter(({ reversed }, at) => reversed !== states[at - 1]?.reversed)
}
