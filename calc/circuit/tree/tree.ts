import { branchRatio, furtherReceivers, type CircuitModel, type Position, type Taps } from '../model'
import type { State } from '../states'
import { Bonds, Ends } from '../worst-case/ends'
import { Span } from '../worst-case/span'
import { hasBond, isSaturated, pathTo, pointsOf, receiverPoints, type Point } from './layout'
import { Phasor } from './phasor'

/** A point of the tree, and what is known there once it is solved. */
export class Knot {
  /** The rails that lead to it. */
  readonly span = new Span()
  /** The admittance at the point, looking away from the feed, its own bond and receiver included. */
  readonly ahead = new Phasor()
  /** The admittances at the start of its rails: looking into them, and looking at all else. */
  readonly into = new Phasor()
  readonly behind = new Phasor()
  /** The admittance at the point, all ways, and the impedance across the rails there. */
  readonly total = new Phasor()
  readonly across = new Phasor()
  /** Its voltage for each volt at the point before it, and for each volt at the feed. */
  readonly step = new Phasor()
  readonly volts = new Phasor()
  /** For each relay, the share of its voltage that a dead short here takes away: all of it, on the relay's own path. */
  readonly shares: Phasor[]

  constructor(
    readonly point: Point,
    readonly parent: Knot | null,
    readonly bonded: boolean,
    /** For each relay, whether its current passes here. */
    readonly feeds: boolean[],
  ) {
    this.shares = feeds.map(() => new Phasor().set(1, 0))
  }
}

export interface Relay {
  knot: Knot
  ends: Ends
  /** On a clear track, for each volt of the supply. */
  volts: Phasor
}

const scratch = new Phasor()
const back = new Phasor()

/** A circuit with its branches, in one direction of working. Give it a ballast and its taps, then solve it in a state. */
export class Tree {
  readonly points: Point[]
  readonly knots: Knot[] = []
  readonly feed: Knot
  readonly main: Relay
  /** The main one first. */
  readonly relays: Relay[]
  /** Across the rails at the feed, for each volt of the supply. */
  readonly feedVolts = new Phasor()
  private readonly bonds: Bonds
  private readonly sourceS = new Phasor()
  private taps: Taps | null = null

  constructor(
    readonly model: CircuitModel,
    readonly reversed: boolean,
    marks?: readonly Position[],
  ) {
    const points = (this.points = pointsOf(model, reversed, marks))
    const receivers = receiverPoints(model, points)
    const paths = receivers.map((index) => pathTo(points, index))
    points.forEach((point, index) => {
      const feeds = paths.map((path) => path.includes(index))
      this.knots.push(new Knot(point, this.knots[point.parent] ?? null, hasBond(model, point), feeds))
    })
    this.feed = this.knots[0] as Knot
    this.relays = receivers.map((index) => ({ knot: this.knots[index] as Knot, ends: new Ends(), volts: new Phasor() }))
    this.main = this.relays[0] as Relay
    this.bonds = new Bonds(model)
  }

  onBallast(siemensPerKm: number): this {
    for (const { span, point } of this.knots) span.set(this.model.equipment.railOhmPerKm, siemensPerKm, point.lengthM)
    return this
  }

  onTaps(taps: Taps): this {
    if (taps === this.taps) return this
    const { model, relays } = this
    const { sourceR, sourceX } = this.main.ends.set(model, taps, this.reversed)
    this.sourceS.set(sourceR, sourceX).invert()
    furtherReceivers(model).forEach(({ receiverCableM }, index) => {
      relays[index + 1]?.ends.receiveAt(model, branchRatio(taps, index), receiverCableM)
    })
    this.taps = taps
    return this
  }

  /** Finds every voltage. An axle may add its conductance across the main receiver, or across the feed. */
  solve(state: State, receiverAxleS = 0, feedAxleS = 0): this {
    const { knots, bonds, feed, main } = this
    bonds.set(state)
    for (const { ahead, point, bonded } of knots) {
      if (!bonded) ahead.set(0, 0)
      else if (isSaturated(point, state)) ahead.set(bonds.saturatedG, bonds.saturatedB)
      else ahead.set(bonds.balancedG, bonds.balancedB)
      if (point.substation) ahead.add(bonds.substationG, bonds.substationB)
    }
    for (const { knot, ends } of this.relays) knot.ahead.add(ends.loadG, ends.loadB)
    main.knot.ahead.r += receiverAxleS
    feed.ahead.r += feedAxleS

    for (let index = knots.length - 1; index > 0; index--) {
      const { span, ahead, step, into, parent } = knots[index] as Knot
      step.copy(ahead).times(span.br, span.bi).add(span.ar, span.ai).invert()
      into.copy(ahead).times(span.ar, span.ai).add(span.cr, span.ci).by(step)
      parent?.ahead.add(into.r, into.i)
    }
    for (const { volts, step, parent } of knots) {
      if (parent) volts.copy(parent.volts).by(step)
      else volts.set(1, 0)
    }
    feed.across.copy(feed.total.copy(feed.ahead).add(this.sourceS.r, this.sourceS.i)).invert()
    this.feedVolts.copy(feed.across).by(this.sourceS).times(main.ends.turns, 0)
    for (const { volts, knot, ends } of this.relays) {
      volts.copy(this.feedVolts).by(knot.volts).times(ends.gainR, ends.gainI)
    }
    return this
  }

  /** After `solve`, finds what each point sees towards the feed, from which follows the effect of a shunt or a break. */
  lookBack(): this {
    for (const { span, parent, into, behind, ahead, total, across, step, shares, feeds } of this.knots) {
      if (!parent) continue
      behind.copy(parent.total).add(-into.r, -into.i)
      back.copy(behind).times(span.br, span.bi).add(span.ar, span.ai).invert()
      total.copy(behind).times(span.ar, span.ai).add(span.cr, span.ci).by(back).add(ahead.r, ahead.i)
      across.copy(total).invert()
      scratch.copy(step).by(back)
      for (let relay = 0; relay < feeds.length; relay++) {
        if (!feeds[relay]) shares[relay]?.copy(parent.shares[relay] as Phasor).by(scratch)
      }
    }
    return this
  }
}
