import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  between,
  everyCorner,
  models,
  movedBy,
  seeded,
  settings,
  tapPairs,
  trees,
  within,
} from '../../../tests/cases/random-circuits'
import { worstCaseOf } from '../../rules/track-circuits/regulate'
import { worstFracture } from '../broken-rail/worst-fracture'
import { runOver } from '../failed-joint'

const SIGNS = {
  limitShuntOhm: 1,
  relayClearV: 1,
  axleCurrentA: 1,
  feedShortedVa: -1,
  feedHighestVa: -1,
  relayHighestV: -1,
}

const overloadable = (model) => ({ ...model, equipment: { ...model.equipment, relayMaxV: 60 } })
/** A capacitive limiter that is near to resonance with the two bonds. */
const tuned = fc.tuple(models, between(0.05, 0.5), between(0.4, 0.65)).map(([model, r, share]) => ({
  ...model,
  equipment: { ...model.equipment, feedSeriesOhm: { r, x: -share * (model.bondOhm?.x ?? 1) } },
}))
/** Many lie on a face of the limits, where a resonance is at its worst. */
const points = (count) =>
  fc.sample(fc.array(fc.oneof(between(-1, 1), fc.constantFrom(-1, 1)), { minLength: 8, maxLength: 8 }), seeded(count))

/** Gives the figures that are worse than on any of the exact circuits. */
function expectNoneWorse(model, taps, exact, slack) {
  const reported = worstCaseOf(model).performance(taps)
  const tried = exact.map((each) => worstCaseOf(each).performance(taps))
  return Object.entries(SIGNS).filter(([figure, sign]) => {
    const worst = Math.min(...tried.map((each) => sign * (each[figure] ?? sign * Infinity)))
    if (worst === Infinity || !(figure in reported)) return false
    const excess = (sign * (reported[figure] ?? Infinity) - worst) / (Math.abs(worst) || 1)
    expect(excess, figure).toBeLessThanOrEqual(slack)
    return excess < -1e-3
  })
}

test('no combination of the ends is worse than what is reported, over points too', () => {
  const small = (model) => ({ ...model, substationBondAtM: null })
  const check = (model, taps) => void expectNoneWorse(model, taps, everyCorner(model), 1e-9)
  fc.assert(fc.property(within(models).map(overloadable), tapPairs, check), seeded(40))
  fc.assert(fc.property(within(trees(2, 4).map(small), 1, 4).map(overloadable), settings, check), seeded(12))
})

test('no values inside the limits are worse, resonant equipment included', () => {
  const inside = points(120)
  let pastTheEnds = 0
  fc.assert(
    fc.property(within(fc.oneof(models, tuned), 1, 5).map(overloadable), tapPairs, (model, taps) => {
      expectNoneWorse(
        model,
        taps,
        inside.map((shares) => movedBy(model, shares)),
        1e-5,
      )
      pastTheEnds += Math.sign(expectNoneWorse(model, taps, everyCorner(model), 1e-9).length)
    }),
    seeded(50),
  )
  expect(pastTheEnds).toBeGreaterThan(5)
})

test('no values within the limits leave more on a relay with a rail broken', () => {
  const conditions = { supplyV: 165, drySPerKm: 0.05, wetSPerKm: 0.5 }
  const inside = points(20)
  fc.assert(
    fc.property(within(trees(0, 1), 1, 3), settings, (model, taps) => {
      const exact = [...everyCorner(model), ...inside.map((shares) => movedBy(model, shares))]
      const highest = Math.max(...exact.map((each) => worstFracture(each, taps, conditions).relayV))
      expect(worstFracture(model, taps, conditions).relayV / highest).toBeGreaterThan(1 - 1e-4)
    }),
    seeded(12),
  )
})

const JOINT = { supplyV: 165, conductanceSPerKm: 0.05 }
const runOverOhm = (one, other, taps) =>
  runOver({ model: one, taps, reversed: false }, { model: other, taps, reversed: false }, JOINT).ohm

test('a failed joint is at its worst with one set on both sides, and with two that vary apart', () => {
  fc.assert(
    fc.property(within(models, 1, 3), within(models, 1, 3), tapPairs, (one, other, taps) => {
      const alike = Math.max(...everyCorner(one).map((each) => runOverOhm(each, { ...each, lengthM: 2700 }, taps)))
      expect(runOverOhm(one, { ...one, lengthM: 2700 }, taps)).toBeGreaterThanOrEqual(alike - 1e-9)
      if (JSON.stringify(one.equipment) === JSON.stringify(other.equipment)) return
      const apart = everyCorner(one).flatMap((a) => everyCorner(other).map((b) => runOverOhm(a, b, taps)))
      expect(runOverOhm(one, other, taps)).toBeGreaterThanOrEqual(Math.max(...apart) - 1e-9)
    }),
    seeded(30),
  )
})
