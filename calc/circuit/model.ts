import type { Branch, CircuitKind } from '../project/circuit'
import type { EquipmentSet, Impedance } from '../project/equipment'

/** A set states its feed taps at this supply, and its impedances at this frequency. */
export const NOMINAL_SUPPLY_V = 150
export const NOMINAL_FREQUENCY_HZ = 50

/** A place on a circuit's rails: metres from the `from` end of the main run, or from the root of a branch. */
export interface Position {
  /** The branch's id. Null for the main run. */
  on: string | null
  atM: number
}

/** A length of the same rails, joined in parallel at its position. */
export interface BranchModel extends Position {
  id: string
  lengthM: number
  end: NonNullable<Branch['end']>
  receiverCableM: number
}

/** Where the bonds' centres are earthed, which decides how much current passes a broken rail. */
export interface Earthing {
  /** Along the track from each end, to the nearest cross bond or substation. Null when there is none that way. */
  beforeFromM: number | null
  pastToM: number | null
  /** Those on the main run, but for its substation bond. */
  insideM: number[]
}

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
  /** The size of a substation's resonant bond, with no traction unbalance and under it. */
  substationBondOhm?: { balanced: number; unbalanced: number }
  /** Cross bonds away from any joint. Each has a bond across the rails, like those at the ends. Left out for none. */
  crossBondsAtM?: number[]
  reversible: boolean
  /** Left out for plain track. */
  branches?: BranchModel[]
  /** Left out when broken rails are not studied. */
  earthing?: Earthing
}

export interface Taps {
  feedTapV: number
  receiverRatio: number
  /** Of the further receivers, as their branches are listed. */
  branchRatios?: number[]
}

/** A whole setting and nothing else, from a regulation for instance. */
export function tapsOf({ feedTapV, receiverRatio, branchRatios }: Taps): Taps {
  return branchRatios ? { feedTapV, receiverRatio, branchRatios } : { feedTapV, receiverRatio }
}

/** A further receiver whose ratio is not given is set as the main one is. */
export function branchRatio({ receiverRatio, branchRatios }: Taps, index: number): number {
  return branchRatios?.[index] ?? receiverRatio
}

export function furtherReceivers({ branches = [] }: CircuitModel): BranchModel[] {
  return branches.filter(({ end }) => end === 'receiver')
}

/** The run at whose end each receiver stands, the main one first. */
export function receiverRuns(model: CircuitModel): Position['on'][] {
  return [null, ...furtherReceivers(model).map(({ id }) => id)]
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

/** Whether its rails are solved as a tree, and not as a chain between two ends. */
export function isTree({ branches, crossBondsAtM }: CircuitModel): boolean {
  return Boolean(branches?.length) || crossBondsAtM !== undefined
}
