import { after, farFrom, pendingMove, STATIONS, Y_TO_X, type BlockState, type Move, type StationName } from './reversal'

export interface TestStep {
  move: Move
  /** False for an attempt that must have no effect. */
  takesEffect: boolean
  state: BlockState
}

export function attempt(state: BlockState, move: Move): TestStep {
  const next = after(state, move)
  return { move, takesEffect: next !== null, state: next ?? state }
}

/** One reversal towards `asker`, with the attempts that must fail before and after it. */
function script(asker: StationName): Move[] {
  const giver = farFrom(asker)
  return [
    { event: 'clearSignal', station: asker },
    { event: 'occupy' },
    { event: 'request', station: asker },
    { event: 'vacate' },
    { event: 'request', station: asker },
    { event: 'consent', station: giver },
    { event: 'clearSignal', station: giver },
    { event: 'clearSignal', station: asker },
    { event: 'cancelSignal', station: asker },
  ]
}

/** From the block set Y to X: there and back again, with every relay's move as a step of its own. */
export function reversalTestSequence(): TestStep[] {
  const steps: TestStep[] = []
  let state = Y_TO_X
  for (const act of STATIONS.flatMap(script)) {
    for (let move: Move | undefined = act; move; move = pendingMove(state)) {
      const step = attempt(state, move)
      steps.push(step)
      state = step.state
    }
  }
  return steps
}

/** The move that would carry a reversal on from this state, or begin one. */
export function nextInReversal(state: BlockState): Move | undefined {
  const acts = (['consent', 'request'] as const).flatMap((event) => STATIONS.map((station) => ({ event, station })))
  return pendingMove(state) ?? acts.find((move) => after(state, move))
}
