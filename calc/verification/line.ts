import type { Project } from '../project/project'
import { LINE_RULES } from '../rules'
import type { Check } from '../rules/check'
import type { LineFinding } from '../rules/rule'
import { survey, type Survey } from '../survey'
import type { WorkOut } from '../working/step'
import { toCheck } from './to-check'

/** The checks that look across circuits, or at the project's other parts. */
export function verifyLine(
  project: Project | Survey,
  workOut?: WorkOut,
  wanted: (finding: LineFinding) => boolean = () => true,
): Check[] {
  const line = survey(project)
  return LINE_RULES.flatMap((rule) =>
    rule
      .examine(line)
      .filter(wanted)
      .map((finding) => toCheck(rule, finding.subject, finding.subjectKind, finding, workOut)),
  )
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
