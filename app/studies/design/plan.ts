import { CLEAR_OF_POINTS_M } from '../../../calc/design/clearance'
import type { Obstacle } from '../../../calc/design/plan/obstacle'
import { LONGEST_STRETCH_KM, type Plan } from '../../../calc/design/plan/plan'
import { JOINT_PAST_SIGNAL_M } from '../../../calc/rules/block/occupation'
import { printMargin, NOTHING } from '../../checks/figures'
import { markWord } from '../../checks/words'
import type { MessageKey, Translator } from '../../messages/translator'
import { fieldLabel } from '../../project/fields/label'
import { idList } from './id-list'
import { type Listing } from './listing'

function carriedWords(say: Translator, key: MessageKey, fields: readonly string[] = []): string[] {
  const labels = fields.map((field) => fieldLabel(say, field)).join(', ')
  return fields.length > 0 ? [say.t(key, { fields: labels })] : []
}

/** Which circuits a plan replaces, and what it keeps of them. Null when it replaces none. */
export function replacedWords(say: Translator, { replaced, carried }: Plan): string | null {
  const replaces = say.t('design.plan.replaces', { count: replaced.length, ids: idList(say, replaced) })
  return replaced.length > 0 ? [replaces, ...carriedWords(say, 'design.plan.carried', carried)].join(' ') : null
}

export function obstacleWords(say: Translator, { code, from, to, at, subjects = [], carried }: Obstacle): string {
  const cause = say.t(`design.obstacle.${code === 'station' && at ? 'throughStation' : code}`, {
    from: say.km(from),
    to: say.km(to),
    at: at === undefined ? '' : say.km(at),
    subjects: idList(say, subjects),
    clearM: CLEAR_OF_POINTS_M,
    longestKm: LONGEST_STRETCH_KM,
    ...JOINT_PAST_SIGNAL_M,
  })
  return [cause, ...carriedWords(say, 'design.plan.binding', carried)].join(' ')
}

/** Such as `3 circuits, 1666 to 1667 m long`. */
export function planSummary(say: Translator, { verification }: Plan): string {
  const lengths = verification.circuits.map(({ lengthM }) => lengthM ?? 0).sort((a, b) => a - b)
  const [shortest = 0, longest = 0] = [lengths[0], lengths.at(-1)]
  const terms = { count: lengths.length, shortest, longest }
  return say.t(shortest === longest ? 'design.plan.equal' : 'design.plan.range', terms)
}

export function planListing(say: Translator, { circuits, verification }: Plan): Listing {
  const figure = (value: number | null): string => (value === null ? NOTHING : say.number(value))
  const place = (point?: string): string => (point === undefined ? NOTHING : say.km(point))
  return {
    title: say.t('design.plan.circuits'),
    columns: [
      { heading: say.t('field.id') },
      { heading: say.t('field.from'), numeric: true },
      { heading: say.t('field.to'), numeric: true },
      { heading: `${say.t('field.lengthM')} (m)`, numeric: true },
      { heading: say.t('design.plan.bond') },
      { heading: `${say.t('design.plan.tap')} (V)`, numeric: true },
      { heading: say.t('design.plan.ratio'), numeric: true },
      { heading: say.t('field.margin'), numeric: true },
      { heading: say.t('field.verdict') },
    ],
    rows: verification.circuits.map((result, index) => [
      result.id,
      place(circuits[index]?.from),
      place(circuits[index]?.to),
      figure(result.lengthM),
      result.bond ?? NOTHING,
      figure(result.feedTapV),
      figure(result.receiverRatio),
      { text: printMargin(say, result.margin), provisional: result.provisional },
      { text: markWord(say, result.verdict), mark: result.verdict },
    ]),
  }
}

const THIN_MARGIN = 0.05

/** The fewest circuits are the longest, which can leave next to nothing in hand. Null when the margins are fair. */
export function thinMarginWords(say: Translator, { verification }: Plan): string | null {
  const thin = verification.circuits.filter(({ margin }) => margin !== null && margin < THIN_MARGIN).map(({ id }) => id)
  const terms = { ids: idList(say, thin), margin: say.quantity(THIN_MARGIN * 100, '%') }
  return thin.length > 0 ? say.t('design.plan.thin', terms) : null
}
