import type { JointSide } from '../../../calc/layout/track'
import type { Circuit } from '../../../calc/project/circuit'
import type { Point } from '../scene'
import { runsAcross, type Turnout } from '../tracks/turnouts'
import { RAILS } from './circuits'
import { claim, slotOf, sweep, type Claim, type Draft, type Item, type Place } from './draft'
import { label, stroke, symbol, type Figure } from './figures'
import { BOND_AWAY, connectedAt, type Connected, type Joints } from './joints'
import { rowOf, type Piece } from './rows'
import type { Subject } from './subject'
import { JOINT_GAP, RAIL } from './symbols'

/** How far along a branch slopes to its own row, and how far it then runs at the least. */
const SLOPE = 56
const LEVELLED = 8
/** How far a branch lies between the rails that it leaves. */
const BLADES = 18
/** Along the line, for each half of a crossover. */
const HALF_CROSSOVER = 40

/** A turnout's toe on the plan. */
export interface Toe {
  row: number
  at: number
}

/** Each toe lies strictly within what it leaves, so that it is drawn between that one's joints. */
export function toesOf(turnouts: readonly Turnout[], pieces: ReadonlyMap<Circuit, Piece>): Map<Turnout, Toe> {
  const toes = new Map<Turnout, Toe>()
  for (const turnout of turnouts) {
    const { placed, parent, from, toeMm, way } = turnout
    const { row, start, end, shiftMm } = pieces.get(placed.circuit) as Piece
    const at = toeMm + shiftMm
    if (parent) toes.set(turnout, { row: targetRow(parent, pieces) ?? rowOf(from), at })
    else toes.set(turnout, { row, at: Math.max(start + 1, Math.min(end - 1, at - way)) })
  }
  return toes
}

const targetOf = ({ placed: { beyond }, to }: Turnout, pieces: ReadonlyMap<Circuit, Piece>): Piece | undefined =>
  to.track && beyond ? pieces.get(beyond.circuit) : undefined
const targetRow = (turnout: Turnout, pieces: ReadonlyMap<Circuit, Piece>): number | undefined =>
  targetOf(turnout, pieces)?.row

const sideOf = ({ placed: { circuit, branch } }: Turnout): JointSide => ({ circuit, end: 'branch', branch })

/** A claim that reaches `ahead` the way that a branch runs, and `behind` the other way. */
const facing = (way: number, behind: number, ahead: number): [number, number] =>
  way > 0 ? [behind, ahead] : [ahead, behind]

/** Where the two rails bend, for a track whose middle bends at a point between the level and a slope. */
function bend([x, y]: Point, slope: number): Point[] {
  const shift = RAIL * Math.tan(Math.atan(slope) / 2)
  return [-1, 1].map((side) => [x - side * shift, y + side * RAIL])
}

/** The bond and the receiver of one half of a crossover. `across` gives points on a line across it, by the joint. */
function besideSlopingJoint(
  { bond, equipment }: Connected,
  across: (by: number) => [number, number],
  joint: Point,
  turn: number,
): Figure[] {
  return [
    ...(bond ? [symbol('bonds', 'bond', ...across(0), turn), stroke('bonds', [...across(0), ...joint])] : []),
    ...(equipment
      ? [stroke('receivers', [...across(RAIL), ...across(12.5)]), symbol('receivers', 'receiver', ...across(17))]
      : []),
  ]
}

/** The upper halves of the crossovers that cross another. */
function scissorsAmong(toes: ReadonlyMap<Turnout, Toe>): Set<Turnout> {
  const spans = [...toes].flatMap(([turnout, { row, at }]) => {
    const far = turnout.partner && runsAcross(turnout) ? toes.get(turnout.partner) : undefined
    return far && row < far.row ? { turnout, row, low: Math.min(at, far.at), high: Math.max(at, far.at) } : []
  })
  spans.sort((a, b) => a.row - b.row || a.low - b.low)
  return new Set(
    spans.flatMap(({ turnout, row, high }, index) => {
      const next = spans[index + 1]
      return next?.row === row && next.low < high && next.turnout.way !== turnout.way ? [turnout, next.turnout] : []
    }),
  )
}

/** A draft's points, loops and crossovers. */
export class Branches {
  readonly #items = new Map<Turnout, Item>()
  readonly #scissors: Set<Turnout>

  constructor(
    private readonly draft: Draft,
    private readonly joints: Joints,
    private readonly pieces: ReadonlyMap<Circuit, Piece>,
    private readonly toes: ReadonlyMap<Turnout, Toe>,
    private readonly subject: Subject,
  ) {
    this.#scissors = scissorsAmong(toes)
  }

  add(turnout: Turnout): void {
    if (runsAcross(turnout)) this.#addCrossoverHalf(turnout, turnout.partner as Turnout)
    else this.#addBranch(turnout)
  }

  #addBranch(turnout: Turnout): void {
    const { way, placed, endMm } = turnout
    const toe = this.toes.get(turnout) as Toe
    const target = targetOf(turnout, this.pieces)
    const row = target?.row ?? rowOf(turnout.to)
    const ownEnd = endMm + (this.pieces.get(placed.circuit)?.shiftMm ?? 0)
    const joint = this.joints.attach(
      sideOf(turnout),
      row,
      target ? (way > 0 ? target.start : target.end) : ownEnd,
      -way,
    )
    const item = this.#addToe(turnout, row, slotOf(row, 'rails'), SLOPE + LEVELLED, ({ x, y }) => {
      const slope = (y(row) - y(toe.row)) / (way * SLOPE)
      const [first, second] = [bend([x, y(toe.row)], slope), bend([x + way * SLOPE, y(row)], slope)]
      return second.map((knee, rail) => ({
        kind: 'line',
        layer: 'rails',
        points: [first[rail] as Point, knee, [x + way * (SLOPE + LEVELLED), knee[1]]],
      }))
    })
    this.draft.runs.push({
      ...RAILS,
      row,
      ends: [
        [item, way * (SLOPE + LEVELLED)],
        [joint, -way * JOINT_GAP],
      ],
    })
    const leadsTo = target || turnout.partner ? undefined : (placed.beyond?.circuit.id ?? placed.branch.leadsTo)
    if (!leadsTo) return
    const words = label('points', this.subject.say.t('circuitPlan.leadsTo', { id: leadsTo }), { room: 120 })
    joint.claims.push(claim(row, 'rails', ...facing(way, 0, words.width + 6)))
    joint.parts.push(({ x, y }) => words.at(x + way * 6, y(row), way > 0 ? 'start' : 'end'))
  }

  /** Each half runs from its toe to the joint. The upper one draws the joint, and has its words behind it. */
  #addCrossoverHalf(turnout: Turnout, partner: Turnout): void {
    const { way } = turnout
    const [toe, far] = [this.toes.get(turnout) as Toe, this.toes.get(partner) as Toe]
    const [upper, isUpper] = [Math.min(toe.row, far.row), toe.row < far.row]
    // The joints of a scissors crossover would meet in its middle, so they lie just under the upper track.
    const isScissors = this.#scissors.has(turnout) || this.#scissors.has(partner)
    const band = isScissors ? 'ends' : 'between'
    const [own, other] = [connectedAt(sideOf(turnout), this.subject), connectedAt(sideOf(partner), this.subject)]
    const kilometre = this.joints.kilometreOf(this.joints.of(sideOf(turnout)))
    const types = new Set(way > 0 ? [own.bond, other.bond] : [other.bond, own.bond])
    const bonds = label('bonds', [...types].filter(Boolean).join(' / '), { size: 6.5 })
    const through = slotOf(upper, 'between') + (isUpper ? 0 : 0.5)
    const item = this.#addToe(turnout, far.row, through, HALF_CROSSOVER, ({ x, y }) => {
      const farItem = this.#items.get(partner)
      const isWhole = farItem?.strip === item.strip && way * (farItem.x - x) > 0
      const jointY = y(upper, band) + (isScissors ? 9 : 0)
      const slope = isWhole
        ? (y(far.row) - y(toe.row)) / (farItem.x - x)
        : (jointY - y(toe.row)) / (way * HALF_CROSSOVER)
      const [jointX, turn] = [x + (jointY - y(toe.row)) / slope, Math.atan(slope)]
      /** Back from the joint along the crossover, and across it. */
      const at = (back: number, across: number): [number, number] => [
        jointX - way * back * Math.cos(turn) - across * Math.sin(turn),
        jointY - way * back * Math.sin(turn) + across * Math.cos(turn),
      ]
      const figures = [
        ...bend([x, y(toe.row)], slope).map((start, rail) =>
          stroke('rails', [...start, ...at(JOINT_GAP, rail === 0 ? -RAIL : RAIL)]),
        ),
        ...besideSlopingJoint(
          own,
          (across) => at(BOND_AWAY, way * across * (isUpper ? -1 : 1)),
          [jointX, jointY],
          turn,
        ),
        ...(isUpper || !isWhole ? [symbol('joints', 'joint', jointX, jointY, turn)] : []),
      ]
      if (!isUpper) return figures
      const clear = (RAIL + 3) / Math.abs(Math.sin(turn)) + (isScissors ? 16 : 7) / Math.abs(slope)
      const wordsX = x + way * Math.max(0, Math.min(HALF_CROSSOVER, Math.abs(jointX - x) - clear))
      const [wordsY, anchor] = [y(upper, band) + (isScissors ? 3 : 0), way > 0 ? 'end' : 'start'] as const
      return [
        ...figures,
        ...kilometre.at(wordsX, wordsY - (bonds.width > 0 ? 4 : 0), anchor),
        ...bonds.at(wordsX, wordsY + 4, anchor),
      ]
    })
    const words = isUpper ? facing(way, Math.max(kilometre.width, bonds.width), HALF_CROSSOVER) : undefined
    if (words) item.claims.push(claim(upper, band, ...words))
    if (words && isScissors) item.claims.push(claim(upper, 'ties', 0), claim(upper, 'overlays', 0))
    // A half that a cut parts from the other still needs the band of its joint.
    if (!words) item.shown = [slotOf(upper, band)]
    if (way > 0) this.draft.together.push({ lowMm: toe.at, highMm: far.at, weight: 10 })
  }

  /** The branch slopes `through` the bands up to a slot. The points' words stand on the side that it does not take. */
  #addToe(turnout: Turnout, toRow: number, through: number, reach: number, rails: (place: Place) => Figure[]): Item {
    const { way, placed, parent, toeMm } = turnout
    const { say } = this.subject
    const { row, at } = this.toes.get(turnout) as Toe
    const { id, lengthM } = placed.branch
    // A branch that leads nowhere may run either way, so points on it have no sure kilometre.
    const kilometre = parent && !parent.placed.heading ? '' : this.subject.km(Math.round(toeMm / 1000) * 1000)
    const length = lengthM === undefined ? '' : say.t('circuitPlan.branch', { length: say.quantity(lengthM, 'm') })
    const name = label('points', say.t('circuitPlan.points', { id }), { bold: true, room: 90 })
    const [where, reaches] = [
      label('points', kilometre && `· ${kilometre}`, { size: 6.5 }),
      label('points', length, { size: 6.5 }),
    ]
    const isAbove = toRow > row
    const half = Math.max(name.width + 2 + where.width, reaches.width) / 2
    const claims: Claim[] = [
      claim(row, 'rails', ...facing(way, 5, BLADES)),
      sweep(slotOf(row, 'rails') + (isAbove ? 1 : -1), through, ...facing(way, 5, reach)),
      isAbove ? sweep(slotOf(row, 'notes'), slotOf(row, 'kilometres'), half) : claim(row, 'ends', half),
    ]
    const item = this.draft.add(at, claims, (place) => {
      const top = place.y(row) + (isAbove ? -22.5 : 14)
      const split = place.x + (name.width - where.width) / 2
      return [
        ...rails(place),
        ...name.at(split - 1, top, 'end'),
        ...where.at(split + 1, top),
        ...reaches.at(place.x, top + 8, 'middle'),
      ]
    })
    this.#items.set(turnout, item)
    return item
  }
}
