import type { EquipmentSet, Impedance } from '../../project/equipment'
import type { CircuitModel, Earthing, Position } from '../model'
import { hasBond, pointsOf, railsAt, type Point } from '../tree/layout'
import { Phasor } from '../tree/phasor'
import { Span, Wave } from '../worst-case/span'

// Current passes a break through the earth and the bonds' centres. For that current both rails together, against
// earth, are a second line.

/** Carson's formula, for earth of 100 Ω·m and rails 1.507 m apart. */
export const DEFAULT_EARTH_OHM_PER_KM: Impedance = { r: 0.049, x: 0.404 }
/** All the leakage passes through the earth, which is the safe side. */
export const DEFAULT_EARTH_SHARE = 1

const NO_EARTHING: Earthing = { beforeFromM: null, pastToM: null, insideM: [] }
/** Past this propagation, what ends a line changes nothing at its start. */
export const ENDLESS_THETA = 20

export function earthFigures(equipment: EquipmentSet): { earthOhmPerKm: Impedance; earthShare: number } {
  const { earthOhmPerKm = DEFAULT_EARTH_OHM_PER_KM, earthShare = DEFAULT_EARTH_SHARE } = equipment
  return { earthOhmPerKm, earthShare }
}

/** The cross bonds inside the circuit, which its tree must have as points. */
export function earthMarks({ earthing }: CircuitModel): Position[] {
  return (earthing?.insideM ?? []).map((atM) => ({ on: null, atM }))
}

/** How far the second line runs on from a point until it is earthed: 0 m, or for ever. Null where it does not run on. */
export function runsOnM(model: CircuitModel, point: Point): number | null {
  const { beforeFromM, pastToM, insideM } = model.earthing ?? NO_EARTHING
  if (point.substation || point.crossBond || (point.on === null && insideM.includes(point.atM))) return 0
  if (!hasBond(model, point)) return null
  if (point.on !== null) return 0
  return (point.atM === 0 ? beforeFromM : pastToM) ?? Infinity
}

/** A break's series impedance as a fraction, since beside an open end it has no bound. */
export class FractureOhm {
  readonly over = new Phasor()
  readonly under = new Phasor()
}

class Stop {
  readonly span = new Span()
  /** Admittances at the point: away from the feed, and all ways. Neither counts at a point that is earthed. */
  readonly ahead = new Phasor()
  readonly total = new Phasor()
  /** At the start of the rails that lead to it: the waves that flow into them, and away from them. */
  readonly into = new Wave()
  readonly behind = new Wave()

  constructor(
    readonly point: Point,
    readonly parent: Stop | null,
    readonly runsOnM: number | null,
  ) {}

  waveFor(wave: Wave, g: number, b: number): Wave {
    return this.runsOnM === 0 ? wave.set(0, 0, 1, 0) : wave.set(1, 0, g, b)
  }
}

const [one, other] = [new Wave(), new Wave()]
const admittance = new Phasor()
const probe = new Span()

function admittanceOf({ vr, vi, ir, ii }: Wave): Phasor {
  const size = vr * vr + vi * vi
  return admittance.set((ir * vr + ii * vi) / size, (ii * vr - ir * vi) / size)
}

/** The second line of one circuit, over the same points as its tree. */
export class EarthLine {
  private readonly stops: Stop[] = []
  private readonly ohmPerKm: Impedance
  private readonly share: number
  private siemensPerKm = NaN

  constructor(model: CircuitModel, points: readonly Point[]) {
    const { railOhmPerKm: z } = model.equipment
    const { earthOhmPerKm, earthShare } = earthFigures(model.equipment)
    this.ohmPerKm = { r: z.r / 4 + earthOhmPerKm.r, x: z.x / 4 + earthOhmPerKm.x }
    this.share = earthShare
    for (const point of points)
      this.stops.push(new Stop(point, this.stops[point.parent] ?? null, runsOnM(model, point)))
  }

  onBallast(ballastSPerKm: number): this {
    const { stops } = this
    this.siemensPerKm = 4 * this.share * ballastSPerKm
    for (const { ahead, runsOnM } of stops) {
      if (runsOnM) ahead.copy(this.beyond(runsOnM))
      else ahead.set(0, 0)
    }
    for (let index = stops.length - 1; index > 0; index--) {
      const stop = stops[index] as Stop
      stop.span.set(this.ohmPerKm, this.siemensPerKm, stop.point.lengthM)
      stop.parent?.ahead.add(admittanceOf(stop.waveFor(stop.into, stop.ahead.r, stop.ahead.i).over(stop.span)))
    }
    for (const { parent, total, ahead, into, behind, span } of stops) {
      total.copy(ahead)
      if (!parent) continue
      const { r, i } = admittanceOf(into)
      parent.waveFor(behind, parent.total.r - r, parent.total.i - i)
      total.add(admittanceOf(one.copy(behind).over(span)))
    }
    return this
  }

  /** 4 (Z₁ + Z₂), with the break so many metres into the rails that lead to a point. */
  breakAt(index: number, offsetM: number, ohm: FractureOhm): FractureOhm {
    const { into, behind } = this.stops[index] as Stop
    probe.set(this.ohmPerKm, this.siemensPerKm, offsetM)
    const { vr, vi, ir, ii } = one.copy(behind).over(probe)
    // This one is carried against its flow, so its current is turned round.
    const { vr: ur, vi: ui, ir: jr, ii: ji } = other.set(into.vr, into.vi, -into.ir, -into.ii).over(probe)
    ohm.over.r = 4 * (ur * ir - ui * ii - vr * jr + vi * ji)
    ohm.over.i = 4 * (ur * ii + ui * ir - vr * ji - vi * jr)
    ohm.under.r = ii * ji - ir * jr
    ohm.under.i = -ir * ji - ii * jr
    return ohm
  }

  /** The admittance of the line past an end of the circuit. */
  private beyond(lengthM: number): Phasor {
    const { r, x } = this.ohmPerKm
    const size = Math.sqrt(r * r + x * x)
    if ((Math.sqrt(size * this.siemensPerKm) * lengthM) / 1000 < ENDLESS_THETA) {
      return admittanceOf(one.set(0, 0, 1, 0).over(probe.set(this.ohmPerKm, this.siemensPerKm, lengthM)))
    }
    const [root, angle] = [Math.sqrt(this.siemensPerKm / size), -Math.atan2(x, r) / 2]
    return admittance.set(root * Math.cos(angle), root * Math.sin(angle))
  }
}

/** A break lies on one side of a bond or a set of points, so it is kept this far from them. */
export function clearanceM({ lengthM }: Point): number {
  return Math.min(0.001, lengthM / 4)
}

/** A position on a bond or a set of points is moved just off it, towards the root of its run where there is room. */
export function offPoints(model: CircuitModel, position: Position): Position {
  const points = pointsOf(model, false, earthMarks(model))
  const point = points[railsAt(points, position)]
  if (!point) return position
  const atM = Math.min(Math.max(position.atM, point.startM + clearanceM(point)), point.atM - clearanceM(point))
  return { on: position.on, atM }
}

/** The series impedance that a break puts in the circuit. Null where no current can pass it. */
export function breakOhm(model: CircuitModel, ballastSPerKm: number, position: Position): Impedance | null {
  const points = pointsOf(model, false, earthMarks(model))
  const index = railsAt(points, position)
  const offsetM = position.atM - (points[index]?.startM ?? NaN)
  const { over, under } = new EarthLine(model, points)
    .onBallast(ballastSPerKm)
    .breakAt(index, offsetM, new FractureOhm())
  if (under.squared() === 0) return null
  const { r, i } = under.inverse(under).by(over)
  return { r, x: i }
}
