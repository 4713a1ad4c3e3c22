import type { Translator } from '../../messages/translator'
import { fitted, LabelRow, textWidth } from '../labels'
import {
  circle,
  line,
  polygon,
  polyline,
  text,
  type Lettering,
  type Paint,
  type Point,
  type Scene,
  type Shape,
} from '../scene'
import { verdictMark } from '../verdict-mark'
import { axesOf, hasBand, type Axis, type Chart, type Curve } from './charts'

const SMALL: Lettering = { size: 9, ink: 'muted' }
const LIMIT_WORDS: Lettering = { ...SMALL, ink: 'fail' }
const LEGEND_ROW = 12
const SAMPLE = 16

const CURVE_INKS = ['accent', 'ink', 'pass', 'warn', 'provisional'] as const

/** Told apart by their dashes and their weight as well as their colours. */
export function curvePaint(at: number): Paint & { stroke: (typeof CURVE_INKS)[number] } {
  const stroke = CURVE_INKS[at % CURVE_INKS.length] ?? 'accent'
  return { stroke, width: at === 0 ? 1.8 : at % 4 < 2 ? 1.4 : 1, dashed: at % 2 === 1 }
}
/** The tint of a curve's band. */
export const bandInk = (at: number): 'accentTint' | 'incompleteTint' => (at === 0 ? 'accentTint' : 'incompleteTint')
/** The width of its upper edge, which tells two bands apart where they overlap. */
export const BAND_EDGE = 0.5
export const LIMIT_PAINT = { stroke: 'fail', width: 1 } as const satisfies Paint

/** The unbroken runs of a curve. */
function runs({ points }: Curve): { x: number; y: number; top: number }[][] {
  const found: ReturnType<typeof runs> = [[]]
  for (const { x, y, top } of points) {
    if (y === null) found.push([])
    else found.at(-1)?.push({ x, y, top: top ?? y })
  }
  return found.filter((run) => run.length > 1)
}

export function legendOf(chart: Chart): [words: string, paint: Paint][] {
  const entries = chart.curves.map((curve, at): [string, Paint] => {
    const words = curveWords(chart, curve)
    return [curve.judged?.fails ? `${curve.name}: ${curve.judged.words}` : words, curvePaint(at)]
  })
  if (chart.curves.some(hasBand)) entries.push([chart.bandLabel, { stroke: bandInk(0), width: 7 }])
  return [...entries, [chart.limit.label, LIMIT_PAINT]]
}

/** Curves that share an axis leave the unit to it. */
export function curveWords(chart: Chart, { name, axis }: Curve): string {
  return axesOf(chart).length < chart.curves.length ? name : `${name} (${axis.title})`
}

function legend(chart: Chart, width: number): { shapes: Shape[]; bottom: number } {
  let x = 0
  let y = LEGEND_ROW / 2
  const shapes = legendOf(chart).flatMap(([name, paint]) => {
    const words = fitted(name, width - SAMPLE - 4, SMALL)
    const needed = SAMPLE + 4 + textWidth(words, SMALL)
    if (x > 0 && x + needed > width) [x, y] = [0, y + LEGEND_ROW]
    const entry = [line(x, y, x + SAMPLE, y, paint), text(x + SAMPLE + 4, y + 3, words, SMALL)]
    x += needed + 6
    return entry
  })
  return { shapes, bottom: y + LEGEND_ROW / 2 }
}

/** A chart for paper, with its legend. Its title and conditions are left to the caption. */
export function drawChart(chart: Chart, width: number, height: number, say: Translator): Scene {
  const tickRoom = (axis?: Axis): number =>
    6 + Math.max(0, ...(axis?.ticks ?? []).map((tick) => textWidth(say.number(tick), SMALL)))
  const { shapes, bottom: legendBottom } = legend(chart, width)
  const axes = axesOf(chart)
  const [left, right] = [tickRoom(axes[0]), width - tickRoom(axes[1])]
  const [top, bottom] = [legendBottom + 16, height - 26]
  const share = ({ min, max }: Axis, value: number): number => (value - min) / (max - min)
  const xOf = (value: number): number => left + share(chart.x, value) * (right - left)
  const yOf = (axis: Axis, value: number): number => bottom - share(axis, value) * (bottom - top)

  // The first curve's band lies over the others, and the grid over them all.
  for (const [at, curve] of [...chart.curves.entries()].reverse()) {
    if (!hasBand(curve)) continue
    const place = (x: number, y: number): Point => [xOf(x), yOf(curve.axis, Math.min(y, curve.axis.max))]
    for (const run of runs(curve)) {
      const outline = [...run.map(({ x, y }) => place(x, y)), ...run.map(({ x, top }) => place(x, top)).reverse()]
      shapes.push(polygon(outline, { fill: bandInk(at) }))
    }
  }
  const row = new LabelRow(0, width)
  for (const tick of chart.x.ticks) {
    const words = say.number(tick)
    const needed = textWidth(words, SMALL)
    shapes.push(line(xOf(tick), bottom, xOf(tick), bottom + 3, { stroke: 'muted', width: 0.6 }))
    if (row.claim(xOf(tick) - needed / 2, needed)) {
      shapes.push(text(xOf(tick), bottom + 12, words, { ...SMALL, anchor: 'middle' }))
    }
  }
  shapes.push(text((left + right) / 2, height - 3, chart.x.title, { ...SMALL, anchor: 'middle' }))
  if (chart.judgedAtX !== undefined) {
    shapes.push(line(xOf(chart.judgedAtX), top, xOf(chart.judgedAtX), bottom, { stroke: 'muted', width: 0.6 }))
  }
  axes.forEach((axis, at) => {
    const [x, anchor] = at === 0 ? ([left - 4, 'end'] as const) : ([right + 4, 'start'] as const)
    shapes.push(text(x, top - 7, axis.title, { ...SMALL, anchor }))
    for (const tick of axis.ticks) {
      const y = yOf(axis, tick)
      shapes.push(line(at === 0 ? left : right - 3, y, right, y, { stroke: at === 0 ? 'faint' : 'muted', width: 0.6 }))
      shapes.push(text(x, y + 3, say.number(tick), { ...SMALL, anchor }))
    }
    if (at > 0) return
    // Named on the line itself, since a photocopy loses its colour.
    const y = yOf(axis, chart.limit.y)
    shapes.push(line(left, y, right, y, LIMIT_PAINT), text(left + 4, y + 10, chart.limit.label, LIMIT_WORDS))
  })
  shapes.push(line(left, bottom, right, bottom, { stroke: 'muted', width: 0.6 }))
  chart.curves.forEach((curve, at) => {
    const paint = curvePaint(at)
    const place = ({ x, y }: { x: number; y: number }): Point => [xOf(x), yOf(curve.axis, y)]
    for (const run of runs(curve)) {
      shapes.push(polyline(run.map(place), paint))
      const edge = run.map(({ x, top }) => place({ x, y: Math.min(top, curve.axis.max) }))
      if (hasBand(curve)) shapes.push(polyline(edge, { ...paint, width: BAND_EDGE }))
    }
    if (curve.judged?.fails) shapes.push(...verdictMark('fail', ...place(curve.judged), 9))
    else if (curve.judged) shapes.push(circle(...place(curve.judged), 2.8, { fill: paint.stroke }))
  })
  return { width, height, shapes }
}
