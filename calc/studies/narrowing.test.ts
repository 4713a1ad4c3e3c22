import { expect, test } from 'vitest'
import { narrowingWords } from '../../app/checks/variation'
import { translator } from '../../app/messages/translator'
import { CONFIRMED, projectOf, soundCircuit } from '../../tests/cases/checks'
import { verify } from '../verify'
import { narrowingOf } from './narrowing'

const stationOf = (tolerancePercent, ...lengthsM) =>
  projectOf(
    lengthsM.map((lengthM) => soundCircuit({ id: `${lengthM}`, kind: 'station', lengthM, speedKmh: 100 })),
    { equipment: { test: { ...CONFIRMED, tolerancePercent } } },
  )
const haveTaps = (tolerances, ...lengthsM) =>
  verify(stationOf(tolerances, ...lengthsM)).circuits.every(({ margin }) => margin >= 0)

test('each figure that is named gives every circuit taps at its percentage, and not at one more', () => {
  const tolerances = { railOhmPerKm: 20, bondOhm: 25, cableOhmPerKm: 10 }
  const [{ circuits, ways }] = narrowingOf(stationOf(tolerances, 400, 800, 2500))
  expect(circuits).toEqual(['400', '800'])
  expect(ways.map(([{ figure }]) => figure)).toContain('bondOhm')
  for (const [{ figure, toPercent }] of ways) {
    expect(haveTaps({ ...tolerances, [figure]: toPercent }, 400, 800)).toBe(true)
    expect(haveTaps({ ...tolerances, [figure]: toPercent + 1 }, 400, 800)).toBe(false)
  }
})

test('where no one figure is enough, those that matter are narrowed together', () => {
  const tolerances = { bondOhm: 40, feedSeriesOhm: 40, receiverSeriesOhm: 10 }
  const [narrowing] = narrowingOf(stationOf(tolerances, 600))
  const [way, ...others] = narrowing.ways
  expect([way.map(({ figure }) => figure), others]).toEqual([['bondOhm', 'feedSeriesOhm'], []])
  const narrowed = Object.fromEntries(way.map(({ figure, toPercent }) => [figure, toPercent]))
  expect(haveTaps({ ...tolerances, ...narrowed }, 600)).toBe(true)
  expect(narrowingWords(translator('en'), narrowing)).toMatch(
    /600.*“Bond impedance” from ±40\s% to ±\d+\s% and “Feed series impedance” from/,
  )
})

test('limits that leave taps get no advice', () => {
  expect(narrowingOf(stationOf({ bondOhm: 2 }, 400))).toEqual([])
})
