import { ruleTitle } from '../../../../app/checks/rules'
import { subjectWords } from '../../../../app/checks/words'
import type { Translator } from '../../../../app/messages/translator'
import { hasRemedies, type Subject } from '../../../../calc/remedies/advise'
import type { Wanted } from '../../../../calc/remedies/many'
import { wantsRemedy } from '../../../../calc/remedies/standing'
import type { Check } from '../../../../calc/rules/check'
import { checksByCircuit, type Verification } from '../../../../calc/verify'

/** A set of circuits, signals or cabinets to which remedies can be applied together. */
export interface Scope extends Wanted {
  /** `selected`, `failing` or a rule's id. */
  key: string
  label: string
}

/** Those that hold a circuit, each in the project's order. */
export function scopesOf(say: Translator, { circuits, checks }: Verification, selected: ReadonlySet<string>): Scope[] {
  const unmet = checks.filter(wantsRemedy)
  const having = (found: Check[]): string[] => {
    const filed = checksByCircuit(found)
    return circuits.flatMap(({ id }) => (filed.has(id) ? id : []))
  }
  const others = (found: Check[]): Subject[] =>
    found
      .filter((check) => check.subjectKind !== 'circuit' && hasRemedies(check))
      .map(({ subject, subjectKind }) => ({ subject, subjectKind }))
  const failures = unmet.filter(({ status }) => status === 'fail')
  const failing = having(failures)
  const size = ({ ids, others = [] }: Wanted): number => ids.length + others.length
  const rules = [...new Set(unmet.filter(hasRemedies).map(({ rule }) => rule))]
  const scopes = [
    { key: 'selected', name: say.t('remedy.many.selected'), ids: failing.filter((id) => selected.has(id)) },
    { key: 'failing', name: say.t('remedy.many.failing'), ids: failing, others: others(failures) },
    ...rules.map((rule) => ({
      key: rule,
      rule,
      name: say.t('remedy.many.rule', { title: ruleTitle(say, rule) }),
      ids: having(unmet.filter((check) => check.rule === rule)),
      others: others(unmet.filter((check) => check.rule === rule)),
    })),
  ]
  return scopes
    .filter((scope) => size(scope) > 0)
    .map(({ name, ...scope }) => ({ ...scope, label: `${name} (${say.number(size(scope))})` }))
}

export function scopeOfOne(say: Translator, rule: string, { subject, subjectKind }: Subject): Scope {
  return {
    key: rule,
    rule,
    label: subjectWords(say, { subject, subjectKind }),
    ids: [],
    others: [{ subject, subjectKind }],
  }
}
