import type { State } from '../circuit/states'
import type { Doubt, Note } from '../project/notes'
import type { Question } from '../questions/question'
import type { Step, Worksheet } from '../working/step'

export type { Doubt, Note }

export type Status = 'pass' | 'warn' | 'fail' | 'incomplete'
export type Operator = '<=' | '>=' | '<' | '>' | '=' | '!='

export type SubjectKind =
  | 'circuit'
  | 'equipment'
  | 'signal'
  | 'overlay'
  | 'crossingGroup'
  | 'crossing'
  | 'stretch'
  | 'track'
  | 'feeder'
  | 'feederRun'
  | 'cabinet'
  | 'traffic'
  | 'traction'
  | 'project'

/** What a rule finds about one subject. */
export interface Finding {
  status: Status
  value: number | string | null
  operator: Operator
  limit: number | string | null
  unit: string
  /** Tells apart the several checks that one rule makes on one subject. */
  aspect?: string
  /** The id of a second subject of the same kind that shares the finding, as in an overlap. */
  other?: string
  /** The id of the subject's holder, where its own id is unique only within that, as a crossing's is in its group. */
  holder?: string
  /** Paths of the fields whose absence makes the finding incomplete. */
  missing?: string[]
  notes?: Note[]
  doubts?: Doubt[]
  /** What it asks of the designer, or waits for; or, in a pass, what a reason has settled. */
  questions?: Question[]
  /** The state of bonds and feed in which an electrical result was worst. */
  state?: State
  /** Writes the formulas. The last one gives the value or the limit, and a test holds it to that. */
  working?: (sheet: Worksheet) => void
}

export interface Check extends Omit<Finding, 'doubts' | 'working'> {
  rule: string
  subject: string
  subjectKind: SubjectKind
  clause: string
  /** How far the value is inside its limit, as a fraction of the limit. Negative outside it. */
  margin: number | null
  provisional: boolean
  provisionalBecause?: Doubt[]
  /** Present in the results of `explain`. */
  working?: Step[]
}

export function holds(value: number, operator: Operator, limit: number): boolean {
  switch (operator) {
    case '<=':
      return value <= limit
    case '>=':
      return value >= limit
    case '<':
      return value < limit
    case '>':
      return value > limit
    case '=':
      return value === limit
    case '!=':
      return value !== limit
  }
}

/** The one place where a number meets its limit. A number that is not finite never passes. */
export function compare(
  value: number,
  operator: Operator,
  limit: number,
  unit: string,
  otherwise: Status = 'fail',
): Finding {
  if (!Number.isFinite(value) || !Number.isFinite(limit)) {
    return { ...incomplete([], operator, Number.isFinite(limit) ? limit : null, unit), notes: [{ code: 'notFinite' }] }
  }
  return { status: holds(value, operator, limit) ? 'pass' : otherwise, value, operator, limit, unit }
}

export function incomplete(missing: string[], operator: Operator, limit: Finding['limit'], unit: string): Finding {
  return { status: 'incomplete', value: null, operator, limit, unit, missing }
}

/** A count, which has no unit, has no margin either. */
export function marginOf({ value, operator, limit, unit }: Finding): number | null {
  if (typeof value !== 'number' || typeof limit !== 'number' || limit === 0) return null
  if (operator === '=' || operator === '!=' || unit === '') return null
  return (operator[0] === '>' ? value - limit : limit - value) / Math.abs(limit)
}
