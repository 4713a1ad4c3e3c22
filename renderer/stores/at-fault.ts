import { ALL_RULES } from '../../calc/rules'
import type { Check } from '../../calc/rules/check'

/** The paths of the fields that a finding may be mended in, the likeliest first. */
export function fieldsAtFault({ rule, missing = [], questions = [], notes = [] }: Partial<Check>): string[] {
  const judged = ALL_RULES.flatMap(({ id, judges = [] }) => (id === rule ? judges : []))
  const noted = notes.flatMap(({ terms }) => (typeof terms?.field === 'string' ? terms.field : []))
  return [...missing, ...questions.map(({ field }) => field), ...noted, ...judged]
}
