import type { KmPoint } from './distance'
import type { Reasons } from './reasons'

export const CROSSING_SCHEMES = ['V303', 'V308'] as const
export type CrossingScheme = (typeof CROSSING_SCHEMES)[number]

export interface Crossing {
  id: string
  at?: KmPoint
  /** To the next main (1st category) signal. Where the two directions differ, the shorter. */
  nextSignalM?: number
  /** The id of the circuit or overlay that must be clear for its release. */
  releaseCircuit?: string
  reasons?: Reasons
}

/** Level crossings worked by one installation (Circ. 351/1984). */
export interface CrossingGroup {
  id: string
  scheme?: CrossingScheme
  /** The reference of the authorisation to exceed the limits of one installation. */
  authorisation?: string
  longestTrainM?: number
  /** Its place in order from the station, and the station's topographic point for its stretch: for the panel name. */
  systemNumber?: number
  stationPoint?: number
  crossings: Crossing[]
}

/** A key bench (banco A.D.M.), or an electric interlocking with levers or with push buttons. */
export const INTERLOCKINGS = ['keyBench', 'levers', 'pushButtons'] as const
export const BLOCK_KINDS = ['manualBlock', 'automaticBlock'] as const

/** A station where a double track narrows to one during works (Circ. 43/1964). */
export interface SingleLineStation {
  /** Its name. */
  id: string
  interlocking?: (typeof INTERLOCKINGS)[number]
  /** It is a junction on the side of the closed track. */
  junction?: boolean
  blockKind?: (typeof BLOCK_KINDS)[number]
  /** It has a further crossover between its running lines. */
  crossover?: boolean
  /** The ids of the measures that have been ticked off. */
  ticked?: string[]
}

/** The parts of a project that belong to a single track, permanent or temporary. */
export interface SingleTrackParts {
  crossingGroups?: CrossingGroup[]
  singleLineWorking?: SingleLineStation[]
}

/** A group that says nothing of an installation is a plain list of crossings, to which Circ. 351/1984 does not apply. */
export function isInstallation({
  scheme,
  longestTrainM,
  authorisation,
  systemNumber,
  crossings,
}: CrossingGroup): boolean {
  const isReleased = crossings.some(({ releaseCircuit }) => releaseCircuit !== undefined)
  return isReleased || (scheme ?? longestTrainM ?? authorisation ?? systemNumber) !== undefined
}
