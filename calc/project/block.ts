import type { KmPoint } from './distance'
import type { Reasons } from './reasons'

/** A direction of travel, by the way that the kilometres run. */
export const DIRECTIONS = ['rising', 'falling'] as const
export type Direction = (typeof DIRECTIONS)[number]

export const SIGNAL_ROLES = ['block', 'protection', 'departure'] as const
export type SignalRole = (typeof SIGNAL_ROLES)[number]

/** A main (1st category) signal. Its joint is the first circuit end on its track at or past it. */
export interface Signal {
  id: string
  track?: string
  at?: KmPoint
  direction?: Direction
  role?: SignalRole
  /** Present where an overlap (ricoprimento) is required. `circuit` is the id of a circuit or of an overlay. */
  overlap?: { releaseAt?: KmPoint; circuit?: string }
  /** Before a yellow or a yellow-green it shows flashing yellow, not green. CT 1982 leaves that to the designer. */
  flashingYellow?: boolean
  reasons?: Reasons
}

/** An audio-frequency circuit laid over those of the block. */
export interface Overlay {
  id: string
  track?: string
  from?: KmPoint
  to?: KmPoint
  carrierHz?: number
  codeHz?: number
  modulationHz?: number
  shuntOhm?: number
  immunityMa?: number
  endToleranceM?: number
  reasons?: Reasons
}

/** The cable that carries the block's supply along the line. */
export interface Feeder {
  /** Nominal, at the sending end. */
  voltageV?: number
  /** Whether the centre of the supply transformer's secondary is earthed. */
  centreEarthed?: boolean
}

/** The parts of a project that CT 1982 governs, besides its track circuits. */
export interface BlockParts {
  signals?: Signal[]
  overlays?: Overlay[]
  feeder?: Feeder
}

/** From one point to another for a train in that direction. Negative when the second is behind the first. */
export function aheadMm(direction: Direction, fromMm: number, toMm: number): number {
  return direction === 'rising' ? toMm - fromMm : fromMm - toMm
}

export function usesBlock({ signals = [], overlays = [], feeder }: BlockParts): boolean {
  return signals.length > 0 || overlays.length > 0 || feeder !== undefined
}
