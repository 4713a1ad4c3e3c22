import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { between } from '../../tests/cases/random-circuits'
import { across, cascade, rails, type TwoPort } from '../circuit/two-port'
import { complex, magnitude, phaseDeg } from '../math'
import { deriveImpedance, deriveRails, type RailFigures, type RailTest } from './derive'

/** Open, the line shows A / C; shorted, B / D. */
function testOf({ a, b, c, d }: TwoPort, lengthM: number): RailTest {
  return {
    lengthM,
    open: { volts: magnitude(a), amperes: magnitude(c), phaseDeg: phaseDeg(a) - phaseDeg(c) },
    shorted: { volts: magnitude(b), amperes: magnitude(d), phaseDeg: phaseDeg(b) - phaseDeg(d) },
  }
}

const figuresOf = (test: RailTest) => deriveRails(test) as RailFigures
const RAIL = { r: 0.52, x: 1.224 }
const SOUND = testOf(rails(RAIL, 0.3, 1000), 1000)

describe('an impedance from volts, amperes and phase', () => {
  it('is inductive when the current lags', () => {
    expect(deriveImpedance({ volts: 10, amperes: 2, phaseDeg: 60 })).toEqual({
      ohm: { r: 2.5, x: expect.closeTo(4.330127, 6) },
    })
    expect(deriveImpedance({ volts: 10, amperes: 2, phaseDeg: 270 })).toEqual({ ohm: { r: 0, x: -5 } })
  })

  it('is refused when it is not passive, or no reading', () => {
    expect(deriveImpedance({ volts: 10, amperes: 2, phaseDeg: 91 }).fault).toBe('notPassive')
    expect(deriveImpedance({ volts: 10, amperes: 0, phaseDeg: 0 }).fault).toBe('notAReading')
    expect(deriveImpedance({ volts: -1, amperes: -1, phaseDeg: 0 }).fault).toBe('notAReading')
  })
})

describe('the open- and short-circuit test', () => {
  // studbase.com/file/4430/9: z = 0.520 + j1.224 Ω/km, g = 1 S/km, to three decimals.
  it.each([
    [300, [1.023, 0.055], [0.151, 0.373], [0.302, 0.006]],
    [900, [1.176, 0.53], [0.309, 1.252], [0.957, 0.155]],
    [1800, [1.204, 2.492], [-0.6, 3.271], [2.087, 1.378]],
  ])('gives back the line of the published table at %d m', (lengthM, ...rows) => {
    const [a, b, c] = rows.map(([r, x]) => complex({ r: r!, x: x! }))
    const found = figuresOf(testOf({ a: a!, b: b!, c: c!, d: a! }, lengthM))
    expect(found.railOhmPerKm).toEqual({ r: expect.closeTo(0.52, 2), x: expect.closeTo(1.224, 2) })
    expect(found.conductanceSPerKm).toBeCloseTo(1, 2)
    expect(found.warnings).toEqual([])
  })

  it('gives back any line', () => {
    const lines = fc.tuple(between(0.05, 0.8), between(0.2, 1.3), between(0.01, 1), between(50, 2000))
    fc.assert(
      fc.property(lines, ([r, x, g, lengthM]) => {
        expect(figuresOf(testOf(rails({ r, x }, g, lengthM), lengthM))).toMatchObject({
          railOhmPerKm: { r: expect.closeTo(r, 6), x: expect.closeTo(x, 6) },
          conductanceSPerKm: expect.closeTo(g, 6),
        })
      }),
      { seed: 1982 },
    )
  })

  it('leaves the principal branch past a quarter wave, and warns that it is ill-conditioned', () => {
    // θ = 2 √(1.5 (0.1 + j1.3)) = 2.05 + j1.90, and 1.90 > π / 2.
    const found = figuresOf(testOf(rails({ r: 0.1, x: 1.3 }, 1.5, 2000), 2000))
    expect(found.railOhmPerKm).toEqual({ r: expect.closeTo(0.1, 6), x: expect.closeTo(1.3, 6) })
    expect(found.warnings).toEqual(['illConditioned'])
  })

  it('refuses swapped tests, phases of the wrong sign, and a short that changes nothing', () => {
    const { open, shorted } = SOUND
    expect(deriveRails({ ...SOUND, open: shorted, shorted: open }).fault).toBe('notPassive')
    expect(deriveRails({ ...SOUND, open: { ...open, phaseDeg: open.phaseDeg + 180 } }).fault).toBe('notPassive')
    const [first, second] = [open, shorted].map((each) => ({ ...each, phaseDeg: -each.phaseDeg }))
    expect(deriveRails({ ...SOUND, open: first!, shorted: second! }).fault).toBe('notInductive')
    expect(deriveRails({ ...SOUND, shorted: open }).fault).toBe('farEndUnseen')
    expect(deriveRails({ ...SOUND, lengthM: 0 }).fault).toBe('notAReading')
  })

  it('notices a bond that was left on', () => {
    const test = testOf(cascade(rails(RAIL, 0.3, 1000), across({ r: 0.2, x: 2 })), 1000)
    expect(figuresOf(test).warnings).toContain('reactiveLeakage')
  })
})
