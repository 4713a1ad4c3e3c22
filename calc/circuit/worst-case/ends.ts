import { NOMINAL_SUPPLY_V, type CircuitModel, type Taps } from '../model'
import { substationBondOhm, type State } from '../states'

const KM_PER_M = 1 / 1000
const TURNS_PER_V = 1 / NOMINAL_SUPPLY_V

/** On the supply's side of the transformer. */
export function feedCableOhm(model: CircuitModel, reversed: boolean): number {
  return model.equipment.cableOhmPerKm * (reversed ? model.receiverCableM : model.feedCableM) * KM_PER_M
}

/** The feed and the receiver as the rails see them, for one pair of taps and one direction of working. */
export class Ends {
  /** The source's share of the supply voltage, behind the impedance `sourceR + j sourceX`. */
  turns = NaN
  sourceR = NaN
  sourceX = NaN
  /** The receiver's admittance. */
  loadG = NaN
  loadB = NaN
  /** Relay volts for each volt across the rails at the receiver. */
  gainR = NaN
  gainI = NaN

  set(model: CircuitModel, { feedTapV, receiverRatio }: Taps, reversed: boolean): this {
    const { feedSeriesOhm } = model.equipment
    const turns = feedTapV * TURNS_PER_V
    this.turns = turns
    this.sourceR = feedSeriesOhm.r + feedCableOhm(model, reversed) * turns * turns
    this.sourceX = feedSeriesOhm.x
    return this.receiveAt(model, receiverRatio, reversed ? model.feedCableM : model.receiverCableM)
  }

  receiveAt({ equipment }: CircuitModel, ratio: number, cableM: number): this {
    const { cableOhmPerKm, receiverSeriesOhm, relayOhm } = equipment
    const cableOhm = cableOhmPerKm * cableM * KM_PER_M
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

  gainSquared(): number {
    return this.gainR * this.gainR + this.gainI * this.gainI
  }

  shortedVa(supplyV: number): number {
    return (supplyV * this.turns) ** 2 / Math.sqrt(this.sourceR ** 2 + this.sourceX ** 2)
  }
}

/** The admittances g + jb of the bonds in one state. */
export class Bonds {
  feedG = NaN
  feedB = NaN
  receiverG = NaN
  receiverB = NaN
  substationG = NaN
  substationB = NaN
  readonly balancedG: number
  readonly balancedB: number
  readonly saturatedG: number
  readonly saturatedB: number

  constructor(private readonly model: CircuitModel) {
    const { bondOhm, equipment } = model
    const size = bondOhm ? bondOhm.r ** 2 + bondOhm.x ** 2 : 1
    this.balancedG = bondOhm ? bondOhm.r / size : 0
    this.balancedB = bondOhm ? -bondOhm.x / size : 0
    this.saturatedG = this.balancedG / equipment.bondUnbalanceFactor
    this.saturatedB = this.balancedB / equipment.bondUnbalanceFactor
  }

  set(state: State): void {
    this.feedG = state.feedBondSaturated ? this.saturatedG : this.balancedG
    this.feedB = state.feedBondSaturated ? this.saturatedB : this.balancedB
    this.receiverG = state.receiverBondSaturated ? this.saturatedG : this.balancedG
    this.receiverB = state.receiverBondSaturated ? this.saturatedB : this.balancedB
    const substation = state.substationBond && substationBondOhm(this.model, state)
    this.substationG = substation ? substation.r / (substation.r ** 2 + substation.x ** 2) : 0
    this.substationB = substation ? -substation.x / (substation.r ** 2 + substation.x ** 2) : 0
  }
}
