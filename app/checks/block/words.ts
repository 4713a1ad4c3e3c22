import type { Approach, BlockFindings, Direction, SectionState } from '../../../calc/block'
import { FULL_GREEN_M } from '../../../calc/block/sequence'
import type { Translator } from '../../messages/translator'

const MOST_NAMED = 12

/** The first few of a list of ids, and how many more there are. */
export function idsWords(say: Translator, ids: readonly string[]): string {
  const named = ids.slice(0, MOST_NAMED).join(', ')
  return ids.length > MOST_NAMED ? say.t('block.andMore', { ids: named, more: ids.length - MOST_NAMED }) : named
}

export function runWords(say: Translator, track: string, direction: Direction): string {
  return say.t(`block.run.${direction}`, { track })
}

export interface SectionWords {
  aspect: string
  code: string
  reason: string
}

function codeWords(say: Translator, { aspect, code, coded }: SectionState): string {
  if (!coded) return say.t('block.code.fixed')
  if (code === null) return say.t(aspect === 'diverging' ? 'block.code.notDerived' : 'block.code.none')
  return code === 180 && aspect === 'green' ? say.t('block.code.white', { code }) : say.number(code)
}

export function sectionWords(say: Translator, state: SectionState): SectionWords {
  const { aspect, reason, trainCode } = state
  const trainReads = trainCode === null ? '' : ` ${say.t('block.reason.trainReads', { code: trainCode })}`
  return {
    aspect: say.t(`block.aspect.${aspect}`),
    code: codeWords(say, state),
    reason: say.t(`block.reason.${reason}`, { fullGreenM: FULL_GREEN_M }) + trainReads,
  }
}

export interface ApproachWords {
  /** Such as `2700 m`, or `at least 1350 m`. */
  reach: string
  /** Why the reach cannot be relied on. Empty when it can. */
  doubts: string[]
}

export function approachWords(say: Translator, { lengthM, reachesBack, unplacedSignals }: Approach): ApproachWords {
  const length = say.quantity(lengthM, 'm')
  const lowerBound = lengthM === 0 ? say.t('block.approach.unknown') : say.t('block.approach.atLeast', { length })
  const doubts = reachesBack ? [] : [say.t('block.approach.short')]
  if (unplacedSignals.length > 0) doubts.push(say.t('block.approach.unsure', { ids: idsWords(say, unplacedSignals) }))
  return { reach: reachesBack ? length : lowerBound, doubts }
}

/** What the sequence and the approaches could not take into account. */
export function omissionWords(say: Translator, { unplacedSignals, signalsWithoutRole }: BlockFindings): string[] {
  const omissions = [
    ['block.sequence.unplaced', unplacedSignals],
    ['block.sequence.withoutRole', signalsWithoutRole],
  ] as const
  return omissions
    .filter(([, ids]) => ids.length > 0)
    .map(([key, ids]) => say.t(key, { ids: idsWords(say, ids), count: ids.length }))
}
