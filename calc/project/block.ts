import type { KmPoint } from './distance'

export interface Signal {
  id: string
  track?: string
  at?: KmPoint
  direction?: 'rising' | 'falling'
  role?: 'block' | 'protection' | 'departure'
  /** Present where an overlap (ricoprimento) is required. */
  overlap?: { releaseAt?: KmPoint; circuit?: string }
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
}

/** The parts of a project that CT 1982 governs, besides its track circuits. */
export interface BlockParts {
  signals?: Signal[]
  overlays?: Overlay[]
}
