import { ALL_RULES } from '../../calc/rules'
import type { Check } from '../../calc/rules/check'

/** The paths of the fields that a finding may be mended in, the likeliest first. */
export function fieldsAtFault({ rule, missing = [], questions = [] }: Partial<Check>): string[] {
  const judged = ALL_RULES.flatMap(({ id, judges = [] }) => (id === rule ? judges : []))
  return [...missing, ...questions.map(({ field }) => field), ...judged]
}
