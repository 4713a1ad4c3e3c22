import fc from 'fast-check'
import { expect, test } from 'vitest'
import { models, offBy, placesOn, seeded, settings, tapPairs, trees } from '../../../tests/cases/random-circuits'
import { CONDITIONS, demandsOn } from '../../rules/track-circuits/requirements'
import { judgeDemand } from '../../rules/track-circuits/electrical'
import { workOut } from '../../working/worksheet'
import { limitShuntsAt, receiversOf, shuntCurves, tapMap, tapSurvey } from '../../studies/curves'
import { furtherReceivers } from '../model'
import { operatingPoint } from '../operating-point'
import { regulate, worstCaseOf } from '../../rules/track-circuits/regulate'
import { statesOf } from '../states'
import { QUANTITIES } from '../worst-case/quantities'
import { StraightRails } from '../worst-case/shunt'
import { BranchedRails } from './rails'

const forTrees = (runs, most, assertion) =>
  fc.assert(
    fc.property(trees(1, most), settings, (model, taps) => void assertion(model, regulate(model, taps))),
    seeded(runs),
  )

test('a tree with no branch gives the figures of plain rails', () => {
  fc.assert(
    fc.property(models, tapPairs, (model, taps) => {
      const both = [new BranchedRails(model, 0.05), new StraightRails(model, 0.05)]
      for (const state of statesOf(model)) {
        // Only a tree finds the highest load.
        const { feedHighestVa, ...ofBoth } = QUANTITIES
        for (const { measure } of Object.values(ofBoth)) {
          const [tree, plain] = both.map((rails) => measure(rails.set(taps, state), 165, Infinity))
          if (tree !== plain) expect(offBy(tree, plain)).toBeLessThan(1e-7)
        }
      }
    }),
    seeded(60),
  )
})

test('each bond of a branch is balanced or saturated on its own', () => {
  const [model] = fc.sample(models, seeded(1))
  const branches = ['bond', 'open', 'receiver'].map((end) => ({ id: end, on: null, atM: 1, lengthM: 9, end }))
  const states = statesOf({ ...model, bondOhm: { r: 0, x: 2 }, reversible: true, substationBondAtM: null, branches })
  expect(new Set(states.map((state) => JSON.stringify(state))).size).toBe(2 * 2 ** 4)
})

test('each relay’s voltages and the axle current are the worst that the two-port form gives over the states', () => {
  forTrees(12, 2, (model, result) => {
    const { lowSupplyV, highSupplyV } = CONDITIONS[model.kind]
    const inEach = (situation) =>
      statesOf(model).map((state) => operatingPoint(model, result, { ...situation(state), state }))
    const wet = { supplyV: lowSupplyV, conductanceSPerKm: 0.5 }
    const ballasts = model.equipment.idealPhaseDeg === undefined ? [0.5] : [0.05, 0.5]
    const low = ballasts.flatMap((conductanceSPerKm) => inEach(() => ({ ...wet, conductanceSPerKm })))
    const high = inEach(() => ({ supplyV: highSupplyV, conductanceSPerKm: 0.05 }))
    const axle = inEach(({ reversed }) => ({
      ...wet,
      shunt: { ohm: model.equipment.axleOhm, atM: reversed ? 0 : model.lengthM },
    }))
    expect(offBy(result.relayClearV, Math.min(...low.map((point) => point.effectiveRelayV)))).toBeLessThan(1e-9)
    expect(offBy(result.axleCurrentA, Math.min(...axle.map((point) => point.shuntA)))).toBeLessThan(1e-9)
    receiversOf(model, result).forEach(({ relayClearV, relayHighestV }, relay) => {
      expect(offBy(relayClearV, Math.min(...low.map(({ relays }) => relays[relay].effectiveRelayV)))).toBeLessThan(1e-9)
      expect(offBy(relayHighestV, Math.max(...high.map(({ relays }) => relays[relay].relayV)))).toBeLessThan(1e-9)
    })
  })
})

test('the limit shunt, put back at its place, leaves the lowest relay at drop-away, or above it if it is 0', () => {
  const seen = { onBranch: 0, unseen: 0 }
  forTrees(150, 4, (model, result) => {
    const { limitShuntOhm: ohm, limitShuntAtM: atM, limitShuntOn: on, shuntState: state } = result
    if (ohm === null) return
    const situation = { supplyV: CONDITIONS[model.kind].highSupplyV, conductanceSPerKm: 0.05, state }
    const { relayV } = operatingPoint(model, result, { ...situation, shunt: { ohm, atM, on } })
    if (ohm === 0) expect(relayV).toBeGreaterThan(model.equipment.dropAwayV)
    else expect(offBy(relayV, model.equipment.dropAwayV)).toBeLessThan(1e-8)
    seen.onBranch += Number(on !== null)
    seen.unseen += Number(ohm === 0)
  })
  expect(seen.onBranch).toBeGreaterThan(20)
  expect(seen.unseen).toBeGreaterThan(2)
})

test('no place of a dense scan has a lower limit shunt, and a curve passes through the lowest', () => {
  forTrees(100, 3, (model, result) => {
    const scan = limitShuntsAt(model, result, placesOn(model, 150))
    if (result.limitShuntOhm === null) return expect(scan.every((ohm) => ohm === null)).toBe(true)
    expect(Math.min(...scan)).toBeGreaterThanOrEqual(result.limitShuntOhm * (1 - 1e-6))
    const curve = shuntCurves(model, result).find(({ on }) => on === result.limitShuntOn)
    expect(Math.min(...curve.points.map(({ limitShuntOhm }) => limitShuntOhm))).toBeCloseTo(result.limitShuntOhm, 6)
  })
})

test('the printed working arrives at the figures that were judged', () => {
  forTrees(40, 4, (given, taps) => {
    const model = { ...given, equipment: { ...given.equipment, relayMaxV: 60 } }
    const result = worstCaseOf(model).performance(taps)
    for (const demand of demandsOn(model)) {
      if (result[demand.quantity] === null) continue
      const steps = workOut(judgeDemand({ ...demand, limit: 1 }, model, result).working)
      expect(Math.abs(steps.at(-1).value - result[demand.quantity]), demand.quantity).toBeLessThan(1e-7)
    }
  })
})

const withFewTaps = (model) => ({
  ...model,
  substationBondAtM: null,
  equipment: { ...model.equipment, feedTapsV: [9, 12, 16, 22], receiverRatios: [7, 10, 12] },
})

test('the taps chosen are those that trying every setting gives', () => {
  const outcomes = { passing: 0, failing: 0 }
  fc.assert(
    fc.property(trees(1, 3).map(withFewTaps), fc.constantFrom(0, 0.1, 0.3), (model, target) => {
      const { feedTapsV, receiverRatios } = model.equipment
      const further = furtherReceivers(model).reduce(
        (lists) => lists.flatMap((list) => receiverRatios.map((ratio) => [...list, ratio])),
        [[]],
      )
      const circuit = worstCaseOf(model)
      // In the order of the rule: feed tap, then the main ratio, then the others.
      const all = feedTapsV.flatMap((feedTapV) =>
        receiverRatios.flatMap((receiverRatio) =>
          further.map((ratios) =>
            circuit.performance({ feedTapV, receiverRatio, ...(ratios.length > 0 && { branchRatios: ratios }) }),
          ),
        ),
      )
      const best = Math.max(...all.map(({ margin }) => margin))
      const enough = best < 0 ? best : Math.max(0, Math.min(target, best - 0.02))
      const [expected] = all
        .filter(({ margin }) => margin >= enough)
        .sort((a, b) => a.feedTapV - b.feedTapV || b.margin - a.margin)
      expect(regulate(model, {}, target)).toEqual(expected)
      outcomes[best >= 0 ? 'passing' : 'failing']++
    }),
    seeded(70),
  )
  expect(Math.min(outcomes.passing, outcomes.failing)).toBeGreaterThan(5)
})

test('the quick survey of taps passes a pair only on its full solution', () => {
  fc.assert(
    fc.property(trees(2, 3).map(withFewTaps), (model) => {
      const exact = tapMap(model).flat()
      for (const [at, pair] of tapSurvey(model).flat().entries()) {
        if (pair.margin >= 0) expect(pair).toEqual(worstCaseOf(model).performance(pair))
        else expect(exact[at].margin).toBeLessThan(0)
      }
    }),
    seeded(20),
  )
})
