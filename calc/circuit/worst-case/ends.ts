import { NOMINAL_SUPPLY_V, type CircuitModel } from '../model'
import { substationBondOhm, type State } from '../states'

const KM_PER_M = 1 / 1000
const TURNS_PER_V = 1 / NOMINAL_SUPPLY_V

/** The feed and the receiver as the rails see them, for one pair of taps and one direction of working. */
export class Ends {
  /** The source's share of the supply voltage, behind the impedance `sourceR + j sourceX`. */
  turns = NaN
  sourceR = NaN
  sourceX = NaN
  /** The feed's cable, on the supply's side of the transformer. */
  cableOhm = NaN
  /** The receiver's admittance. */
  loadG = NaN
  loadB = NaN
  /** Relay volts for each volt across the rails at the receiver. */
  gainR = NaN
  gainI = NaN

  feedAt(model: CircuitModel, feedTapV: number, reversed: boolean): this {
    const { cableOhmPerKm, feedSeriesOhm } = model.equipment
    const cableOhm = cableOhmPerKm * (reversed ? model.receiverCableM : model.feedCableM) * KM_PER_M
    const turns = feedTapV * TURNS_PER_V
    this.turns = turns
    this.cableOhm = cableOhm
    this.sourceR = feedSeriesOhm.r + cableOhm * turns * turns
    this.sourceX = feedSeriesOhm.x
    return this
  }

  receiveAt(model: CircuitModel, ratio: number, reversed: boolean): this {
    const { cableOhmPerKm, receiverSeriesOhm, relayOhm } = model.equipment
    const cableOhm = cableOhmPerKm * (reversed ? model.feedCableM : model.receiverCableM) * KM_PER_M
    const down = 1 / ratio
    const r = receiverSeriesOhm.r + (cableOhm + relayOhm.r) * down * down
    const x = receiverSeriesOhm.x + relayOhm.x * down * down
    const inverse = 1 / (r * r + x * x)
    const g = r * inverse
    const b = -x * inverse
    this.loadG = g
    this.loadB = b
    this.gainR = (relayOhm.r * g - relayOhm.x * b) * down
    this.gainI = (relayOhm.r * b + relayOhm.x * g) * down
    return this
  }

  set(model: CircuitModel, feedTapV: number, ratio: number, reversed: boolean): this {
    return this.feedAt(model, feedTapV, reversed).receiveAt(model, ratio, reversed)
  }

  gainSquared(): number {
    return this.gainR * this.gainR + this.gainI * this.gainI
  }

  /** What the feed draws with the rails shorted at its end. */
  shortedVa(supplyV: number): number {
    return (supplyV * this.turns) ** 2 / Math.sqrt(this.sourceR ** 2 + this.sourceX ** 2)
  }
}

/** The admittances g + jb of the bonds in one state. */
export interface Bonds {
  state: State
  feedG: number
  feedB: number
  receiverG: number
  receiverB: number
  substationG: number
  substationB: number
}

export function bondsIn({ bondOhm, equipment }: CircuitModel, state: State): Bonds {
  const size = bondOhm ? bondOhm.r ** 2 + bondOhm.x ** 2 : 1
  const g = bondOhm ? bondOhm.r / size : 0
  const b = bondOhm ? -bondOhm.x / size : 0
  const feedFactor = state.feedBondSaturated ? equipment.bondUnbalanceFactor : 1
  const receiverFactor = state.receiverBondSaturated ? equipment.bondUnbalanceFactor : 1
  const substation = substationBondOhm(state)
  const substationSize = substation ? substation.r ** 2 + substation.x ** 2 : 1
  return {
    state,
    feedG: g / feedFactor,
    feedB: b / feedFactor,
    receiverG: g / receiverFactor,
    receiverB: b / receiverFactor,
    substationG: substation ? substation.r / substationSize : 0,
    substationB: substation ? -substation.x / substationSize : 0,
  }
}
