import type { Project } from '../project/project'
import { LINE_RULES } from '../rules'
import type { Check } from '../rules/check'
import type { LineFinding, LineRule, Spares } from '../rules/rule'
import type { WorkOut } from '../working/step'
import { toCheck } from './to-check'

/** The checks that look across circuits, or at the project's other parts. */
export function verifyLine(
  project: Project,
  workOut?: WorkOut,
  wanted: (finding: LineFinding) => boolean = () => true,
): Check[] {
  return LINE_RULES.flatMap((rule) =>
    rule
      .examine(project)
      .filter(wanted)
      .map((finding) => toCheck(rule, finding.subject, finding.subjectKind, finding, workOut)),
  )
}

/** `verifyLine` for the window, which does it at each edit: a long line's plain passes are made only on request. */
export interface LineReview {
  /** The line's checks, but for so many plain passes. */
  brief: readonly Check[]
  sparedPasses: number
  /** `brief`, and the passes of this circuit. */
  withPassesOf(id: string): Check[]
  all(): Check[]
}

export function reviewLine(project: Project): LineReview {
  const checksBy = (rule: LineRule, spares?: Spares): Check[] =>
    rule.examine(project, spares).map((finding) => toCheck(rule, finding.subject, finding.subjectKind, finding))
  const parts = LINE_RULES.map((rule) => {
    let spared = 0
    const checks = checksBy(rule, () => {
      spared++
      return true
    })
    return { rule, checks, spared }
  })
  const again = (spares?: Spares): Check[] =>
    parts.flatMap(({ rule, checks, spared }) => (spared > 0 ? checksBy(rule, spares) : checks))
  return {
    brief: parts.flatMap(({ checks }) => checks),
    sparedPasses: parts.reduce((sum, { spared }) => sum + spared, 0),
    withPassesOf: (id) => again((other) => other !== id),
    all: () => again(),
  }
}

/**
 * Files checks under the circuits that they concern. One that is no pass also goes under its `other` circuit, and under
 * each circuit whose answer it waits for.
 */
export function checksByCircuit(checks: readonly Check[]): Map<string, Check[]> {
  const filed = new Map<string, Check[]>()
  const file = (id: string, check: Check): void => {
    const known = filed.get(id)
    if (known) known.push(check)
    else filed.set(id, [check])
  }
  for (const check of checks) {
    if (check.subjectKind === 'circuit') {
      file(check.subject, check)
      if (check.other !== undefined && check.status !== 'pass') file(check.other, check)
    } else if (check.questions) {
      for (const { subjectKind, subject } of check.questions) if (subjectKind === 'circuit') file(subject, check)
    }
  }
  return filed
}

/** The line's checks that bear on a circuit's own verdict: all but the plain passes. */
export function sharedByCircuit(lineChecks: readonly Check[]): Map<string, Check[]> {
  return checksByCircuit(lineChecks.filter(({ status, provisional }) => status !== 'pass' || provisional))
}
