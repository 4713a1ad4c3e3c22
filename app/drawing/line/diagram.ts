import type { Extent } from '../../../calc/project/distance'
import type { Translator } from '../../messages/translator'
import { rectangle, type Scene, type Shape } from '../scene'
import type { Results } from './circuits'
import { drawLinks } from './connections'
import { drawGuides, drawHeading, headingHeight } from './heading'
import type { LineLayout, TrackLayout } from './layout'
import { Scale } from './scale'
import type { Target } from './target'
import { drawTrack, railOffset, trackHeight } from './track'
import type { Troubles } from './troubles'

/** The column of track names, and the margin on the other side. */
export const GUTTER = 96
const MARGIN = 8

export interface DiagramOptions {
  width: number
  results: Results
  troubles?: Troubles
  /** Left out: the whole line. */
  view?: Extent
  /** The index of a circuit. */
  selected?: number
  /** The height that shows, and how far the tracks have scrolled under the heading. Left out: all of them. */
  port?: { height: number; scrollTop: number }
}

export interface Row {
  track: TrackLayout
  top: number
  height: number
}

export interface Diagram extends Scene {
  scale: Scale
  /** Where the heading ends and the tracks begin. */
  tracksTop: number
  /** Those that show. */
  rows: Row[]
  targets: Target[]
}

/** Every track's place, before any scrolling. */
export function rowsOf(layout: LineLayout): Row[] {
  let bottom = headingHeight(layout)
  return layout.tracks.map((track) => {
    const row = { track, top: bottom, height: trackHeight(track) }
    bottom += row.height
    return row
  })
}

export function diagramHeight(layout: LineLayout): number {
  return layout.tracks.reduce((sum, track) => sum + trackHeight(track), headingHeight(layout))
}

/** The whole line, with a little room at each end. */
export function wholeLine({ extent: { lowMm, highMm } }: LineLayout): Extent {
  const roomMm = (highMm - lowMm) * 0.015
  return { lowMm: lowMm - roomMm, highMm: highMm + roomMm }
}

export function drawLine(layout: LineLayout, options: DiagramOptions, say: Translator): Diagram {
  const { width, results, troubles, selected, view = wholeLine(layout) } = options
  const { height, scrollTop } = options.port ?? { height: diagramHeight(layout), scrollTop: 0 }
  const scale = new Scale(view, GUTTER, Math.max(GUTTER + 1, width - MARGIN))
  const tracksTop = headingHeight(layout)
  const all = rowsOf(layout).map((row) => ({ ...row, top: row.top - scrollTop }))
  const rows = all.filter((row) => row.top + row.height > tracksTop && row.top < height)
  const railY = new Map(all.map(({ track, top }) => [track, top + railOffset(track)]))
  const tracks = rows.map(({ track, top }) => drawTrack(track, top, { scale, results, troubles, selected, say }))
  const lastOnAxis = rows.findLast(({ track }) => track.onAxis)
  const shapes: Shape[] = [
    ...drawGuides(layout, scale, tracksTop, lastOnAxis ? lastOnAxis.top + lastOnAxis.height : tracksTop),
    ...drawLinks(layout.links, railY, scale),
    ...tracks.flatMap((track) => track.shapes),
    ...(scrollTop > 0 ? [rectangle({ x: 0, y: 0, width, height: tracksTop }, { fill: 'paper' })] : []),
    ...drawHeading(layout, scale, say),
  ]
  return { width, height, shapes, scale, tracksTop, rows, targets: tracks.flatMap((track) => track.targets) }
}
