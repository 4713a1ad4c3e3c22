import { NOMINAL_FREQUENCY_HZ, type CircuitModel } from './model'
import type { Impedance } from '../project/equipment'

/** A figure gives only its net reactance, so a positive one is taken as all inductance, a negative as all capacitance. */
export function impedanceAt({ r, x }: Impedance, frequencyHz: number): Impedance {
  const factor = frequencyHz / NOMINAL_FREQUENCY_HZ
  return { r, x: x < 0 ? x / factor : x * factor }
}

/** A substation's resonant bond keeps its states: only its size is known, which is too little to detune it. */
export function modelAt(model: CircuitModel, frequencyHz: number): CircuitModel {
  const { equipment, bondOhm } = model
  return {
    ...model,
    bondOhm: bondOhm && impedanceAt(bondOhm, frequencyHz),
    equipment: {
      ...equipment,
      railOhmPerKm: impedanceAt(equipment.railOhmPerKm, frequencyHz),
      feedSeriesOhm: impedanceAt(equipment.feedSeriesOhm, frequencyHz),
      receiverSeriesOhm: impedanceAt(equipment.receiverSeriesOhm, frequencyHz),
      relayOhm: impedanceAt(equipment.relayOhm, frequencyHz),
    },
  }
}
