import type { ChartConfiguration } from 'chart.js'
import { printMargin } from '../../../app/checks/figures'
import type { SensitivityChart } from '../../../app/studies/field-work/sensitivity-chart'
import type { Translator } from '../../../app/messages/translator'
import { INK_TOKENS } from '../diagram/inks'

/** The chart that the report prints, for Chart.js. `token` gives the value of one of the theme's tokens. */
export function barConfiguration(
  { labels, present, series, axis }: SensitivityChart,
  say: Translator,
  token: (name: string) => string,
): ChartConfiguration<'bar', (number | null)[]> {
  const ink = (name: keyof typeof INK_TOKENS): string => token(INK_TOKENS[name])
  const font = { family: token('--font'), size: 12 }
  return {
    type: 'bar',
    data: {
      labels,
      datasets: series.map(({ name, paint, margins }) => ({
        label: name,
        data: margins,
        base: present,
        backgroundColor: ink(paint.fill),
        borderColor: ink(paint.stroke),
        borderWidth: paint.width,
        borderSkipped: false,
        barPercentage: 1,
        categoryPercentage: 0.72,
      })),
    },
    options: {
      indexAxis: 'y',
      animation: false,
      maintainAspectRatio: false,
      interaction: { mode: 'index', axis: 'y', intersect: false },
      scales: {
        x: {
          min: axis.min,
          max: axis.max,
          title: { display: true, text: axis.title, color: ink('muted'), font, padding: 0 },
          afterBuildTicks: (built) => (built.ticks = axis.ticks.map((value) => ({ value }))),
          ticks: { color: ink('muted'), font, callback: (value) => say.number(Number(value)) },
          grid: { color: ({ tick }) => ink(tick?.value === 0 ? 'fail' : 'faint'), tickLength: 4 },
          border: { color: ink('faint') },
        },
        y: {
          ticks: { color: ink('ink'), font, autoSkip: false },
          grid: { display: false },
          border: { display: false },
        },
      },
      plugins: {
        tooltip: {
          displayColors: false,
          callbacks: {
            label: ({ dataset, parsed: { x } }) => `${dataset.label}: ${printMargin(say, x === null ? null : x / 100)}`,
          },
        },
      },
    },
  }
}
