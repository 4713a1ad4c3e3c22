import { distanceAlong } from '../../layout/along'
import { aheadMm, type Direction } from '../../project/block'
import type { Circuit } from '../../project/circuit'
import { kmPointAt, kmPointMm, type KmPoint } from '../../project/distance'
import { trackKey } from '../../project/names'
import type { Survey } from '../../survey'
import { isOneTrack } from '../clearance'

/** What every planned circuit has in common. */
export type CircuitTemplate = Omit<
  Circuit,
  | 'id'
  | 'from'
  | 'to'
  | 'lengthM'
  | 'substationDistanceM'
  | 'substationBondAtM'
  | 'points'
  | 'branches'
  | 'measured'
  | 'unread'
>

/** A stretch of one track to divide into circuits. Catenary, substations, equipment and signals are the project's. */
export interface Stretch {
  /** The circuits run, and are numbered, from here. */
  from: KmPoint
  to: KmPoint
  /** Joints that must stay where they are. */
  joints?: readonly KmPoint[]
  circuit: CircuitTemplate
  /** The set of the new circuits where `circuit` names none, and the plan replaces nothing that could hand one down. */
  usualEquipment?: string
  /** The first circuit's id. Its last number counts up, and ids that are taken are passed over. */
  firstId?: string
  /** By how much the number counts up: 2 gives 101, 103, 105. Left out, 1. */
  idStep?: number
}

export const ID_STEP = { min: 1, max: 100, whole: true } as const

export interface AxisSignal {
  id: string
  atMm: number
  /** Whether its trains run the way of the stretch. */
  forward: boolean
}

/** A stretch seen from its `from` end: every position is in millimetres from there. */
export class Axis {
  readonly lengthMm: number
  /** Ascending. Those outside the stretch are here too, since they still decide its bonds. */
  readonly substationsMm: number[]
  readonly signals: AxisSignal[]
  private readonly originMm: number
  private readonly direction: Direction

  constructor(line: Survey, { from, to, circuit }: Stretch) {
    const { project } = line
    this.originMm = kmPointMm(from)
    this.direction = kmPointMm(to) < this.originMm ? 'falling' : 'rising'
    this.lengthMm = this.offsetMm(to)
    // The kilometres may break between an end of the stretch and a substation beyond it.
    const beyondMm = (end: KmPoint, mm: number): number =>
      distanceAlong(line, circuit.track, kmPointMm(end), kmPointMm(this.point(mm)), 'least').mm
    this.substationsMm = this.ascending((project.substations ?? []).map(({ at }) => at))
      .map((mm) => (mm < 0 ? -beyondMm(from, mm) : mm > this.lengthMm ? this.lengthMm + beyondMm(to, mm) : mm))
      .sort((a, b) => a - b)
    this.signals = (project.signals ?? []).flatMap(({ id, at, direction, track: its }) =>
      trackKey(its) !== '' &&
      at !== undefined &&
      direction !== undefined &&
      isOneTrack(line, circuit.track, its, kmPointMm(at))
        ? { id, atMm: this.offsetMm(at), forward: direction === this.direction }
        : [],
    )
  }

  offsetMm(point: KmPoint): number {
    return aheadMm(this.direction, this.originMm, kmPointMm(point))
  }

  point(offsetMm: number): KmPoint {
    return kmPointAt(this.originMm + (this.direction === 'rising' ? offsetMm : -offsetMm))
  }

  ascending(points: readonly KmPoint[]): number[] {
    return [...new Set(points.map((point) => this.offsetMm(point)))].sort((a, b) => a - b)
  }
}
