import { DRY_S_PER_KM, WET_S_PER_KM } from '../../../calc/rules/track-circuits/requirements'
import type { BallastHeadroom, Headroom, LengthHeadroom, TractionHeadroom } from '../../../calc/design/headroom'
import type { Doubt } from '../../../calc/rules/check'
import { NOTHING } from '../../checks/figures'
import { ruleTitle } from '../../checks/rules'
import { doubtWords } from '../../checks/words'
import { printRatios } from './ratios'
import type { Translator } from '../../messages/translator'
import { fieldLabel } from '../../project/fields/label'
import { type Cell, type Listing } from './listing'

export interface HeadroomWords {
  /** Without its unit. */
  figure: string
  boundBy: string
  /** The circuit has less than it needs today. */
  short: boolean
  /** What the figure means for this circuit, in a sentence or two. */
  meaning: string
}

export function ballastWords(say: Translator, { highestSPerKm, boundBy }: BallastHeadroom): HeadroomWords {
  const rule = boundBy === null ? NOTHING : ruleTitle(say, boundBy)
  if (highestSPerKm === null) {
    const meaning = say.t('design.headroom.ballast.never', { dry: say.quantity(DRY_S_PER_KM, 'S/km') })
    return { figure: NOTHING, boundBy: rule, short: true, meaning }
  }
  const short = highestSPerKm < WET_S_PER_KM
  const required = say.quantity(WET_S_PER_KM, 'S/km')
  return {
    figure: boundBy === null ? `> ${say.number(highestSPerKm)}` : say.number(highestSPerKm, 3),
    boundBy: rule,
    short,
    meaning: say.t(short ? 'design.headroom.ballast.short' : 'design.headroom.ballast.enough', { required }),
  }
}

export function lengthWords(say: Translator, headroom: LengthHeadroom, presentM: number): HeadroomWords {
  const { longestM, boundBy, taps } = headroom
  const rule = boundBy === null ? NOTHING : ruleTitle(say, boundBy)
  if (longestM === null || !taps) {
    return { figure: NOTHING, boundBy: rule, short: true, meaning: say.t('design.headroom.length.never') }
  }
  const short = longestM < presentM
  const terms = {
    difference: say.quantity(Math.round(Math.abs(longestM - presentM) * 1000) / 1000, 'm'),
    tap: say.quantity(taps.feedTapV, 'V'),
    ratio: printRatios(say, taps),
  }
  const meaning = say.t(short ? 'design.headroom.length.short' : 'design.headroom.length.enough', terms)
  return { figure: say.number(longestM), boundBy: rule, short, meaning }
}

export function tractionWords(say: Translator, { bond, highestPercent, boundBy }: TractionHeadroom): HeadroomWords {
  return {
    figure: say.number(highestPercent),
    boundBy: fieldLabel(say, boundBy === 'unbalanceA' ? boundBy : `railCurrentA.${boundBy}`),
    short: highestPercent < 100,
    meaning: say.t('design.headroom.traction.meaning', { bond }),
  }
}

function tractionCell(say: Translator, { traction }: Headroom): Cell {
  if (!traction) return NOTHING
  const { figure, short } = tractionWords(say, traction)
  return { text: figure, provisional: traction.provisional, ...(short && { mark: 'fail' }) }
}

function headroomRow(say: Translator, headroom: Headroom): Cell[] {
  const { id, lengthM, provisional, inQuestion, ballast, length } = headroom
  const present = lengthM === null ? NOTHING : say.number(lengthM)
  if (!ballast || !length || lengthM === null) {
    const unsolved: Cell = { text: say.t('design.headroom.unsolved.short'), mark: 'incomplete' }
    return [id, present, NOTHING, unsolved, NOTHING, unsolved, NOTHING]
  }
  const cells = ({ figure, boundBy, short }: HeadroomWords): Cell[] => [
    { text: figure, provisional: provisional && figure !== NOTHING },
    short ? { text: boundBy, mark: 'fail', provisional } : boundBy,
  ]
  const taps = length.taps && `${say.quantity(length.taps.feedTapV, 'V')}; ${printRatios(say, length.taps)}`
  return [
    inQuestion ? { text: `${id} (${say.t('design.headroom.inQuestion')})`, mark: 'incomplete' } : id,
    present,
    ...cells(ballastWords(say, ballast)),
    ...cells(lengthWords(say, length, lengthM)),
    taps ?? NOTHING,
  ]
}

export function headroomListing(say: Translator, circuits: readonly Headroom[]): Listing {
  const boundBy = { heading: say.t('design.headroom.boundBy') }
  const loaded = circuits.some(({ traction }) => traction)
  return {
    title: say.t('design.headroom.title'),
    columns: [
      { heading: say.t('field.id') },
      { heading: `${say.t('field.lengthM')} (m)`, numeric: true },
      { heading: `${say.t('design.headroom.ballast.column')} (S/km)`, numeric: true },
      boundBy,
      { heading: `${say.t('design.headroom.length.column')} (m)`, numeric: true },
      boundBy,
      { heading: say.t('design.headroom.taps'), numeric: true },
      ...(loaded ? [{ heading: `${say.t('design.headroom.traction.column')} (%)`, numeric: true }] : []),
    ],
    rows: circuits.map((each) => [...headroomRow(say, each), ...(loaded ? [tractionCell(say, each)] : [])]),
  }
}

/** How the figures of a table of headroom are found. */
export function headroomMethod(say: Translator, circuits: readonly Headroom[]): string[] {
  const loaded = circuits.some(({ traction }) => traction) ? (['traction'] as const) : []
  return (['ballast', 'length', ...loaded] as const).map((name) => say.t(`design.headroom.${name}.how`))
}

/** Why figures of such a table are provisional. Null when none is. */
export function headroomDoubts(say: Translator, circuits: readonly Headroom[]): string | null {
  const ofTraction = circuits.some(({ traction }) => traction?.provisional) ? (['tractionUnconfirmed'] as const) : []
  return doubtsAmong(say, [...circuits, { provisionalBecause: [...ofTraction] }])
}

/** Every reason why any of these is provisional. Null when none is. */
export function doubtsAmong(say: Translator, results: readonly { provisionalBecause?: Doubt[] }[]): string | null {
  const doubts = new Set(results.flatMap(({ provisionalBecause }) => provisionalBecause ?? []))
  return doubts.size > 0 ? doubtWords(say, [...doubts]) : null
}
