import { layoutOf } from '../../layout/layout'
import type { Circuit, RailCurrents } from '../../project/circuit'
import type { Extent } from '../../project/distance'
import { trustedExtent } from '../../layout/track'
import { isOpen } from '../../questions/question'
import { implausibleInProject } from '../../questions/ranges'
import type { Doubt } from '../../project/notes'
import type { Survey } from '../../survey'
import { runMm, type Trains } from './faults'
import { Ladder } from './ladder'
import { networkOf, SAME_PLACE_MM, type TractionNetwork, type TrafficLine } from './network'
import type { Knot } from './polyline'
import { passageOf, trainsAt, type Passage } from './trains'

/** The four currents that CT 1982 II-7-03 rates a bond for. */
export interface BondCurrents extends Required<RailCurrents> {
  unbalanceA: number
}
export type Figure = keyof BondCurrents

/** Each is a sum over the lines: a current of its trains, times a measure of f, times the part that the figure takes. */
export const FIGURES = {
  threeMinutes: { current: 'peakA', share: 'peak', part: 'heavierRail' },
  twentyMinutes: { current: 'meanA', share: 'worstRms', part: 'heavierRail' },
  permanent: { current: 'meanA', share: 'rms', part: 'heavierRail' },
  unbalanceA: { current: 'peakA', share: 'peak', part: 'difference' },
} as const satisfies Record<Figure, { current: keyof Trains; share: keyof Passage; part: string }>

export const FIGURE_NAMES = Object.keys(FIGURES) as Figure[]

const WINDOW_MIN = 20

/** The rails just inside one end of a circuit. */
export interface BondPoint {
  study: TractionStudy
  on: TrafficLine
  atMm: number
  /** A place just further into the circuit. */
  insideMm: number
  /** What the trains of each line put through it. */
  passages: Map<TrafficLine, Passage>
  currents: BondCurrents
}

/** A circuit's line, and its ends along it. */
interface Place extends Extent {
  on: TrafficLine
  /** It reaches before the first substation or past the last. */
  beyond: 'first' | 'last' | null
}

export interface CircuitTraction extends Place {
  /** Its two ends, on each network that the project may mean. */
  ends: BondPoint[]
  /** The highest of its ends, for each figure. */
  currents: BondCurrents
  study: TractionStudy
}

function byFigure(find: (figure: Figure) => number): BondCurrents {
  return Object.fromEntries(FIGURE_NAMES.map((figure) => [figure, find(figure)])) as Record<Figure, number>
}

/** All that the passages at a bond depend on, as plain data. The trains' currents are no part of it. */
function shapeOf({ lines, ties, ...ohms }: TractionNetwork): unknown[] {
  return [
    ohms,
    lines.map(({ lowMm, highMm, catenaryOhm, row }) => [lowMm, highMm, catenaryOhm, row.speedKmh, row.headwayMin]),
    ties.map(({ substations, atMm }) => [substations, lines.map((line) => atMm.get(line))]),
  ]
}

/** By bond, for each line. A survey hands them on across an edit that keeps the network's shape, such as a current's. */
const passagesFound = (_shape: unknown[]): Map<string, Passage[]> => new Map()

/** The traction currents of a project. Each bond is solved when it is first asked for. */
export class TractionStudy {
  private readonly ladder: Ladder<TrafficLine>
  private readonly passages: Map<string, Passage[]>
  /** The rails' difference over their sum. */
  readonly unbalance: number
  /** Why its results are provisional. */
  readonly doubts: Doubt[] = []

  constructor(
    private readonly line: Survey,
    readonly network: TractionNetwork,
    /** Where kilometres repeat, the study with substations and cross bonds in their last run. The higher currents count. */
    private readonly other?: TractionStudy,
  ) {
    const { project } = line
    this.ladder = new Ladder(network)
    this.passages = line.solved(passagesFound, shapeOf(network))
    this.unbalance = (project.traction?.unbalancePercent ?? NaN) / 100
    if (project.traction?.confirmed !== true) this.doubts.push('tractionUnconfirmed')
    if (implausibleInProject(project).some(isOpen)) this.doubts.push('figureImplausible')
  }

  /** Null if the study has no current for the circuit, which need not be one of the project's. */
  placeOf(circuit: Circuit): Place | null {
    const track = layoutOf(this.line).trackOf(circuit)
    const on = this.network.lines.find((each) => each.track === track)
    const extent = on && trustedExtent(circuit)
    if (!extent) return null
    const { lowMm, highMm } = on.route.endsOf(extent)
    if (!(lowMm >= on.lowMm && highMm <= on.highMm && highMm > lowMm)) return null
    const [firstMm, lastMm] = [on.catenaryOhm[0]?.atMm ?? NaN, on.catenaryOhm.at(-1)?.atMm ?? NaN]
    const beyond = lowMm < firstMm - SAME_PLACE_MM ? 'first' : highMm > lastMm + SAME_PLACE_MM ? 'last' : null
    return { on, lowMm, highMm, beyond }
  }

  at(circuit: Circuit): CircuitTraction | null {
    const place = this.placeOf(circuit)
    if (!place) return null
    const { on, lowMm, highMm } = place
    // A tie within rounding of a joint is at the joint, so the bond is on its inner side.
    const inwardMm = Math.min(SAME_PLACE_MM + 0.5, (highMm - lowMm) / 2)
    const ends = [this.point(on, lowMm, lowMm + inwardMm), this.point(on, highMm, highMm - inwardMm)]
    ends.push(...(this.other?.at(circuit)?.ends ?? []))
    const currents = byFigure((figure) => Math.max(...ends.map((end) => end.currents[figure])))
    return { ...place, ends, currents, study: this }
  }

  /** The currents at a bond under other trains, such as a longer headway. */
  currentsWith(point: BondPoint, trains: (row: Trains) => Trains): BondCurrents {
    return this.currentsOf(this.passagesAt(point, trains), trains)
  }

  /** Where the trains that draw stand when the current at a bond is greatest, each with its share. */
  worstTrains(point: BondPoint): Map<TrafficLine, Knot[]> {
    const shares = this.ladder.shares(point.on, point.atMm, point.insideMm)
    return new Map(
      [...point.passages].map(([line, { worst }]) => [
        line,
        trainsAt(shares.get(line) ?? [], runMm(line.row.speedKmh, line.row.headwayMin), worst),
      ]),
    )
  }

  private point(on: TrafficLine, endMm: number, insideMm: number): BondPoint {
    const { from, to } = this.ladder.railsAt(on, insideMm)
    const atMm = Math.min(Math.max(endMm, from.atMm), to.atMm)
    // The two bonds of a joint carry one current, unless the rails are tied there.
    const key = `${this.network.lines.indexOf(on)} ${atMm} ${from.atMm}`
    const found = this.passages.get(key) ?? this.passagesAt({ on, atMm, insideMm }, (row) => row)
    this.passages.set(key, found)
    const passages = new Map(this.network.lines.map((line, at) => [line, found[at] as Passage]))
    return { study: this, on, atMm, insideMm, passages, currents: this.currentsOf(found, (row) => row) }
  }

  private passagesAt(
    { on, atMm, insideMm }: Pick<BondPoint, 'on' | 'atMm' | 'insideMm'>,
    trainsOf: (row: Trains) => Trains,
  ): Passage[] {
    return [...this.ladder.shares(on, atMm, insideMm)].map(([{ row }, shares]) => {
      const { speedKmh, headwayMin } = trainsOf(row)
      return passageOf(shares, runMm(speedKmh, headwayMin), runMm(speedKmh, WINDOW_MIN))
    })
  }

  private currentsOf(passages: Passage[], trainsOf: (row: Trains) => Trains): BondCurrents {
    const parts = { heavierRail: (1 + this.unbalance) / 2, difference: this.unbalance }
    return byFigure((figure) => {
      const { current, share, part } = FIGURES[figure]
      const terms = this.network.lines.map(({ row }, at) => trainsOf(row)[current] * (passages[at]?.[share] ?? NaN))
      return terms.reduce((sum, term) => sum + term) * parts[part]
    })
  }
}

function study(line: Survey): TractionStudy | null {
  const { network } = line.derived(networkOf)
  if (!network) return null
  const repeats = network.lines.some(({ track }) => track.breaks.some(({ backward }) => backward))
  const other = repeats ? networkOf(line, 'last').network : undefined
  return new TractionStudy(line, network, other && new TractionStudy(line, other))
}

/** Null for a project without traffic, or with a fault in it. */
export const tractionStudy = (line: Survey): TractionStudy | null => line.derived(study)

/** The end of a circuit at which a figure is highest. */
export function worseEnd({ ends }: CircuitTraction, figure: Figure): BondPoint {
  return ends.reduce((worst, end) => (end.currents[figure] > worst.currents[figure] ? end : worst))
}
