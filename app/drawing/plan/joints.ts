import { jointsOf, type Joint } from '../../../calc/layout/joints'
import { SAME_JOINT_MM } from '../../../calc/layout/reach'
import { addTo } from '../../../calc/layout/sorted'
import type { CircuitEnd, JointSide } from '../../../calc/layout/track'
import type { Branch, Circuit } from '../../../calc/project/circuit'
import { claim, type Draft, type Item } from './draft'
import { label, stroke, symbol, type Figure } from './figures'
import type { Subject } from './subject'
import { RAIL } from './symbols'

/** From a joint to the bond on each side of it. */
export const BOND_AWAY = 8.5
const WORDS_AWAY = BOND_AWAY + 7

/** What is connected to the rails on one side of a joint. */
export interface Connected {
  bond?: string
  equipment?: 'feed' | 'receiver'
  cabinet?: string
}

export function connectedAt({ circuit, end, branch }: JointSide, subject: Subject): Connected {
  const bond = subject.bondOf(circuit)
  if (end === 'from') return { bond, equipment: 'feed', cabinet: circuit.feedCabinet }
  if (end === 'to' || branch?.end === 'receiver')
    return { bond, equipment: 'receiver', cabinet: circuit.receiverCabinet }
  return branch?.end === 'bond' ? { bond } : {}
}

/** The joints of a draft. Each is drawn once, and each side adds what is connected there. */
export class Joints {
  readonly #ofSide = new Map<Circuit | Branch, Partial<Record<JointSide['end'], Joint>>>()
  readonly #items = new Map<Joint, { row: number; item: Item }>()
  readonly #onRow = new Map<number, Item[]>()

  constructor(
    private readonly draft: Draft,
    private readonly subject: Subject,
  ) {
    for (const joint of jointsOf(subject.line)) {
      for (const { circuit, end, branch } of joint.sides) {
        this.#ofSide.set(branch ?? circuit, { ...this.#ofSide.get(branch ?? circuit), [end]: joint })
      }
    }
  }

  of(side: JointSide): Joint {
    return this.#ofSide.get(side.branch ?? side.circuit)?.[side.end] ?? { mm: NaN, sides: [side] }
  }

  kilometreOf({ mm, sides }: Joint): ReturnType<typeof label> {
    const changed = sides.some(({ circuit }) => this.subject.jointChanged(circuit, mm))
    return label('joints', this.subject.km(mm), { changed })
  }

  /** Ends a circuit or a branch at its joint. `way` is 1 if it lies to the right of the joint, and -1 if to the left. */
  attach(side: JointSide, row: number, at: number, way: number): Item {
    const joint = this.of(side)
    const known = this.#items.get(joint)
    const item =
      known?.row === row && Math.abs(known.item.at - at) <= 2 * SAME_JOINT_MM ? known.item : this.#add(joint, row, at)
    const { bond, equipment, cabinet = '' } = connectedAt(side, this.subject)
    const words = [label('bonds', bond ?? '', { size: 6.5 }), label('cabinets', cabinet, { size: 6.5, room: 70 })]
    const reach = bond || equipment ? WORDS_AWAY + Math.max(...words.map(({ width }) => width)) : 0
    item.claims.push(claim(row, 'ends', way < 0 ? reach : 0, way > 0 ? reach : 0))
    item.parts.push(({ x, y }) => {
      const [at, middle] = [x + way * BOND_AWAY, y(row)]
      const figures: Figure[] = words.flatMap((each, line) =>
        each.at(x + way * (equipment ? WORDS_AWAY : 4), middle + 14 + 8 * line, way > 0 ? 'start' : 'end'),
      )
      if (bond) figures.push(symbol('bonds', 'bond', at, middle), stroke('bonds', [at, middle, x, middle]))
      if (!equipment) return figures
      const layer = equipment === 'feed' ? 'feeds' : 'receivers'
      const leads = bond
        ? [stroke(layer, [at, middle + RAIL, at, middle + 12.5])]
        : [-1, 1].map((rail) => stroke(layer, [at + 2 * rail, middle + rail * RAIL, at + 2 * rail, middle + 12.7]))
      return [...figures, ...leads, symbol(layer, equipment, at, middle + 17)]
    })
    return item
  }

  /** The joint that is at a point of a row. */
  near(row: number, at: number): Item | undefined {
    return this.#onRow.get(row)?.find((item) => Math.abs(item.at - at) <= SAME_JOINT_MM)
  }

  #add(joint: Joint, row: number, at: number): Item {
    const kilometre = this.kilometreOf(joint)
    const claims = [claim(row, 'kilometres', kilometre.width / 2), claim(row, 'rails', BOND_AWAY + 2)]
    const item = this.draft.add(at, claims, ({ x, y }) => [
      symbol('joints', 'joint', x, y(row)),
      ...kilometre.at(x, y(row, 'kilometres') - 1, 'middle'),
    ])
    this.#items.set(joint, { row, item })
    addTo(this.#onRow, row, item)
    return item
  }
}

export const otherEnd = (end: CircuitEnd): CircuitEnd => (end === 'from' ? 'to' : 'from')
