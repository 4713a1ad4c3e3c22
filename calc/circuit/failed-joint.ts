import { Limits, type Low } from './limits/search'
import { axesOf, CLEAR_TRACK_FIGURES, hasCapacitance, modelIn, type Variation } from './limits/variation'
import type { CircuitModel, Taps } from './model'
import { statesOf, type State } from './states'
import { Phasor } from './tree/phasor'
import { Tree } from './tree/tree'

// With the two bonds' centres linked, one failed joint of R ohms joins two circuits through a series 4 R.

/** One of the two circuits at a joint, in one direction of working. */
export interface Side {
  model: CircuitModel
  taps: Taps
  reversed: boolean
}

export interface JointConditions {
  supplyV: number
  conductanceSPerKm: number
}

export interface RunOver {
  /** The highest resistance of the joint that puts the drop-away voltage on the receiving relay, or 0. */
  ohm: number
  feedingState: State
  receivingState: State
  /** An axle stands at the receiving circuit's feed end. */
  axle: boolean
}

/** A run-over with its sign turned, as the search takes it. `state` is the receiving circuit's. */
interface Coupling extends Low {
  feedingState: State
  axle: boolean
}

/** Two sets vary apart. Each is searched in turn with the other held, until a round gains nothing. */
const MOST_ROUNDS = 4

const statesOn = ({ model, reversed }: Side): State[] => statesOf(model).filter((state) => state.reversed === reversed)

const varied = (side: Side, variation?: Variation): Side => ({ ...side, model: modelIn(side.model, variation) })

const labelled = ({ variation: _, ...state }: State, variation?: Variation): State =>
  variation ? { ...state, variation } : state

function coupling(feeding: Side, receiving: Side, states: readonly State[], conditions: JointConditions): Coupling {
  const { supplyV, conductanceSPerKm } = conditions
  const treeOf = ({ model, taps, reversed }: Side): Tree =>
    new Tree(model, reversed).onBallast(conductanceSPerKm).onTaps(taps)
  const { axleOhm, dropAwayV } = receiving.model.equipment
  const [from, into] = [treeOf(feeding), treeOf(receiving)]
  const sources = statesOn(feeding).map((feedingState) => {
    const { feed, feedVolts } = from.solve(feedingState)
    return { feedingState, across: new Phasor().copy(feed.across), voltsSquared: supplyV ** 2 * feedVolts.squared() }
  })
  let worst: Coupling | undefined
  for (const state of states) {
    for (const axle of [false, true]) {
      const { knot, gain } = into.solve(state, 0, axle ? 1 / axleOhm : 0).lookBack().main
      const gainSquared = (knot.across.squared() * gain.squared()) / dropAwayV ** 2
      for (const { feedingState, across, voltsSquared } of sources) {
        // The relay is at drop-away when the loop's impedance, |Z₁ + Z₂ + 4 R|, has the size √(volts² gain²).
        const x = across.i + knot.across.i
        const value = (across.r + knot.across.r - Math.sqrt(Math.max(0, voltsSquared * gainSquared - x * x))) / 4
        if (!worst || value < worst.value || Number.isNaN(value)) worst = { value, feedingState, state, axle }
      }
    }
  }
  return worst as Coupling
}

/**
 * With the feed of one circuit beside the main receiver of the other, whose own source is at 0 V. Worst over the states,
 * and within the limits: a figure of a set that both circuits use has one value in both.
 */
export function runOver(feeding: Side, receiving: Side, conditions: JointConditions): RunOver {
  const states = statesOn(receiving)
  const resonant = hasCapacitance(feeding.model) || hasCapacitance(receiving.model)
  const [own, other] = [axesOf(receiving.model), axesOf(feeding.model, CLEAR_TRACK_FIGURES)]
  const search = (axes: typeof own, pair: (variation?: Variation) => (Variation | undefined)[]): RunOver => {
    const { value, feedingState, state, axle } = new Limits(axes, resonant).lowest(states, (variation, among) => {
      const [from, into] = pair(variation)
      return coupling(varied(feeding, from), varied(receiving, into), among, conditions)
    })
    const [from, into] = pair(state.variation)
    return { ohm: -value, feedingState: labelled(feedingState, from), receivingState: labelled(state, into), axle }
  }
  const isOneSet = own.length > 0 && isSameSet(feeding.model, receiving.model)
  const shared = [...own, ...other.filter(({ key }) => !own.some((axis) => axis.key === key))]
  let worst = isOneSet ? search(shared, (both) => [both, both]) : search(own, (into) => [undefined, into])
  for (let round = 0; !isOneSet && other.length > 0 && round < MOST_ROUNDS; round++) {
    const held = worst.receivingState.variation
    const { variation } = search(other, (from) => [from, held]).feedingState
    const next = search(own, (into) => [variation, into])
    if (next.ohm <= worst.ohm) break
    worst = next
  }
  return { ...worst, ohm: Math.max(0, worst.ohm) }
}

/** By value, since a model may be a copy. A circuit's own cable section alters its set's cable and nothing else. */
function isSameSet(...models: [CircuitModel, CircuitModel]): boolean {
  const [one, other] = models.map(({ equipment }) => JSON.stringify({ ...equipment, cableOhmPerKm: 0 }))
  return one === other
}
