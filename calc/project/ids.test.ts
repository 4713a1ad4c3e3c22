import { describe, expect, it } from 'vitest'
import { nextId } from './ids'

describe('the next id', () => {
  it.each([
    [undefined, undefined, '1'],
    [undefined, '101', '102'],
    ['101', '103', '105'],
    ['108', '106', '104'],
    ['LO 11', 'LO 21', 'LO 31'],
    ['12', '101', '102'],
    ['LO 31', '101', '102'],
    [undefined, '009', '010'],
    [undefined, '12bis', '13bis'],
    [undefined, 'Scalo', 'Scalo-2'],
    ['3', '1', '2'],
  ])('after %s and %s is %s', (beforeLast, last, next) => {
    expect(nextId(new Set(), last, beforeLast)).toBe(next)
  })

  it('passes over ids that are taken, keeping its step', () => {
    expect(nextId(new Set(['105', '107']), '103', '101')).toBe('109')
  })
})
