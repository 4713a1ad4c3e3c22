import { expect, it } from 'vitest'
import { ILLUSTRATIVE_EQUIPMENT } from '../project/equipment'
import { circuitCase } from '../verify'
import { operatingPoint, type OperatingPoint } from '../circuit/operating-point'
import { judgedSituations, relayCondition } from './what-if'

it.each([
  [24, 24, 'up'],
  [23.99, 23.99, 'between'],
  [17.01, 17.01, 'between'],
  [17, 17, 'down'],
  [30, 5, 'between'],
])('a relay of 24 V and 17 V with %d V, %d V of it in phase, is %s', (relayV, effectiveRelayV, expected) => {
  expect(relayCondition(ILLUSTRATIVE_EQUIPMENT, { relayV, effectiveRelayV } as OperatingPoint)).toBe(expected)
})

it.each([
  [{}, 'down'],
  [{ feedTapV: 22, receiverRatio: 12 }, 'between'],
])('the judged situations agree with the worst-case search on taps %o', (taps, shunted) => {
  const circuit = { id: '1', kind: 'line', lengthM: 1350, feedCableM: 900, substationBondAtM: 300, ...taps } as const
  const { model, regulation } = circuitCase({ format: 1, circuits: [] }, circuit)!
  const { shunt, relay, axle } = judgedSituations(model!, regulation!)
  expect(operatingPoint(model!, regulation!, relay).relayV).toBeCloseTo(regulation!.relayClearV, 9)
  expect(operatingPoint(model!, regulation!, axle).shuntA).toBeCloseTo(regulation!.axleCurrentA, 9)
  expect(relayCondition(model!.equipment, operatingPoint(model!, regulation!, shunt))).toBe(shunted)
})
