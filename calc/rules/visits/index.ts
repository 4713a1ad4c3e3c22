import type { Check } from '../check'
import type { CircuitRule } from '../rule'
import { visitCurrent, visitTaps } from './design'
import { measuredAxle, measuredRelay, measuredShunt } from './measured'

export { visitValid } from './design'

export const VISIT_RULES: readonly CircuitRule[] = [measuredShunt, measuredRelay, measuredAxle, visitTaps, visitCurrent]

/** The rules whose checks on a circuit come from its visits. */
const READ_ON_SITE = new Set([...VISIT_RULES.map(({ id }) => id), 'supply.quality', 'code.timing'])

export function comesFromVisits({ rule, subjectKind }: Pick<Check, 'rule' | 'subjectKind'>): boolean {
  return subjectKind === 'circuit' && READ_ON_SITE.has(rule)
}

export type FieldState = 'notMeasured' | 'passed' | 'provisional' | 'failed' | 'incomplete' | 'outOfDate'

/** The check says that readings were taken on an earlier design, and must be repeated. */
export function isLapsed({ rule, notes }: Check): boolean {
  return rule === visitCurrent.id || notes?.[0]?.code === 'missedOnEarlierDesign'
}

/** Where a circuit stands in the field, from its checks. A sound supply alone does not make it measured. */
export function fieldStateOf(checks: readonly Check[]): FieldState {
  const own = checks.filter(comesFromVisits)
  if (own.some(({ status }) => status === 'fail')) return 'failed'
  if (own.some(isLapsed)) return 'outOfDate'
  if (own.some(({ status }) => status === 'incomplete')) return 'incomplete'
  if (!own.some(({ rule }) => rule.startsWith('measured.'))) return 'notMeasured'
  return own.some(({ provisional }) => provisional) ? 'provisional' : 'passed'
}
