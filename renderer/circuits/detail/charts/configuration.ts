import type { ChartConfiguration, ChartDataset, ScaleOptions } from 'chart.js'
import { BAND_EDGE, bandInk, curvePaint, curveWords, LIMIT_PAINT } from '../../../../app/drawing/circuit/chart-scene'
import { axesOf, hasBand, type Axis, type Chart, type Curve } from '../../../../app/drawing/circuit/charts'
import type { Paint } from '../../../../app/drawing/scene'
import type { Translator } from '../../../../app/messages/translator'
import { INK_TOKENS } from '../../diagram/inks'

export type Points = { x: number; y: number | null }[]

/** The chart that the report prints, for Chart.js. `token` gives the value of one of the theme's tokens. */
export function configuration(
  chart: Chart,
  say: Translator,
  token: (name: string) => string,
): ChartConfiguration<'line', Points> {
  const font = { family: token('--font'), size: 11 }
  const color = token(INK_TOKENS.muted)
  const scale = ({ title, min, max, ticks }: Axis, position: 'bottom' | 'left' | 'right'): ScaleOptions<'linear'> => ({
    type: 'linear',
    position,
    min,
    max,
    title: { display: true, text: title, color, font, padding: 0 },
    afterBuildTicks: (built) => (built.ticks = ticks.map((value) => ({ value }))),
    ticks: { color, font, maxRotation: 0, callback: (value) => say.number(Number(value)) },
    grid: { color: token(INK_TOKENS.faint), drawOnChartArea: position === 'left', tickLength: 4 },
    border: { color: token(INK_TOKENS.faint) },
  })
  const stroked = (
    label: string,
    data: Points,
    paint: Paint & { stroke: keyof typeof INK_TOKENS },
  ): ChartDataset<'line', Points> => ({
    label,
    data,
    borderColor: token(INK_TOKENS[paint.stroke]),
    backgroundColor: token(INK_TOKENS[paint.stroke]),
    borderWidth: paint.width,
    borderDash: paint.dashed ? [4, 3] : [],
    pointRadius: 0,
    yAxisID: 'y0',
  })
  const axes = axesOf(chart)
  const onAxisOf = (curve: Curve): string => `y${axes.indexOf(curve.axis)}`
  const curves = chart.curves.map((curve, at) => ({
    ...stroked(curveWords(chart, curve), curve.points, curvePaint(at)),
    clip: false as const,
    // Later curves lie on top, as on paper.
    order: -at,
    yAxisID: onAxisOf(curve),
  }))
  const bands = chart.curves.flatMap((curve, at) => {
    if (!hasBand(curve)) return []
    const tops = curve.points.map(({ x, y, top }) => ({ x, y: y && Math.min(top ?? y, curve.axis.max) }))
    return {
      ...stroked('', tops, { ...curvePaint(at), width: BAND_EDGE }),
      backgroundColor: token(INK_TOKENS[bandInk(at)]),
      fill: at,
      order: 1 + at,
      yAxisID: onAxisOf(curve),
    }
  })
  const marks = chart.curves.flatMap((curve, at) => {
    const { judged } = curve
    if (!judged) return []
    const mark = judged.fails ? ({ pointStyle: 'rect', pointRadius: 6 } as const) : { pointRadius: 3.5 }
    const dataset = stroked('', [judged], judged.fails ? LIMIT_PAINT : curvePaint(at))
    return { ...dataset, ...mark, clip: false as const, order: -chart.curves.length, yAxisID: onAxisOf(curve) }
  })
  const limit = [chart.x.min, chart.x.max].map((x) => ({ x, y: chart.limit.y }))
  const { judgedAtX } = chart
  const { min = 0, max = 0 } = chart.curves[0]?.axis ?? {}
  const upright = judgedAtX === undefined ? [] : [min, max].map((y) => ({ x: judgedAtX, y }))
  const rounded = (value: number | null): string => say.number(Number((value ?? 0).toPrecision(4)))
  return {
    type: 'line',
    data: {
      datasets: [
        ...curves,
        ...bands,
        ...marks,
        stroked(chart.limit.label, limit, LIMIT_PAINT),
        stroked('', upright, { stroke: 'muted', width: 0.7 }),
      ],
    },
    options: {
      animation: false,
      maintainAspectRatio: false,
      interaction: { mode: 'nearest', axis: 'x', intersect: false },
      scales: {
        x: scale(chart.x, 'bottom'),
        ...Object.fromEntries(
          axes.map((axis, at) => [
            `y${at}`,
            scale(
              { ...axis, title: `${axis.name ?? chart.curves[at]?.name} (${axis.title})` },
              at === 0 ? 'left' : 'right',
            ),
          ]),
        ),
      },
      plugins: {
        filler: { drawTime: 'beforeDatasetsDraw' },
        tooltip: {
          displayColors: false,
          filter: ({ datasetIndex }) => datasetIndex < curves.length,
          callbacks: {
            title: ([item]) => (item ? `${chart.x.title}: ${rounded(item.parsed.x)}` : ''),
            label: ({ dataset, parsed }) => `${dataset.label}: ${rounded(parsed.y)}`,
          },
        },
      },
    },
  }
}
