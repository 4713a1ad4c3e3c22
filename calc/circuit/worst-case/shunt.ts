import type { Position } from '../model'
import { narrow } from '../tree/narrow'
import type { Rails } from './rails'
import { Span, Wave } from './span'
import { Chain } from './chain'

/** Along a track circuit the impedance across the rails is close to a parabola, which this many steps resolve. */
const STEPS = 12
const MAX_STEPS = 400
const NARROWINGS = 24
/** How far inside an end the slope is sampled, as a share of a step. */
const NUDGE = 1e-3

/** A length of plain rails between two bonds, in `count` even steps from its `from` side. */
interface Piece {
  startM: number
  lengthM: number
  count: number
  step: Span
  nudgedStart: Span
  nudgedEnd: Span
}

// Room for one search, which ends before another starts. Making it anew for each circuit costs as much as the search.
const [atFrom, atTo, probe] = [new Wave(), new Wave(), new Span()]
/** At the start of the piece under study: the waves that flow towards `from` and towards `to`. */
const [back, forth] = [new Wave(), new Wave()]

/**
 * Plain rails, with the search for their limit shunt. The wave that the feed end allows and the one that the receiver end
 * allows give the impedance across the rails at any point: the product of their voltages, over the source voltage
 * of `Chain.drive`.
 */
export class StraightRails extends Chain implements Rails {
  shuntAtM = NaN
  readonly shuntOn = null
  /** (clear-track relay voltage / drop-away voltage)² − 1. Up to 0 the relay is down already. */
  private k = NaN
  private overSourceR = NaN
  private overSourceI = NaN
  private pieces: Piece[] | null = null

  limitShuntOhm(supplyV: number): number {
    let lowest = this.atEnds(supplyV)
    if (!(lowest < Infinity)) return lowest
    for (const piece of this.cut()) {
      this.enter(piece)
      lowest = this.scan(piece, lowest)
    }
    return lowest
  }

  limitShuntAt(supplyV: number, { atM }: Position): number {
    const bound = this.atEnds(supplyV)
    if (!(bound < Infinity)) return bound
    const piece = this.cut().reduce((found, next) => (next.startM < atM ? next : found))
    this.enter(piece)
    return this.limitInside(atM - piece.startM)
  }

  /** The lower of the limits at the two ends. */
  private atEnds(supplyV: number): number {
    const { ends, bonds, reversed, model } = this
    const size = this.drive(0)
    const drive = (supplyV * ends.turns) / model.equipment.dropAwayV
    this.k = (drive * drive * ends.gainSquared()) / size - 1
    if (this.k <= 0) return Infinity
    this.overSourceR = this.sourceR / size
    this.overSourceI = -this.sourceI / size

    const feed = (reversed ? atTo : atFrom).set(ends.sourceR, ends.sourceX, 1, 0)
    feed.past(bonds.feedG, bonds.feedB)
    const receiver = reversed ? atFrom : atTo
    receiver.set(1, 0, ends.loadG + bonds.receiverG, ends.loadB + bonds.receiverB)
    const atFeed = this.limit(feed.vr, feed.vi, this.wave.vr, this.wave.vi)
    const far = this.carry(back.copy(feed), !reversed)
    const atReceiver = this.limit(far.vr, far.vi, 1, 0)
    this.shuntAtM = atFeed <= atReceiver === reversed ? model.lengthM : 0
    return Math.min(atFeed, atReceiver)
  }

  private cut(): Piece[] {
    if (this.pieces) return this.pieces
    const { model, siemensPerKm, firstM, second } = this
    const z = model.equipment.railOhmPerKm
    const piece = (startM: number, lengthM: number): Piece => {
      const theta = (Math.sqrt(Math.sqrt(z.r * z.r + z.x * z.x) * siemensPerKm) * lengthM) / 1000
      const count = theta > 1 ? Math.min(MAX_STEPS, Math.ceil(STEPS * theta)) : STEPS
      const span = (steps: number): Span => new Span().set(z, siemensPerKm, (lengthM * steps) / count)
      return { startM, lengthM, count, step: span(1), nudgedStart: span(NUDGE), nudgedEnd: span(count - NUDGE) }
    }
    return (this.pieces = second ? [piece(0, firstM), piece(firstM, model.lengthM - firstM)] : [piece(0, firstM)])
  }

  private enter(piece: Piece): void {
    const { first, second, bonds } = this
    back.copy(atFrom)
    forth.copy(atTo)
    if (second && piece !== this.pieces?.[0]) {
      back.over(first).past(bonds.substationG, bonds.substationB)
      forth.over(second)
    } else {
      this.carry(forth, false)
    }
  }

  /** Samples a piece, and narrows down every dip between samples. */
  private scan(piece: Piece, lowestSoFar: number): number {
    const { count, lengthM, startM } = piece
    const { ar, ai, br, bi } = piece.step
    const stepM = lengthM / count
    // At even steps each voltage follows from the two before it: next = 2 A × present − previous.
    let { vr: ur, vi: ui } = back
    let { vr, vi } = forth
    let previousUr = ar * ur - ai * ui - br * back.ir + bi * back.ii
    let previousUi = ar * ui + ai * ur - br * back.ii - bi * back.ir
    let previousVr = ar * vr - ai * vi + br * forth.ir - bi * forth.ii
    let previousVi = ar * vi + ai * vr + br * forth.ii + bi * forth.ir
    let lowest = lowestSoFar
    let here = this.limit(ur, ui, vr, vi)
    let falling = this.limitAfter(piece.nudgedStart) < here
    for (let step = 0; step < count; step++) {
      const nextUr = 2 * (ar * ur - ai * ui) - previousUr
      const nextUi = 2 * (ar * ui + ai * ur) - previousUi
      const nextVr = 2 * (ar * vr - ai * vi) - previousVr
      const nextVi = 2 * (ar * vi + ai * vr) - previousVi
      previousUr = ur
      previousUi = ui
      previousVr = vr
      previousVi = vi
      const next = this.limit((ur = nextUr), (ui = nextUi), (vr = nextVr), (vi = nextVi))
      if (falling && next >= here)
        lowest = this.narrow(startM, Math.max(0, step - 1) * stepM, (step + 1) * stepM, lowest)
      falling = next < here
      here = next
    }
    // The two ends of the circuit are known already; the substation bond, where two pieces meet, is not.
    if (startM + lengthM < this.model.lengthM && here < lowest) {
      lowest = here
      this.shuntAtM = startM + lengthM
    }
    const dipsBeforeEnd = falling && this.limitAfter(piece.nudgedEnd) < here
    return dipsBeforeEnd ? this.narrow(startM, lengthM - stepM, lengthM, lowest) : lowest
  }

  /** Finds the bottom of a dip between two offsets into the piece under study. */
  private narrow(startM: number, fromM: number, toM: number, lowestSoFar: number): number {
    const { at, value } = narrow((offsetM) => this.limitInside(offsetM), fromM, toM, NARROWINGS)
    if (!(value < lowestSoFar)) return lowestSoFar
    this.shuntAtM = startM + at
    return value
  }

  private limitInside(offsetM: number): number {
    return this.limitAfter(probe.set(this.model.equipment.railOhmPerKm, this.siemensPerKm, offsetM))
  }

  private limitAfter({ ar, ai, br, bi }: Span): number {
    return this.limit(
      ar * back.vr - ai * back.vi + br * back.ir - bi * back.ii,
      ar * back.vi + ai * back.vr + br * back.ii + bi * back.ir,
      ar * forth.vr - ai * forth.vi - br * forth.ir + bi * forth.ii,
      ar * forth.vi + ai * forth.vr - br * forth.ii - bi * forth.ir,
    )
  }

  /** A shunt R leaves U₀ R / (R + Z) on the relay, which is the drop-away voltage at (Re Z + √(Re²Z + k |Z|²)) / k. */
  private limit(ur: number, ui: number, vr: number, vi: number): number {
    const productR = ur * vr - ui * vi
    const productI = ur * vi + ui * vr
    const r = productR * this.overSourceR - productI * this.overSourceI
    const x = productR * this.overSourceI + productI * this.overSourceR
    return (r + Math.sqrt(r * r + this.k * (r * r + x * x))) / this.k
  }
}
