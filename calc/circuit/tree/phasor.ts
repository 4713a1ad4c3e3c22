import type { Span } from '../worst-case/span'

/**
 * A complex number that is worked on in place. Its methods take other phasors and never loose numbers, which V8 would
 * allocate at each call that it does not inline. Like a `Span`, it starts as NaN.
 */
export class Phasor {
  r = NaN
  i = NaN

  set(r: number, i: number): this {
    this.r = r
    this.i = i
    return this
  }

  copy(other: Phasor): this {
    this.r = other.r
    this.i = other.i
    return this
  }

  add(other: Phasor): this {
    this.r += other.r
    this.i += other.i
    return this
  }

  /** Becomes one × other. */
  product(one: Phasor, other: Phasor): this {
    const r = one.r * other.r - one.i * other.i
    this.i = one.r * other.i + one.i * other.r
    this.r = r
    return this
  }

  by(other: Phasor): this {
    return this.product(this, other)
  }

  /** Becomes 1 / other. */
  inverse(other: Phasor): this {
    const size = 1 / (other.r * other.r + other.i * other.i)
    this.r = other.r * size
    this.i = -other.i * size
    return this
  }

  /** Becomes A + B Y: the voltage one span away from 1 V across an admittance. `way` is −1 for a span into it. */
  voltsOver({ ar, ai, br, bi }: Span, { r, i }: Phasor, way: 1 | -1): this {
    this.r = ar + way * (br * r - bi * i)
    this.i = ai + way * (br * i + bi * r)
    return this
  }

  /** Becomes C + A Y, the current there. */
  amperesOver({ ar, ai, cr, ci }: Span, { r, i }: Phasor, way: 1 | -1): this {
    this.r = way * cr + ar * r - ai * i
    this.i = way * ci + ar * i + ai * r
    return this
  }

  /** The square of its size. */
  squared(): number {
    return this.r * this.r + this.i * this.i
  }
}
