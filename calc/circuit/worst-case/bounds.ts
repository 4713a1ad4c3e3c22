import { NOMINAL_SUPPLY_V, type Taps } from '../model'
import type { State } from '../states'
import { feedCableOhm } from './ends'
import { cover, QUANTITIES } from './quantities'
import type { WorstCase } from './worst-case'

/** Covers the rounding by which this arithmetic may differ from that of the full solution. */
const SLACK = 1e-9

/**
 * For each feed tap, and within it each setting of the receivers, a figure that the margin cannot exceed: the margin
 * in the one state that is most often the worst, with the shunt at the feed. The wave that reaches the feed does not
 * depend on the feed tap, so each setting is carried along the rails once, and a tap then costs a few multiplications.
 */
export function marginBounds(circuit: WorstCase, feedTaps: readonly number[], settings: readonly Taps[]): number[] {
  const { model, states } = circuit
  const { dropAwayV, axleOhm, feedSeriesOhm } = model.equipment
  const { r: limiterR, x } = feedSeriesOhm
  const bounds = new Array<number>(feedTaps.length * settings.length).fill(Infinity)
  for (const demand of circuit.demands) {
    const { operator, limit, supplyV } = demand
    if (limit === undefined) continue
    const { estimate } = QUANTITIES[demand.quantity]
    // Balanced bonds, which come first, leave the most on the rails, and saturated ones the least.
    const state = states[estimate === 'shunt' || operator === '<=' ? 0 : states.length - 1] as State
    const cableOhm = feedCableOhm(model, state.reversed)
    const rails = circuit.railsFor(demand)
    for (let column = 0; column < settings.length; column++) {
      rails.set(settings[column] as Taps, state)
      const gainSquared = estimate === 'axle' ? 1 / (axleOhm * axleOhm) : rails.gainSquared()
      const { vr, vi, ir, ii } = rails.waveAtFeed(estimate === 'axle' ? 1 / axleOhm : 0)
      for (let row = 0; row < feedTaps.length; row++) {
        const turns = (feedTaps[row] as number) * (1 / NOMINAL_SUPPLY_V)
        const voltsSquared = supplyV * supplyV * turns * turns
        const r = limiterR + cableOhm * turns * turns
        const sourceR = vr + r * ir - x * ii
        const sourceI = vi + r * ii + x * ir
        const size = sourceR * sourceR + sourceI * sourceI
        let value: number
        if (estimate === 'feed') value = voltsSquared / Math.sqrt(r * r + x * x)
        else if (estimate !== 'shunt') value = Math.sqrt((voltsSquared * gainSquared) / size)
        else {
          // The limit shunt of `shunt.ts`, with k and Z both multiplied through by `size`.
          const k = (voltsSquared * gainSquared) / (dropAwayV * dropAwayV) - size
          if (!(k > SLACK * size)) continue
          const productR = r * vr - x * vi
          const productI = r * vi + x * vr
          const real = productR * sourceR + productI * sourceI
          value = (real + Math.sqrt(real * real + k * (productR * productR + productI * productI))) / k
        }
        // Where the arithmetic breaks down there is no bound, and the setting is solved in full.
        const bound = cover(value, operator, limit) * (1 + SLACK) - 1
        const at = row * settings.length + column
        if (bound < (bounds[at] as number)) bounds[at] = bound
      }
    }
  }
  return bounds
}
