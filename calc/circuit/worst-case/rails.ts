import type { Position, Taps } from '../model'
import type { State } from '../states'
import type { Wave } from './span'

/** A circuit on one ballast. Set it to its taps and a state, then read it at any supply voltage. */
export interface Rails {
  set(taps: Taps, state: State): this
  /** The size of each relay's voltage on a clear track, the main one first. */
  relaysV(supplyV: number): number[]
  /** What counts towards pick-up: for a two-element relay, only the part in its ideal phase. */
  effectiveRelaysV(supplyV: number): number[]
  /** The least of those. */
  effectiveRelayV(supplyV: number): number
  /** Across the rails, on a clear track. */
  railsV(supplyV: number): { feed: number; receivers: number[] }
  /** Through an axle across the rails at the receiver. */
  axleCurrentA(supplyV: number): number
  /** What the feed draws with the rails shorted at its end. */
  shortedVa(supplyV: number): number
  /** The most that it draws, shorted anywhere or not. Only rails that are solved as a tree can tell. */
  highestVa?(supplyV: number): number
  /**
   * The least anywhere on the rails. Infinity when a relay is down already. A result above `soughtUnder` may be left
   * too high.
   */
  limitShuntOhm(supplyV: number, soughtUnder?: number): number
  /** After `limitShuntOhm`: where it lies. */
  readonly shuntAtM: number
  readonly shuntOn: Position['on']
  limitShuntAt(supplyV: number, position: Position): number
  /** What the feed must deliver to put 1 V across the receiver, with a further conductance `axleS` beside it. */
  waveAtFeed(axleS: number): Wave
  /** The square of the lowest relay's voltage, for that 1 V on a clear track. */
  gainSquared(): number
}
