import { circle, line, polygon, polyline, rectangle, type Ink, type Point, type Shape } from '../scene'
import type { Annotation } from './annotation'

export const SYMBOL_SIZE = 10

function moved(x: number, y: number, way: number, ...offsets: number[]): Point[] {
  const points: Point[] = []
  for (let at = 0; at < offsets.length; at += 2) points.push([x + way * (offsets[at] ?? 0), y + (offsets[at + 1] ?? 0)])
  return points
}

const HOUSE = [-4.5, 4.5, -4.5, -1, 0, -5, 4.5, -1, 4.5, 4.5]
const BOLT = [2, -6, -4, 1, -0.5, 1, -2, 6, 4, -1, 0.5, -1]
const TRAIN = [0, 6, -26, 6, -26, -6, -7, -6, 0, 1]
const WINDSCREEN = [-4.5, 0, -11, 0, -11, -3.5, -8, -3.5]

export const stationSymbol = (x: number, y: number): Shape[] => [polygon(moved(x, y, 1, ...HOUSE), { fill: 'ink' })]

export const substationSymbol = (x: number, y: number): Shape[] => [
  polygon(moved(x, y, 1, ...BOLT), { fill: 'accent' }),
]

/** St Andrew's cross. */
export function crossingSymbol(x: number, y: number): Shape[] {
  return [1, -1].map((way) => polyline(moved(x, y, way, -5, -3.5, 5, 3.5), { stroke: 'ink', width: 1.6 }))
}

/** A branch that leaves the track at `y`, towards the side that `way` gives. */
export function pointsSymbol(x: number, y: number, way: number, dashed = false): Shape[] {
  return [polyline(moved(x, y, way, 0, 0, 6, -7, 11, -7), { stroke: 'ink', width: dashed ? 1 : 1.6, dashed })]
}

/** A tie from the bond centres, which it meets at its foot. */
export function crossBondSymbol(x: number, y: number): Shape[] {
  return [
    line(x, y + 5, x, y - 2, { stroke: 'accent', width: 1.6 }),
    circle(x, y - 2, 3.2, { stroke: 'accent', fill: 'paper', width: 1.4 }),
    circle(x, y - 2, 1.1, { fill: 'accent' }),
  ]
}

export function jointSymbol(x: number, y: number, height: number, ink: Ink = 'ink'): Shape {
  return line(x, y - height / 2, x, y + height / 2, { stroke: ink, width: 1.6 })
}

/** `way` is 1 for a train that runs to the right, and -1 for one that runs to the left. */
export function trainSymbol(x: number, y: number, way: number): Shape[] {
  return [
    polygon(moved(x, y, way, ...TRAIN), { fill: 'ink', stroke: 'paper' }),
    polygon(moved(x, y, way, ...WINDSCREEN), { fill: 'paper' }),
  ]
}

type Aspect = Extract<Annotation, { kind: 'aspect' }>

const POST = 5
const LAMP = 8

export function signalLength(aspect?: Aspect): number {
  return POST + LAMP * Math.max(1, aspect?.lamps.length ?? 1) + (aspect?.flashing ? 2 : 0)
}

/** Laid flat as on a track plan: the foot at its position, and the head the way that trains read it. */
export function signalSymbol(x: number, y: number, way: number, aspect?: Aspect): Shape[] {
  const lamps = aspect?.lamps.length ? aspect.lamps.map((lamp): Ink => `${lamp}Lamp`) : (['paper'] as const)
  const centre = (at: number): number => x + way * (POST + LAMP * (at + 0.5))
  return [
    rectangle({ x: x - 0.75, y: y - 4, width: 1.5, height: 8 }, { fill: 'ink' }),
    line(x, y, x + way * POST, y),
    ...lamps.map((fill, at) => circle(centre(at), y, LAMP / 2 - 0.3, { stroke: 'ink', fill })),
    ...(aspect?.flashing ? [circle(centre(lamps.length - 1), y, LAMP / 2 + 2, { stroke: 'ink', dashed: true })] : []),
  ]
}
