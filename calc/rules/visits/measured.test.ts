import { describe, expect, it } from 'vitest'
import { RESISTIVE, resistiveProject } from '../../../tests/cases/resistive-circuit'
import { verdictFile } from '../../../tests/cases/verdict-files'
import { explainCircuit } from '../../explain'
import { verify } from '../../verify'

const judged = (rule, measured, circuit = {}, figures = {}) =>
  explainCircuit(resistiveProject([], figures), { ...RESISTIVE, ...circuit, measured }).checks.find(
    (check) => check.rule === `measured.${rule}`,
  )!
const codes = (check) => check.notes.map(({ code }) => code)

it.each([
  ['axle-reading-at-high-supply', 'fail', 'measured.axle'],
  ['shunt-reading-at-low-supply', 'fail', 'measured.shunt'],
  ['relay-reading-under-pick-up', 'fail', 'measured.relay'],
  ['relay-reading-impossible', 'incomplete', 'measured.relay'],
])('%s: %s', (name, verdict, rule) => {
  const found = verify(verdictFile(name))
  expect(found.verdict).toBe(verdict)
  expect(found.checks.filter(({ status }) => status !== 'pass').map((check) => check.rule)).toEqual([rule])
})

describe('a measurement is moved to the supply of its test', () => {
  it.each([
    ['axle', 'line', { supplyV: 150, axleCurrentA: 3 }, 2.7, 'pass'],
    ['axle', 'line', { supplyV: 150, axleCurrentA: 2.99 }, 2.691, 'fail'],
    ['axle', 'station', { supplyV: 150, axleCurrentA: 2.9 }, 2.755, 'pass'],
    ['relay', 'line', { supplyV: 153, relayV: 34 }, 30, 'pass'],
    ['relay', 'line', { supplyV: 150, relayV: 33 }, 29.7, 'fail'],
    ['relay', 'station', { supplyV: 150, relayV: 33 }, 31.35, 'pass'],
    // R = Z / (U₀ / 25 − 1), and on dry ballast U₀ is the supply over 3.108981: the ratio from 135 to 157.5 V is 0.71796.
    ['shunt', 'station', { supplyV: 135, limitShuntOhm: 0.7 }, 0.5026, 'pass'],
    ['shunt', 'station', { supplyV: 135, limitShuntOhm: 0.69 }, 0.4954, 'fail'],
    ['shunt', 'station', { supplyV: 157.5, limitShuntOhm: 0.5 }, 0.5, 'pass'],
  ])('%s, %s, %j', (rule, kind, measured, value, status) => {
    const check = judged(rule, measured, { kind })
    expect(check).toMatchObject({ status, value: expect.closeTo(value, 4), provisional: false })
    expect(check.working!.at(-1)!.value).toBeCloseTo(value, 4)
    expect(check.notes![0]!.terms).toMatchObject({ read: Object.values(measured)[1], supplyV: measured.supplyV })
  })

  it('and never prints as the limit that it misses', () => {
    expect(judged('axle', { supplyV: 150, axleCurrentA: 2.998 }).notes![0]!.terms!.moved).toBe(2.698)
  })

  it('and a two-element relay counts only the part in its phase, here cos 60°', () => {
    expect(judged('relay', { supplyV: 135, relayV: 40 }, {}, { idealPhaseDeg: 60 })).toMatchObject({
      status: 'fail',
      value: expect.closeTo(20, 6),
    })
  })

  it('or is incomplete, where the model gives no ratio', () => {
    const check = judged('shunt', { supplyV: 150, limitShuntOhm: 0.3 }, { lengthM: undefined })
    expect([check.status, ...codes(check)]).toEqual(['incomplete', 'notMoved'])
    expect(judged('shunt', { supplyV: 150, limitShuntOhm: 0.2 }, { lengthM: undefined }).status).toBe('fail')
  })
})

it.each([
  ['axle', { axleCurrentA: 2.7 }, 2.7],
  ['relay', { relayV: 30, supplyV: 0 }, 30],
  ['shunt', { limitShuntOhm: 0.5 }, 0.5],
])('without its supply, %s is judged as it is, and is provisional', (rule, measured, value) => {
  expect(judged(rule, measured)).toMatchObject({ status: 'pass', value, provisionalBecause: ['supplyNotMeasured'] })
})

it('a pick-up voltage that nobody has confirmed gives no plain pass', () => {
  expect(judged('relay', { supplyV: 150, relayV: 40 }, {}, { confirmed: false }).provisional).toBe(true)
})

it.each([
  // With no leakage the relay has a third of the supply.
  ['relay', { supplyV: 150, relayV: 51 }, {}, 'pass'],
  ['relay', { supplyV: 150, relayV: 51.1 }, {}, 'incomplete'],
  ['relay', { relayV: 56 }, {}, 'pass'],
  ['relay', { relayV: 57 }, {}, 'incomplete'],
  // 10 m at 10 S/km is 0.1 S across 0.5 Ω: 5 % off 75 V.
  ['relay', { supplyV: 150, relayV: 40 }, { lengthM: 10 }, 'incomplete'],
  // 15 V drives about 7 A through 2.06 Ω.
  ['axle', { supplyV: 150, axleCurrentA: 7 }, {}, 'pass'],
  ['axle', { supplyV: 150, axleCurrentA: 35 }, {}, 'incomplete'],
  // A relay at 30 V drops to 25 V under 5 Z, which is about 3.3 Ω.
  ['shunt', { supplyV: 165, limitShuntOhm: 3 }, {}, 'pass'],
  ['shunt', { supplyV: 165, limitShuntOhm: 35 }, {}, 'incomplete'],
])('some ballast must explain %s, %j %j: %s', (rule, measured, circuit, status) => {
  expect(judged(rule, measured, circuit).status).toBe(status)
})

it('a relay voltage that is over the receiver’s maximum at 165 V fails', () => {
  const { checks } = verify(
    resistiveProject([{ ...RESISTIVE, measured: { supplyV: 150, relayV: 50 } }], { relayMaxV: 54 }),
  )
  expect(checks.filter(({ rule }) => rule === 'measured.relay')).toMatchObject([
    { status: 'pass', value: 45 },
    { status: 'fail', value: 55, aspect: 'overload' },
  ])
})

it('a fixed-current circuit that was measured to miss a train fails', () => {
  expect(judged('shunt', { supplyV: 165, limitShuntOhm: 0.2 }, { coding: 'fixed' }).status).toBe('fail')
  expect(judged('relay', { supplyV: 150, relayV: 20 }, { coding: 'fixed' }).status).toBe('fail')
})
