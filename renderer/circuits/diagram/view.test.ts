import { expect, it } from 'vitest'
import { panned, revealing, zoomed } from './view'

const km = (low: number, high: number) => ({ lowMm: low * 1e6, highMm: high * 1e6 })
const whole = km(0, 100)

it('zooms about a point that stays where it is, between 50 m and the whole line', () => {
  expect(zoomed(whole, whole, 2, 20e6)).toEqual(km(10, 60))
  expect(zoomed(whole, km(10, 60), 1 / 8, 20e6)).toEqual(whole)
  expect(zoomed(whole, km(10, 20), 1e6, 10e6)).toEqual({ lowMm: 10e6, highMm: 10_050_000 })
})

it('pans no further than the line', () => {
  expect(panned(whole, km(80, 90), 50e6)).toEqual(km(90, 100))
})

it('moves to a circuit only when it is out of view, and zooms only when it is lost among others', () => {
  expect(revealing(whole, km(10, 20), km(12, 13), false)).toEqual(km(10, 20))
  expect(revealing(whole, km(10, 20), km(49, 51), false)).toEqual(km(45, 55))
  expect(revealing(whole, whole, km(49.5, 50.5), true)).toEqual(km(40, 60))
})
