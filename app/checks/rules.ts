import { INTERPRETATIONS, RULES } from '../../calc/rules'
import { OURS } from '../../calc/rules/rule'
import type { Translator } from '../messages/translator'

export interface RuleWords {
  id: string
  clause: string
  title: string
  /** What it requires. */
  text: string
  /** Its interpretations, under the key that `binario rules --json` has released. */
  readings: string[]
}

/** The short names under which clauses are cited. */
const SOURCES = ['CT 1982', 'Circ. 215/1975', 'Circ. 351/1984', 'SBA2 1972', 'Circ. 43/1964', OURS] as const

export function ruleTitle(say: Translator, id: string): string {
  return say.lookUp(`rule.${id}.title`) ?? id
}

export function interpretationWords(say: Translator, name: string): string {
  const resting = RULES.filter(({ interpretations }) => interpretations?.includes(name))
  return say.lookUp(`interpretation.${name}`, Object.assign({}, ...resting.map(({ terms }) => terms))) ?? name
}

export function ruleWords(say: Translator): RuleWords[] {
  return RULES.map(({ id, clause, interpretations = [], terms }) => ({
    id,
    clause,
    title: ruleTitle(say, id),
    text: say.lookUp(`rule.${id}.text`, terms) ?? '',
    readings: interpretations.map((name) => interpretationWords(say, name)),
  }))
}

/** Every interpretation once, those that belong to no single rule included. */
export function allInterpretations(say: Translator): string[] {
  return INTERPRETATIONS.map((name) => interpretationWords(say, name))
}

export function sourceWords(say: Translator): { citedAs: string; text: string }[] {
  return SOURCES.map((citedAs) => ({ citedAs, text: say.t(`source.${citedAs}`) }))
}

/** What a verdict does not say. */
export function scopeWords(say: Translator): string[] {
  return (['notAssessed', 'ownMethods', 'laterRules', 'equipment', 'judgement'] as const).map((limit) =>
    say.t(`scope.${limit}`),
  )
}
