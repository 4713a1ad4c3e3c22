import type { Point } from '../scene'

/** Half the distance between a track's two rails. */
export const RAIL = 6.5

/** A symbol's lines and circles, about its insertion point. CAD gets each symbol as a block. */
export type Stroke = { points: Point[]; closed?: boolean; solid?: boolean } | { centre: Point; radius: number }

function open(...values: number[]): { points: Point[] } {
  return { points: values.flatMap((x, at): Point[] => (at % 2 === 0 ? [[x, values[at + 1] ?? 0]] : [])) }
}
const closed = (...values: number[]): Stroke => ({ ...open(...values), closed: true })
const solid = (...values: number[]): Stroke => ({ ...closed(...values), solid: true })
const square = (half: number): Stroke => closed(-half, -half, half, -half, half, half, -half, half)

/** Rails stop this far short of a joint. */
export const JOINT_GAP = 1.6

export const SYMBOLS = {
  joint: [-RAIL, RAIL].flatMap((y) =>
    [-JOINT_GAP, JOINT_GAP].flatMap((x) => [open(x, y - 2.4, x, y + 2.4), open(x, y, 4 * x, y)]),
  ),
  bond: [open(0, -RAIL, 0, -4), solid(-1.8, -4, 1.8, -4, 1.8, 4, -1.8, 4), open(0, 4, 0, RAIL)],
  feed: [square(4.5), open(-3, 0.6, -2.2, -1.3, -1.4, -1.8, -0.6, -1.1, 0.6, 1.1, 1.4, 1.8, 2.2, 1.3, 3, -0.6)],
  receiver: [
    { centre: [0, 0], radius: 4.5 },
    open(-1.5, 2.6, -1.5, -2.6, 1, -2.6, 1.8, -1.3, 1, 0, -1.5, 0),
    open(0.2, 0, 1.8, 2.6),
  ],
  signal: [open(0, -4, 0, 4), open(0, 0, 9, 0), { centre: [13, 0], radius: 4 }],
  crossBond: [open(0, -5, 0, 0), open(-5, 0, 5, 0), open(-3.2, 2.2, 3.2, 2.2), open(-1.4, 4.4, 1.4, 4.4)],
  substation: [square(5.5), open(1.8, -4, -2, 0.4, 2, -0.4, -1.8, 4)],
  cabinet: [closed(-6, -4, 6, -4, 6, 4, -6, 4), solid(-6, 4, 6, -4, 6, 4)],
  crossing: [open(-6, -4, 6, 4), open(-6, 4, 6, -4)],
  station: [solid(-4.5, 4.5, -4.5, -1, 0, -5, 4.5, -1, 4.5, 4.5)],
  reversible: [open(-4.5, 0, 4.5, 0), open(-2.5, -1.8, -4.5, 0, -2.5, 1.8), open(2.5, -1.8, 4.5, 0, 2.5, 1.8)],
  fail: [square(4), open(-2.2, -2.2, 2.2, 2.2), open(-2.2, 2.2, 2.2, -2.2)],
  incomplete: [closed(-2.4, -4, 2.4, -4, 4.6, 0, 2.4, 4, -2.4, 4, -4.6, 0), open(0, -2.4, 0, 0.6), open(0, 2, 0, 2.4)],
} satisfies Record<string, Stroke[]>

export type SymbolName = keyof typeof SYMBOLS
