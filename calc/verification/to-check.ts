import { marginOf, type Check, type Finding, type SubjectKind } from '../rules/check'
import type { RuleHeading } from '../rules/rule'
import type { WorkOut } from '../working/step'

export function toCheck(
  rule: RuleHeading,
  subject: string,
  subjectKind: SubjectKind,
  finding: Finding,
  workOut?: WorkOut,
): Check {
  const provisional = finding.doubts !== undefined && finding.doubts.length > 0
  return {
    rule: rule.id,
    subject,
    subjectKind,
    aspect: finding.aspect,
    other: finding.other,
    holder: finding.holder,
    status: finding.status,
    value: finding.value,
    operator: finding.operator,
    limit: finding.limit,
    unit: finding.unit,
    margin: marginOf(finding),
    provisional,
    provisionalBecause: provisional ? finding.doubts : undefined,
    clause: rule.clause,
    missing: finding.missing,
    notes: finding.notes,
    questions: finding.questions,
    state: finding.state,
    working: workOut && finding.working ? workOut(finding.working) : undefined,
  }
}
