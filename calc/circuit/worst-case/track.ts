import type { CircuitModel } from '../model'
import type { Bonds, Ends } from './ends'
import { Span, Wave } from './span'

/** The rails of a circuit on one ballast: a span from the `from` end to any substation bond, and one beyond it. */
export class Track {
  readonly firstM: number
  readonly first: Span
  readonly second: Span | null
  /** After `drive`: the wave at the feed end, and the source voltage, for 1 V at the receiver. */
  readonly wave = new Wave()
  sourceR = NaN
  sourceI = NaN

  constructor(
    readonly model: CircuitModel,
    readonly siemensPerKm: number,
  ) {
    const { equipment, lengthM, substationBondAtM } = model
    this.firstM = substationBondAtM ?? lengthM
    this.first = new Span().set(equipment.railOhmPerKm, siemensPerKm, this.firstM)
    this.second =
      substationBondAtM === null ? null : new Span().set(equipment.railOhmPerKm, siemensPerKm, lengthM - this.firstM)
  }

  /** Carries a wave from one end of the rails to the other, past any substation bond. */
  carry(wave: Wave, bonds: Bonds, startsAtFrom: boolean): Wave {
    if (!this.second) return wave.over(this.first)
    return wave
      .over(startsAtFrom ? this.first : this.second)
      .past(bonds.substationG, bonds.substationB)
      .over(startsAtFrom ? this.second : this.first)
  }

  /** What the feed must deliver to put 1 V across the receiver, with a further conductance `axleS` beside it. */
  waveAtFeed(ends: Ends, bonds: Bonds, axleS: number): Wave {
    const wave = this.wave.set(1, 0, ends.loadG + bonds.receiverG + axleS, ends.loadB + bonds.receiverB)
    return this.carry(wave, bonds, bonds.state.reversed).past(bonds.feedG, bonds.feedB)
  }

  /** Finds the source voltage behind that wave. */
  drive(ends: Ends, bonds: Bonds, axleS: number): void {
    const wave = this.waveAtFeed(ends, bonds, axleS)
    this.sourceR = wave.vr + ends.sourceR * wave.ir - ends.sourceX * wave.ii
    this.sourceI = wave.vi + ends.sourceR * wave.ii + ends.sourceX * wave.ir
  }

  /** The voltage that counts towards pick-up, on a clear track. */
  relayV(ends: Ends, bonds: Bonds, supplyV: number): number {
    this.drive(ends, bonds, 0)
    const { sourceR, sourceI } = this
    const { gainR, gainI } = ends
    const { idealPhaseDeg } = this.model.equipment
    const size = sourceR * sourceR + sourceI * sourceI
    if (idealPhaseDeg === undefined) return supplyV * ends.turns * Math.sqrt(ends.gainSquared() / size)
    const ideal = (idealPhaseDeg * Math.PI) / 180
    const inPhase = gainR * sourceR + gainI * sourceI
    const quadrature = gainI * sourceR - gainR * sourceI
    return (supplyV * ends.turns * (inPhase * Math.cos(ideal) + quadrature * Math.sin(ideal))) / size
  }

  /** Through an axle across the rails at the receiver. */
  axleCurrentA(ends: Ends, bonds: Bonds, supplyV: number): number {
    const axleS = 1 / this.model.equipment.axleOhm
    this.drive(ends, bonds, axleS)
    return (supplyV * ends.turns * axleS) / Math.sqrt(this.sourceR * this.sourceR + this.sourceI * this.sourceI)
  }
}
