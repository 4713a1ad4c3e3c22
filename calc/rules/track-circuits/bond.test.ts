import { describe, expect, test } from 'vitest'
import { checksOf, statusOf } from '../../../tests/cases/checks'

describe('bond.type', () => {
  test.each([
    [320, 5000, 'CI.300'],
    [320, 5000.001, 'CI.180'],
    [321, 5000, 'CI.500'],
    [321, 5000.001, 'CI.300'],
  ])('%s mm² at %s m takes %s', (catenaryMm2, substationDistanceM, limit) => {
    expect(checksOf('bond.type', { catenaryMm2, substationDistanceM })).toMatchObject([{ status: 'pass', limit }])
  })

  test.each([
    ['25+000', '26+000', 'CI.500'],
    ['26+000', '25+000.001', 'CI.300'],
    ['14+000', '15+000', 'CI.500'],
    ['19+500', '20+500', 'CI.500'],
    ['34+000', '35+000', 'CI.500'],
  ])('from %s to %s, with substations at 20 and 40 km, takes %s', (from, to, limit) => {
    const substations = [{ at: '40+000' }, { at: '20+000' }]
    const circuit = { from, to, lengthM: undefined, substationDistanceM: undefined }
    expect(checksOf('bond.type', circuit, { substations })).toMatchObject([{ limit }])
  })

  test('a lighter bond fails, and a heavier one passes with notes', () => {
    expect(statusOf('bond.type', { bond: 'CI.180' })).toBe('fail')
    expect(checksOf('bond.type', { bond: 'CI.500' })).toMatchObject([
      { status: 'pass', notes: [{ code: 'bondHeavier' }, { code: 'bondNeedsManagement' }] },
    ])
  })

  test('a typed distance that contradicts the project’s substations is used, and the difference is shown', () => {
    const [{ limit, notes }] = checksOf('bond.type', { from: '1+000', to: '2+350' }, { substations: [{ at: '0+000' }] })
    expect(limit).toBe('CI.300')
    expect(notes).toContainEqual({ code: 'distanceDiffers', terms: { nearestM: 1000, bond: 'CI.500' } })
  })

  test('the catenary, a substation or a position is asked for only where it could call for a heavier bond', () => {
    const unplaced = { bond: 'CI.300', substationDistanceM: undefined }
    expect(statusOf('bond.type', { bond: 'CI.180' }, { catenaryMm2: undefined })).toBe('incomplete')
    expect(statusOf('bond.type', { ...unplaced, bond: 'CI.500' }, { catenaryMm2: undefined })).toBe('pass')
    expect(statusOf('bond.type', unplaced, { catenaryMm2: 320 })).toBe('pass')
    expect(statusOf('bond.type', { ...unplaced, from: '1+000', to: '2+350' })).toBe('incomplete')
    expect(statusOf('bond.type', unplaced, { substations: [{ at: '1+000' }] })).toBe('incomplete')
  })
})

test.each([
  ['CI.500', 'line', 200],
  ['CI.500', 'station', 200],
  ['CI.300', 'line', 175],
  ['CI.300', 'station', 120],
  ['CI.180', 'line', 105],
  ['CI.180', 'station', 70],
])('bond.unbalance: %s on a %s circuit takes %i A', (bond, kind, limitA) => {
  expect(statusOf('bond.unbalance', { bond, kind, unbalanceA: limitA })).toBe('pass')
  expect(statusOf('bond.unbalance', { bond, kind, unbalanceA: limitA + 0.001 })).toBe('fail')
})

test.each([
  ['CI.500', 1300, 800, 500],
  ['CI.300', 800, 500, 300],
  ['CI.180', 500, 300, 180],
])('bond.duty: %s takes %i, %i and %i A', (bond, threeMinutes, twentyMinutes, permanent) => {
  const railCurrentA = { threeMinutes, twentyMinutes, permanent }
  expect(statusOf('bond.duty', { bond, railCurrentA })).toBe('pass,pass,pass')
  for (const [aspect, limitA] of Object.entries(railCurrentA)) {
    const over = checksOf('bond.duty', { bond, railCurrentA: { [aspect]: limitA + 0.001 } })
    expect(over).toMatchObject([{ aspect, status: 'fail' }])
  }
})

test('currents are checked only when stated, and never pass with no bond to hold them against', () => {
  expect([statusOf('bond.unbalance', {}), statusOf('bond.duty', {})]).toEqual(['', ''])
  const unknown = { substationDistanceM: undefined, unbalanceA: 1, railCurrentA: { permanent: 1 } }
  expect([statusOf('bond.unbalance', unknown), statusOf('bond.duty', unknown)]).toEqual(['incomplete', 'incomplete'])
})
