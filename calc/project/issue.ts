import type { KmPoint } from './distance'

/** A circuit as a report stated it. Its results are those that were printed, whatever a later version would find. */
export interface StatedCircuit {
  id: string
  track?: string
  from?: KmPoint
  to?: KmPoint
  lengthM?: number
  feedCableM?: number
  receiverCableM?: number
  bond?: string
  /** It holds the resonant bond of a substation. */
  substationBond?: boolean
  feedTapV?: number
  /** The main receiver's, then those of the branches. */
  ratios?: number[]
  /** Where each branch ends, by its id. Left out for a branch that no kilometres place. */
  branchEnds?: Record<string, KmPoint>
  verdict?: string
  /** A digest of its other inputs. */
  otherData?: string
}

/** A signal, a substation or any other item that has a kilometric point. */
export interface StatedPlace {
  /** The key of its list. */
  list: string
  name: string
  at: KmPoint
  /** A digest of its other fields. */
  otherData?: string
}

/** What an issued report stated, as far as the next one needs it to tell what changed. No verdict depends on it. */
export interface Issue {
  rev?: string
  date?: string
  verdict?: string
  circuits: StatedCircuit[]
  places?: StatedPlace[]
  /** A digest of each other part of the project, by its field. Places are left out of it. */
  otherData?: Record<string, string>
}
