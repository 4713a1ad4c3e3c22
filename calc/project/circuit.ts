import type { KmPoint } from './distance'
import type { Reasons } from './reasons'

export const CIRCUIT_KINDS = ['line', 'station'] as const
export type CircuitKind = (typeof CIRCUIT_KINDS)[number]

/** From the lightest to the heaviest. */
export const BOND_TYPES = ['CI.180', 'CI.300', 'CI.500'] as const
export type BondType = (typeof BOND_TYPES)[number]

export interface RailCurrents {
  threeMinutes?: number
  twentyMinutes?: number
  permanent?: number
}

/** One day's readings in the field. */
export interface Measured {
  /** `2026-12-21`. */
  date?: string
  supplyV?: number
  relayV?: number
  limitShuntOhm?: number
  axleCurrentA?: number
  codeOnMs?: number
  codeOffMs?: number
  frequencyHz?: number
  distortionPercent?: number
}

export const BRANCH_ENDS = ['open', 'bond', 'receiver'] as const

/** A length of a circuit's rails that leaves at a set of points. Its figures may be missing while it is being typed. */
export interface Branch {
  /** Unique in the circuit, such as the number of the points. */
  id: string
  /** The branch that it leaves. Left out, it leaves the main run. */
  on?: string
  /** From the circuit's `from` end, or from the root of the branch that it is `on`. */
  atM?: number
  /** To its insulated joints. */
  lengthM?: number
  /** A `receiver` has a bond too. */
  end?: (typeof BRANCH_ENDS)[number]
  receiverRatio?: number
  receiverCableM?: number
  /** The id of the circuit past its joints. */
  leadsTo?: string
}

/** A track circuit (c.d.b.). `docs/file-format.md` gives the meaning of each field. */
export interface Circuit {
  id: string
  kind: CircuitKind
  from?: KmPoint
  to?: KmPoint
  lengthM?: number
  track?: string
  station?: string
  /** A station circuit off the running lines. */
  secondary?: boolean
  speedKmh?: number
  permanentOccupation?: boolean
  installation?: 'new' | 'adapted'
  substationDistanceM?: number
  /** 0 where the track is not electrified. */
  catenaryMm2?: number
  /** `none` for a single-rail circuit. */
  bond?: BondType | 'none'
  unbalanceA?: number
  railCurrentA?: RailCurrents
  equipment?: string
  feedTapV?: number
  receiverRatio?: number
  feedCableM?: number
  receiverCableM?: number
  /** The section of its cables, whose resistance then stands for its equipment set's. */
  cableMm2?: number
  /** Where its cables end: the id of a cabinet, or any other name, such as a relay room's. */
  feedCabinet?: string
  receiverCabinet?: string
  /** From the `from` end. `null` says that there is none, even with a substation inside the circuit. */
  substationBondAtM?: number | null
  reversible?: boolean
  /** How many sets of points it holds, as a list states it. Each needs a branch. */
  points?: number
  branches?: Branch[]
  coding?: 'coded' | 'fixed'
  stretch?: string
  supply?: string
  receiverIn?: 'station' | 'lineside'
  measured?: Measured
  /** The design that `measured` was taken on, as a visit's `design`. It is written when that design first changes. */
  measuredOn?: string
  note?: string
  reasons?: Reasons
  /**
   * Text that was typed into a field and could not be read, by field path. It is kept so that no work is lost, and
   * the circuit is not verified until it is mended.
   */
  unread?: Record<string, string>
}

/** A line circuit is on a running line, whatever it is marked. */
export function isSecondary({ secondary, kind }: Circuit): boolean {
  return secondary === true && kind === 'station'
}

/** Fixed-current circuits (SBA2 1972) carry no code, and keep their feed end. */
export function isCoded(circuit: Circuit): boolean {
  return circuit.coding === undefined ? !isSecondary(circuit) : circuit.coding === 'coded'
}

export function hasUnreadCells({ unread }: Circuit): boolean {
  return unread !== undefined && Object.keys(unread).length > 0
}
