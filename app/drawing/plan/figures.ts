import { withoutControls } from '../../project/problems/controls'
import { fitted, textWidth } from '../labels'
import { circle, polygon, polyline, type Ink, type Lettering, type Point, type Shape, type Text } from '../scene'
import { SYMBOLS, type Stroke, type SymbolName } from './symbols'

/** A layer for each kind of thing, with its ink on paper and its colour number in CAD. */
export const LAYERS = {
  frame: { ink: 'ink', colour: 7 },
  legend: { ink: 'ink', colour: 7 },
  rails: { ink: 'ink', colour: 7 },
  points: { ink: 'ink', colour: 7 },
  joints: { ink: 'ink', colour: 30 },
  circuits: { ink: 'ink', colour: 7 },
  bonds: { ink: 'ink', colour: 92 },
  feeds: { ink: 'ink', colour: 132 },
  receivers: { ink: 'ink', colour: 132 },
  signals: { ink: 'ink', colour: 7 },
  overlays: { ink: 'muted', colour: 8 },
  crossings: { ink: 'muted', colour: 8 },
  cabinets: { ink: 'ink', colour: 132 },
  substations: { ink: 'accent', colour: 150 },
  crossBonds: { ink: 'accent', colour: 150 },
  stations: { ink: 'ink', colour: 7 },
  findings: { ink: 'fail', colour: 1 },
  changes: { ink: 'provisional', colour: 6 },
} as const satisfies Record<string, { ink: Ink; colour: number }>

export type Layer = keyof typeof LAYERS

/** What a sheet of the plan is made of. The unit is the point, and y grows downwards. */
export type Figure = { layer: Layer } & (
  | { kind: 'line'; points: Point[]; dashed?: boolean }
  /** `turn` is clockwise, in radians. */
  | { kind: 'symbol'; name: SymbolName; x: number; y: number; turn: number }
  | Omit<Text, 'ink'>
)

export const A3 = { width: 1190.55, height: 841.89 }

export function stroke(layer: Layer, [x1, y1, x2, y2]: [number, number, number, number], dashed?: boolean): Figure {
  const points: Point[] = [
    [x1, y1],
    [x2, y2],
  ]
  return { kind: 'line', layer, points, dashed }
}

export function symbol(layer: Layer, name: SymbolName, x: number, y: number, turn = 0): Figure {
  return { kind: 'symbol', layer, name, x, y, turn }
}

/** Words that are measured before they have a place. */
export interface Label {
  width: number
  /** `y` is the middle of its capitals. */
  at(x: number, y: number, anchor?: Lettering['anchor']): Figure[]
}

export interface LabelStyle {
  size?: number
  bold?: boolean
  /** Past this width it is cut short. */
  room?: number
  /** It differs from the last issued revision. */
  changed?: boolean
}

/** The sign of an increment, which CAD fonts have where they lack the Greek letter. */
export const CHANGE_SIGN = '∆'

export function label(layer: Layer, words: string, { size = 7, bold, room = 260, changed }: LabelStyle = {}): Label {
  const plain = withoutControls(words).replace(/\s+/g, ' ').trim()
  const lettering = { size, bold, condensed: true }
  const text = fitted(changed ? `${CHANGE_SIGN} ${plain}` : plain, room, lettering)
  return {
    width: textWidth(text, lettering),
    at: (x, y, anchor) =>
      text === ''
        ? []
        : [{ kind: 'text', layer: changed ? 'changes' : layer, x, y: y + 0.36 * size, text, ...lettering, anchor }],
  }
}

export function shifted(figure: Figure, dx: number, dy: number): Figure {
  if (figure.kind === 'line') return { ...figure, points: figure.points.map(([x, y]) => [x + dx, y + dy]) }
  return { ...figure, x: figure.x + dx, y: figure.y + dy }
}

/** A figure as the PDF and the SVG paint it. */
export function shapesOf(figure: Figure): Shape[] {
  const { ink } = LAYERS[figure.layer]
  if (figure.kind === 'text') return [{ ...figure, ink }]
  const paint = { stroke: ink, width: figure.layer === 'rails' ? 1 : 0.6 }
  if (figure.kind === 'line') return [polyline(figure.points, { ...paint, dashed: figure.dashed })]
  const [cos, sin] = [Math.cos(figure.turn), Math.sin(figure.turn)]
  const placed = ([x, y]: Point): Point => [figure.x + x * cos - y * sin, figure.y + x * sin + y * cos]
  return SYMBOLS[figure.name].map((part: Stroke) => {
    if ('centre' in part) return circle(...placed(part.centre), part.radius, paint)
    const points = part.points.map(placed)
    return part.closed ? polygon(points, { ...paint, fill: part.solid ? ink : undefined }) : polyline(points, paint)
  })
}
