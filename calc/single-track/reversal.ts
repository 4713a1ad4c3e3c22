// The reversal of the block's direction, from the text of SBA2 1972. Its drawings are not at hand, so a relay's
// conditions are those that the text names or implies, and no others.

export const STATIONS = ['X', 'Y'] as const
export type StationName = (typeof STATIONS)[number]

/** What a station's apparatus remembers. Its other relays only follow from this and from the far station. */
interface Apparatus {
  /** Request, slow to drop. */
  rc: boolean
  /** Indication of the far station's request. */
  r: boolean
  /** The combinator is reversed, which is its position for departures. */
  c: boolean
  /** Stabilised: the direction is confirmed for departure. */
  z: boolean
  /** The far station is set for departure (Ya), or for arrival (Yb). */
  ya: boolean
  yb: boolean
  /** The departure signal is clear. */
  signal: boolean
}

export interface BlockState extends Record<StationName, Apparatus> {
  occupied: boolean
}

export interface Relays extends Apparatus {
  /** The repeaters of Z, which set the interlocking for departure and for arrival. */
  zcp: boolean
  zca: boolean
}

export function relaysAt(state: BlockState, station: StationName): Relays {
  const apparatus = state[station]
  return { ...apparatus, zcp: apparatus.c && apparatus.z, zca: !apparatus.c && !apparatus.z }
}

export const farFrom = (station: StationName): StationName => (station === 'X' ? 'Y' : 'X')

const AT_REST: Apparatus = { rc: false, r: false, c: false, z: false, ya: false, yb: false, signal: false }

/** Point a): the block is set from Y to X. */
export const Y_TO_X: BlockState = {
  X: { ...AT_REST, ya: true },
  Y: { ...AT_REST, c: true, z: true, yb: true },
  occupied: false,
}

export interface Transition {
  /** Relays move by themselves; the rest is someone's act, or the end of a relay's delay. */
  by: 'relay' | 'hand'
  when(here: Relays, far: Relays, clear: boolean): boolean
  sets: Partial<Apparatus>
}

/** Point b) in its order, then what may happen besides. */
export const TRANSITIONS = {
  // The text has Rc held only by its delay once Ya drops, so Ya is among its conditions.
  request: { by: 'hand', when: (here, _, clear) => here.zca && here.ya && !here.rc && clear, sets: { rc: true } },
  hearRequest: { by: 'relay', when: (here, far) => far.rc && !here.r, sets: { r: true } },
  consent: { by: 'hand', when: (here, _, clear) => here.r && here.c && clear, sets: { c: false } },
  setArrival: { by: 'relay', when: (here) => !here.c && here.z, sets: { z: false } },
  hearArrival: { by: 'relay', when: (here, far) => far.zca && !here.yb, sets: { yb: true } },
  changeOver: { by: 'relay', when: (here) => here.rc && here.yb && !here.c, sets: { c: true } },
  setDeparture: { by: 'relay', when: (here, _, clear) => here.c && !here.z && clear, sets: { z: true, rc: false } },
  hearDeparture: { by: 'relay', when: (here, far, clear) => far.zcp && !here.ya && clear, sets: { ya: true } },

  clearSignal: { by: 'hand', when: (here, _, clear) => here.zcp && !here.signal && clear, sets: { signal: true } },
  cancelSignal: { by: 'hand', when: (here) => here.signal, sets: { signal: false } },
  requestLapses: { by: 'hand', when: (here) => here.rc, sets: { rc: false } },
} as const satisfies Record<string, Transition>

export type StationEvent = keyof typeof TRANSITIONS
export type Transitions = Record<StationEvent, Transition>

/** The section may become occupied at any moment: by a train, a stray vehicle or a fault. */
export type Move = { event: StationEvent; station: StationName } | { event: 'occupy' | 'vacate'; station?: undefined }

export const MOVES: readonly Move[] = [
  ...(Object.keys(TRANSITIONS) as StationEvent[]).flatMap((event) => STATIONS.map((station) => ({ event, station }))),
  { event: 'occupy' },
  { event: 'vacate' },
]

/** A relay that has lost its feed drops at once, and so does a signal. */
function settled(state: BlockState): BlockState {
  const at = (station: StationName): Apparatus => {
    const [{ zcp, zca: _, ...here }, far] = [relaysAt(state, station), relaysAt(state, farFrom(station))]
    const signal = here.signal && zcp && !state.occupied
    return { ...here, r: here.r && far.rc, ya: here.ya && far.zcp, yb: here.yb && far.zca, signal }
  }
  return { X: at('X'), Y: at('Y'), occupied: state.occupied }
}

/** The state after a move, or null when the move has no effect. */
export function after(state: BlockState, move: Move, transitions: Transitions = TRANSITIONS): BlockState | null {
  const { event, station } = move
  if (station === undefined) {
    const occupied = event === 'occupy'
    return occupied === state.occupied ? null : settled({ ...state, occupied })
  }
  const { when, sets } = transitions[event]
  if (!when(relaysAt(state, station), relaysAt(state, farFrom(station)), !state.occupied)) return null
  return settled({ ...state, [station]: { ...state[station], ...sets } })
}

/** The relay that moves next by itself, if any. */
export function pendingMove(state: BlockState): Move | undefined {
  return MOVES.find((move) => move.station && TRANSITIONS[move.event].by === 'relay' && after(state, move))
}

/** The station that may send trains. None during a reversal. */
export function departureFrom(state: BlockState): StationName | undefined {
  return STATIONS.find((station) => relaysAt(state, station).zcp)
}

/** Both stations are set for arrival, and neither is asking: a request lapsed after consent. */
export function isStranded(state: BlockState): boolean {
  return STATIONS.every((station) => !state[station].c && !state[station].rc)
}
