import { winding, WIRE } from '../circuit/parts'
import { circle, line, polyline, rectangle, rounded, type Shape } from '../scene'

// The symbols of a track plan, where one line stands for both rails. Each is centred on its point.

export const bondSymbol = (x: number, y: number): Shape[] => [
  rectangle({ x: x - 7, y: y - 4.5, width: 14, height: 9 }, { ...WIRE, fill: 'paper' }),
  winding(x - 5.5, y + 1, 11, 0, 1),
]

export const feedSymbol = (x: number, y: number): Shape[] => [
  circle(x, y, 6, { ...WIRE, fill: 'paper' }),
  { kind: 'path', d: `M${rounded(x - 3.5)} ${rounded(y)}c1.8 -5 5.2 5 7 0`, ...WIRE },
]

export const receiverSymbol = (x: number, y: number): Shape[] => [
  rectangle({ x: x - 6.5, y: y - 4.5, width: 13, height: 9 }, { ...WIRE, fill: 'paper' }),
  line(x - 3, y + 4.5, x + 3, y - 4.5, WIRE),
]

/** An axle across the track. */
export const trainMark = (x: number, y: number): Shape[] => [
  line(x, y - 5, x, y + 5, { stroke: 'accent', width: 2.2 }),
  ...[-5, 5].map((dy) => line(x - 4, y + dy, x + 4, y + dy, { stroke: 'accent', width: 2.8 })),
]

export const breakMark = (x: number, y: number): Shape[] => [
  rectangle({ x: x - 3, y: y - 3, width: 6, height: 6 }, { fill: 'paper' }),
  polyline(
    [
      [x + 2, y - 6.5],
      [x - 2, y - 1],
      [x + 2, y + 1],
      [x - 2, y + 6.5],
    ],
    { stroke: 'fail', width: 1.8 },
  ),
]
