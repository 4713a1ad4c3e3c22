import fc from 'fast-check'
import { expect, test } from 'vitest'
import { models, offBy, seeded, tapPairs, within } from '../../../tests/cases/random-circuits'
import { workOut } from '../../working/worksheet'
import { CONDITIONS, demandsOn } from '../../rules/track-circuits/requirements'
import { operatingPoint } from '../operating-point'
import { statesOf } from '../states'
import { limitShuntsAt } from '../../studies/curves'
import { worstCaseOf } from '../../rules/track-circuits/regulate'
import { judgeDemand } from '../../rules/track-circuits/electrical'

const forCircuits = (runs, assertion) =>
  fc.assert(
    fc.property(models, tapPairs, (model, taps) => void assertion(model, worstCaseOf(model).performance(taps))),
    seeded(runs),
  )

test('relay voltage and axle current are the least that the mathjs form gives over the states', () => {
  forCircuits(60, (model, result) => {
    const wet = { supplyV: CONDITIONS[model.kind].lowSupplyV, conductanceSPerKm: 0.5 }
    const least = (figure) => Math.min(...statesOf(model).map(figure))
    const relayV = least((state) => operatingPoint(model, result, { ...wet, state }).effectiveRelayV)
    const axleA = least((state) => {
      const shunt = { ohm: model.equipment.axleOhm, atM: state.reversed ? 0 : model.lengthM }
      return operatingPoint(model, result, { ...wet, state, shunt }).shuntA
    })
    const { relayState: state } = result
    const worstV = operatingPoint(model, result, { ...wet, ...state.variation, state }).effectiveRelayV
    expect(offBy(result.relayClearV, worstV)).toBeLessThan(1e-9)
    // Only a two-element relay can be worse off on drier ballast.
    if (state.variation) expect(model.equipment.idealPhaseDeg !== undefined && worstV < relayV).toBe(true)
    else expect(offBy(result.relayClearV, relayV)).toBeLessThan(1e-9)
    expect(offBy(result.axleCurrentA, axleA)).toBeLessThan(1e-9)
  })
})

test('the limit shunt, put back at its position, gives exactly the drop-away voltage', () => {
  let inside = 0
  forCircuits(300, (model, result) => {
    const dry = { supplyV: CONDITIONS[model.kind].highSupplyV, conductanceSPerKm: 0.05 }
    const { limitShuntOhm: ohm, limitShuntAtM: atM, shuntState: state } = result
    if (ohm === null) {
      const clearV = statesOf(model).map((state) => operatingPoint(model, result, { ...dry, state }).relayV)
      return expect(Math.max(...clearV)).toBeLessThanOrEqual(model.equipment.dropAwayV)
    }
    if (atM > 0 && atM < model.lengthM) inside++
    const { relayV } = operatingPoint(model, result, { ...dry, state, shunt: { ohm, atM } })
    expect(offBy(relayV, model.equipment.dropAwayV)).toBeLessThan(1e-9)
  })
  expect(inside).toBeGreaterThan(20)
})

test('no position of a fine scan has a lower limit shunt', () => {
  forCircuits(400, (model, result) => {
    const places = Array.from({ length: 201 }, (_, step) => ({ on: null, atM: (model.lengthM * step) / 200 }))
    const scan = limitShuntsAt(model, result, places)
    if (result.limitShuntOhm === null) return expect(scan.every((ohm) => ohm === null)).toBe(true)
    expect(Math.min(...scan) / result.limitShuntOhm).toBeGreaterThan(1 - 1e-7)
  })
})

test.each([
  ['stated figures', models],
  ['figures within limits', within(models, 1, 4)],
])('the printed working arrives at what was judged, on %s', (_, circuits) => {
  const check = (model, taps) => {
    const result = worstCaseOf(model).performance(taps)
    for (const demand of demandsOn(model)) {
      const figure = demand.quantity
      if (result[figure] === null) continue
      const steps = workOut(judgeDemand({ ...demand, limit: 1 }, model, result).working)
      expect(offBy(steps.at(-1).value, result[figure]), figure).toBeLessThan(1e-9)
    }
  }
  fc.assert(fc.property(circuits, tapPairs, check), seeded(80))
})
