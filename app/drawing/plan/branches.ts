import type { JointSide } from '../../../calc/layout/track'
import type { Circuit } from '../../../calc/project/circuit'
import type { Point } from '../scene'
import { runsAcross, type Turnout } from '../tracks/turnouts'
import { RAILS } from './circuits'
import { claim, slotOf, sweep, type Claim, type Draft, type Item, type Place } from './draft'
import { label, stroke, symbol, type Figure } from './figures'
import { BOND_AWAY, connectedAt, type Joints } from './joints'
import { rowOf, type Piece } from './rows'
import { joined, type Subject } from './subject'
import { JOINT_GAP, RAIL } from './symbols'

/** How far along a branch slopes to its own row, and how far it then runs at the least. */
const SLOPE = 56
const LEVELLED = 8
/** How far a branch lies between the rails that it leaves. */
const BLADES = 22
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

/** A draft's points, loops and crossovers. */
export class Branches {
  readonly #items = new Map<Turnout, Item>()

  constructor(
    private readonly draft: Draft,
    private readonly joints: Joints,
    private readonly pieces: ReadonlyMap<Circuit, Piece>,
    private readonly toes: ReadonlyMap<Turnout, Toe>,
    private readonly subject: Subject,
  ) {}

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
    const item = this.#addToe(turnout, row, SLOPE + LEVELLED, ({ x, y }) => {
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

  /** Each half runs from its toe to the joint, which lies in the band under the upper track. */
  #addCrossoverHalf(turnout: Turnout, partner: Turnout): void {
    const { way } = turnout
    const [toe, far] = [this.toes.get(turnout) as Toe, this.toes.get(partner) as Toe]
    const upper = Math.min(toe.row, far.row)
    const [own, other] = [turnout, partner].map((half) => connectedAt(sideOf(half), this.subject))
    const kilometre = this.joints.kilometreOf(this.joints.of(sideOf(turnout)))
    const bonds = label('bonds', [...new Set([own?.bond, other?.bond])].filter(Boolean).join(', '), { size: 6.5 })
    const item = this.#addToe(turnout, far.row, HALF_CROSSOVER, (place) => {
      const { x, y } = place
      const farItem = this.#items.get(partner)
      const isWhole = farItem?.strip === item.strip && way * (farItem.x - x) > 0
      const slope = (y(far.row) - y(toe.row)) / (isWhole ? farItem.x - x : 2 * way * HALF_CROSSOVER)
      const jointY = y(upper, 'between')
      const jointX = x + (jointY - y(toe.row)) / slope
      const turn = Math.atan(slope)
      /** Back from the joint along the crossover, and across it. */
      const at = (back: number, across: number): [number, number] => [
        jointX - way * back * Math.cos(turn) - across * Math.sin(turn),
        jointY - way * back * Math.sin(turn) + across * Math.cos(turn),
      ]
      const figures = bend([x, y(toe.row)], slope).map((start, rail) =>
        stroke('rails', [...start, ...at(JOINT_GAP, rail === 0 ? -RAIL : RAIL)]),
      )
      if (own?.bond)
        figures.push(
          symbol('bonds', 'bond', ...at(BOND_AWAY, 0), turn),
          stroke('bonds', [...at(BOND_AWAY, 0), jointX, jointY]),
        )
      if (own?.equipment) {
        const left = Math.sign(slope)
        figures.push(stroke('receivers', [...at(BOND_AWAY, left * RAIL), ...at(BOND_AWAY, left * 12.5)]))
        figures.push(symbol('receivers', 'receiver', ...at(BOND_AWAY, left * 17)))
      }
      if (way < 0 && isWhole) return figures
      const width = Math.max(kilometre.width, bonds.width)
      const away = (RAIL + 3) / Math.abs(Math.sin(turn)) + (bonds.width > 0 ? 8 : 4) / Math.abs(slope)
      const left = [jointX + away, jointX - away - width].find((x) => place.between(upper).claim(x, width))
      const words =
        left === undefined
          ? []
          : [...kilometre.at(left, jointY - (bonds.width > 0 ? 4 : 0)), ...bonds.at(left, jointY + 4)]
      return [...figures, symbol('joints', 'joint', jointX, jointY, turn), ...words]
    })
    item.claims.push(claim(upper, 'between', 0))
    if (way > 0) this.draft.together.push({ lowMm: toe.at, highMm: far.at, weight: 10 })
  }

  /** The points' number and kilometre stand on the side that the branch does not take. */
  #addToe(turnout: Turnout, toRow: number, reach: number, rails: (place: Place) => Figure[]): Item {
    const { way, placed, toeMm } = turnout
    const { say } = this.subject
    const { row, at } = this.toes.get(turnout) as Toe
    const { id, lengthM } = placed.branch
    const name = label('points', say.t('circuitPlan.points', { id }), { bold: true, room: 90 })
    const length = lengthM !== undefined && say.t('circuitPlan.branch', { length: say.quantity(lengthM, 'm') })
    // A branch that leads nowhere may run either way, so only its root has a sure kilometre.
    const isSure = !turnout.parent || turnout.parent.placed.heading !== undefined
    const facts = label('points', joined(isSure && this.subject.km(Math.round(toeMm / 1000) * 1000), length), {
      size: 6.5,
    })
    const isAbove = toRow > row
    const step = isAbove ? 1 : -1
    const room = facing(way, 6, Math.max(name.width, facts.width) - 6)
    const claims: Claim[] = [
      claim(row, 'rails', ...facing(way, 5, BLADES)),
      sweep(
        slotOf(row, 'rails') + step,
        slotOf(toRow, 'rails') - (runsAcross(turnout) ? step : 0),
        ...facing(way, 5, reach),
      ),
      isAbove ? sweep(slotOf(row, 'notes'), slotOf(row, 'kilometres'), ...room) : claim(row, 'ends', ...room),
    ]
    const item = this.draft.add(at, claims, (place) => {
      const top = place.y(row) + (isAbove ? -22.5 : 14)
      const [x, anchor] = [place.x - way * 6, way > 0 ? 'start' : 'end'] as const
      return [...rails(place), ...name.at(x, top, anchor), ...facts.at(x, top + 8, anchor)]
    })
    this.#items.set(turnout, item)
    return item
  }
}
