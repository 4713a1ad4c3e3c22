import { modelAt } from '../../circuit/frequency'
import { cornersOf } from '../../circuit/limits/variation'
import {
  NOMINAL_FREQUENCY_HZ,
  NOMINAL_SUPPLY_V,
  receiverRuns,
  type CircuitModel,
  type Position,
  type Taps,
} from '../../circuit/model'
import { restingState } from '../../circuit/states'
import type { Rails } from '../../circuit/worst-case/rails'
import { railsOf } from '../../circuit/worst-case/worst-case'
import { DRY_S_PER_KM, WET_S_PER_KM } from '../track-circuits/requirements'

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
  /** These two are left out for plain track. Over points, `relayV` above is the lowest of the relays. */
  limitShuntOn?: Position['on']
  relays?: ExpectedRelay[]
}

/** One receiver: the main one, or that of the branch that it is `on`. */
export interface ExpectedRelay extends Pick<Expected, 'relayV' | 'effectiveRelayV'> {
  on: Position['on']
  railV: number | null
}

const finite = (value: number): number | null => (Number.isFinite(value) ? value : null)

/** A circuit as it is found on an ordinary day: in its resting state, not its worst. */
export class RestingCircuit {
  constructor(
    readonly model: CircuitModel,
    readonly taps: Taps,
  ) {}

  /** Of the lowest relay. */
  relayV(supplyV: number, conductanceSPerKm: number): number {
    return Math.min(...this.on(conductanceSPerKm).relaysV(supplyV))
  }

  axleCurrentA(supplyV: number, conductanceSPerKm: number): number {
    return this.on(conductanceSPerKm).axleCurrentA(supplyV)
  }

  /** Infinity when a relay is down already. */
  limitShuntOhm(supplyV: number, conductanceSPerKm: number): number {
    return this.on(conductanceSPerKm).limitShuntOhm(supplyV)
  }

  expected(supplyV: number, conductanceSPerKm: number): Expected {
    const { model } = this
    const rails = this.on(conductanceSPerKm)
    const { feed, receivers } = rails.railsV(supplyV)
    const limitShuntOhm = finite(rails.limitShuntOhm(supplyV))
    return {
      conductanceSPerKm,
      feedRailV: finite(feed),
      receiverRailV: finite(receivers[0] ?? NaN),
      relayV: finite(Math.min(...rails.relaysV(supplyV))),
      effectiveRelayV: model.equipment.idealPhaseDeg === undefined ? null : finite(rails.effectiveRelayV(supplyV)),
      axleCurrentA: model.coded ? finite(rails.axleCurrentA(supplyV)) : null,
      limitShuntOhm,
      limitShuntAtM: limitShuntOhm === null ? null : rails.shuntAtM,
      ...(model.branches && { limitShuntOn: rails.shuntOn, relays: this.relays(rails, supplyV) }),
    }
  }

  private relays(rails: Rails, supplyV: number): ExpectedRelay[] {
    const { model } = this
    const [railsV, relaysV] = [rails.railsV(supplyV).receivers, rails.relaysV(supplyV)]
    const effectiveV = model.equipment.idealPhaseDeg === undefined ? [] : rails.effectiveRelaysV(supplyV)
    return receiverRuns(model).map((on, relay) => ({
      on,
      railV: finite(railsV[relay] ?? NaN),
      relayV: finite(relaysV[relay] ?? NaN),
      effectiveRelayV: finite(effectiveV[relay] ?? NaN),
    }))
  }

  private on(conductanceSPerKm: number): Rails {
    return railsOf(this.model, conductanceSPerKm).set(this.taps, restingState(this.model))
  }
}

const MEASURABLE = ['feedRailV', 'receiverRailV', 'relayV', 'axleCurrentA', 'limitShuntOhm'] as const

/**
 * The circuit at one frequency: on its stated figures, and then on each combination of the ends of their limits that gives
 * the least or the most of some reading, on dry or on wet ballast. Those few stand for up to 256.
 */
export function extremesOf(model: CircuitModel, taps: Taps, frequencyHz = NOMINAL_FREQUENCY_HZ): RestingCircuit[] {
  const corners = cornersOf(modelAt(model, frequencyHz)).map((corner) => new RestingCircuit(corner, taps))
  if (corners.length === 1) return corners
  const kept = new Set([0])
  for (const sPerKm of [DRY_S_PER_KM, WET_S_PER_KM]) {
    const expected = corners.map((corner) => corner.expected(NOMINAL_SUPPLY_V, sPerKm))
    for (const name of MEASURABLE) {
      const figures = expected.map((each) => each[name] ?? Infinity)
      kept.add(figures.indexOf(Math.min(...figures))).add(figures.indexOf(Math.max(...figures)))
    }
  }
  return corners.filter((_, at) => kept.has(at))
}

export const DRY_TO_WET_S_PER_KM = [DRY_S_PER_KM, 0.1, 0.2, 0.3, 0.4, WET_S_PER_KM]

/** The figures of an adjustment sheet, from the dry ballast of CT 1982 II-7-03 to its wet one. */
export function expectedReadings(model: CircuitModel, taps: Taps, supplyV = NOMINAL_SUPPLY_V): Expected[] {
  const circuit = new RestingCircuit(model, taps)
  return DRY_TO_WET_S_PER_KM.map((conductance) => circuit.expected(supplyV, conductance))
}
