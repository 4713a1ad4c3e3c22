import { describe, expect, test } from 'vitest'
import { checksOf, CONFIRMED, statusOf } from '../../../tests/cases/checks'

const withSet = (figures) => ({ equipment: { test: { ...CONFIRMED, ...figures } } })

// Reference case E1 at its taps: 0.376508 Ω, 28.465531 V, 3.02144 A and 101.113797 VA, confirmed with ngspice.
const E1 = { feedTapV: 13, receiverRatio: 12 }
// Reference case E4, a station circuit: 0.636224 Ω.
const E4 = { kind: 'station', lengthM: 100, feedTapV: 7, receiverRatio: 12 }

describe('on the limit, and just past it', () => {
  test('relay pick-up', () => {
    expect(statusOf('relay.pickup', E1, withSet({ pickUpV: 28.4655 }))).toBe('pass')
    expect(statusOf('relay.pickup', E1, withSet({ pickUpV: 28.4656 }))).toBe('fail')
  })

  test('axle current, which with no cable is in proportion to the tap: 13 × 2.7 / 3.02144 = 11.61698 V', () => {
    expect(statusOf('axle.current', { ...E1, feedTapV: 11.617 })).toBe('pass')
    expect(statusOf('axle.current', { ...E1, feedTapV: 11.6169 })).toBe('fail')
  })

  test('feed rating', () => {
    expect(statusOf('feed.rating', E1, withSet({ feedRatingVa: 101.114 }))).toBe('pass')
    expect(statusOf('feed.rating', E1, withSet({ feedRatingVa: 101.113 }))).toBe('fail')
    expect(statusOf('feed.rating', E1)).toBe('')
  })

  // Bare, loss-free rails between a 1 Ω feed and an open receiver: a shunt R leaves E R / (R + 1) on the relay.
  // With a 150 V tap, E is 165 V on the line and 157.5 V in a station: 33 V at 0.25 Ω, and 52.5 V at 0.5 Ω.
  test.each([
    ['line', 33, 0.25],
    ['station', 52.5, 0.5],
  ])('limit shunt of a %s circuit', (kind, dropAwayV, limit) => {
    const bare = { bondOhm: null, feedSeriesOhm: { r: 1, x: 0 }, relayOhm: { r: 1e9, x: 0 }, pickUpV: 100 }
    const circuit = { kind, lengthM: 0.001, feedTapV: 150, receiverRatio: 1 }
    const at = (volts) => checksOf('shunt.limit', circuit, withSet({ ...bare, dropAwayV: volts }))
    expect(at(dropAwayV + 0.001)).toMatchObject([{ status: 'pass', limit }])
    expect(at(dropAwayV - 0.001)).toMatchObject([{ status: 'fail', limit }])
  })

  test.each([
    ['measured.shunt', 'line', 'limitShuntOhm', 0.25],
    ['measured.shunt', 'station', 'limitShuntOhm', 0.5],
    ['measured.axle', 'line', 'axleCurrentA', 2.7],
  ])('%s on a %s circuit', (rule, kind, reading, limit) => {
    // On these taps the model is near the limits too, so the readings are not doubted.
    const taps = { feedTapV: kind === 'line' ? 15 : 11, receiverRatio: 12 }
    expect(statusOf(rule, { kind, ...taps, measured: { [reading]: limit } })).toBe('pass')
    expect(statusOf(rule, { kind, measured: { [reading]: limit - 0.001 } })).toBe('fail')
    expect(statusOf(rule, { kind, measured: {} })).toBe('')
  })
})

test('a good reading does not replace the worst-case check', () => {
  expect(statusOf('shunt.limit', { ...E1, feedTapV: 24, measured: { limitShuntOhm: 1 } })).toBe('fail')
})

test.each([
  [{}, {}, undefined],
  [{}, withSet({ confirmed: undefined }), ['equipmentUnconfirmed']],
  [{ feedCableM: undefined }, {}, ['feedCableMissing']],
  [{ receiverCableM: undefined }, {}, ['receiverCableMissing']],
  [{ feedTapV: 13.4 }, {}, ['tapNotOffered']],
  [{ receiverRatio: 11.7 }, {}, ['tapNotOffered']],
  [{ substationDistanceM: 0 }, {}, ['substationBondUnplaced']],
  [{ substationDistanceM: 0, substationBondAtM: null }, {}, undefined],
  [{ equipment: undefined }, { equipment: { illustrative: CONFIRMED } }, ['equipmentNotNamed']],
])('%o in %o is provisional because of %o', (circuit, project, provisionalBecause) => {
  for (const rule of ['shunt.limit', 'relay.pickup', 'axle.current']) {
    expect(checksOf(rule, circuit, project)).toMatchObject([{ provisional: !!provisionalBecause, provisionalBecause }])
  }
})

test('a relay that never holds has no limit shunt', () => {
  const circuit = { feedTapV: 1, receiverRatio: 5 }
  expect(checksOf('shunt.limit', circuit)).toMatchObject([{ status: 'incomplete', value: null }])
  expect(statusOf('relay.pickup', circuit)).toBe('fail')
})

describe('a substation', () => {
  const circuit = { from: '12+000', to: '10+000', lengthM: undefined, feedTapV: 20, receiverRatio: 12 }
  const relayV = (at, fields) =>
    checksOf('relay.pickup', { ...circuit, ...fields }, { substations: at.map((point) => ({ at: point })) })[0].value

  test('inside a circuit puts its bond there, as in reference case E3', () => {
    expect(relayV(['11+300'])).toBeCloseTo(26.447147, 4)
  })

  test('on a joint, or overruled by null, does not: reference case E2, scaled from 18 to 20 V', () => {
    expect(relayV(['12+000', '10+000'])).toBeCloseTo((29.314826 * 20) / 18, 4)
    expect(relayV(['11+300'], { substationBondAtM: null })).toBeCloseTo((29.314826 * 20) / 18, 4)
  })

  test('and a second one inside it are beyond the model', () => expect(relayV(['11+300', '10+500'])).toBeNull())
})

test('a bond type’s own impedance is used, and the check waits until the type is known', () => {
  const project = withSet({ bondOhm: { r: 0.1, x: 0.5 }, bondOhmByType: { 'CI.300': CONFIRMED.bondOhm } })
  expect(checksOf('shunt.limit', E4, project)[0].value).toBeCloseTo(0.636224, 5)
  expect(checksOf('relay.pickup', { ...E4, bond: 'CI.500' }, project)[0].value).toBeLessThan(20)
  expect(statusOf('shunt.limit', { ...E4, substationDistanceM: undefined }, project)).toBe('incomplete')
})

describe('a fixed-current circuit (SBA2 1972)', () => {
  const fixed = { coding: 'fixed' }

  test('has no axle current and no minimum length', () => {
    const circuit = { ...fixed, lengthM: 10, measured: { axleCurrentA: 0 } }
    expect(['axle.current', 'measured.axle', 'length.min'].map((rule) => statusOf(rule, circuit))).toEqual(['', '', ''])
  })

  test('only warns past a borrowed limit, but fails if it misses a train, or past its own feed rating', () => {
    expect(statusOf('length.max', { ...fixed, lengthM: 2000.001 })).toBe('warn')
    expect(statusOf('shunt.limit', { ...fixed, ...E1, feedTapV: 24 })).toBe('fail')
    expect(statusOf('feed.rating', { ...fixed, ...E1 }, withSet({ feedRatingVa: 100 }))).toBe('fail')
  })

  test.each([
    ['length.max', { lengthM: 900.001 }],
    ['bond.type', { bond: 'CI.180' }],
    ['bond.unbalance', { bond: 'CI.300', unbalanceA: 121 }],
  ])('in a station fails %s, as II-7-03 binds it there', (rule, fields) => {
    expect(statusOf(rule, { ...fixed, kind: 'station', lengthM: 300, ...fields })).toBe('fail')
  })

  test('is never reversed', () => {
    const circuit = { ...E1, receiverCableM: 5000, reversible: true }
    expect(checksOf('axle.current', circuit)[0].state.reversed).toBe(true)
    const oneWay = checksOf('relay.pickup', { ...circuit, reversible: false })[0].value
    expect(checksOf('relay.pickup', { ...circuit, ...fixed })[0].value).toBe(oneWay)
  })
})
