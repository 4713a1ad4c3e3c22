import { lacksLoads, leastSectionMm2, SOURCE, voltsAt, type RunStudy } from '../../../calc/rules/power/feeder-runs'
import { extentOf, kmPointMm } from '../../../calc/project/distance'
import { NOTHING } from '../../checks/figures'
import { circle, line, polyline, rectangle, type Paint, type Point, type Shape } from '../../drawing/scene'
import type { Translator } from '../../messages/translator'
import type { Listing } from '../design/listing'
import type { Profile } from './profile'

const FED: Record<'from' | 'to', Paint> = {
  from: { stroke: 'accent', width: 1.8 },
  to: { stroke: 'accent', width: 1.4, dashed: true },
}
const LIMIT: Paint = { stroke: 'fail', width: 1 }
const SOURCE_V = SOURCE.nominalV * SOURCE.share

const cabinetSymbol = (x: number, y: number): Shape[] => [
  rectangle({ x: x - 3, y: y - 4, width: 6, height: 8 }, { stroke: 'ink', fill: 'paper' }),
]
const stroke =
  (paint: Paint) =>
  (x: number, y: number): Shape[] => [line(x - 7, y, x + 7, y, paint)]

/** The voltage along a run, from each end that may feed it. Null while it has no figures. */
export function runProfile(say: Translator, study: RunStudy): Profile | null {
  const { run, feeds, worst } = study
  const view = extentOf(run)
  const lowestV = worst.reduce((least, tap) => Math.min(least, voltsAt(study, tap), tap.limitV), Infinity)
  if (!view || !Number.isFinite(lowestV)) return null
  const ends = run.eitherEnd ? (['from', 'to'] as const) : (['from'] as const)
  const limitV = worst.reduce((least, tap) => Math.min(least, tap.limitV), Infinity)
  const room = Math.max(0.5, (SOURCE_V - lowestV) / 10)
  const draw = (x: (mm: number) => number, y: (volts: number) => number): Shape[] => [
    line(x(-Infinity), y(limitV), x(Infinity), y(limitV), LIMIT),
    ...ends.flatMap((end, index) => {
      const taps = (feeds[index] ?? []).map((tap) => ({ ...tap, volts: voltsAt(study, tap) }))
      const points = taps.map(({ mm, volts }): Point => [x(mm), y(volts)])
      return [
        polyline([[x(kmPointMm(run[end] ?? '')), y(SOURCE_V)], ...points], FED[end]),
        ...taps.map((tap) =>
          circle(x(tap.mm), y(tap.volts), 2.6, { fill: tap.volts >= tap.limitV ? 'accent' : 'fail' }),
        ),
      ]
    }),
  ]
  return {
    title: say.t('power.run.named', { id: run.id }),
    view,
    panels: [{ title: `${say.t('rule.feeder.drop.title')} (V)`, min: lowestV - room, max: SOURCE_V + room, draw }],
    landmarks: worst.map(({ mm, cabinet }) => ({ atMm: mm, symbol: cabinetSymbol, name: cabinet.id })),
    legend: [
      ...ends.map((end) => ({
        symbol: stroke(FED[end]),
        words: say.t('power.fedFrom', { at: say.km(run[end] ?? '') }),
      })),
      { symbol: stroke(LIMIT), words: say.t('chart.minimum', { limit: say.quantity(limitV, 'V') }) },
      { symbol: cabinetSymbol, words: say.t('subject.cabinet') },
    ],
  }
}

/** Null while it cannot be told. While a load is lacking it is only a lower bound, and says so. */
export function sectionWords(say: Translator, study: RunStudy): string | null {
  if (study.voltageV === undefined || study.worst.length === 0) return null
  const mm2 = leastSectionMm2(study)
  if (mm2 === null) return say.t('note.noSectionPasses', { id: study.run.id })
  return say.t(lacksLoads(study) ? 'power.leastSectionSoFar' : 'power.leastSection', { mm2 })
}

/** The figures from which each cabinet's voltage follows, for each end that may feed the run. */
export function runListings(say: Translator, study: RunStudy): Listing[] {
  const { run, feeds, doubts } = study
  const figures = ['load', 'cable', 'carried', 'moment', 'volts'] as const
  return feeds.flatMap((taps): Listing[] => {
    const end = taps[0]?.fedFrom
    if (!end) return []
    const title = say.t('power.fedFrom', { at: say.km(run[end] ?? '') })
    const rows = taps.map((tap): Listing['rows'][number] => {
      const volts = voltsAt(study, tap)
      const text = Number.isFinite(volts) ? say.number(volts, 2) : NOTHING
      return [
        tap.cabinet.id,
        say.km(tap.cabinet.at ?? ''),
        say.number(tap.loadVa, 0),
        say.number(tap.cableKm, 3),
        say.number(tap.carriedVa, 0),
        say.number(tap.momentVaKm, 0),
        { text, mark: volts < tap.limitV ? 'fail' : undefined, provisional: doubts.length > 0 },
      ]
    })
    const columns = figures.map((figure) => ({ heading: say.t(`power.column.${figure}`), numeric: true }))
    return [{ title, columns: [{ heading: say.t('power.cabinet') }, { heading: say.t('field.at') }, ...columns], rows }]
  })
}
