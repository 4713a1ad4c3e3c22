import { countLeading } from '../../layout/sorted'
import { interpolate, type Knot } from './polyline'
import { potentialsOf, type Resistor } from './resistors'

// The direct-current network. A substation ties all catenaries and all rails, so from one substation to the next the
// network is a plain ladder, and only the rails within a span need a nodal solution.
//
// By reciprocity, the share of a train's current that passes a point of the rails equals the voltage from catenary to
// rails that 1 V inserted at that point would cause where the train stands. One solution thus serves every train.

/** A running line. Its places are millimetres along its own rails. */
export interface Conductors {
  lowMm: number
  highMm: number
  /** The catenary's resistance, counted from the first substation. */
  catenaryOhm: Knot[]
}

/** Where rails are tied together. */
export interface Tie<Line = Conductors> {
  /** How many stand here. None at a cross bond. */
  substations: number
  /** Its place on each line that it ties, which at a substation is every line. */
  atMm: Map<Line, number>
}

export interface Network<Line = Conductors> {
  lines: Line[]
  /** In order along the line. At least one is a substation. */
  ties: Tie<Line>[]
  substationOhm: number
  /** Of a line's two rails in parallel. */
  railsOhmPerKm: number
}

/** A node of the rails. */
interface Stop {
  atMm: number
  node: number
}

/** From one substation to the next, or from the first or the last one to the end of the network. */
interface Span {
  stops: Map<Conductors, Stop[]>
  potentials: ReturnType<typeof potentialsOf>
  lastNode: number
  /** Of its catenaries and rails in series. Infinite if it has a substation at one end only. */
  ohm: number
  /** The part of `ohm` that lies before each place. */
  ohmBefore: Map<Conductors, Knot[]>
  /** Of the whole network beyond each of its ends, with the substation there. */
  lowOhm: number
  highOhm: number
}

/** Trains whose share is under this are left out. It falls several times over at each substation. */
const NEGLIGIBLE_SHARE = 1e-5

const alongRails = (stops: Stop[], volts: number[]): Knot[] =>
  stops.map(({ atMm, node }) => ({ atMm, value: volts[node] ?? NaN }))

function spanOf(network: Network, low: Tie | undefined, crossBonds: Tie[], high: Tie | undefined): Span {
  const stops = new Map(network.lines.map((line): [Conductors, Stop[]] => [line, []]))
  const resistors: Resistor[] = []
  let count = 1
  const reach = (line: Conductors, atMm: number, node: number): void => {
    const last = stops.get(line)?.at(-1)
    if (last) resistors.push({ nodes: [last.node, node], ohm: (network.railsOhmPerKm * (atMm - last.atMm)) / 1e6 })
    stops.get(line)?.push({ atMm, node })
  }
  const ties = [low, ...crossBonds, high].filter((tie) => tie !== undefined)
  const tiedAt = (line: Conductors, atMm: number): boolean => ties.some((tie) => tie.atMm.get(line) === atMm)
  if (!low) for (const line of network.lines) if (!tiedAt(line, line.lowMm)) reach(line, line.lowMm, count++)
  for (const tie of ties) {
    const node = tie === (low ?? high) ? 0 : count++
    for (const [line, atMm] of tie.atMm) reach(line, atMm, node)
  }
  if (!high) for (const line of network.lines) if (!tiedAt(line, line.highMm)) reach(line, line.highMm, count++)

  const potentials = potentialsOf(count, resistors)
  const span = { stops, potentials, lastNode: count - 1, lowOhm: Infinity, highOhm: Infinity }
  if (!low || !high) {
    return { ...span, ohm: Infinity, ohmBefore: new Map([...stops].map(([line, its]) => [line, flat(its)])) }
  }
  const railsOhm = potentials(new Map([[span.lastNode, 1]]))
  const wires = network.lines.map((line) => {
    const [lowMm, highMm] = [low.atMm.get(line) ?? NaN, high.atMm.get(line) ?? NaN]
    const startOhm = interpolate(line.catenaryOhm, lowMm)
    return { line, lowMm, highMm, startOhm, ohm: interpolate(line.catenaryOhm, highMm) - startOhm }
  })
  const catenariesOhm = 1 / wires.reduce((sum, { ohm }) => sum + 1 / ohm, 0)
  const ohmBefore = wires.map(({ line, lowMm, highMm, startOhm, ohm }): [Conductors, Knot[]] => {
    const rails = alongRails(stops.get(line) ?? [], railsOhm)
    const upTo = (mm: number): number => countLeading(line.catenaryOhm, ({ atMm }) => atMm <= mm)
    const places = [...rails, ...line.catenaryOhm.slice(upTo(lowMm), upTo(highMm))].map(({ atMm }) => atMm)
    const knots = [...new Set(places)].map((atMm) => ({
      atMm,
      value: interpolate(rails, atMm) + (catenariesOhm * (interpolate(line.catenaryOhm, atMm) - startOhm)) / ohm,
    }))
    return [line, knots.sort((a, b) => a.atMm - b.atMm)]
  })
  return { ...span, ohm: (railsOhm[span.lastNode] ?? NaN) + catenariesOhm, ohmBefore: new Map(ohmBefore) }
}

const flat = (stops: Stop[]): Knot[] => stops.map(({ atMm }) => ({ atMm, value: 0 }))
const parallel = (one: number, other: number): number => 1 / (1 / one + 1 / other)

export class Ladder<Line extends Conductors> {
  private readonly spans: Span[] = []

  constructor(readonly network: Network<Line>) {
    const substationsOhm: number[] = []
    let low: Tie | undefined
    let crossBonds: Tie[] = []
    for (const tie of [...network.ties, undefined]) {
      if (tie?.substations === 0) crossBonds.push(tie)
      else {
        this.spans.push(spanOf(network, low, crossBonds, tie))
        if (tie) substationsOhm.push(network.substationOhm / tie.substations)
        ;[low, crossBonds] = [tie, []]
      }
    }
    const pairs = substationsOhm.map((ohm, at) => [ohm, this.spans[at], this.spans[at + 1]] as [number, Span, Span])
    for (const [ohm, before, after] of pairs) after.lowOhm = parallel(ohm, before.ohm + before.lowOhm)
    for (const [ohm, before, after] of pairs.reverse()) before.highOhm = parallel(ohm, after.ohm + after.highOhm)
  }

  /** The length of rails between two nodes that holds a place, and its span. */
  railsAt(line: Line, atMm: number): { index: number; from: Stop; to: Stop } {
    const index = countLeading(this.spans, ({ stops }) => (stops.get(line)?.at(-1)?.atMm ?? NaN) <= atMm)
    const stops = this.spans[index]?.stops.get(line) ?? []
    const next = countLeading(stops, (stop) => stop.atMm <= atMm)
    return { index, from: stops[next - 1] as Stop, to: stops[next] as Stop }
  }

  /**
   * For a train at each place of each line, the share of its current that passes `pointMm` in the rails of `own`. Shares of
   * opposite sign pass opposite ways. `towardsMm` says on which side of a tie at that place the current is taken.
   */
  shares(own: Line, pointMm: number, towardsMm: number): Map<Line, Knot[]> {
    const { spans, network } = this
    const { index, from, to } = this.railsAt(own, towardsMm)
    const span = spans[index] as Span
    const lengthMm = to.atMm - from.atMm
    const shortedA = 1e6 / (network.railsOhmPerKm * lengthMm)
    const openV = span.potentials(new Map<number, number>().set(from.node, -shortedA).set(to.node, shortedA))
    const closed = span.ohm < Infinity
    const loopA = closed ? (openV[span.lastNode] ?? NaN) / (span.lowOhm + span.ohm + span.highOhm) : 0
    const [lowV, highV] = closed ? [-loopA * span.lowOhm, loopA * span.highOhm] : [0, 0]

    const onLine = (line: Conductors): Knot[] => {
      const rails = alongRails(span.stops.get(line) ?? [], openV)
      const ohmBefore = span.ohmBefore.get(line) ?? []
      const smooth = (mm: number): number => interpolate(rails, mm) + lowV - loopA * interpolate(ohmBefore, mm)
      const places = ohmBefore.map((knot) => knot.atMm)
      if (line !== own) return places.map((mm) => ({ atMm: mm, value: smooth(mm) }))
      // Between its two nodes, the inserted volt is a step at the point and no even rise.
      const knot = (mm: number, step: number): Knot => ({
        atMm: mm,
        value: smooth(mm) + step - Math.min(Math.max((mm - from.atMm) / lengthMm, 0), 1),
      })
      return [
        ...[...places.filter((mm) => mm < pointMm), pointMm].map((mm) => knot(mm, 0)),
        ...[pointMm, ...places.filter((mm) => mm > pointMm)].map((mm) => knot(mm, 1)),
      ]
    }
    return new Map(
      network.lines.map((line) => [
        line,
        [...this.fading(line, index, -1, lowV).reverse(), onLine(line), ...this.fading(line, index, 1, highV)].flat(),
      ]),
    )
  }

  /** The voltage along each of the spans beyond a substation that is at `volts`, the nearest first. */
  private fading(line: Conductors, index: number, way: 1 | -1, volts: number): Knot[][] {
    const found: Knot[][] = []
    for (let span; Math.abs(volts) > NEGLIGIBLE_SHARE && (span = this.spans[(index += way)]);) {
      const { ohm, lowOhm, highOhm, ohmBefore } = span
      const throughA = volts / (ohm + (way > 0 ? highOhm : lowOhm))
      const dropV = (beforeOhm: number): number => throughA && throughA * (way > 0 ? beforeOhm : ohm - beforeOhm)
      found.push((ohmBefore.get(line) ?? []).map(({ atMm, value }) => ({ atMm, value: volts - dropV(value) })))
      volts -= throughA && throughA * ohm
    }
    return found
  }
}
