import type { CircuitKind } from '../project/circuit'
import type { EquipmentSet, Impedance } from '../project/equipment'

/** A set states its feed taps at this supply, and its impedances at this frequency. */
export const NOMINAL_SUPPLY_V = 150
export const NOMINAL_FREQUENCY_HZ = 50

/** All that the electrical results of a circuit depend on, but its taps. Positions run from its `from` end. */
export interface CircuitModel {
  kind: CircuitKind
  coded: boolean
  lengthM: number
  equipment: EquipmentSet
  /** Of the bond at each end, balanced. */
  bondOhm: Impedance | null
  /** The cable at the `from` end. It stays there when feed and receiver change ends. */
  feedCableM: number
  receiverCableM: number
  substationBondAtM: number | null
  reversible: boolean
}

export interface Taps {
  feedTapV: number
  receiverRatio: number
}

/** The lengths of the cables that serve the feed and the receiver, in one direction of working. */
export function cablesM(model: CircuitModel, reversed: boolean): { feed: number; receiver: number } {
  return reversed
    ? { feed: model.receiverCableM, receiver: model.feedCableM }
    : { feed: model.feedCableM, receiver: model.receiverCableM }
}

/** Turns a position from the `from` end into one from the feed, and back. */
export function fromFeedM(model: CircuitModel, reversed: boolean, atM: number): number {
  return reversed ? model.lengthM - atM : atM
}
