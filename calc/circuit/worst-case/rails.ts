import type { Taps } from '../model'
import type { State } from '../states'
import type { Wave } from './span'

/** A circuit on one ballast. Set it to its taps and a state, then read it at any supply voltage. */
export interface Rails {
  set(taps: Taps, state: State): this
  /** The size of each relay's voltage on a clear track. */
  relaysV(supplyV: number): number[]
  /** The least voltage that counts towards pick-up: for a two-element relay, only the part in its ideal phase. */
  effectiveRelayV(supplyV: number): number
  /** Across the rails, on a clear track. */
  railsV(supplyV: number): { feed: number; receiver: number }
  /** Through an axle across the rails at the receiver. */
  axleCurrentA(supplyV: number): number
  /** What the feed draws with the rails shorted at its end. */
  shortedVa(supplyV: number): number
  /** The least along the rails. Infinity when the relay is down already. */
  limitShuntOhm(supplyV: number): number
  /** After `limitShuntOhm`: where it lies. */
  readonly shuntAtM: number
  limitShuntAt(supplyV: number, atM: number): number
  /** What the feed must deliver to put 1 V across the receiver, with a further conductance `axleS` beside it. */
  waveAtFeed(axleS: number): Wave
  /** The square of the lowest relay's voltage, for that 1 V on a clear track. */
  gainSquared(): number
}
