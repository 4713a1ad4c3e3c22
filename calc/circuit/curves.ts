import { CONDITIONS, DRY_S_PER_KM, WET_S_PER_KM } from '../rules/track-circuits/requirements'
import type { CircuitModel, Taps } from './model'
import { tapChoices, worstCaseOf } from './regulation'
import { statesOf } from './states'
import { railsOf, type Performance } from './worst-case/worst-case'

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

/** The limit shunt at any position, worst over the states. Null where no state sets one. */
export function limitShuntAlong(model: CircuitModel, taps: Taps): (atM: number) => number | null {
  const rails = railsOf(model, DRY_S_PER_KM)
  const states = statesOf(model)
  const { highSupplyV } = CONDITIONS[model.kind]
  return (atM) => {
    const lowest = Math.min(...states.map((state) => rails.set(taps, state).limitShuntAt(highSupplyV, atM)))
    return lowest === Infinity ? null : lowest
  }
}

/** The limit shunt along the circuit, worst over the states. It passes through the worst position. */
export function shuntCurve(model: CircuitModel, taps: Taps): ShuntPoint[] {
  const limitAt = limitShuntAlong(model, taps)
  const even = Array.from({ length: SHUNT_STEPS + 1 }, (_, step) => (model.lengthM * step) / SHUNT_STEPS)
  const worstM = worstCaseOf(model).performance(taps).limitShuntAtM
  return [...new Set([...even, worstM ?? 0, model.substationBondAtM ?? 0])]
    .sort((a, b) => a - b)
    .map((atM) => ({ atM, limitShuntOhm: limitAt(atM) }))
}

/** Relay voltage and axle current against ballast conductance, at the lowest supply and worst over the states. */
export function ballastCurve(model: CircuitModel, taps: Taps): BallastPoint[] {
  return Array.from({ length: BALLAST_STEPS + 1 }, (_, step) => {
    const wetSPerKm = (2 * WET_S_PER_KM * step) / BALLAST_STEPS
    const { relayClearV, axleCurrentA } = worstCaseOf(model, { wetSPerKm }).performance(taps)
    return { conductanceSPerKm: wetSPerKm, relayClearV, axleCurrentA }
  })
}

/** Every pair of taps that is not ruled out by `fixed`, solved in full: a row for each feed tap. */
export function tapMap(model: CircuitModel, fixed: Partial<Taps> = {}): Performance[][] {
  const circuit = worstCaseOf(model)
  const { taps, ratios } = tapChoices(model, fixed)
  return taps.map((feedTapV) => ratios.map((receiverRatio) => circuit.performance({ feedTapV, receiverRatio })))
}
