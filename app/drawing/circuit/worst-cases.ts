import { CONDITIONS, DRY_S_PER_KM, REQUIREMENTS, WET_S_PER_KM } from '../../../calc/rules/track-circuits/requirements'
import type { CircuitVerification } from '../../../calc/verify'
import { checkWords, type CheckWords } from '../../checks/words'
import type { Translator } from '../../messages/translator'
import { placeWords } from '../branches/figures'

const BALLAST = { drySPerKm: DRY_S_PER_KM, wetSPerKm: WET_S_PER_KM }

/** To go with the schematic: each electrical check, with the whole situation in which it was worst. */
export function worstCaseWords(
  say: Translator,
  { result, checks }: Pick<CircuitVerification, 'result' | 'checks'>,
): (CheckWords & { situation: string })[] {
  const place = placeWords(say, { on: result.limitShuntOn ?? null, atM: result.limitShuntAtM ?? 0 })
  return checks.flatMap((check) => {
    const requirement = REQUIREMENTS.find(({ id }) => id === check.rule)
    if (!requirement || !check.state) return []
    const { supply, ballast, quantity } = requirement
    const conductance = check.state.variation?.conductanceSPerKm
    // The check's own notes say where a capacitive feed is worst loaded.
    const isPlaced = check.notes?.some(({ code }) => code.startsWith('load'))
    const conditions = [
      say.quantity(CONDITIONS[result.kind][supply], 'V'),
      conductance === undefined
        ? say.t(`schematic.${ballast}`, { conductance: BALLAST[ballast] })
        : say.quantity(Number(conductance.toPrecision(2)), 'S/km'),
      isPlaced ? [] : (say.lookUp(`schematic.found.${quantity}`, { place }) ?? []),
    ]
    const words = checkWords(say, check)
    return {
      ...words,
      situation: `${say.t('schematic.worstCase', { conditions: conditions.flat().join(', ') })} ${words.state}`,
    }
  })
}
