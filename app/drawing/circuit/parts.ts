import { circle, line, rectangle, rounded, type Paint, type Shape } from '../scene'

// The symbols of the schematic, after IEC 60617.

export const WIRE: Paint = { stroke: 'ink', width: 1 }
const TURNS = 4

/** A winding from a point, along `dx` or `dy`. `bulge` chooses the side of its turns. */
export function winding(x: number, y: number, dx: number, dy: number, bulge: 0 | 1): Shape {
  const radius = rounded(Math.abs(dx + dy) / TURNS / 2)
  const turn = `a${radius} ${radius} 0 0 ${bulge} ${rounded(dx / TURNS)} ${rounded(dy / TURNS)}`
  return { kind: 'path', d: `M${rounded(x)} ${rounded(y)}${turn.repeat(TURNS)}`, ...WIRE }
}

export const junction = (x: number, y: number): Shape => circle(x, y, 2, { fill: 'ink' })

/** On an upright wire. */
export function impedance(x: number, y: number, paint: Paint = WIRE): Shape {
  return rectangle({ x: x - 4, y: y - 9, width: 8, height: 18 }, { ...paint, fill: 'paper' })
}

export const TRANSFORMER_REACH = 7

/** Between two upright wires, which stop `TRANSFORMER_REACH` above and below its core. */
export function transformer(left: number, right: number, y: number): Shape[] {
  return [
    winding(left, y - TRANSFORMER_REACH, right - left, 0, 0),
    line(left, y, right, y, { stroke: 'ink', width: 1.5 }),
    winding(left, y + TRANSFORMER_REACH, right - left, 0, 1),
  ]
}

export function source(x: number, y: number): Shape[] {
  const wave = `M${rounded(x - 5)} ${y}c2.5 -7 7.5 7 10 0`
  return [circle(x, y, 8.5, { ...WIRE, fill: 'paper' }), { kind: 'path', d: wave, ...WIRE }]
}

export function relay(x: number, y: number): Shape[] {
  return [
    rectangle({ x: x - 6, y: y - 10, width: 12, height: 20 }, { ...WIRE, fill: 'paper' }),
    line(x - 6, y + 5, x + 6, y - 5, WIRE),
  ]
}
