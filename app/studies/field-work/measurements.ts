import { DRY_S_PER_KM, WET_S_PER_KM } from '../../../calc/rules/track-circuits/requirements'
import { MEASUREMENT_ERROR, WETTEST_S_PER_KM } from '../../../calc/rules/visits/ballast'
import type { VisitReadings, Prediction } from '../../../calc/field-work/measurements'
import { NOTHING } from '../../checks/figures'
import { type Listing } from '../design/listing'
import { printRatios } from '../design/ratios'
import type { Translator } from '../../messages/translator'
import { printExpected, quantityHeading } from './quantities'

const COMPARED = ['relayV', 'axleCurrentA', 'limitShuntOhm'] as const

/** The measurements that can be predicted, beside their predictions. */
export function comparisonListing(say: Translator, measurements: VisitReadings, predicted: Prediction): Listing {
  const { measured, provisional } = measurements
  const ballasts = (['dry', 'wet', 'thatDay'] as const).filter((ballast) => predicted[ballast])
  const shown = COMPARED.filter((name) => name !== 'axleCurrentA' || (measured[name] ?? predicted.dry[name]) !== null)
  return {
    title: say.t('fieldWork.measurements.comparison'),
    columns: [
      { heading: say.t('fieldWork.quantity') },
      ...(['measured', ...ballasts] as const).map((name) => ({
        heading: say.t(`fieldWork.measurements.${name}`),
        numeric: true,
      })),
    ],
    rows: shown.map((name) => [
      quantityHeading(say, name),
      measured[name] === undefined ? NOTHING : say.number(measured[name]),
      ...ballasts.map((ballast) => {
        const value = predicted[ballast]?.[name] ?? null
        return { text: printExpected(say, value), provisional: provisional && value !== null }
      }),
    ]),
  }
}

export function conditionWords(say: Translator, predicted: Prediction): string {
  return say.t('fieldWork.measurements.conditions', {
    supply: say.quantity(predicted.supplyV, 'V'),
    frequency: say.quantity(predicted.frequencyHz, 'Hz'),
    tap: say.quantity(predicted.feedTapV, 'V'),
    ratio: printRatios(say, predicted),
    dry: say.quantity(DRY_S_PER_KM, 'S/km'),
    wet: say.quantity(WET_S_PER_KM, 'S/km'),
  })
}

export interface BallastWords {
  /** `plain` when the measurements raise no question. */
  tone: 'plain' | 'warn' | 'incomplete'
  /** Empty when nothing could be attempted. */
  title: string
  text: string
}

export function ballastWords(say: Translator, { predicted, ballast, changed }: VisitReadings): BallastWords {
  if (!predicted && changed) return { tone: 'warn', title: '', text: say.t('visits.earlierDesign') }
  if (!predicted) return { tone: 'incomplete', title: '', text: say.t('fieldWork.measurements.unsolved') }
  if (!ballast) return { tone: 'incomplete', title: '', text: say.t('fieldWork.ballast.needs') }
  const { outcome, conductanceSPerKm, withinErrorSPerKm, possibleRelayV } = ballast
  if (outcome === 'notFinite') return { tone: 'incomplete', title: say.t('fieldWork.ballast.notFinite'), text: '' }
  if (outcome === 'tooHigh' || outcome === 'tooLow') {
    const [least = '', most = ''] = possibleRelayV?.map((volts) => say.quantity(volts, 'V', 2)) ?? []
    const text = say.t(`fieldWork.ballast.${outcome}`, { least, most, wettest: say.quantity(WETTEST_S_PER_KM, 'S/km') })
    return { tone: 'warn', title: say.t('fieldWork.ballast.none'), text }
  }
  const print = (conductance: number): string => say.quantity(conductance, 'S/km', conductance < 1 ? 3 : 2)
  const [lowest = NaN, highest = NaN] = withinErrorSPerKm ?? []
  const range = { error: MEASUREMENT_ERROR * 100, low: print(lowest), high: print(highest) }
  const one = outcome === 'one' ? conductanceSPerKm : null
  const beyond = (one ?? lowest) > WET_S_PER_KM ? 'wetter' : (one ?? highest) < DRY_S_PER_KM ? 'drier' : null
  const limits = { dry: say.quantity(DRY_S_PER_KM, 'S/km'), wet: say.quantity(WET_S_PER_KM, 'S/km') }
  const caution = beyond ? `${say.t(`fieldWork.ballast.${beyond}`, limits)} ` : ''
  if (one === null) {
    const why = conductanceSPerKm === null ? 'edge' : 'flat'
    const text = caution + say.t(`fieldWork.ballast.several.${why}`, range)
    return { tone: beyond ? 'warn' : 'incomplete', title: say.t('fieldWork.ballast.several', range), text }
  }
  const title = say.t('fieldWork.ballast.one', { conductance: print(one) })
  return { tone: beyond ? 'warn' : 'plain', title, text: caution + say.t('fieldWork.ballast.range', range) }
}
