import { describe, expect, test } from 'vitest'
import { checksOf, statusOf } from '../../../tests/cases/checks'

describe('length.max', () => {
  test.each([
    ['line', 2000, 'pass'],
    ['line', 2000.001, 'fail'],
    ['station', 900, 'pass'],
    ['station', 900.001, 'fail'],
    ['line', undefined, 'incomplete'],
  ])('%s of %s m: %s', (kind, lengthM, status) => expect(statusOf('length.max', { kind, lengthM })).toBe(status))

  test.each([
    ['0+000.1', '2+000.1', 'pass'],
    ['183+200.7', '181+200.7', 'pass'],
    ['14+383.3', '16+383.301', 'fail'],
    ['14+383', undefined, 'incomplete'],
  ])('from %s to %s: %s', (from, to, status) => {
    expect(statusOf('length.max', { lengthM: undefined, from, to })).toBe(status)
  })

  test('a typed length with a reason outranks the kilometres, and the difference is shown', () => {
    const reasons = { lengthM: 'Salto di progressiva' }
    expect(checksOf('length.max', { from: '1+000', to: '2+000', reasons, lengthM: 2100 })).toMatchObject([
      { status: 'fail', margin: -0.05, notes: [{ code: 'lengthDiffers', terms: { typedM: 2100, betweenM: 1000 } }] },
    ])
  })
})

describe('length.min', () => {
  const permanent = { kind: 'station', permanentOccupation: true }
  const fresh = { kind: 'station' }
  const adapted = { kind: 'station', installation: 'adapted' }
  const line = { kind: 'line' }

  test.each([
    [permanent, 99.999, 100, 'fail'],
    [permanent, 100, 100, 'pass'],
    [permanent, 112.499, 250, 'warn'],
    [permanent, 112.5, 250, 'pass'],
    [permanent, 100, undefined, 'pass'],
    [fresh, 35.999, 30, 'fail'],
    [fresh, 36, 30, 'pass'],
    [fresh, 62.999, 140, 'fail'],
    [fresh, 63, 140, 'pass'],
    [fresh, 49.5, 110, 'pass'],
    [fresh, 225, undefined, 'incomplete'],
    [fresh, 225.001, undefined, 'pass'],
    [{ ...fresh, secondary: true }, 20, 120, ''],
    [fresh, 35.999, undefined, 'fail'],
    [adapted, 35.999, 140, 'fail'],
    [adapted, 62.999, 140, 'warn'],
    [adapted, 63, 140, 'pass'],
    [adapted, 100, undefined, 'pass'],
    [line, 35.999, undefined, 'warn'],
    [line, 36, undefined, 'pass'],
    [line, 80.999, 180, 'warn'],
    [line, 81, 180, 'pass'],
    [line, undefined, 180, 'incomplete'],
  ])('%o of %s m at %s km/h: %s', (fields, lengthM, speedKmh, status) => {
    expect(statusOf('length.min', { ...fields, lengthM, speedKmh })).toBe(status)
  })
})

test('the maximum fails on the longest path and warns on all the rails, and the minimum counts the main run alone', () => {
  const station = (lengthM, branchM) => ({
    kind: 'station',
    speedKmh: 60,
    lengthM,
    branches: [{ id: '1', atM: 10, lengthM: branchM, end: 'open' }],
  })
  expect([40, 40.001, 50, 50.001].map((branchM) => statusOf('length.max', station(860, branchM)))).toEqual([
    'pass',
    'warn',
    'warn',
    'fail',
  ])
  expect(statusOf('length.min', station(30, 40))).toBe('fail')
})
