import { DRY_S_PER_KM, WET_S_PER_KM } from '../rules/track-circuits/requirements'
import type { CircuitModel, Taps } from './model'
import { tapChoices } from './regulation'
import { WorstCase, type Performance } from './worst-case/worst-case'

export interface ShuntPoint {
  atM: number
  limitShuntOhm: number | null
}

export interface BallastPoint {
  conductanceSPerKm: number
  relayClearV: number
  axleCurrentA: number
}

const SHUNT_STEPS = 60
/** In steps of the dry conductance, to twice the wet one, so that both are points of the curve. */
const BALLAST_STEPS = Math.round((2 * WET_S_PER_KM) / DRY_S_PER_KM)

/** The limit shunt along the circuit, worst over the states. It passes through the worst position. */
export function shuntCurve(model: CircuitModel, taps: Taps): ShuntPoint[] {
  const circuit = new WorstCase(model)
  const even = Array.from({ length: SHUNT_STEPS + 1 }, (_, step) => (model.lengthM * step) / SHUNT_STEPS)
  const worstM = circuit.performance(taps.feedTapV, taps.receiverRatio).limitShuntAtM
  return [...new Set([...even, worstM ?? 0, model.substationBondAtM ?? 0])]
    .sort((a, b) => a - b)
    .map((atM) => ({ atM, limitShuntOhm: circuit.limitShuntAt(taps, atM) }))
}

/** Relay voltage and axle current against ballast conductance, at the lowest supply and worst over the states. */
export function ballastCurve(model: CircuitModel, { feedTapV, receiverRatio }: Taps): BallastPoint[] {
  return Array.from({ length: BALLAST_STEPS + 1 }, (_, step) => {
    const wetSPerKm = (2 * WET_S_PER_KM * step) / BALLAST_STEPS
    const { relayClearV, axleCurrentA } = new WorstCase(model, { wetSPerKm }).performance(feedTapV, receiverRatio)
    return { conductanceSPerKm: wetSPerKm, relayClearV, axleCurrentA }
  })
}

/** Every pair of taps that is not ruled out by `fixed`, solved in full: a row for each feed tap. */
export function tapMap(model: CircuitModel, fixed: Partial<Taps> = {}): Performance[][] {
  const circuit = new WorstCase(model)
  const { taps, ratios } = tapChoices(model, fixed)
  return taps.map((tap) => ratios.map((ratio) => circuit.performance(tap, ratio)))
}
