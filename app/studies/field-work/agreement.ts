import type { Agreement, Deviation, SetAgreement } from '../../../calc/field-work/agreement'
import { STRAY } from '../../../calc/rules/visits/judge'
import { roundStep } from '../../drawing/line/scale'
import { circle, line, text, type Lettering, type Scene, type Shape } from '../../drawing/scene'
import type { Translator } from '../../messages/translator'
import { setLabel } from '../../project/equipment/fields'
import type { Cell, Listing } from '../design/listing'
import { printExpected, quantityHeading } from './quantities'
import { dayWords } from './visits'

const strays = ({ deviation }: Deviation): boolean => Math.abs(deviation) >= STRAY.warn

export function agreementTitle(say: Translator, { equipment }: SetAgreement): string {
  return say.t('agreement.ofSet', { name: setLabel(say, equipment) })
}

export function agreementIntro(say: Translator): string {
  return say.t('agreement.intro', { percent: STRAY.warn * 100 })
}

export function agreementSummary(say: Translator, set: SetAgreement): Listing {
  const percent = (share: number): Cell => ({ text: say.percent(share), provisional: set.provisional })
  return {
    title: agreementTitle(say, set),
    columns: [
      { heading: say.t('fieldWork.quantity') },
      ...(['count', 'median', 'worst'] as const).map((name) => ({
        heading: say.t(`agreement.${name}`),
        numeric: true,
      })),
      { heading: say.t('agreement.where') },
    ],
    rows: set.quantities.map(({ quantity, readings, median, worst }) => [
      say.t(`fieldWork.quantity.${quantity}`),
      say.number(readings.length),
      percent(median),
      percent(worst.deviation),
      `${worst.circuit}, ${dayWords(say, worst.date)}`,
    ]),
  }
}

export function deviationsListing(say: Translator, { quantities, provisional }: SetAgreement): Listing {
  const figures = ['fieldWork.measurements.measured', 'agreement.model', 'agreement.deviation'] as const
  return {
    title: say.t('agreement.each'),
    columns: [
      ...(['field.id', 'field.date', 'fieldWork.quantity'] as const).map((key) => ({ heading: say.t(key) })),
      ...figures.map((key) => ({ heading: say.t(key), numeric: true })),
    ],
    rows: quantities.flatMap(({ quantity, readings }) =>
      readings.map((each): Cell[] => [
        each.circuit,
        dayWords(say, each.date),
        quantityHeading(say, quantity),
        say.number(each.read),
        { text: printExpected(say, each.model), provisional },
        { text: say.percent(each.deviation), mark: strays(each) ? 'warn' : undefined },
      ]),
    ),
  }
}

const SMALL: Lettering = { size: 11, ink: 'muted' }
const SIZE = { width: 370, height: 260 }
const PLOT = { left: 40, right: 356, top: 24, bottom: 226 }

/** Each reading against the model's figure, on equal scales: one that agrees lies on the diagonal. */
export function agreementChart(say: Translator, { quantity, readings }: Agreement): Scene {
  const figures = readings.flatMap(({ read, model }) => [read, model])
  const [least, most] = [0.8 * Math.min(...figures), 1.15 * Math.max(...figures)]
  const step = roundStep((most - least) / 6)
  const [first, last] = [Math.floor(least / step), Math.ceil(most / step)]
  const [low, high] = [first * step, last * step]
  const x = (value: number): number => PLOT.left + ((value - low) / (high - low)) * (PLOT.right - PLOT.left)
  const y = (value: number): number => PLOT.bottom - ((value - low) / (high - low)) * (PLOT.bottom - PLOT.top)

  const grid = Array.from({ length: last - first + 1 }, (_, at) => (first + at) * step).flatMap((tick): Shape[] => [
    line(PLOT.left, y(tick), PLOT.right, y(tick), { stroke: 'faint', width: 0.6 }),
    line(x(tick), PLOT.top, x(tick), PLOT.bottom, { stroke: 'faint', width: 0.6 }),
    text(PLOT.left - 5, y(tick) + 4, say.number(tick), { ...SMALL, anchor: 'end' }),
    text(x(tick), PLOT.bottom + 14, say.number(tick), { ...SMALL, anchor: 'middle' }),
  ])
  const guides = [1, 1 - STRAY.warn, 1 + STRAY.warn].map((ratio) => {
    const [from, to] = [Math.max(low, low / ratio), Math.min(high, high / ratio)]
    return line(x(from), y(from * ratio), x(to), y(to * ratio), { stroke: 'muted', width: 0.9, dashed: ratio !== 1 })
  })
  const heading = quantityHeading(say, quantity)
  return {
    ...SIZE,
    shapes: [
      ...grid,
      ...guides,
      text(4, 12, say.t('agreement.axis.read', { heading }), SMALL),
      text(PLOT.right, SIZE.height - 4, say.t('agreement.axis.model', { heading }), { ...SMALL, anchor: 'end' }),
      ...readings.map((each) => circle(x(each.model), y(each.read), 3, { fill: strays(each) ? 'warn' : 'accent' })),
    ],
  }
}
