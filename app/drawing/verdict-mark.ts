import type { Mark } from '../checks/words'
import type { Shape } from './scene'
import { STATUS_SHAPES } from './status-shapes'

export const MARK_SIZE = 12
const BOX = 16

/** A verdict's own shape, centred on a point, so that it reads in sunlight and on a photocopy. */
export function verdictMark(verdict: Mark, x: number, y: number, size = MARK_SIZE): Shape[] {
  const { outline, solid, sign } = STATUS_SHAPES[verdict]
  const place = { x: x - size / 2, y: y - size / 2, scale: size / BOX }
  return [
    { kind: 'path', d: outline, place, stroke: verdict, fill: solid ? verdict : 'paper', width: 1.4 },
    { kind: 'path', d: sign, place, stroke: solid ? 'paper' : verdict, width: solid ? 1.8 : 1.4 },
  ]
}
