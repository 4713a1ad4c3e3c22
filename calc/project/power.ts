import type { KmPoint } from './distance'

// What a project says of its trains and of the block's feeder. Any figure may be missing while it is being typed.

/** The nominal voltage of Italy's direct-current lines, at which a train's power becomes its current. */
export const LINE_V = 3000

/** The trains of one running line. */
export interface Traffic {
  track?: string
  /** The most that one train draws. */
  peakA?: number
  /** A train's RMS current over its run. */
  meanA?: number
  speedKmh?: number
  headwayMin?: number
}

/** The figures of the direct-current network. */
export interface Traction {
  /** Of one substation, with its connections to the line. */
  substationOhm?: number
  /** Of one rail, to direct current. */
  railOhmPerKm?: number
  /** The difference between the two rails' currents, over their sum. */
  unbalancePercent?: number
  source?: string
  confirmed?: boolean
}

export interface Cabinet {
  id: string
  at?: KmPoint
  /** All that it draws besides track circuits. */
  otherLoadVa?: number
}

/** A length of the block's feeder cable, which supplies the cabinets between its ends. */
export interface FeederRun {
  id: string
  /** The end that it is fed from. */
  from?: KmPoint
  to?: KmPoint
  sectionMm2?: number
  /** 1 or 3. */
  phases?: number
  /** It may be fed from `to` instead. */
  eitherEnd?: boolean
}

export interface PowerParts {
  traffic?: Traffic[]
  traction?: Traction
  cabinets?: Cabinet[]
  feederRuns?: FeederRun[]
}
