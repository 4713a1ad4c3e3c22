import type { Diagram } from '../../../app/drawing/line/diagram'
import type { Target } from '../../../app/drawing/line/track'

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
  return { track: row.track.name, atMm: Math.round(scale.mm(x) / 1000) * 1000 }
}
