import type { NotChecked } from '../../calc/not-checked'
import { RULES } from '../../calc/rules'
import type { Check, Note, SubjectKind } from '../../calc/rules/check'
import type { Translator } from '../messages/translator'
import { fieldLabel } from '../project/fields/label'
import { groupedBy, requirementKey, type Some } from './alike'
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

/** These only repeat a figure of the circuit's row or of a visit, or say where a check that passes was worst. */
const REPEATING = [
  'withBranches',
  'bondSelected',
  'readOn',
  'movedToTestSupply',
  'movedToTestBallast',
  'nearestCode',
  'leastSection',
  'onBallast',
  'atFrequency',
  'loadClear',
  'loadShorted',
  'loadOnBranch',
  'shuntOnBranch',
  'breakAt',
  'breakOnBranch',
  'runOverClear',
  'runOverWithAxle',
  'trainsAtWorst',
]

export interface Remark {
  checks: Some<Check>
  title: string
  text: string
}

/** The notes and reasons of the checks that pass, each once with its checks. Unless `all`, only those that qualify. */
export function remarksOf(say: Translator, checks: readonly Check[], all = false): Remark[] {
  const isTold = ({ code }: Note): boolean => !DESCRIPTIVE.includes(code) && (all || !REPEATING.includes(code))
  const remarked = checks.flatMap((check) => {
    const notes = check.status === 'pass' ? (check.notes?.filter(isTold) ?? []) : []
    return notes.length > 0 || (check.status === 'pass' && check.questions) ? { ...check, notes } : []
  })
  const order = RULES.map(({ id }) => id)
  return groupedBy(remarked, (check) => [requirementKey(check), checkWords(say, check).notes])
    .sort(([a], [b]) => order.indexOf(a.rule) - order.indexOf(b.rule))
    .map((same) => {
      const { title, notes } = checkWords(say, same[0])
      return { checks: same, title, text: notes.join(' ') }
    })
}

/** The same with their subjects in words. Their heading is `remarks.title`. */
export function remarkWords(say: Translator, checks: readonly Check[], all = true): Qualification[] {
  return remarksOf(say, checks, all).map(({ checks: same, title, text }) => {
    const [{ rule, clause, subjectKind }] = same
    const ids = [...new Set(same.map(({ subject }) => subject))]
    return { rule, clause, title, subjects: subjectsWords(say, subjectKind, ids), text }
  })
}
