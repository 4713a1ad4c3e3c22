import { add, complex, divide, magnitude, math, multiply, squareRoot, type Complex } from '../math'
import type { Figure } from '../working/step'

/** U₁ = A U₂ + B I₂ and I₁ = C U₂ + D I₂. Every element of a circuit is one, and the circuit is their cascade. */
export interface TwoPort {
  a: Complex
  b: Complex
  c: Complex
  d: Complex
}

/** The voltage across a port, and the current through it towards the load. */
export interface Port {
  volts: Complex
  amperes: Complex
}

const ZERO = complex(0)
const ONE = complex(1)
const THROUGH: TwoPort = { a: ONE, b: ZERO, c: ZERO, d: ONE }

export function series(ohm: Figure): TwoPort {
  return { ...THROUGH, b: complex(ohm) }
}

/** An impedance across the pair, or nothing. */
export function across(ohm: Figure | null): TwoPort {
  return ohm === null ? THROUGH : { ...THROUGH, c: divide(1, complex(ohm)) }
}

/** Ideal: U out = U in × ratio. */
export function transformer(ratio: number): TwoPort {
  return { ...THROUGH, a: complex(1 / ratio), d: complex(ratio) }
}

/** A distributed line. Written with sinh θ / θ, it holds on perfectly dry ballast too. */
export function rails(ohmPerKm: Figure, siemensPerKm: number, lengthM: number): TwoPort {
  const km = lengthM / 1000
  const z = complex(ohmPerKm)
  const theta = multiply(squareRoot(multiply(z, siemensPerKm)), km)
  const shape = magnitude(theta) === 0 ? ONE : divide(math.sinh(theta), theta)
  const a = math.cosh(theta)
  return { a, b: multiply(multiply(z, shape), km), c: multiply(shape, siemensPerKm * km), d: a }
}

/** What must enter a two-port for `output` to leave it. */
export function inputOf({ a, b, c, d }: TwoPort, { volts, amperes }: Port): Port {
  return {
    volts: add(multiply(a, volts), multiply(b, amperes)),
    amperes: add(multiply(c, volts), multiply(d, amperes)),
  }
}

/** From the source to the load. */
export function cascade(...elements: TwoPort[]): TwoPort {
  return elements.reduce((before, next) => {
    const first = inputOf(before, { volts: next.a, amperes: next.c })
    const second = inputOf(before, { volts: next.b, amperes: next.d })
    return { a: first.volts, b: second.volts, c: first.amperes, d: second.amperes }
  }, THROUGH)
}
