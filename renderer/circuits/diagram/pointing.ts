import type { Diagram } from '../../../app/drawing/line/diagram'
import type { TrackLayout } from '../../../app/drawing/line/layout'
import type { Target } from '../../../app/drawing/line/target'
import { nearestExtent, byLowEnd } from '../../../calc/layout/sorted'
import type { Box } from '../../../app/drawing/scene'

/** A place on a track that the user has chosen, with the pointer or with Enter. */
export interface Spot {
  /** Undefined for the circuits that name no track. */
  track: string | undefined
  /** To the metre. */
  atMm: number
  /** The id of the circuit or signal that is there. */
  circuit?: string
  signal?: string
}

const REACH = 3

/** The nearest thing within reach of a point. A sliver is as easy to hit as if it were 9 pixels wide. */
export function targetAt({ targets, tracksTop }: Diagram, x: number, y: number): Target | undefined {
  if (y < tracksTop) return undefined
  const near = targets.filter(
    ({ box }) =>
      x >= box.x - REACH && x <= box.x + box.width + REACH && y >= box.y - 1 && y <= box.y + box.height + REACH,
  )
  const gap = ({ box }: Target): number => Math.max(box.x - x, x - box.x - box.width)
  const rank = (target: Target): number => gap(target) - (target.box.width < 3 * REACH ? 2 * REACH : 0)
  return near.sort((a, b) => rank(a) - rank(b))[0]
}

/** Null off the tracks, and on the row of circuits that have no kilometric points. */
export function placeAt({ rows, scale, tracksTop }: Diagram, x: number, y: number): Spot | null {
  const row = rows.find(({ top, height }) => y >= top && y < top + height)
  if (!row?.track.onAxis || y < tracksTop || x < scale.left || x > scale.right) return null
  const atMm = metreAt(scale, x)
  return { track: trackNameAt(row.track, atMm), atMm }
}

export const metreAt = (scale: Diagram['scale'], x: number): number => Math.round(scale.mm(x) / 1000) * 1000

/** One row may hold the loops of several stations. */
export function trackNameAt({ strands }: TrackLayout, mm: number): string | undefined {
  return nearestExtent(strands.toSorted(byLowEnd), mm)?.name || undefined
}

/** An end of a circuit's bar. */
export interface Grip {
  /** The circuit's place in the project. */
  index: number
  low: boolean
  atMm: number
  box: Box
}

/** A bar narrower than this is all for selecting. */
const LEAST_GRIPPED = 16

/** The joint under a point, if its circuit is drawn wide enough to tell its ends from its middle. */
export function gripAt({ targets, scale, rows, tracksTop }: Diagram, x: number, y: number): Grip | undefined {
  if (y < tracksTop || !rows.find(({ top, height }) => y >= top && y < top + height)?.track.onAxis) return undefined
  for (const target of targets) {
    const { box } = target
    const [bar, ...others] = target.kind === 'circuits' ? target.bars : []
    if (!bar || others.length > 0 || box.width < LEAST_GRIPPED || y < box.y - REACH || y > box.y + box.height + REACH)
      continue
    const atMm = [bar.lowMm, bar.highMm].find((mm) => scale.showsPoint(mm) && Math.abs(scale.x(mm) - x) <= REACH)
    if (atMm !== undefined) return { index: bar.index, low: atMm === bar.lowMm, atMm, box }
  }
  return undefined
}
