import type { KmPoint } from './distance'

export interface Crossing {
  id: string
  at?: KmPoint
  nextSignalM?: number
  releaseCircuit?: string
}

/** Level crossings worked by one installation (Circ. 351/1984). */
export interface CrossingGroup {
  id: string
  scheme?: 'V303' | 'V308'
  authorisation?: string
  longestTrainM?: number
  crossings: Crossing[]
}

/** The parts of a project that belong to a single track, permanent or temporary. */
export interface SingleTrackParts {
  crossingGroups?: CrossingGroup[]
}
