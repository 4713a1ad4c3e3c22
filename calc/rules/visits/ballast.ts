import { DRY_S_PER_KM, WET_S_PER_KM } from '../track-circuits/requirements'

/** Twenty times the wet ballast of CT 1982. A measurement that needs more points to a fault, not to the weather. */
export const WETTEST_S_PER_KM = 10
/** The error allowed for in the ratio of relay to supply voltage. It is Binario's own figure. */
export const MEASUREMENT_ERROR = 0.02
/** A range this wide no longer tells dry ballast from wet. */
const VAGUE_S_PER_KM = (WET_S_PER_KM - DRY_S_PER_KM) / 2
const HALVINGS = 40

export interface BallastInference {
  /**
   * `several`: within `MEASUREMENT_ERROR` the measurement fits a range, and no one figure stands for it. `tooHigh`, `tooLow`:
   * even with that error, the relay voltage is above, or below, what any conductance gives.
   */
  outcome: 'one' | 'several' | 'tooHigh' | 'tooLow' | 'notFinite'
  /** The one that gives the measurement exactly. Null when none does. */
  conductanceSPerKm: number | null
  /** The least and the greatest that give it to within `MEASUREMENT_ERROR`. Null when none does. */
  withinErrorSPerKm: [number, number] | null
  /** At `WETTEST_S_PER_KM`, and with no leakage. */
  possibleRelayV: [number, number] | null
}

/**
 * The ballast conductance at which `curve`, the size of the relay voltage on a clear track, gives the one that was read.
 * A leak G at any point divides that voltage by 1 + G Z, where Z is the impedance seen there. A passive circuit has
 * Re Z ≥ 0, so even near a resonance the curve only falls, and bisection finds the one answer.
 */
export function inferBallast(curve: (conductanceSPerKm: number) => number, relayV: number): BallastInference {
  const [least, most] = [curve(WETTEST_S_PER_KM), curve(0)]
  const none = { conductanceSPerKm: null, withinErrorSPerKm: null }
  if (!(least > 0 && most < Infinity)) return { outcome: 'notFinite', ...none, possibleRelayV: null }
  const possibleRelayV: [number, number] = [least, most]
  const [lowV, highV] = [relayV * (1 - MEASUREMENT_ERROR), relayV * (1 + MEASUREMENT_ERROR)]
  if (lowV > most) return { outcome: 'tooHigh', ...none, possibleRelayV }
  if (highV < least) return { outcome: 'tooLow', ...none, possibleRelayV }

  const nearest = (volts: number): number => {
    if (volts >= most) return 0
    if (volts <= least) return WETTEST_S_PER_KM
    let [drier, wetter] = [0, WETTEST_S_PER_KM]
    for (let round = 0; round < HALVINGS; round++) {
      const middle = (drier + wetter) / 2
      if (curve(middle) > volts) drier = middle
      else wetter = middle
    }
    return (drier + wetter) / 2
  }
  const exact = relayV >= least && relayV <= most ? nearest(relayV) : null
  const [low, high] = [nearest(highV), nearest(lowV)]
  const telling = exact !== null && high - low <= Math.max(VAGUE_S_PER_KM, exact / 2)
  return {
    outcome: telling ? 'one' : 'several',
    conductanceSPerKm: exact,
    withinErrorSPerKm: [low, high],
    possibleRelayV,
  }
}
