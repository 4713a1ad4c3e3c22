import { ruleTitle } from '../../../../app/checks/rules'
import type { Translator } from '../../../../app/messages/translator'
import { hasRemedies } from '../../../../calc/remedies/advise'
import type { Wanted } from '../../../../calc/remedies/many'
import type { Check } from '../../../../calc/rules/check'
import { checksByCircuit, type Verification } from '../../../../calc/verify'

/** A set of circuits to which remedies can be applied together. */
export interface Scope extends Wanted {
  /** `selected`, `failing` or a rule's id. */
  key: string
  label: string
}

/** Those that hold a circuit, each in the project's order. */
export function scopesOf(say: Translator, { circuits, checks }: Verification, selected: ReadonlySet<string>): Scope[] {
  const unmet = checks.filter(({ status }) => status === 'fail' || status === 'warn')
  const having = (found: Check[]): string[] => {
    const filed = checksByCircuit(found)
    return circuits.flatMap(({ id }) => (filed.has(id) ? id : []))
  }
  const failing = having(unmet.filter(({ status }) => status === 'fail'))
  const rules = [...new Set(unmet.filter(hasRemedies).map(({ rule }) => rule))]
  const scopes = [
    { key: 'selected', name: say.t('remedy.many.selected'), ids: failing.filter((id) => selected.has(id)) },
    { key: 'failing', name: say.t('remedy.many.failing'), ids: failing },
    ...rules.map((rule) => ({
      key: rule,
      rule,
      name: say.t('remedy.many.rule', { title: ruleTitle(say, rule) }),
      ids: having(unmet.filter((check) => check.rule === rule)),
    })),
  ]
  return scopes
    .filter(({ ids }) => ids.length > 0)
    .map(({ name, ...scope }) => ({ ...scope, label: `${name} (${say.number(scope.ids.length)})` }))
}
