import { describe, expect, test } from 'vitest'
import { distanceAlong, distanceFromCircuit } from './along'
import { extentOf, kmPointAt, kmPointMm } from '../project/distance'

const line = (...rows) => ({
  circuits: rows.map(([from, to, lengthM, track = '1'], n) => ({ id: `${n}`, kind: 'line', from, to, lengthM, track })),
})
const bounds = (project, one, other, track = '1') =>
  ['least', 'most'].map((bound) => distanceAlong(project, track, kmPointMm(one), kmPointMm(other), bound).mm / 1000)

test.each([
  ['-0+350', -350_000],
  ['-1+200.5', -1_200_500],
  ['0+000', 0],
])('%s is %i mm from the origin', (point, mm) => {
  expect([kmPointMm(point), kmPointAt(mm)]).toEqual([mm, point])
})

describe('over 1000 m of kilometres between two plain circuits', () => {
  test.each([
    [1400, '9+500', '11+500', [2400, 2400]],
    [1400, '11+000', '10+000', [1400, 1400]],
    [1400, '9+500', '10+300', [800, 1200]],
    [1400, '10+300', '10+400', [100, 500]],
    [1400, '9+500', '10+000', [500, 500]],
    [700, '9+500', '11+500', [1700, 1700]],
    [700, '9+500', '10+100', [500, 600]],
    [700, '9+500', '10+900', [1100, 1200]],
    [1005, '9+500', '11+500', [2005, 2005]],
    [1005, '10+975', '11+000', [25, 25]],
  ])('%i m of track put %s and %s %j m apart', (lengthM, one, other, expected) => {
    const project = line(['9+000', '10+000'], ['10+000', '11+000', lengthM], ['11+000', '12+000'])
    expect(bounds(project, one, other)).toEqual(expected)
  })
})

test('a break counts on its own track, and for a point with no track if it is the less favourable', () => {
  const project = line(['10+000', '11+000', 1400], ['10+000', '11+000', undefined, '2'])
  expect(bounds(project, '10+000', '11+000', 'Binario 2')).toEqual([1000, 1000])
  expect(bounds(project, '10+000', '11+000', '')).toEqual([1000, 1400])
})

test('a break in a circuit that names no track may be on any', () => {
  const project = line(['9+000', '10+000'], ['10+000', '11+000', 1400, ''])
  expect(bounds(project, '9+000', '11+000')).toEqual([2000, 2400])
})

describe('where 400 m of track take the kilometres from 11+000 back to 10+900', () => {
  const project = line(['10+000', '11+000'], ['11+000', '10+900', 400], ['10+900', '11+900'])

  test('the whole is the sum of its circuits', () => expect(bounds(project, '10+000', '11+900')).toEqual([2400, 2400]))
  test('10+950 is on either side', () => expect(bounds(project, '10+000', '10+950')).toEqual([950, 1450]))

  test.each([
    ['9+000', [1000, 2000, 2400]],
    ['12+900', [2400, 2000, 1000]],
  ])('each circuit knows its side, seen from %s', (point, expected) => {
    const from = (circuit) => distanceFromCircuit(project, circuit, extentOf(circuit), kmPointMm(point), 'least').mm
    expect(project.circuits.map((circuit) => from(circuit) / 1000)).toEqual(expected)
  })
})

test('a way over 500 breaks counts them all', () => {
  const project = line(...Array.from({ length: 500 }, (_, km) => [`${km}+000`, `${km + 1}+000`, 1100]))
  expect(bounds(project, '0+000', '499+500')).toEqual([499 * 1100 + 500, 499 * 1100 + 600])
})
