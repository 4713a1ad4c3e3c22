import type { NotChecked } from '../../calc/not-checked'
import { RULES } from '../../calc/rules'
import type { Check, SubjectKind } from '../../calc/rules/check'
import type { Translator } from '../messages/translator'
import { fieldLabel } from '../project/fields/label'
import { idsWords } from './block/words'
import { checkTitle, checkWords, subjectWords } from './words'

// What a verdict leaves out or assumes, in the same words for every output.

export interface Qualification {
  rule: string
  clause: string
  title: string
  /** Such as `all circuits`, or `circuit 101, 103`. */
  subjects: string
  /** A sentence. */
  text: string
}

function subjectsWords(say: Translator, subjectKind: SubjectKind, ids: readonly string[] | undefined): string {
  return ids ? subjectWords(say, { subjectKind, subject: idsWords(say, ids) }) : say.t('notChecked.allCircuits')
}

/** For the list that `notChecked` gives. Its heading is the message `notChecked.title`. */
export function notCheckedWords(say: Translator, list: readonly NotChecked[]): Qualification[] {
  return list.map(({ rule, clause, aspect, missing, subjectKind, subjects }) => ({
    rule,
    clause,
    title: checkTitle(say, { rule, aspect }),
    subjects: subjectsWords(say, subjectKind, subjects),
    text: say.t('check.missing', {
      fields: missing.map((path) => fieldLabel(say, path)).join(', '),
      count: missing.length,
    }),
  }))
}

/** These only say what a check compared, and qualify nothing. */
const DESCRIPTIVE = ['allowedRange', 'feederVoltages', 'neighboursCompared', 'releaseCircuitIs', 'sources']

/** The notes and reasons of the checks that pass, each once with all its subjects. Their heading is `remarks.title`. */
export function remarkWords(say: Translator, checks: readonly Check[]): Qualification[] {
  const remarks = new Map<string, { check: Check; ids: Set<string> }>()
  for (const check of checks) {
    if (check.status !== 'pass') continue
    const notes = check.notes?.filter(({ code }) => !DESCRIPTIVE.includes(code)) ?? []
    if (notes.length === 0 && !check.questions) continue
    const key = JSON.stringify([check.rule, check.aspect, check.subjectKind, notes, check.questions])
    const known = remarks.get(key)
    if (known) known.ids.add(check.subject)
    else remarks.set(key, { check: { ...check, notes }, ids: new Set([check.subject]) })
  }
  const order = RULES.map(({ id }) => id)
  return [...remarks.values()]
    .sort((a, b) => order.indexOf(a.check.rule) - order.indexOf(b.check.rule))
    .map(({ check, ids }) => {
      const { title, notes } = checkWords(say, check)
      const { rule, clause, subjectKind } = check
      return { rule, clause, title, subjects: subjectsWords(say, subjectKind, [...ids]), text: notes.join(' ') }
    })
}
