import { NOMINAL_FREQUENCY_HZ, NOMINAL_SUPPLY_V, type CircuitModel, type Taps } from '../circuit/model'
import { restingState } from '../circuit/states'
import { bondsIn, Ends, type Bonds } from '../circuit/worst-case/ends'
import { ShuntSearch } from '../circuit/worst-case/shunt'
import { Track } from '../circuit/worst-case/track'
import { DRY_S_PER_KM, WET_S_PER_KM } from '../rules/track-circuits/requirements'
import { modelAt } from './frequency'

/** What instruments should read on one ballast. A figure is null where it does not exist or cannot be computed. */
export interface Expected {
  conductanceSPerKm: number
  feedRailV: number | null
  receiverRailV: number | null
  /** Its size, as a voltmeter reads it. */
  relayV: number | null
  /** The part in a two-element relay's ideal phase. Null for any other relay. */
  effectiveRelayV: number | null
  /** Null for a fixed-current circuit. */
  axleCurrentA: number | null
  /** The least along the circuit. Null when the relay does not hold even on a clear track. */
  limitShuntOhm: number | null
  limitShuntAtM: number | null
}

const finite = (value: number): number | null => (Number.isFinite(value) ? value : null)

/** A circuit as it is found on an ordinary day: in its resting state, not its worst, and at one supply voltage. */
export class RestingCircuit {
  private readonly ends: Ends
  private readonly bonds: Bonds

  constructor(
    private readonly model: CircuitModel,
    { feedTapV, receiverRatio }: Taps,
    private readonly supplyV: number,
  ) {
    this.ends = new Ends().set(model, feedTapV, receiverRatio, false)
    this.bonds = bondsIn(model, restingState(model))
  }

  relayV(conductanceSPerKm: number): number {
    return this.receiverRailV(new Track(this.model, conductanceSPerKm)) * Math.sqrt(this.ends.gainSquared())
  }

  expected(conductanceSPerKm: number): Expected {
    const { model, ends, bonds, supplyV } = this
    const track = new Track(model, conductanceSPerKm)
    const receiverRailV = this.receiverRailV(track)
    const feedRailV = receiverRailV * Math.hypot(track.wave.vr, track.wave.vi)
    const shunts = new ShuntSearch(track, supplyV)
    const limitShuntOhm = finite(shunts.lowest(ends, bonds))
    return {
      conductanceSPerKm,
      feedRailV: finite(feedRailV),
      receiverRailV: finite(receiverRailV),
      relayV: finite(this.relayV(conductanceSPerKm)),
      effectiveRelayV: model.equipment.idealPhaseDeg === undefined ? null : finite(track.relayV(ends, bonds, supplyV)),
      axleCurrentA: model.coded ? finite(track.axleCurrentA(ends, bonds, supplyV)) : null,
      limitShuntOhm,
      limitShuntAtM: limitShuntOhm === null ? null : shunts.atM,
    }
  }

  private receiverRailV(track: Track): number {
    track.drive(this.ends, this.bonds, 0)
    return (this.supplyV * this.ends.turns) / Math.hypot(track.sourceR, track.sourceI)
  }
}

/** The circuit at the supply of the day on which it was measured. */
export function onTheDay(
  model: CircuitModel,
  taps: Taps,
  supplyV: number,
  frequencyHz = NOMINAL_FREQUENCY_HZ,
): RestingCircuit {
  return new RestingCircuit(modelAt(model, frequencyHz), taps, supplyV)
}

const DRY_TO_WET_S_PER_KM = [DRY_S_PER_KM, 0.1, 0.2, 0.3, 0.4, WET_S_PER_KM]

/** The figures of an adjustment sheet, from the dry ballast of CT 1982 II-7-03 to its wet one. */
export function expectedReadings(model: CircuitModel, taps: Taps, supplyV = NOMINAL_SUPPLY_V): Expected[] {
  const circuit = new RestingCircuit(model, taps, supplyV)
  return DRY_TO_WET_S_PER_KM.map((conductance) => circuit.expected(conductance))
}
