import { CONDITIONS, MIN_AXLE_CURRENT_A } from '../../rules/track-circuits/requirements'
import { Ends, type Bonds } from './ends'
import type { Track } from './track'

/** Covers the rounding by which this arithmetic may differ from that of the full solution. */
const SLACK = 1e-9

const ends = new Ends()

/**
 * For every pair of taps, by feed tap and then ratio, a figure that its margin cannot exceed: the margin in just one
 * state on wet ballast and one on dry, with the shunt at the feed. The wave that reaches the feed does not depend on
 * the feed tap, so each ratio is carried along the rails once, and a pair then costs a few multiplications.
 */
export function marginBounds(
  wet: Track,
  wetBonds: Bonds,
  dry: Track,
  dryBonds: Bonds,
  taps: readonly number[],
  ratios: readonly number[],
): number[] {
  const { model } = wet
  const { pickUpV, dropAwayV, axleOhm, feedRatingVa = Infinity } = model.equipment
  const { lowSupplyV, highSupplyV, minShuntOhm } = CONDITIONS[model.kind]
  const bounds = new Array<number>(taps.length * ratios.length).fill(NaN)
  const { r: limiterR, x } = model.equipment.feedSeriesOhm
  const { turns: turnsPerV, cableOhm: wetCableOhm } = ends.feedAt(model, 1, wetBonds.state.reversed)
  const { cableOhm: dryCableOhm } = ends.feedAt(model, 1, dryBonds.state.reversed)
  const ratingScale = feedRatingVa / highSupplyV ** 2
  // Margins are compared as squares, which need no root.
  const axleScale = model.coded ? (lowSupplyV / (axleOhm * MIN_AXLE_CURRENT_A)) ** 2 : Infinity

  for (let column = 0; column < ratios.length; column++) {
    ends.receiveAt(model, ratios[column] as number, wetBonds.state.reversed)
    const relayScale = ends.gainSquared() * (lowSupplyV / pickUpV) ** 2
    const { vr: clearVr, vi: clearVi, ir: clearIr, ii: clearIi } = wet.waveAtFeed(ends, wetBonds, 0)
    const { vr: axleVr, vi: axleVi, ir: axleIr, ii: axleIi } = wet.waveAtFeed(ends, wetBonds, 1 / axleOhm)
    ends.receiveAt(model, ratios[column] as number, dryBonds.state.reversed)
    const dropScale = ends.gainSquared() * (highSupplyV / dropAwayV) ** 2
    const { vr, vi, ir, ii } = dry.waveAtFeed(ends, dryBonds, 0)

    for (let row = 0; row < taps.length; row++) {
      const turns = (taps[row] as number) * turnsPerV
      const wetR = limiterR + wetCableOhm * turns * turns
      const clear = (clearVr + wetR * clearIr - x * clearIi) ** 2 + (clearVi + wetR * clearIi + x * clearIr) ** 2
      const axle = (axleVr + wetR * axleIr - x * axleIi) ** 2 + (axleVi + wetR * axleIi + x * axleIr) ** 2
      let least = turns * Math.sqrt(Math.min(relayScale / clear, axleScale / axle))
      const r = limiterR + dryCableOhm * turns * turns
      if (ratingScale < Infinity) least = Math.min(least, (ratingScale * Math.sqrt(r * r + x * x)) / (turns * turns))

      const sourceR = vr + r * ir - x * ii
      const sourceI = vi + r * ii + x * ir
      const size = sourceR * sourceR + sourceI * sourceI
      // The limit shunt of `ShuntSearch`, with k and Z both multiplied through by `size`.
      const k = turns * turns * dropScale - size
      if (k > SLACK * size) {
        const productR = r * vr - x * vi
        const productI = r * vi + x * vr
        const real = productR * sourceR + productI * sourceI
        const shuntOhm = (real + Math.sqrt(real * real + k * (productR * productR + productI * productI))) / k
        least = Math.min(least, shuntOhm / minShuntOhm)
      }
      // Where the arithmetic breaks down there is no bound, and the pair is solved in full.
      bounds[row * ratios.length + column] = least >= 0 ? least * (1 + SLACK) - 1 : Infinity
    }
  }
  return bounds
}
