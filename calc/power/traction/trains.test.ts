import fc from 'fast-check'
import { expect, test } from 'vitest'
import { seeded } from '../../../tests/cases/random-circuits'
import { interpolate } from './polyline'
import { passageOf, trainsAt } from './trains'

const SAMPLES = 2000

/** Shares of either sign, with steps, over some tens of kilometres. */
const shares = fc
  .array(fc.tuple(fc.constantFrom(0, 1, 2, 3, 7), fc.integer({ min: -100, max: 100 })), { minLength: 2, maxLength: 12 })
  .map((steps) => {
    let atMm = -5e6
    return steps.map(([km, percent]) => ({ atMm: (atMm += km * 1e6), value: percent / 100 }))
  })

/** f at each of many moments of a headway, by placing every train. */
function sampled(knots, spacingMm) {
  return Array.from({ length: SAMPLES }, (_, moment) => {
    const sums = [0, 0]
    for (let mm = knots[0].atMm + ((moment + 0.5) / SAMPLES) * spacingMm; mm < knots.at(-1).atMm; mm += spacingMm) {
      const share = interpolate(knots, mm)
      sums[share > 0 ? 0 : 1] += Math.abs(share)
    }
    return Math.max(...sums)
  })
}

test('the peak and the RMS are those found by moving the trains step by step', () => {
  const kilometres = fc.constantFrom(2, 4, 5, 10, 20, 40)
  const property = fc.property(shares, kilometres, fc.integer({ min: 1, max: 50 }), (knots, spacingKm, windowKm) => {
    const f = sampled(knots, spacingKm * 1e6)
    const count = (SAMPLES * windowKm) / spacingKm
    const heat = [0]
    for (let at = 0; at < SAMPLES + count; at++) heat.push(heat[at] + f[at % SAMPLES] ** 2)
    const { peak, rms, worstRms, worst } = passageOf(knots, spacingKm * 1e6, windowKm * 1e6)
    expect(peak).toBeGreaterThanOrEqual(Math.max(...f) - 1e-9)
    expect(peak).toBeLessThan(Math.max(...f) + 0.025)
    expect(rms).toBeCloseTo(Math.sqrt(heat[SAMPLES] / SAMPLES), 3)
    expect(worstRms).toBeCloseTo(Math.sqrt(Math.max(...f.map((_, at) => heat[at + count] - heat[at])) / count), 3)
    expect(trainsAt(knots, spacingKm * 1e6, worst).reduce((sum, { value }) => sum + value, 0)).toBeCloseTo(peak, 5)
  })
  fc.assert(property, seeded(60))
})

test('a share that is not a number gives no figure, and never a low one', () => {
  const knots = [0, NaN, 1].map((value, at) => ({ atMm: at * 1e6, value }))
  expect(passageOf(knots, 5e6, 2e7)).toMatchObject({ peak: NaN, rms: NaN, worstRms: NaN })
})
