import { NOMINAL_SUPPLY_V, type CircuitModel, type Taps } from '../circuit/model'
import { CONDITIONS, DRY_S_PER_KM, MIN_AXLE_CURRENT_A, WET_S_PER_KM } from '../rules/track-circuits/requirements'
import { DRY_TO_WET_S_PER_KM, extremesOf, type Expected, type RestingCircuit } from '../rules/visits/expected'

/** The least that an instrument must show for the reading to pass its test. Null where it does not apply. */
export type Minimums = Pick<Expected, 'relayV' | 'axleCurrentA' | 'limitShuntOhm'>

/** One ballast's column of an adjustment sheet, at the nominal supply. */
export interface OnBallast {
  conductanceSPerKm: number
  /** On the stated figures, then on the extremes of their limits. */
  expected: Expected[]
  least: Minimums
}

/** Each limit, moved from the supply and the ballast of its test to those of the day. */
function minimums(circuit: RestingCircuit, today: Expected): Record<keyof Minimums, number> {
  const { kind, equipment } = circuit.model
  const { lowSupplyV, highSupplyV, minShuntOhm } = CONDITIONS[kind]
  const wet = circuit.expected(lowSupplyV, WET_S_PER_KM)
  // A voltmeter reads the whole voltage, of which a two-element relay uses only a part.
  const share = Math.min(
    ...[today, wet].map(({ relayV, effectiveRelayV }) => (effectiveRelayV ?? relayV ?? NaN) / (relayV ?? NaN)),
  )
  return {
    relayV: (equipment.pickUpV * NOMINAL_SUPPLY_V) / lowSupplyV / Math.max(0, share),
    axleCurrentA: (MIN_AXLE_CURRENT_A * (today.axleCurrentA ?? NaN)) / (wet.axleCurrentA ?? NaN),
    limitShuntOhm: (minShuntOhm * (today.limitShuntOhm ?? NaN)) / circuit.limitShuntOhm(highSupplyV, DRY_S_PER_KM),
  }
}

/** What a crew should expect and what it must read, from dry to wet ballast. */
export function adjustmentOf(model: CircuitModel, taps: Taps): OnBallast[] {
  const circuits = extremesOf(model, taps)
  return DRY_TO_WET_S_PER_KM.map((conductanceSPerKm) => {
    const expected = circuits.map((circuit) => circuit.expected(NOMINAL_SUPPLY_V, conductanceSPerKm))
    const each = circuits.map((circuit, at) => minimums(circuit, expected[at] as Expected))
    const highest = (name: keyof Minimums): number | null => {
      const value = Math.max(...each.map((least) => least[name]))
      return Number.isFinite(value) ? value : null
    }
    const least = {
      relayV: highest('relayV'),
      axleCurrentA: highest('axleCurrentA'),
      limitShuntOhm: highest('limitShuntOhm'),
    }
    return { conductanceSPerKm, expected, least }
  })
}
