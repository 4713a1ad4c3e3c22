import { CONDITIONS, DRY_S_PER_KM, WET_S_PER_KM } from '../../../calc/rules/track-circuits/requirements'
import type { CircuitVerification } from '../../../calc/verify'
import { checkWords, type CheckWords } from '../../checks/words'
import type { Translator } from '../../messages/translator'

/** To go with the schematic: each electrical check, with the whole situation in which it was worst. */
export function worstCaseWords(
  say: Translator,
  { result, checks }: CircuitVerification,
): (CheckWords & { situation: string })[] {
  const terms = {
    ...CONDITIONS[result.kind],
    dry: DRY_S_PER_KM,
    wet: WET_S_PER_KM,
    atM: Math.round(result.limitShuntAtM ?? 0),
  }
  return checks.flatMap((check) => {
    const words = checkWords(say, check)
    const conditions = say.lookUp(`schematic.worst.${check.rule}`, terms)
    return conditions && words.state ? { ...words, situation: `${conditions} ${words.state}` } : []
  })
}
