import type { Circuit } from '../../calc/project/circuit'
import type { EquipmentSet } from '../../calc/project/equipment'
import type { Project } from '../../calc/project/project'

/**
 * A circuit for hand arithmetic: 15 V behind 1 Ω, 1 km of 1 Ω/km, and a relay that the rails see as 1 Ω.
 * With no leakage the relay has 10 × 15 / 3 = 50 V. At 1 S/km the line is matched, and it has 75 / e = 27.591 V.
 * At 0.5 S/km, θ = √0.5 and the source is 2 cosh θ + (√2 + √0.5) sinh θ = 4.14934 times the receiver's rail voltage.
 */
export const RESISTIVE_SET: EquipmentSet = {
  confirmed: true,
  railOhmPerKm: { r: 1, x: 0 },
  bondOhm: null,
  bondUnbalanceFactor: 1,
  cableOhmPerKm: 24,
  feedTapsV: [15],
  feedSeriesOhm: { r: 1, x: 0 },
  receiverSeriesOhm: { r: 0, x: 0 },
  receiverRatios: [10],
  relayOhm: { r: 100, x: 0 },
  pickUpV: 30,
  dropAwayV: 25,
  axleOhm: 0.06,
}

export const RESISTIVE: Circuit = {
  id: 'R',
  kind: 'line',
  lengthM: 1000,
  substationDistanceM: 800,
  equipment: 'resistive',
  feedTapV: 15,
  receiverRatio: 10,
  feedCableM: 0,
  receiverCableM: 0,
}

export function resistiveProject(circuits: Circuit[] = [RESISTIVE], figures: Partial<EquipmentSet> = {}): Project {
  return { format: 1, catenaryMm2: 440, equipment: { resistive: { ...RESISTIVE_SET, ...figures } }, circuits }
}
