/** A complex number that is worked on in place, so that the hot loop allocates nothing. Like `Span`, it starts as NaN. */
export class Phasor {
  r = NaN
  i = NaN

  set(r: number, i: number): this {
    this.r = r
    this.i = i
    return this
  }

  copy({ r, i }: Phasor): this {
    return this.set(r, i)
  }

  add(r: number, i: number): this {
    return this.set(this.r + r, this.i + i)
  }

  times(r: number, i: number): this {
    return this.set(this.r * r - this.i * i, this.r * i + this.i * r)
  }

  by({ r, i }: Phasor): this {
    return this.times(r, i)
  }

  invert(): this {
    const size = 1 / this.squared()
    return this.set(this.r * size, -this.i * size)
  }

  /** The square of its size. */
  squared(): number {
    return this.r * this.r + this.i * this.i
  }
}
