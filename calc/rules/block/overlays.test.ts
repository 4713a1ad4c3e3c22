import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import type { Overlay } from '../../project/block'
import { kmPointAt } from '../../project/distance'
import { verifyLine } from '../../verify'

const ON_LIMITS: Overlay = {
  id: 'A',
  track: 'pari',
  from: '10+000.1',
  to: '11+500.1',
  carrierHz: 1985,
  codeHz: 10,
  modulationHz: 20,
  shuntOhm: 0.25,
  immunityMa: 180,
  endToleranceM: 30,
}

const checks = (rule: string, overlays: Overlay[]) =>
  verifyLine({ format: 1, circuits: [], overlays }).filter((check) => check.rule === rule)
const notPassed = (rule: string, overlays: Overlay[]) =>
  checks(rule, overlays).flatMap(({ status, aspect = 'place' }) => (status === 'pass' ? [] : [`${aspect} ${status}`]))

describe('overlay.limits', () => {
  it.each<[Partial<Overlay>, string[]]>([
    [{}, []],
    [{ carrierHz: 1300.001 }, []],
    [{ carrierHz: 1300 }, ['carrier fail']],
    [{ to: '11+500.101' }, ['overlayLength fail']],
    [{ to: '8+500.1' }, []],
    [{ to: '8+500.099' }, ['overlayLength fail']],
    [{ to: '10+000.1' }, ['overlayLength incomplete']],
    [{ endToleranceM: 30.001 }, ['endTolerance fail']],
    [{ shuntOhm: 0.249 }, ['overlayShunt fail']],
    [{ immunityMa: 179.9 }, ['overlayImmunity fail']],
    [{ carrierHz: 1985.001, immunityMa: 60 }, []],
    [{ carrierHz: 1985.001, immunityMa: 59.9 }, ['overlayImmunity fail']],
    [{ carrierHz: undefined }, ['carrier incomplete', 'overlayImmunity incomplete']],
  ])('on its limits but for %o: %o', (change, expected) => {
    expect(notPassed('overlay.limits', [{ ...ON_LIMITS, ...change }])).toEqual(expected)
  })

  it('passes nothing of an overlay that has only an id', () => {
    expect(checks('overlay.limits', [{ id: 'A' }]).map(({ status }) => status)).toEqual(Array(5).fill('incomplete'))
  })
})

describe('overlay.neighbours', () => {
  const NEXT: Overlay = {
    id: 'B',
    track: 'Pari',
    from: '12+000',
    to: '11+500.1',
    carrierHz: 2300,
    codeHz: 11,
    modulationHz: 21,
  }

  it.each<[Partial<Overlay>, string[]]>([
    [{}, []],
    [{ carrierHz: 1985 }, ['carrier fail']],
    [{ codeHz: 10 }, ['codeFrequency fail']],
    [{ modulationHz: 20, to: '11+000' }, ['modulation fail']],
    [{ codeHz: undefined }, ['codeFrequency incomplete']],
    [{ track: undefined }, ['place incomplete']],
    [{ to: undefined }, ['place incomplete']],
  ])('touching, with %o: %o', (change, expected) => {
    expect(notPassed('overlay.neighbours', [ON_LIMITS, { ...NEXT, ...change }])).toEqual(expected)
  })

  it('makes three checks where their tolerances touch, and none 1 mm further apart, on another track or alone', () => {
    expect(checks('overlay.neighbours', [NEXT, ON_LIMITS])).toMatchObject(Array(3).fill({ subject: 'B', other: 'A' }))
    expect(checks('overlay.neighbours', [ON_LIMITS, { ...NEXT, endToleranceM: 5, to: '11+535.1' }])).toHaveLength(3)
    expect(checks('overlay.neighbours', [ON_LIMITS, { ...NEXT, endToleranceM: 5, to: '11+535.101' }])).toEqual([])
    expect(checks('overlay.neighbours', [ON_LIMITS, { ...NEXT, track: 'dispari' }])).toEqual([])
    expect(checks('overlay.neighbours', [{ id: 'A' }])).toEqual([])
  })

  it('is incomplete when it is the earlier one that lacks a frequency', () => {
    expect(notPassed('overlay.neighbours', [{ ...ON_LIMITS, codeHz: undefined }, NEXT])).toEqual([
      'codeFrequency incomplete',
    ])
  })

  it('fails one of every pair that a comparison of all pairs finds clashing, and no other', () => {
    const drawn = fc.record({
      low: fc.nat(30),
      length: fc.integer({ min: 1, max: 12 }),
      hz: fc.constantFrom(1700, 2000, 2300),
    })
    const property = fc.property(fc.array(drawn, { maxLength: 7 }), (all) => {
      const overlays = all.map(({ low, length, hz }, n) => ({
        id: `${n}`,
        track: 'pari',
        from: kmPointAt(low),
        to: kmPointAt(low + length),
        carrierHz: hz,
        endToleranceM: 0,
      }))
      const failed = checks('overlay.neighbours', overlays).flatMap(({ status, subject }) =>
        status === 'fail' ? [Number(subject)] : [],
      )
      const clashesWithEarlier = all.flatMap((b, n) =>
        all.some((a, m) => (a.low < b.low || (a.low === b.low && m < n)) && a.low + a.length >= b.low && a.hz === b.hz)
          ? [n]
          : [],
      )
      expect(failed.sort()).toEqual(clashesWithEarlier)
    })
    fc.assert(property, { seed: 1982, numRuns: 300 })
  })
})
