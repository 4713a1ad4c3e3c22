import { describe, expect, it } from 'vitest'
import { RESISTIVE, resistiveProject } from '../../tests/cases/resistive-circuit'
import { circuitCase, verify } from '../verify'
import { adjustmentOf } from './adjustment'
import { modelAgainstTrack } from './agreement'

function sheet(circuit = {}, figures = {}) {
  const { model, regulation } = circuitCase(resistiveProject([], figures), { ...RESISTIVE, ...circuit })
  return adjustmentOf(model, regulation)
}

describe('what must be read at 150 V', () => {
  it('is 3.0 A on wet ballast for a line circuit, and more on dry', () => {
    const least = sheet().map((each) => each.least.axleCurrentA)
    expect(least.at(-1)).toBeCloseTo(3, 9)
    expect(least).toEqual(least.toSorted((a, b) => b - a))
    expect(least[0]).toBeGreaterThan(3.1)
    expect(sheet({ kind: 'station' }).at(-1).least.axleCurrentA).toBeCloseTo((2.7 * 150) / 142.5, 9)
    expect(sheet({ coding: 'fixed' })[0].least.axleCurrentA).toBeNull()
  })

  it('moves pick-up in proportion, and the limit shunt by the model’s ratio', () => {
    // R = Z / (U₀ / 25 − 1), and on dry ballast U₀ is the supply over 3.108981.
    const over = (supplyV) => supplyV / 3.108981 / 25 - 1
    const { relayV, limitShuntOhm } = sheet()[0].least
    expect([relayV, limitShuntOhm]).toEqual([
      expect.closeTo(100 / 3, 9),
      expect.closeTo((0.25 * over(165)) / over(150), 4),
    ])
  })
})

describe('with rails of 1 Ω/km ± 20 %', () => {
  const LIMITS = { tolerancePercent: { railOhmPerKm: 20 } }

  it('the sheet spans the limits', () => {
    const { model, regulation } = circuitCase(resistiveProject([], { railOhmPerKm: { r: 0.8, x: 0 } }), RESISTIVE)
    const relayV = sheet({}, LIMITS)[0].expected.map((each) => each.relayV)
    expect(relayV).toHaveLength(3)
    expect(Math.max(...relayV)).toBeCloseTo(adjustmentOf(model, regulation)[0].expected[0].relayV, 9)
  })

  it.each([
    // With no leakage the relay has 150 / 2.8 = 53.6 V at most, against 50 V on the stated rails.
    [53, {}, 'incomplete'],
    [53, LIMITS, 'pass'],
    [55, LIMITS, 'incomplete'],
  ])('a relay voltage of %d V, with %j, is %s', (relayV, figures, status) => {
    const { checks } = verify(resistiveProject([{ ...RESISTIVE, measured: { supplyV: 150, relayV } }], figures))
    expect(checks.find(({ rule }) => rule === 'measured.relay').status).toBe(status)
  })
})

it('the model against the track gives the median and the worst deviation of each set', () => {
  // At 1 S/km the line is matched: 75 / e V at the relay, and 7.5 / e / 0.56 A through the axle.
  const visit = (share, at) => ({
    circuit: 'R',
    date: `2026-03-0${at + 1}`,
    supplyV: 150,
    relayV: 75 / Math.E,
    axleCurrentA: (share * 7.5) / Math.E / 0.56,
  })
  const visits = [...[1.1, 0.7, 1.02, 1.2].map(visit), { ...visit(3, 5), relayV: undefined }]
  expect(modelAgainstTrack({ ...resistiveProject([RESISTIVE]), visits })).toMatchObject([
    {
      equipment: 'resistive',
      leftOut: 1,
      quantities: [
        {
          quantity: 'axleCurrentA',
          median: expect.closeTo(0.06, 6),
          worst: { date: '2026-03-02', deviation: expect.closeTo(-0.3, 6) },
        },
      ],
    },
  ])
})
