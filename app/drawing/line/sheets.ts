import type { Extent } from '../../../calc/project/distance'
import type { Project } from '../../../calc/project/project'
import type { Translator } from '../../messages/translator'
import { drawKey } from '../key'
import type { Scene } from '../scene'
import type { Results } from './circuits'
import { diagramHeight, drawLine, wholeLine } from './diagram'
import { headingHeight } from './heading'
import { layOutLine, type LineLayout, type TrackLayout } from './layout'
import { legendEntries } from './legend'
import { trackHeight } from './track'

/** The width in which the median circuit shows its mark and its name. */
const TYPICAL_BAR = 64
const BETWEEN_STRETCHES = 12

export interface SheetOptions {
  width: number
  /** Of all the stretches together, unless one alone has more tracks than fit: those go on to a further scene. */
  maxHeight: number
}

function stretchesOf(layout: LineLayout, { width, maxHeight }: SheetOptions): Extent[] {
  const lengths = layout.tracks.flatMap(({ circuits }) => circuits.flat().map(({ lowMm, highMm }) => highMm - lowMm))
  const { lowMm, highMm } = wholeLine(layout)
  const medianMm = lengths.sort((a, b) => a - b)[lengths.length >> 1] || highMm - lowMm
  const fitting = Math.max(1, Math.floor(maxHeight / (diagramHeight(layout) + BETWEEN_STRETCHES)))
  const count = Math.min(fitting, Math.ceil((((highMm - lowMm) / medianMm) * TYPICAL_BAR) / width))
  const eachMm = (highMm - lowMm) / count
  return Array.from({ length: count }, (_, at) => ({ lowMm: lowMm + at * eachMm, highMm: lowMm + (at + 1) * eachMm }))
}

/** The part of a track that is in a stretch, without the lanes that it leaves empty. Null if there is none. */
function within(track: TrackLayout, { lowMm, highMm }: Extent): TrackLayout | null {
  const used = <T extends Extent>(lanes: T[][]): T[][] =>
    lanes.filter((lane) => lane.some((item) => item.highMm > lowMm && item.lowMm < highMm))
  const signals = track.signals.filter(({ atMm }) => atMm >= lowMm && atMm <= highMm)
  const part = { ...track, circuits: used(track.circuits), overlays: used(track.overlays), signals }
  return part.circuits.length + part.overlays.length + signals.length > 0 ? part : null
}

/** The line diagram for paper: consecutive stretches at one scale, and their legend. */
export function lineSheets(
  project: Project,
  results: Results,
  options: SheetOptions,
  say: Translator,
): { stretches: Scene[]; legend: Scene } {
  const layout = layOutLine(project)
  const { width, maxHeight } = options
  const stretches = stretchesOf(layout, options).flatMap((view) => {
    const pages: TrackLayout[][] = []
    let room = 0
    const parts = new Map(layout.tracks.map((track) => [track, within(track, view)]))
    for (const track of [...parts.values()].filter((part) => part !== null)) {
      if (trackHeight(track) > room) {
        pages.push([])
        room = maxHeight - headingHeight(layout)
      }
      pages.at(-1)?.push(track)
      room -= trackHeight(track)
    }
    const links = layout.links.map((link) => ({
      ...link,
      from: parts.get(link.from) ?? link.from,
      to: parts.get(link.to) ?? link.to,
    }))
    return pages.map((tracks) => drawLine({ ...layout, tracks, links }, { width, results, view }, say))
  })
  return { stretches, legend: drawKey(legendEntries(layout, say), width) }
}
