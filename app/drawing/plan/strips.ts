import { addTo } from '../../../calc/layout/sorted'
import type { Point } from '../scene'
import { BAND_ORDER, BANDS, HEADING, rowAt, slotOf, type Band, type Draft, type Item, type Run } from './draft'
import { label, shifted, stroke, type Figure } from './figures'
import { spaceOut } from './spacing'

/** A stretch of the line across a sheet. Its figures count from its own top left corner. */
export interface Strip {
  height: number
  figures: Figure[]
}

/** At each side of a strip, for the names of what runs on into the next. */
const MARGIN = 38
const ALWAYS: Band[] = ['kilometres', 'rails', 'ends', 'between']

/** The middle of each band that is used, and the foot of each row. */
function stack(items: Item[], runs: Run[]): { middles: Map<number, number>; feet: number[] } {
  const used = new Set(runs.map(({ row, band }) => slotOf(row, band)))
  for (const { claims, shown = [] } of items) {
    for (const slot of shown) used.add(slot)
    for (const { top, bottom } of claims) for (const slot of [top, bottom]) if (Number.isInteger(slot)) used.add(slot)
  }
  const [middles, feet] = [new Map<number, number>(), [] as number[]]
  let y = 0
  for (const row of [...new Set([...used].map(rowAt))].sort((a, b) => a - b)) {
    for (const band of BAND_ORDER) {
      if (!used.has(slotOf(row, band)) && (row === HEADING || !ALWAYS.includes(band))) continue
      middles.set(slotOf(row, band), y + BANDS[band] / 2)
      y += BANDS[band]
    }
    feet.push(y)
  }
  return { middles, feet }
}

function drawRun(run: Run, strip: number, width: number, y: (row: number, band: Band) => number): Figure[] {
  const { row, band, layer, offsets, dashed, names } = run
  const xOf = ([item, offset]: Run['ends'][number]): number =>
    item.strip === strip ? item.x + offset : item.strip < strip ? -MARGIN : width + MARGIN
  const [one, other] = [xOf(run.ends[0]), xOf(run.ends[1])]
  const middle = y(row, band)
  const figures = offsets.map((dy) => stroke(layer, [one, middle + dy, other, middle + dy], dashed))
  for (const [{ strip: endStrip }] of run.ends) {
    if (!names || endStrip === strip) continue
    const [x, anchor] = endStrip < strip ? ([-MARGIN, 'start'] as const) : ([width + MARGIN, 'end'] as const)
    const room = MARGIN - 3
    if (names.named.strip !== strip)
      figures.push(...label('circuits', names.circuit, { bold: true, room }).at(x, middle, anchor))
    if (anchor === 'start') figures.push(...label('circuits', names.track ?? '', { room }).at(x, y(row, 'kilometres')))
  }
  return figures
}

/** The part of a figure that lies between two heights. */
function clipped(figure: Figure, top: number, bottom: number): Figure[] {
  if (figure.kind !== 'line') return figure.y >= top && figure.y < bottom ? [figure] : []
  return figure.points.slice(1).flatMap(([x2, y2], at) => {
    const [x1, y1] = figure.points[at] as Point
    if (Math.max(y1, y2) < top || Math.min(y1, y2) >= bottom) return []
    const within = (x: number, y: number): [number, number] => {
      const inside = Math.max(top, Math.min(bottom, y))
      return inside === y ? [x, y] : [x1 + ((x2 - x1) * (inside - y1)) / (y2 - y1), inside]
    }
    return stroke(figure.layer, [...within(x1, y1), ...within(x2, y2)], figure.dashed)
  })
}

/** A yard with more tracks than a sheet holds goes on, track by track, on the next. */
function sliced(figures: Figure[], feet: number[], mostHeight: number): Strip[] {
  const height = feet.at(-1) ?? 0
  if (height <= mostHeight) return [{ height, figures }]
  const strips: Strip[] = []
  for (let top = 0; top < height;) {
    const bottom = feet.findLast((y) => y - top <= mostHeight) ?? height
    const inside = figures.flatMap((figure) => clipped(figure, top, bottom))
    strips.push({ height: bottom - top, figures: inside.map((figure) => shifted(figure, 0, -top)) })
    top = bottom
  }
  return strips
}

export function drawStrips(draft: Draft, fullWidth: number, mostHeight: number): Strip[] {
  const width = fullWidth - 2 * MARGIN
  const strips = spaceOut(draft, width)
  const runsIn = new Map<number, Run[]>()
  for (const run of draft.runs) {
    const ends = run.ends.map(([{ strip }]) => strip)
    for (let strip = Math.min(...ends); strip <= Math.max(...ends); strip++) addTo(runsIn, strip, run)
  }
  return strips.flatMap((items, strip) => {
    const runs = runsIn.get(strip) ?? []
    const { middles, feet } = stack(items, runs)
    const y = (row: number, band: Band = 'rails'): number => middles.get(slotOf(row, band)) ?? 0
    const figures = [
      ...runs.flatMap((run) => drawRun(run, strip, width, y)),
      ...items.flatMap(({ x, parts }) => parts.flatMap((part) => part({ x, y, bottom: feet.at(-1) ?? 0 }))),
    ]
    return sliced(
      figures.map((figure) => shifted(figure, MARGIN, 0)),
      feet,
      mostHeight,
    )
  })
}
