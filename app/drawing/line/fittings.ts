import type { Branch, Circuit } from '../../../calc/project/circuit'
import { kmPointMm, lengthMmOf } from '../../../calc/project/distance'
import { fitted, textWidth } from '../labels'
import { circle, text, type Box, type Lettering, type Shape } from '../scene'
import { thinned, type Scale } from './scale'
import { crossBondSymbol, pointsSymbol } from './symbols'

export const FITTINGS_HEIGHT = 12
const NAME: Lettering = { size: 9, ink: 'muted' }
const WIDTH = 11

/** What stands on a track, in a row just above its circuits. */
export interface Fitting {
  /** `unplaced` stands for the points that a circuit counts and has no branch for. */
  kind: 'points' | 'unplaced' | 'crossBond'
  name: string
  atMm: number
  /** 1 where the circuit runs to the right, and -1 where it runs to the left. */
  way: number
  /** Its branch is drawn to the track that it leads to, and needs no symbol. */
  joined?: boolean
}

/** The points on a circuit's main run. Those further down a branch are on another track. */
export function pointsOf(circuit: Circuit, joined: ReadonlySet<Branch>): Fitting[] {
  const { from = '', to = '', branches = [], points = 0 } = circuit
  const [fromMm, lengthMm] = [kmPointMm(from), lengthMmOf(circuit) ?? NaN]
  const spanMm = kmPointMm(to) - fromMm
  const way = spanMm < 0 ? -1 : 1
  const found = branches.flatMap((branch): Fitting[] => {
    const { id, on, atM = NaN } = branch
    const share = (atM * 1000) / lengthMm
    return on === undefined && share >= 0 && share <= 1
      ? [{ kind: 'points', name: id, atMm: fromMm + share * spanMm, way, joined: joined.has(branch) }]
      : []
  })
  const lacking = points - branches.length
  return lacking > 0 ? [...found, { kind: 'unplaced', name: `×${lacking}`, atMm: fromMm + spanMm / 2, way }] : found
}

/** Each list is sorted. `y` is the top of the circuits' bars. */
export function drawFittings(
  lists: readonly (readonly Fitting[])[],
  y: number,
  scale: Scale,
): { fitting: Fitting; box: Box; shapes: Shape[] }[] {
  const row = scale.labelRow()
  const shown = lists
    .flatMap((list) => thinned(list, scale, 5))
    .map((fitting) => {
      const x = scale.x(fitting.atMm)
      const left = fitting.kind === 'crossBond' ? x - WIDTH / 2 : Math.min(x, x + fitting.way * WIDTH)
      row.reserve(left + 2, WIDTH - 4)
      return { fitting, x, box: { x: left, y: y - FITTINGS_HEIGHT, width: WIDTH, height: FITTINGS_HEIGHT - 2 } }
    })
  return shown.map(({ fitting, x, box }) => {
    const { kind, way, joined } = fitting
    const symbol = joined ? [circle(x, y, 2.2, { fill: 'ink' })] : pointsSymbol(x, y, way, kind === 'unplaced')
    const shapes = kind === 'crossBond' ? crossBondSymbol(x, y - 5) : symbol
    const name = fitted(fitting.name, 80, NAME)
    const width = textWidth(name, NAME)
    if (name === '') return { fitting, box, shapes }
    if (way > 0 && row.claim(box.x + WIDTH + 2.1, width)) shapes.push(text(box.x + WIDTH + 2.1, y - 3.5, name, NAME))
    else if (row.claim(box.x - 2.1 - width, width))
      shapes.push(text(box.x - 2.1, y - 3.5, name, { ...NAME, anchor: 'end' }))
    return { fitting, box, shapes }
  })
}
