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

function treeOf({ model, taps, reversed }: Side, siemensPerKm: number): { tree: Tree; states: State[] } {
  return {
    tree: new Tree(model, reversed).onBallast(siemensPerKm).onTaps(taps),
    states: statesOf(model).filter((state) => state.reversed === reversed),
  }
}

/** With the feed of one circuit beside the main receiver of the other, whose own source is at 0 V. Worst over the states. */
export function runOver(feeding: Side, receiving: Side, { supplyV, conductanceSPerKm }: JointConditions): RunOver {
  const { axleOhm, dropAwayV } = receiving.model.equipment
  const from = treeOf(feeding, conductanceSPerKm)
  const sources = from.states.map((state) => {
    const { feed, feedVolts } = from.tree.solve(state)
    return { state, across: new Phasor().copy(feed.across), voltsSquared: supplyV ** 2 * feedVolts.squared() }
  })
  const { tree, states } = treeOf(receiving, conductanceSPerKm)
  let worst: RunOver | undefined
  for (const receivingState of states) {
    for (const axle of [false, true]) {
      const { knot, gain } = tree.solve(receivingState, 0, axle ? 1 / axleOhm : 0).lookBack().main
      const gainSquared = (knot.across.squared() * gain.squared()) / dropAwayV ** 2
      for (const { state, across, voltsSquared } of sources) {
        // The relay is at drop-away when the loop's impedance, |Z₁ + Z₂ + 4 R|, has the size √(volts² gain²).
        const x = across.i + knot.across.i
        const ohm = (Math.sqrt(Math.max(0, voltsSquared * gainSquared - x * x)) - across.r - knot.across.r) / 4
        if (!worst || ohm > worst.ohm || Number.isNaN(ohm)) worst = { ohm, feedingState: state, receivingState, axle }
      }
    }
  }
  return { ...(worst as RunOver), ohm: Math.max(0, (worst as RunOver).ohm) }
}
