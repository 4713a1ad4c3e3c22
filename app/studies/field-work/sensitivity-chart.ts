import type { Sensitivity } from '../../../calc/field-work/sensitivity'
import { LIMIT_PAINT } from '../../drawing/circuit/chart-scene'
import type { Axis } from '../../drawing/circuit/charts'
import { textWidth } from '../../drawing/labels'
import { roundStep } from '../../drawing/line/scale'
import { line, rectangle, text, type Lettering, type Paint, type Scene, type Shape } from '../../drawing/scene'
import type { Translator } from '../../messages/translator'
import { effectLabel } from './sensitivity'

/** Hollow and solid, so that they differ without colour too. */
const PAINTS = {
  lowered: { stroke: 'accent', fill: 'accentTint', width: 1 },
  raised: { stroke: 'accent', fill: 'accent', width: 1 },
} as const satisfies Record<string, Paint>

/** For the window and the report alike. Each bar runs from the present margin to the changed one, in per cent. */
export interface SensitivityChart {
  labels: string[]
  present: number
  series: { name: string; paint: (typeof PAINTS)[keyof typeof PAINTS]; margins: (number | null)[] }[]
  /** It takes in zero, which is the limit. */
  axis: Axis
  limitLabel: string
}

export function sensitivityChart(say: Translator, { margin, figures }: Sensitivity): SensitivityChart {
  const series = (['lowered', 'raised'] as const).map((side) => ({
    name: say.t(`fieldWork.sensitivity.${side}`),
    paint: PAINTS[side],
    margins: figures.map(({ [side]: found }) => (found.margin === null ? null : found.margin * 100)),
  }))
  const all = [0, margin * 100, ...series.flatMap(({ margins }) => margins.map((each) => each ?? 0))]
  const [least, most] = [Math.min(...all), Math.max(...all)]
  const step = roundStep(Math.max(most - least, 1) / 8)
  const [first, last] = [Math.ceil(least / step) - 1, Math.floor(most / step) + 1]
  const ticks = Array.from({ length: last - first + 1 }, (_, at) => (first + at) * step)
  return {
    labels: figures.map((effect) => effectLabel(say, effect)),
    present: margin * 100,
    series,
    axis: { title: say.t('fieldWork.sensitivity.axis'), min: first * step, max: last * step, ticks },
    limitLabel: say.t('fieldWork.sensitivity.zero'),
  }
}

const NAME: Lettering = { size: 10.5, anchor: 'end' }
const SMALL: Lettering = { size: 10, ink: 'muted' }
const TOP = 22
const ROW = 22
const BAR = 7

export function drawSensitivity(chart: SensitivityChart, width: number, say: Translator): Scene {
  const { labels, present, series, axis } = chart
  const left = Math.max(...labels.map((label) => textWidth(label, NAME))) + 12
  const [right, bottom] = [width - 16, TOP + labels.length * ROW]
  const xOf = (value: number): number => left + ((value - axis.min) / (axis.max - axis.min)) * (right - left)
  const middleOf = (row: number): number => TOP + (row + 0.5) * ROW
  const shapes: Shape[] = labels.map((label, row) => text(left - 8, middleOf(row) + 3.5, label, NAME))
  for (const tick of axis.ticks) {
    shapes.push(line(xOf(tick), TOP, xOf(tick), bottom, { stroke: 'faint', width: 0.6 }))
    shapes.push(text(xOf(tick), bottom + 13, say.number(tick), { ...SMALL, anchor: 'middle' }))
  }
  shapes.push(text((left + right) / 2, bottom + 27, axis.title, { ...SMALL, anchor: 'middle' }))
  let legendX = left
  series.forEach(({ name, paint, margins }, side) => {
    margins.forEach((margin, row) => {
      if (margin === null) return
      const y = middleOf(row) - BAR + side * BAR
      shapes.push(rectangle({ x: xOf(present), y, width: xOf(margin) - xOf(present), height: BAR }, paint))
    })
    shapes.push(rectangle({ x: legendX, y: 5, width: 16, height: BAR }, paint), text(legendX + 21, 12, name, SMALL))
    legendX += textWidth(name, SMALL) + 38
  })
  shapes.push(
    line(legendX, 8.5, legendX + 16, 8.5, LIMIT_PAINT),
    text(legendX + 21, 12, chart.limitLabel, SMALL),
    line(xOf(present), TOP, xOf(present), bottom, { stroke: 'ink', width: 1 }),
    line(xOf(0), TOP, xOf(0), bottom, LIMIT_PAINT),
  )
  return { width, height: bottom + 32, shapes }
}
