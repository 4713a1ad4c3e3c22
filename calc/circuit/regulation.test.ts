import fc from 'fast-check'
import { expect, test } from 'vitest'
import { models, seeded, within } from '../../tests/cases/random-circuits'
import { CONDITIONS } from '../rules/track-circuits/requirements'
import { tapMap } from '../studies/curves'
import { regulate } from '../rules/track-circuits/regulate'

/** The rule of `docs/method.md` to the letter, over every pair solved in full. */
function exhaustive(model, fixed, target) {
  const { pickUpV, feedRatingVa = Infinity } = model.equipment
  const pairs = tapMap(model, fixed)
    .flat()
    .map((pair) => ({
      pair,
      margin:
        Math.min(
          (pair.limitShuntOhm ?? Infinity) / CONDITIONS[model.kind].minShuntOhm,
          pair.relayClearV / pickUpV,
          model.coded ? pair.axleCurrentA / 2.7 : Infinity,
          feedRatingVa / (pair.feedHighestVa ?? pair.feedShortedVa),
        ) - 1,
    }))
  const best = Math.max(...pairs.map(({ margin }) => margin))
  const enough = best < 0 ? best : Math.max(0, Math.min(target, best - 0.02))
  const order = (a, b) =>
    a.pair.feedTapV - b.pair.feedTapV || b.margin - a.margin || a.pair.receiverRatio - b.pair.receiverRatio
  return pairs.filter(({ margin }) => margin >= enough).sort(order)[0].pair
}

test('the pruned search gives what a plain exhaustive one does', () => {
  const fixedTaps = fc.constantFrom({}, {}, {}, { feedTapV: 12 }, { receiverRatio: 9 })
  const outcomes = { passing: 0, failing: 0 }
  fc.assert(
    fc.property(models, fixedTaps, fc.constantFrom(0, 0.1, 0.1, 0.3), (model, fixed, target) => {
      const regulation = regulate(model, fixed, target)
      expect(regulation).toEqual(exhaustive(model, fixed, target))
      outcomes[regulation.margin >= 0 ? 'passing' : 'failing']++
    }),
    seeded(600),
  )
  expect(Math.min(outcomes.passing, outcomes.failing)).toBeGreaterThan(100)
})

test('it does so within limits too', () => {
  const fewerTaps = (model) => ({
    ...model,
    equipment: { ...model.equipment, feedTapsV: [7, 9, 11, 13, 16, 20], receiverRatios: [6, 8, 10, 12] },
  })
  fc.assert(
    fc.property(within(models, 1, 3).map(fewerTaps), (model) => {
      expect(regulate(model, {})).toEqual(exhaustive(model, {}, 0.1))
    }),
    seeded(40),
  )
})

test('the order in which a set lists its taps does not matter', () => {
  fc.assert(
    fc.property(models, (model) => {
      const { feedTapsV, receiverRatios } = model.equipment
      const equipment = {
        ...model.equipment,
        feedTapsV: feedTapsV.toReversed(),
        receiverRatios: receiverRatios.toReversed(),
      }
      expect(regulate({ ...model, equipment }, {})).toEqual(regulate(model, {}))
    }),
    seeded(30),
  )
})
