import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { between, seeded } from '../../tests/cases/random-circuits'
import { complex, magnitude, multiply, subtract } from '../math'
import { across, cascade, inputOf, rails, series, transformer } from './two-port'

const apart = (value, r, x) => magnitude(subtract(value, complex({ r, x })))

// Both tables are from a student calculation at studbase.com/file/4430/9.
describe('published tables, for z = 0.520 + j1.224 Ω/km', () => {
  const z = { r: 0.52, x: 1.224 }

  test.each([
    [300, [1.023, 0.055], [0.151, 0.373], [0.302, 0.006]],
    [900, [1.176, 0.53], [0.309, 1.252], [0.957, 0.155]],
    [1800, [1.204, 2.492], [-0.6, 3.271], [2.087, 1.378]],
  ])('the two-port of %i m at 1 S/km is within 0.25 %%', (lengthM, a, b, c) => {
    const line = rails(z, 1, lengthM)
    for (const [name, [r, x]] of Object.entries({ a, b, c, d: a })) {
      expect(apart(line[name], r, x) / Math.hypot(r, x), name).toBeLessThan(0.0025)
    }
  })

  test.each([
    [300, 1.274, 3.007],
    [900, 1.523, 7.062],
    [1500, 1.772, 11.118],
    [2100, 2.021, 15.174],
  ])('%i m shunted by 0.06 Ω gives every printed digit', (lengthM, r, x) => {
    const end = { r: 0.228, x: 0.102 }
    const chain = cascade(series(end), across(0.06), rails(z, 0, lengthM))
    const { volts } = inputOf(chain, { volts: complex(end), amperes: complex(1) })
    expect([volts.re.toFixed(3), volts.im.toFixed(3)]).toEqual([r.toFixed(3), x.toFixed(3)])
  })
})

const lines = fc.record({
  z: fc.record({ r: between(0.01, 1), x: between(0, 2) }),
  g: fc.oneof(fc.constant(0), between(0, 2)),
  lengthM: between(1, 3000),
})

test('a line cut in two gives the same two-port', () => {
  fc.assert(
    fc.property(lines, between(0, 1), ({ z, g, lengthM }, share) => {
      const whole = rails(z, g, lengthM)
      const cut = cascade(rails(z, g, lengthM * share), rails(z, g, lengthM * (1 - share)))
      for (const name of 'abcd') expect(magnitude(subtract(whole[name], cut[name]))).toBeLessThan(1e-9)
    }),
    seeded(200),
  )
})

test('AD − BC = 1 for any chain', () => {
  fc.assert(
    fc.property(lines, between(0.05, 12), ({ z, g, lengthM }, ratio) => {
      const { a, b, c, d } = cascade(series(z), transformer(ratio), across({ r: 0.2, x: 2 }), rails(z, g, lengthM))
      expect(apart(subtract(multiply(a, d), multiply(b, c)), 1, 0)).toBeLessThan(1e-7)
    }),
    seeded(200),
  )
})

test('dry rails are a plain series impedance, for direct current too', () => {
  const { a, b, c } = rails({ r: 0.25, x: 0 }, 0, 2000)
  expect([apart(a, 1, 0), apart(b, 0.5, 0), apart(c, 0, 0)]).toEqual([0, 0, 0])
})
