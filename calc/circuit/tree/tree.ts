import { branchRatio, furtherReceivers, type BranchModel, type CircuitModel, type Position, type Taps } from '../model'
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
  readonly volts = new Phasor().set(1, 0)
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
  /** The receiver's admittance, and the relay's voltage for each volt across the rails there. */
  load: Phasor
  gain: Phasor
  /** On a clear track, for each volt of the supply. */
  volts: Phasor
}

const back = new Phasor()
const branchEnds = new Ends()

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
  /** The feed and the main receiver. */
  readonly ends = new Ends()
  /** The feed as the rails see it: an admittance, and a current for each volt of the supply. */
  readonly sourceS = new Phasor()
  readonly sourceA = new Phasor()
  private readonly further: BranchModel[]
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
    this.relays = receivers.map((index) => ({
      knot: this.knots[index] as Knot,
      load: new Phasor(),
      gain: new Phasor(),
      volts: new Phasor(),
    }))
    this.main = this.relays[0] as Relay
    this.bonds = new Bonds(model)
    this.further = furtherReceivers(model)
  }

  onBallast(siemensPerKm: number): this {
    for (const { span, point } of this.knots) span.set(this.model.equipment.railOhmPerKm, siemensPerKm, point.lengthM)
    return this
  }

  onTaps(taps: Taps): this {
    if (taps === this.taps) return this
    const { model, relays, further, sourceS } = this
    const { sourceR, sourceX, turns } = this.ends.set(model, taps, this.reversed)
    sourceS.inverse(sourceS.set(sourceR, sourceX))
    this.sourceA.set(turns * sourceS.r, turns * sourceS.i)
    for (let index = 0; index < relays.length; index++) {
      const branch = index > 0 && further[index - 1]
      const ends = branch ? branchEnds.receiveAt(model, branchRatio(taps, index - 1), branch.receiverCableM) : this.ends
      relays[index]?.load.set(ends.loadG, ends.loadB)
      relays[index]?.gain.set(ends.gainR, ends.gainI)
    }
    this.taps = taps
    return this
  }

  /** Finds every voltage. An axle may add its conductance across the main receiver, or across the feed. */
  solve(state: State, receiverAxleS = 0, feedAxleS = 0): this {
    const { knots, bonds, feed, main } = this
    bonds.set(state)
    for (const { ahead, point, bonded } of knots) {
      const saturated = bonded && isSaturated(point, state)
      ahead.r = saturated ? bonds.saturatedG : bonded ? bonds.balancedG : 0
      ahead.i = saturated ? bonds.saturatedB : bonded ? bonds.balancedB : 0
      if (!point.substation) continue
      ahead.r += bonds.substationG
      ahead.i += bonds.substationB
    }
    for (const { knot, load } of this.relays) knot.ahead.add(load)
    main.knot.ahead.r += receiverAxleS
    feed.ahead.r += feedAxleS

    for (let index = knots.length - 1; index > 0; index--) {
      const { span, ahead, step, into, parent } = knots[index] as Knot
      step.inverse(step.voltsOver(span, ahead, 1))
      parent?.ahead.add(into.amperesOver(span, ahead, 1).by(step))
    }
    for (const { volts, step, parent } of knots) if (parent) volts.product(parent.volts, step)
    feed.across.inverse(feed.total.copy(feed.ahead).add(this.sourceS))
    this.feedVolts.product(feed.across, this.sourceA)
    for (const { volts, knot, gain } of this.relays) volts.product(this.feedVolts, knot.volts).by(gain)
    return this
  }

  /** After `solve`, finds what each point sees towards the feed, from which follows the effect of a shunt or a break. */
  lookBack(): this {
    for (const { span, parent, into, behind, ahead, total, across, step, shares, feeds } of this.knots) {
      if (!parent) continue
      behind.r = parent.total.r - into.r
      behind.i = parent.total.i - into.i
      back.inverse(back.voltsOver(span, behind, 1))
      across.inverse(total.amperesOver(span, behind, 1).by(back).add(ahead))
      back.by(step)
      for (let relay = 0; relay < feeds.length; relay++) {
        if (!feeds[relay]) shares[relay]?.product(parent.shares[relay] as Phasor, back)
      }
    }
    return this
  }
}
