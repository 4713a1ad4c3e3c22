import type { CircuitModel, Position, Taps } from '../model'
import { BALANCED, type State } from '../states'
import type { Rails } from '../worst-case/rails'
import { Span, Wave } from '../worst-case/span'
import { along, railsAt } from './layout'
import { narrow } from './narrow'
import { Phasor } from './phasor'
import { Tree, type Knot } from './tree'

/** As fine as the search on plain rails is over a circuit of the greatest length. */
const STEP_M = 120
const STEPS = { least: 1, most: 200 }
const NARROWINGS = 26
/** How far inside an end the slope is sampled, as a share of a step. */
const NUDGE = 1e-4

/** The rails that lead to a point, cut into even steps: the spans from their start to each sample. */
interface Samples {
  knot: Knot
  stepM: number
  spans: Span[]
  nudgedStart: Span
  nudgedEnd: Span
  limits: Float64Array
}

/** One direction of working. */
interface Way {
  tree: Tree
  samples: Samples[] | null
}

const [towards, away, scaled] = [new Phasor(), new Phasor(), new Phasor()]
const [across, taken] = [new Phasor(), new Phasor()]
const probe = new Span()

/** A circuit over points, on one ballast. */
export class BranchedRails implements Rails {
  shuntAtM = NaN
  shuntOn: string | null = null
  private readonly ways: Way[] = []
  private way: Way
  private state = BALANCED
  /** How far the clear track has been solved since `set`. */
  private known: 'nothing' | 'voltages' | 'all' = 'nothing'
  /** For each relay, (drop-away voltage / its voltage on a clear track)². */
  private readonly drops: Float64Array
  private readonly wave = new Wave()

  constructor(
    private readonly model: CircuitModel,
    private readonly siemensPerKm: number,
  ) {
    this.way = this.wayOf(false)
    this.drops = new Float64Array(this.way.tree.relays.length)
  }

  set(taps: Taps, state: State): this {
    this.way = this.wayOf(state.reversed)
    this.way.tree.onTaps(taps)
    this.state = state
    this.known = 'nothing'
    return this
  }

  relaysV(supplyV: number): number[] {
    return this.clear().relays.map(({ volts }) => supplyV * Math.sqrt(volts.squared()))
  }

  effectiveRelaysV(supplyV: number): number[] {
    const { idealPhaseDeg } = this.model.equipment
    if (idealPhaseDeg === undefined) return this.relaysV(supplyV)
    const ideal = (idealPhaseDeg * Math.PI) / 180
    return this.clear().relays.map(({ volts }) => supplyV * (volts.r * Math.cos(ideal) + volts.i * Math.sin(ideal)))
  }

  effectiveRelayV(supplyV: number): number {
    if (this.model.equipment.idealPhaseDeg !== undefined) return Math.min(...this.effectiveRelaysV(supplyV))
    let least = Infinity
    for (const { volts } of this.clear().relays) least = Math.min(least, volts.squared())
    return supplyV * Math.sqrt(least)
  }

  railsV(supplyV: number): { feed: number; receivers: number[] } {
    const { feedVolts, relays } = this.clear()
    const feed = supplyV * Math.sqrt(feedVolts.squared())
    return { feed, receivers: relays.map(({ knot }) => feed * Math.sqrt(knot.volts.squared())) }
  }

  axleCurrentA(supplyV: number): number {
    const axleS = 1 / this.model.equipment.axleOhm
    const { feedVolts, main } = this.withAxle(axleS)
    return supplyV * axleS * Math.sqrt(feedVolts.squared() * main.knot.volts.squared())
  }

  shortedVa(supplyV: number): number {
    return this.way.tree.ends.shortedVa(supplyV)
  }

  waveAtFeed(axleS: number): Wave {
    const { feed, main } = axleS === 0 ? this.clear() : this.withAxle(axleS)
    const { r, i } = towards.inverse(main.knot.volts)
    away.product(towards, feed.ahead)
    return this.wave.set(r, i, away.r, away.i)
  }

  gainSquared(): number {
    const { relays, main } = this.clear()
    let least = Infinity
    for (const { knot, gain } of relays) least = Math.min(least, knot.volts.squared() * gain.squared())
    return least / main.knot.volts.squared()
  }

  limitShuntOhm(supplyV: number, soughtUnder = Infinity): number {
    if (!this.holds(supplyV)) return Infinity
    const all = this.samples()
    let lowest = Infinity
    for (const samples of all) {
      const { knot, spans, limits, stepM } = samples
      for (let step = 0; step < spans.length; step++) {
        const limit = (limits[step] = this.limit(knot, spans[step] as Span))
        if (limit < lowest) this.placeAt(knot, step === spans.length - 1 ? knot.point.lengthM : step * stepM)
        lowest = Math.min(lowest, limit)
      }
    }
    for (const samples of all) lowest = this.intoDips(samples, lowest, soughtUnder)
    return Math.max(0, lowest)
  }

  /**
   * The most that the feed draws, on a clear track or with a dead short anywhere. A short leaves its place in `shuntAtM`
   * and `shuntOn`, and a clear track NaN.
   */
  highestVa(supplyV: number): number {
    const tree = this.clear().lookBack()
    let highest = this.feedAmperes(tree.feedVolts)
    this.shuntAtM = NaN
    for (const { knot, spans, stepM } of this.samples()) {
      const drawn = spans.map((span) => this.shortedAmperes(knot, span))
      const top = drawn.indexOf(Math.max(...drawn))
      if (top < 0) return NaN
      const [fromM, toM] = [Math.max(0, top - 1) * stepM, Math.min(spans.length - 1, top + 1) * stepM]
      const inside = narrow((offsetM) => -this.shortedAmperes(knot, this.spanOf(offsetM)), fromM, toM, NARROWINGS)
      const sampled = {
        at: top === spans.length - 1 ? knot.point.lengthM : top * stepM,
        value: -(drawn[top] as number),
      }
      const { at, value } = inside.value < sampled.value ? inside : sampled
      if (-value > highest) this.placeAt(knot, at)
      highest = Math.max(highest, -value)
    }
    return supplyV * supplyV * tree.ends.turns * highest
  }

  limitShuntAt(supplyV: number, position: Position): number {
    if (!this.holds(supplyV)) return Infinity
    const { knots, points } = this.way.tree
    const knot = knots[railsAt(points, position)]
    return knot ? Math.max(0, this.limitInside(knot, Math.abs(position.atM - knot.point.startM))) : NaN
  }

  private wayOf(reversed: boolean): Way {
    return (this.ways[Number(reversed)] ??= {
      tree: new Tree(this.model, reversed).onBallast(this.siemensPerKm),
      samples: null,
    })
  }

  private clear(): Tree {
    if (this.known === 'nothing') {
      this.way.tree.solve(this.state)
      this.known = 'voltages'
    }
    return this.way.tree
  }

  private withAxle(axleS: number): Tree {
    this.known = 'nothing'
    return this.way.tree.solve(this.state, axleS)
  }

  /** Whether every relay is above drop-away on a clear track. If one is down, any train is detected. */
  private holds(supplyV: number): boolean {
    const tree = this.clear()
    const dropSquared = (this.model.equipment.dropAwayV / supplyV) ** 2
    for (let relay = 0; relay < tree.relays.length; relay++) {
      if ((this.drops[relay] = dropSquared / (tree.relays[relay]?.volts.squared() ?? NaN)) >= 1) return false
    }
    if (this.known !== 'all') tree.lookBack()
    this.known = 'all'
    return true
  }

  /** For each volt of the supply, with `volts` across the rails at the feed. */
  private feedAmperes(volts: Phasor): number {
    const { sourceA, sourceS } = this.way.tree
    const { r, i } = taken.product(volts, sourceS)
    return Math.hypot(sourceA.r - r, sourceA.i - i)
  }

  /** A dead short, where the rails have h times the feed's voltage and the impedance Z, takes Z₀ h² / Z of the feed's. */
  private shortedAmperes({ parent, behind, into }: Knot, span: Span): number {
    const { volts, across: atStart } = parent as Knot
    const { feed, feedVolts } = this.way.tree
    scaled.inverse(towards.voltsOver(span, behind, 1).by(atStart))
    const { r, i } = away.voltsOver(span, into, -1).by(volts).by(volts).by(feed.across).by(scaled)
    return this.feedAmperes(across.set(1 - r, -i).by(feedVolts))
  }

  private samples(): Samples[] {
    return (this.way.samples ??= this.way.tree.knots.slice(1).map((knot) => this.samplesOf(knot)))
  }

  private spanOf(offsetM: number): Span {
    return probe.set(this.model.equipment.railOhmPerKm, this.siemensPerKm, offsetM)
  }

  private samplesOf(knot: Knot): Samples {
    const { lengthM } = knot.point
    const count = Math.min(STEPS.most, Math.max(STEPS.least, Math.ceil(lengthM / STEP_M)))
    const stepM = lengthM / count
    const span = (steps: number): Span =>
      new Span().set(this.model.equipment.railOhmPerKm, this.siemensPerKm, steps * stepM)
    const spans = Array.from({ length: count + 1 }, (_, step) => span(step))
    const limits = new Float64Array(count + 1)
    return { knot, stepM, spans, nudgedStart: span(NUDGE), nudgedEnd: span(count - NUDGE), limits }
  }

  /** Narrows down each dip between samples that could reach under what has been found. */
  private intoDips(samples: Samples, lowestSoFar: number, soughtUnder: number): number {
    const { knot, limits, stepM } = samples
    const last = limits.length - 1
    let lowest = lowestSoFar
    for (let step = 0; step <= last; step++) {
      const here = limits[step] as number
      const before = limits[Math.max(0, step - 1)] as number
      const after = limits[Math.min(last, step + 1)] as number
      if (before < here || after < here) continue
      // Within a step a dip falls no further than its sides slope. Twice that allows for sides that bend.
      const atEnd = step === 0 || step === last
      const fall = atEnd
        ? (here - this.limit(knot, step === 0 ? samples.nudgedStart : samples.nudgedEnd)) / NUDGE
        : Math.max(before, after) - here
      if (!(fall > 0 && here - 2 * fall < Math.min(lowest, soughtUnder))) continue
      const [fromM, toM] = [Math.max(0, step - 1) * stepM, Math.min(last, step + 1) * stepM]
      const { at, value } = narrow((offsetM) => this.limitInside(knot, offsetM), fromM, toM, NARROWINGS)
      if (value < lowest) this.placeAt(knot, at)
      lowest = Math.min(lowest, value)
    }
    return lowest
  }

  private placeAt({ point, parent }: Knot, offsetM: number): void {
    const { on, atM } = offsetM === 0 && parent ? parent.point : along(point, offsetM)
    this.shuntOn = on
    this.shuntAtM = atM
  }

  private limitInside(knot: Knot, offsetM: number): number {
    return this.limit(knot, this.spanOf(offsetM))
  }

  /**
   * The limit one span into the rails that lead to a point: the highest among the relays. A shunt R leaves
   * (U₀ R + W) / (R + Z) on a relay. Where even a dead short drops none the figure is negative, and the lower the more
   * that leaves, so that the search still finds the worst place.
   */
  private limit({ parent, behind, into, feeds }: Knot, span: Span): number {
    const start = parent as Knot
    towards.voltsOver(span, behind, 1)
    scaled.product(away.voltsOver(span, into, -1), start.across)
    across.product(towards, scaled)
    let highest = -Infinity
    for (let relay = 0; relay < feeds.length; relay++) {
      // W / U₀, which is nothing on the relay's own path.
      const lost = feeds[relay] ? across : taken.product(start.shares[relay] as Phasor, away).by(scaled)
      const leftR = across.r - lost.r
      const leftI = across.i - lost.i
      const drop = this.drops[relay] as number
      const b = leftR - drop * across.r
      const c = leftR * leftR + leftI * leftI - drop * across.squared()
      const ohm = c < 0 ? (Math.sqrt(b * b - (1 - drop) * c) - b) / (1 - drop) : -c / (drop * across.squared())
      highest = Math.max(highest, ohm)
    }
    return highest
  }
}
