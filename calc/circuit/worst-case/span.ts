import type { Impedance } from '../../project/equipment'

// This folder is the hot loop, so it spells complex arithmetic out in plain numbers: `ar` and `ai` are the real and
// imaginary parts of A. Its tests hold it to the mathjs form in `../operating-point.ts`. Fields start as NaN, not 0, so
// that V8 stores them as doubles from the first and never has to compile the loop again.

const MAX_TERMS = 400

/** The two-port of a length of rails, whose D equals its A. */
export class Span {
  ar = NaN
  ai = NaN
  br = NaN
  bi = NaN
  cr = NaN
  ci = NaN

  /** cosh θ and sinh θ / θ are power series in θ² = z g l², which need no square root and hold at θ = 0. */
  set(z: Impedance, siemensPerKm: number, lengthM: number): this {
    const km = lengthM / 1000
    const wr = z.r * siemensPerKm * km * km
    const wi = z.x * siemensPerKm * km * km
    let termR = 1
    let termI = 0
    let coshR = 1
    let coshI = 0
    let shapeR = 1
    let shapeI = 0
    for (let n = 2; n < MAX_TERMS && Math.abs(termR) + Math.abs(termI) > 1e-15; n += 2) {
      const shrink = 1 / (n * (n - 1))
      const nextR = (termR * wr - termI * wi) * shrink
      termI = (termR * wi + termI * wr) * shrink
      termR = nextR
      coshR += termR
      coshI += termI
      shapeR += termR / (n + 1)
      shapeI += termI / (n + 1)
    }
    this.ar = coshR
    this.ai = coshI
    this.br = (z.r * shapeR - z.x * shapeI) * km
    this.bi = (z.r * shapeI + z.x * shapeR) * km
    this.cr = siemensPerKm * km * shapeR
    this.ci = siemensPerKm * km * shapeI
    return this
  }
}

/** A voltage across the rails, and the current that flows with it towards one end. */
export class Wave {
  vr = NaN
  vi = NaN
  ir = NaN
  ii = NaN

  set(vr: number, vi: number, ir: number, ii: number): this {
    this.vr = vr
    this.vi = vi
    this.ir = ir
    this.ii = ii
    return this
  }

  copy(other: Wave): this {
    return this.set(other.vr, other.vi, other.ir, other.ii)
  }

  /** Moves one span further from that end. */
  over({ ar, ai, br, bi, cr, ci }: Span): this {
    const { vr, vi, ir, ii } = this
    this.vr = ar * vr - ai * vi + br * ir - bi * ii
    this.vi = ar * vi + ai * vr + br * ii + bi * ir
    this.ir = cr * vr - ci * vi + ar * ir - ai * ii
    this.ii = cr * vi + ci * vr + ar * ii + ai * ir
    return this
  }

  /** Adds what an admittance g + jb across the rails draws. */
  past(g: number, b: number): this {
    this.ir += g * this.vr - b * this.vi
    this.ii += g * this.vi + b * this.vr
    return this
  }
}
