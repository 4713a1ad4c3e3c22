import type { CircuitModel, Taps } from '../model'
import { BALANCED, type State } from '../states'
import { Bonds, Ends } from './ends'
import { Span, Wave } from './span'

/** Plain rails on one ballast: a span from the `from` end to any substation bond, and one beyond it. */
export class Chain {
  protected readonly firstM: number
  protected readonly first: Span
  protected readonly second: Span | null
  protected readonly ends = new Ends()
  protected readonly bonds: Bonds
  protected reversed = BALANCED.reversed
  /** After `drive`: the wave at the feed end, and the source voltage, for 1 V at the receiver. */
  protected readonly wave = new Wave()
  protected sourceR = NaN
  protected sourceI = NaN
  private taps: Taps | null = null

  constructor(
    protected readonly model: CircuitModel,
    protected readonly siemensPerKm: number,
  ) {
    const { equipment, lengthM, substationBondAtM } = model
    this.firstM = substationBondAtM ?? lengthM
    this.first = new Span().set(equipment.railOhmPerKm, siemensPerKm, this.firstM)
    this.second =
      substationBondAtM === null ? null : new Span().set(equipment.railOhmPerKm, siemensPerKm, lengthM - this.firstM)
    this.bonds = new Bonds(model)
  }

  set(taps: Taps, state: State): this {
    if (taps !== this.taps || state.reversed !== this.reversed) this.ends.set(this.model, taps, state.reversed)
    this.taps = taps
    this.reversed = state.reversed
    this.bonds.set(state)
    return this
  }

  waveAtFeed(axleS: number): Wave {
    const { ends, bonds } = this
    const wave = this.wave.set(1, 0, ends.loadG + bonds.receiverG + axleS, ends.loadB + bonds.receiverB)
    return this.carry(wave, this.reversed).past(bonds.feedG, bonds.feedB)
  }

  gainSquared(): number {
    return this.ends.gainSquared()
  }

  relaysV(supplyV: number): number[] {
    return [this.relayV(supplyV)]
  }

  effectiveRelaysV(supplyV: number): number[] {
    return [this.effectiveRelayV(supplyV)]
  }

  effectiveRelayV(supplyV: number): number {
    const { idealPhaseDeg } = this.model.equipment
    if (idealPhaseDeg === undefined) return this.relayV(supplyV)
    const size = this.drive(0)
    const { sourceR, sourceI } = this
    const { gainR, gainI, turns } = this.ends
    const ideal = (idealPhaseDeg * Math.PI) / 180
    const inPhase = gainR * sourceR + gainI * sourceI
    const quadrature = gainI * sourceR - gainR * sourceI
    return (supplyV * turns * (inPhase * Math.cos(ideal) + quadrature * Math.sin(ideal))) / size
  }

  railsV(supplyV: number): { feed: number; receivers: number[] } {
    const receiver = (supplyV * this.ends.turns) / Math.sqrt(this.drive(0))
    return { feed: receiver * Math.hypot(this.wave.vr, this.wave.vi), receivers: [receiver] }
  }

  axleCurrentA(supplyV: number): number {
    const axleS = 1 / this.model.equipment.axleOhm
    return (supplyV * this.ends.turns * axleS) / Math.sqrt(this.drive(axleS))
  }

  shortedVa(supplyV: number): number {
    return this.ends.shortedVa(supplyV)
  }

  /** Carries a wave from one end of the rails to the other, past any substation bond. */
  protected carry(wave: Wave, startsAtFrom: boolean): Wave {
    if (!this.second) return wave.over(this.first)
    return wave
      .over(startsAtFrom ? this.first : this.second)
      .past(this.bonds.substationG, this.bonds.substationB)
      .over(startsAtFrom ? this.second : this.first)
  }

  /** Finds the source voltage behind `waveAtFeed`, and gives the square of its size. */
  protected drive(axleS: number): number {
    const { ends } = this
    const wave = this.waveAtFeed(axleS)
    this.sourceR = wave.vr + ends.sourceR * wave.ir - ends.sourceX * wave.ii
    this.sourceI = wave.vi + ends.sourceR * wave.ii + ends.sourceX * wave.ir
    return this.sourceR * this.sourceR + this.sourceI * this.sourceI
  }

  private relayV(supplyV: number): number {
    return supplyV * this.ends.turns * Math.sqrt(this.ends.gainSquared() / this.drive(0))
  }
}
