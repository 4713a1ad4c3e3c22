import { CONDITIONS, DRY_S_PER_KM, MIN_AXLE_CURRENT_A, WET_S_PER_KM } from '../../rules/track-circuits/requirements'
import type { CircuitModel, Taps } from '../model'
import { BALANCED, statesOf, type State } from '../states'
import { marginBounds } from './bounds'
import { bondsIn, Ends, type Bonds } from './ends'
import { ShuntSearch } from './shunt'
import { Track } from './track'

/** How a circuit does on one pair of taps: each figure at its worst, with the state that makes it so. */
export interface Performance extends Taps {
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
  /** The smallest of value / limit over the requirements that apply, less 1. */
  margin: number
}

/** Ballast conductances other than those of CT 1982, for a study. */
export interface Ballast {
  drySPerKm?: number
  wetSPerKm?: number
}

/** One circuit, ready to be solved on any pair of taps. */
export class WorstCase {
  private readonly wet: Track
  private readonly dry: Track
  private readonly shunts: ShuntSearch
  private readonly bonds: Bonds[]
  private readonly ends = new Ends()

  constructor(
    readonly model: CircuitModel,
    { drySPerKm = DRY_S_PER_KM, wetSPerKm = WET_S_PER_KM }: Ballast = {},
  ) {
    this.wet = new Track(model, wetSPerKm)
    this.dry = new Track(model, drySPerKm)
    this.shunts = new ShuntSearch(this.dry, CONDITIONS[model.kind].highSupplyV)
    this.bonds = statesOf(model).map((state) => bondsIn(model, state))
  }

  performance(feedTapV: number, receiverRatio: number): Performance {
    const { model, wet, shunts, ends } = this
    const { highSupplyV, lowSupplyV } = CONDITIONS[model.kind]
    let shuntOhm = Infinity
    let shuntAtM = 0
    let relayClearV = Infinity
    let axleCurrentA = Infinity
    let feedShortedVa = 0
    let shuntState = BALANCED
    let relayState = BALANCED
    let axleState = BALANCED
    let feedState = BALANCED
    let reversed: boolean | null = null
    // Each comparison is written so that a NaN gets in and stays: it must reach the check, which never passes one.
    for (const bonds of this.bonds) {
      const { state } = bonds
      if (state.reversed !== reversed) {
        reversed = state.reversed
        const shorted = ends.set(model, feedTapV, receiverRatio, reversed).shortedVa(highSupplyV)
        if (shorted > feedShortedVa) feedState = state
        feedShortedVa = Math.max(feedShortedVa, shorted)
      }
      const relay = wet.relayV(ends, bonds, lowSupplyV)
      if (relay < relayClearV) relayState = state
      relayClearV = Math.min(relayClearV, relay)
      const axle = wet.axleCurrentA(ends, bonds, lowSupplyV)
      if (axle < axleCurrentA) axleState = state
      axleCurrentA = Math.min(axleCurrentA, axle)
      const shunt = shunts.lowest(ends, bonds)
      // A symmetrical circuit has its worst case twice over. Rounding must not choose which of the two is shown.
      if (shunt < shuntOhm * (1 - 1e-12)) {
        shuntState = state
        shuntAtM = shunts.atM
      }
      shuntOhm = Math.min(shuntOhm, shunt)
    }
    const holds = shuntOhm !== Infinity
    return {
      feedTapV,
      receiverRatio,
      limitShuntOhm: holds ? shuntOhm : null,
      limitShuntAtM: holds ? shuntAtM : null,
      shuntState,
      relayClearV,
      relayState,
      axleCurrentA,
      axleState,
      feedShortedVa,
      feedState,
      margin: this.margin(shuntOhm, relayClearV, axleCurrentA, feedShortedVa),
    }
  }

  /** Quick upper bounds on the margins of all pairs, from the states that are most often the worst. */
  marginBounds(taps: readonly number[], ratios: readonly number[]): number[] {
    const { wet, dry, bonds } = this
    return marginBounds(wet, bonds[bonds.length - 1] as Bonds, dry, bonds[0] as Bonds, taps, ratios)
  }

  /** The limit shunt at one position, worst over the states. Null where no state sets one. */
  limitShuntAt({ feedTapV, receiverRatio }: Taps, atM: number): number | null {
    let lowest = Infinity
    for (const bonds of this.bonds) {
      const ends = this.ends.set(this.model, feedTapV, receiverRatio, bonds.state.reversed)
      lowest = Math.min(lowest, this.shunts.at(ends, bonds, atM))
    }
    return lowest === Infinity ? null : lowest
  }

  /** A margin that is not a number counts as the worst of all. */
  private margin(shuntOhm: number, relayV: number, axleCurrentA: number, shortedVa: number): number {
    const { kind, coded, equipment } = this.model
    const least = Math.min(
      shuntOhm / CONDITIONS[kind].minShuntOhm,
      relayV / equipment.pickUpV,
      coded ? axleCurrentA / MIN_AXLE_CURRENT_A : Infinity,
      equipment.feedRatingVa === undefined ? Infinity : equipment.feedRatingVa / shortedVa,
    )
    return Number.isFinite(least) ? least - 1 : -Infinity
  }
}
