import type { Extent } from '../../../calc/project/distance'
import type { Verdict } from '../../../calc/rules/verdict'
import { fitted, textWidth, type LabelRow } from '../labels'
import { line, rectangle, text, type Lettering, type Paint, type Shape } from '../scene'
import { MARK_SIZE, verdictMark } from '../verdict-mark'
import { BAR_HEIGHT, drawLane, LANE_HEIGHT, patchesOf, type LaneContext } from './circuits'
import { drawDoubts } from './connections'
import { drawFittings, FITTINGS_HEIGHT } from './fittings'
import type { PlacedSignal, TrackLayout } from './layout'
import { grouped, thinned, type Scale } from './scale'
import { jointSymbol, signalLength, signalSymbol, trainSymbol } from './symbols'
import type { Target } from './target'

const PADDING = 4
const STRIP = 15
const SMALL: Lettering = { size: 9.5 }
const TITLE: Lettering = { size: 11 }
export const OVERLAY: Paint = { stroke: 'ink', fill: 'paper', dashed: true, width: 0.75 }

/** The rows above the circuits: the labels of planned joints, the signals' aspects in words, signals, fittings. */
function rowsAbove({
  signals,
  joints,
  points,
  crossBonds,
}: TrackLayout): Record<'joints' | 'aspects' | 'signals' | 'fittings', number> {
  return {
    joints: joints.some(({ label }) => label) ? 12 : 0,
    aspects: signals.some(({ aspect }) => aspect) ? 12 : 0,
    signals: signals.length > 0 ? STRIP : 0,
    fittings: points.length + crossBonds.length > 0 ? FITTINGS_HEIGHT : 0,
  }
}

/** From the top of a track's row to the middle of its circuits. */
export function railOffset(track: TrackLayout): number {
  return Object.values(rowsAbove(track)).reduce((sum, height) => sum + height, PADDING + BAR_HEIGHT / 2)
}

export function trackHeight(track: TrackLayout): number {
  const strips = (track.overlays.length + track.spans.length) * STRIP
  return railOffset(track) - BAR_HEIGHT / 2 + Math.max(1, track.circuits.length) * LANE_HEIGHT + strips
}

function strip<T extends Extent>(lane: T[], top: number, scale: Scale, look: (item: T) => [string, Paint]): Shape[] {
  return grouped(lane, scale, 6).flatMap(({ left, right, items }) => {
    const [label, paint] =
      items.length > 1 ? [`×${items.length}`, { stroke: 'muted', fill: 'wash' } as const] : look(items[0] as T)
    const room = right - left - 3
    const words = fitted(label, room, SMALL)
    const bar = rectangle(
      { x: left, y: top, width: Math.max(2, right - left), height: STRIP - 3 },
      { width: 0.75, ...paint },
    )
    // A figure cut short would read as another figure.
    if (words === '' || (words !== label && room < 60)) return [bar]
    return [bar, text((left + right) / 2, top + 9.4, words, { ...SMALL, anchor: 'middle' })]
  })
}

function drawSignals(track: TrackLayout, y: number, { scale, troubles }: LaneContext, targets: Target[]): Shape[] {
  const verdictOf = ({ id }: PlacedSignal): Verdict | undefined => troubles?.signal.get(id)
  const row = scale.labelRow()
  const aspectRow = scale.labelRow()
  const shown = ['rising', 'falling'].flatMap((direction) => {
    const way = direction === 'rising' ? 1 : -1
    const facing = track.signals.filter((signal) => (signal.direction ?? 'rising') === direction)
    // Where signals crowd, one that passes never hides one that does not.
    const troubled = thinned(facing.filter(verdictOf), scale, 16)
    const isClear = ({ atMm }: PlacedSignal): boolean =>
      troubled.every((other) => Math.abs(scale.x(other.atMm) - scale.x(atMm)) >= 16 + MARK_SIZE)
    return [...troubled, ...thinned(facing, scale, 16).filter(isClear)].map((signal) => {
      const x = scale.x(signal.atMm)
      const width = signalLength(signal.aspect) + (verdictOf(signal) ? MARK_SIZE + 1 : 0)
      return { signal, x, way, box: { x: way > 0 ? x : x - width, y: y - 7, width, height: 14 } }
    })
  })
  for (const { box } of shown) row.reserve(box.x, box.width)
  return shown.flatMap(({ signal, x, way, box }) => {
    const verdict = verdictOf(signal)
    targets.push({ kind: 'signal', signal, verdict, box })
    const shapes = signalSymbol(x, y, way, signal.aspect)
    if (verdict) shapes.push(...verdictMark(verdict, x + way * (box.width - MARK_SIZE / 2), y))
    const name = fitted(signal.id, 80, SMALL)
    const width = textWidth(name, SMALL)
    const after = { left: box.x + box.width + 4.1, x: box.x + box.width + 4.1, anchor: 'start' } as const
    const before = { left: box.x - 4.1 - width, x: box.x - 4.1, anchor: 'end' } as const
    // By its head, or by its foot where the drawing ends. Elsewhere that would pass for the next signal's name.
    const atEdge = way > 0 ? after.left + width > scale.right : before.left < scale.left
    const side = way > 0 !== atEdge ? after : before
    if (row.claim(side.left, width)) {
      // A branch may run behind the name.
      shapes.push(rectangle({ x: side.left, y: y - 4.5, width, height: 9 }, { fill: 'paper' }))
      shapes.push(text(side.x, y + 3.4, name, { ...SMALL, anchor: side.anchor }))
    }
    if (signal.aspect) shapes.push(...centred(signal.aspect.label, box.x + box.width / 2, y - 9, aspectRow))
    return shapes
  })
}

function centred(words: string, x: number, y: number, row: LabelRow): Shape[] {
  const width = textWidth(words, SMALL)
  const left = words === '' ? null : row.claimAround(x, width)
  return left === null ? [] : [text(left + width / 2, y, words, { ...SMALL, anchor: 'middle' })]
}

function title(track: TrackLayout, top: number, { scale, say }: LaneContext): Shape[] {
  const room = scale.left - 10
  const inView = track.strands.filter((strand) => scale.shows(strand))
  const names = new Set((inView.length > 0 ? inView : track.strands).map(({ name }) => name))
  const named = [...names].filter(Boolean).join(', ')
  const name = named || say.t(track.onAxis ? 'drawing.noTrack' : 'drawing.noKm')
  const shapes = [text(4, top + 13, fitted(name, room, TITLE), { ...TITLE, ink: named ? 'ink' : 'muted' })]
  if (track.onAxis) return shapes
  const count = say.t('drawing.circuitCount', { count: track.circuits[0]?.length ?? 0 })
  return [...shapes, text(4, top + 26, fitted(count, room, SMALL), { ...SMALL, ink: 'muted' })]
}

/** Overlays, each that does not pass with its mark before it. */
function drawOverlays(lane: TrackLayout['overlays'][number], top: number, { scale, troubles }: LaneContext): Shape[] {
  const marks = lane.flatMap((overlay) => {
    const verdict = troubles?.overlay.get(overlay.id)
    if (!verdict || !scale.shows(overlay)) return []
    return verdictMark(verdict, scale.x(overlay.lowMm) - MARK_SIZE / 2 - 1, top + MARK_SIZE / 2)
  })
  return [...strip(lane, top, scale, ({ id }) => [id, OVERLAY]), ...marks]
}

export function drawTrack(
  track: TrackLayout,
  top: number,
  context: LaneContext,
): { shapes: Shape[]; targets: Target[] } {
  const { scale } = context
  const above = rowsAbove(track)
  const railY = top + railOffset(track)
  const railTop = railY - BAR_HEIGHT / 2
  const targets: Target[] = []
  const shapes = title(track, railTop, context)
  // A track that has signals or a plan, and no circuit yet.
  if (track.circuits.length === 0)
    shapes.push(line(scale.left, railY, scale.right, railY, { stroke: 'faint', width: 2 }))
  shapes.push(...drawSignals(track, railTop - above.fittings - 10, context, targets))
  for (const { fitting, box, shapes: drawn } of drawFittings([track.points, track.crossBonds], railTop, scale)) {
    targets.push({ kind: 'fitting', fitting, box })
    shapes.push(...drawn)
  }

  track.circuits.forEach((lane, depth) => {
    const patches = patchesOf(lane, railTop + depth * LANE_HEIGHT, context)
    for (const { box, items } of patches) targets.push({ kind: 'circuits', box, bars: items })
    shapes.push(...drawLane(patches, track.onAxis, context))
  })
  shapes.push(...drawDoubts(track, railY, context, targets))
  let y = railTop + Math.max(1, track.circuits.length) * LANE_HEIGHT
  for (const lane of track.overlays) {
    shapes.push(...drawOverlays(lane, y, context))
    y += STRIP
  }
  for (const lane of track.spans) {
    shapes.push(
      ...strip(lane, y, scale, ({ label, tone = 'accent' }) => [
        label,
        { stroke: tone, fill: tone === 'muted' ? 'wash' : `${tone}Tint` },
      ]),
    )
    y += STRIP
  }

  const jointRow = scale.labelRow()
  for (const { atMm, label = '' } of thinned(track.joints, scale, 3)) {
    const from = top + PADDING + above.joints - 1
    const to = track.spans.length > 0 ? y - 3 : railTop + BAR_HEIGHT + 3
    shapes.push(jointSymbol(scale.x(atMm), (from + to) / 2, to - from, 'accent'))
    shapes.push(...centred(label, scale.x(atMm), from - 2, jointRow))
  }
  for (const { atMm, direction } of track.trains) {
    if (scale.showsPoint(atMm)) shapes.push(...trainSymbol(scale.x(atMm), railY, direction === 'rising' ? 1 : -1))
  }
  return { shapes, targets }
}
