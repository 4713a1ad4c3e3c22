import { NOMINAL_SUPPLY_V, type Taps } from '../model'
import type { State } from '../states'
import { feedCableOhm } from './ends'
import { cover, QUANTITIES, type Demand } from './quantities'
import type { WorstCase } from './worst-case'

/** Covers the rounding by which this arithmetic may differ from that of the full solution. */
const SLACK = 1e-9

/** The square of a cover so low that a tighter bound would seldom spare any work. */
const HOPELESS = 0.6

/**
 * For each feed tap, and within it each setting of the receivers, a figure that the margin cannot exceed: the margin
 * in the one state that is most often the worst, with the shunt at the feed. The wave that reaches the feed does not
 * depend on the feed tap, so each setting is carried along the rails once, and a tap then costs a few multiplications.
 */
export function marginBounds(circuit: WorstCase, feedTaps: readonly number[], settings: readonly Taps[]): number[] {
  const { model, states } = circuit
  const { dropAwayV, axleOhm, feedSeriesOhm } = model.equipment
  const { r: limiterR, x } = feedSeriesOhm
  // The figures and their limits are compared as squares, which need no root.
  const squares = new Array<number>(feedTaps.length * settings.length).fill(Infinity)
  // The shunt, which comes first and takes the most work, is left to last.
  for (let index = circuit.demands.length - 1; index >= 0; index--) {
    const demand = circuit.demands[index] as Demand
    const { operator, limit, supplyV } = demand
    if (limit === undefined) continue
    const { estimate } = QUANTITIES[demand.quantity]
    const isShunt = estimate === 'shunt'
    const isFeed = estimate === 'feed'
    const isAxle = estimate === 'axle'
    const isFloor = operator === '>='
    // Balanced bonds, which come first, leave the most on the rails, and saturated ones the least.
    const state = states[isShunt || !isFloor ? 0 : states.length - 1] as State
    const cableOhm = feedCableOhm(model, state.reversed)
    const rails = circuit.railsFor(demand)
    for (let column = 0; column < settings.length; column++) {
      rails.set(settings[column] as Taps, state)
      const gainSquared = isAxle ? 1 / (axleOhm * axleOhm) : rails.gainSquared()
      const scale = (supplyV * supplyV * gainSquared) / (isShunt ? dropAwayV * dropAwayV : 1)
      const { vr, vi, ir, ii } = rails.waveAtFeed(isAxle ? 1 / axleOhm : 0)
      for (let row = 0, at = column; row < feedTaps.length; row++, at += settings.length) {
        if ((squares[at] as number) < HOPELESS) continue
        const turns = (feedTaps[row] as number) * (1 / NOMINAL_SUPPLY_V)
        const r = limiterR + cableOhm * turns * turns
        const sourceR = vr + r * ir - x * ii
        const sourceI = vi + r * ii + x * ir
        // The square of the figure is over / under.
        let over = scale * turns * turns
        let under = sourceR * sourceR + sourceI * sourceI
        if (isFeed) {
          over = (supplyV * turns) ** 4
          under = r * r + x * x
        } else if (isShunt) {
          // The limit shunt of `shunt.ts`, with k and Z both multiplied through by the source's size.
          const k = over - under
          if (!(k > SLACK * under)) continue
          const productR = r * vr - x * vi
          const productI = r * vi + x * vr
          const real = productR * sourceR + productI * sourceI
          const root = real + Math.sqrt(real * real + k * (productR * productR + productI * productI))
          over = root * root
          under = k * k
        }
        // Where the arithmetic breaks down there is no bound, and the setting is solved in full.
        const square = cover(over, isFloor, under * limit * limit)
        if (square < (squares[at] as number)) squares[at] = square
      }
    }
  }
  for (let at = 0; at < squares.length; at++) squares[at] = Math.sqrt(squares[at] as number) * (1 + SLACK) - 1
  return squares
}
