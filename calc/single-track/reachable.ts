import { after, MOVES, relaysAt, STATIONS, TRANSITIONS, Y_TO_X, type BlockState, type Transitions } from './reversal'

export interface ReversalProof {
  states: number
  moves: number
  /** States in which both stations could clear a departure. */
  opposedDepartures: number
  /** Moves that, with the section occupied, make a request, give consent, or set a station for departure. */
  reversalsWhileOccupied: number
}

function advancesReversal(before: BlockState, next: BlockState): boolean {
  return STATIONS.some((station) => {
    const [was, is] = [relaysAt(before, station), relaysAt(next, station)]
    return (is.rc && !was.rc) || (was.c && !is.c) || (is.zcp && !was.zcp)
  })
}

/** Tries every move in every state that can be reached, relays and people acting in any order. */
export function exploreReversal(transitions: Transitions = TRANSITIONS): ReversalProof {
  const proof: ReversalProof = { states: 0, moves: 0, opposedDepartures: 0, reversalsWhileOccupied: 0 }
  const found = new Map([[JSON.stringify(Y_TO_X), Y_TO_X]])
  // A map's iterator also visits what is added on the way.
  for (const state of found.values()) {
    proof.states++
    if (STATIONS.every((station) => relaysAt(state, station).zcp)) proof.opposedDepartures++
    for (const move of MOVES) {
      const next = after(state, move, transitions)
      if (!next) continue
      proof.moves++
      if (state.occupied && advancesReversal(state, next)) proof.reversalsWhileOccupied++
      found.set(JSON.stringify(next), next)
    }
  }
  return proof
}
