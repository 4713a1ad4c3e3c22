import type { State } from '../../calc/circuit/states'
import type { Question } from '../../calc/questions/question'
import type { Check, Doubt, Note, Status } from '../../calc/rules/check'
import type { Tally, Verdict } from '../../calc/rules/verdict'
import { setLabel } from '../project/equipment/fields'
import { printDate } from '../project/fields/field'
import { fieldLabel } from '../project/fields/label'
import type { Translator } from '../messages/translator'
import { idsWords } from './block/words'
import { checkFigures, type CheckFigures } from './figures'
import { questionField, questionWords } from './questions'
import { ruleTitle } from './rules'
import { variationWords } from './variation'

/** What to show for a check or a verdict. */
export type Mark = Status | Verdict

/** A pass on doubtful data is never shown as a plain pass. */
export function markOf({ status, provisional }: Pick<Check, 'status' | 'provisional'>): Mark {
  return status === 'pass' && provisional ? 'provisional' : status
}

export function markWord(say: Translator, mark: Mark): string {
  return say.t(`status.${mark}`)
}

/** The status in words. A failure on doubtful data says so too. */
export function statusWords(say: Translator, check: Pick<Check, 'status' | 'provisional'>): string {
  const word = markWord(say, markOf(check))
  return check.provisional && check.status !== 'pass' ? say.t('check.provisional', { status: word }) : word
}

/** Such as `70 checks: 2 failures, 68 met; 30 on provisional data`. */
export function tallyWords(say: Translator, counts: Tally): string {
  const statuses = (['fail', 'incomplete', 'warn', 'pass'] as const).filter((status) => counts[status] > 0)
  const total = say.t('count.checks', { count: statuses.reduce((sum, status) => sum + counts[status], 0) })
  if (statuses.length === 0) return total
  const parts = statuses.map((status) => say.t(`count.${status}`, { count: counts[status] }))
  const doubtful = counts.provisional > 0 ? `; ${say.t('count.provisional', { count: counts.provisional })}` : ''
  return `${total}: ${parts.join(', ')}${doubtful}`
}

/** A note's term `field` is a path, and is printed as that field's name. */
export function noteWords(say: Translator, { code, terms = {} }: Note): string {
  const named = typeof terms.field === 'string' ? { ...terms, field: fieldLabel(say, terms.field) } : terms
  const dated = typeof terms.date === 'string' ? { ...named, date: printDate(say, terms.date) } : named
  return say.lookUp(`note.${code}`, dated) ?? code
}

export function doubtWords(say: Translator, doubts: readonly Doubt[]): string {
  return say.t('check.provisionalBecause', { doubts: doubts.map((doubt) => say.t(`doubt.${doubt}`)).join('; ') })
}

export function stateWords(say: Translator, state: State): string {
  const { reversed, feedBondSaturated: feed, receiverBondSaturated: receiver, substationBond } = state
  const bonds = feed ? (receiver ? 'bothSaturated' : 'feedSaturated') : receiver ? 'receiverSaturated' : 'balanced'
  const parts = [say.t(reversed ? 'state.reversed' : 'state.normal'), say.t(`state.${bonds}`)]
  if (substationBond) parts.push(say.t(`state.substation.${substationBond}`))
  const { saturatedBranches: ids } = state
  if (ids?.length) parts.push(say.t('state.branchesSaturated', { branches: ids.join(', '), count: ids.length }))
  else if (ids) parts.push(say.t('state.branchesBalanced'))
  const { saturatedCrossBondsM: atM } = state
  if (atM?.length) parts.push(say.t('state.crossBondsSaturated', { places: atM.map((m) => say.number(m)).join('; ') }))
  else if (atM) parts.push(say.t('state.crossBondsBalanced'))
  const figures = variationWords(say, state.variation)
  if (figures) parts.push(say.t('state.within', { figures }))
  return `${parts.join('; ')}.`
}

/** Such as `circuit 101`, or just `project`. */
export function subjectWords(
  say: Translator,
  { subject, subjectKind, holder }: Pick<Check, 'subject' | 'subjectKind' | 'holder'>,
): string {
  const kind = say.t(`subject.${subjectKind}`)
  if (holder !== undefined) return `${kind} ${subject} (${holder})`
  if (subjectKind === 'equipment') return `${kind} ${setLabel(say, subject)}`
  return ['project', 'feeder', 'traction'].includes(subjectKind) ? kind : `${kind} ${subject}`
}

export interface CheckWords extends CheckFigures {
  title: string
  mark: Mark
  status: string
  /** Why it is no pass, in a sentence. Null for a pass. */
  why: string | null
  notes: string[]
  /** Why it is provisional. */
  doubts: string | null
  /** The worst state. */
  state: string | null
}

/** What a check asks, or waits for. A question on another subject names it. */
function askedWords(say: Translator, check: Check): string[] {
  const sentences = new Map<string, Question[]>()
  for (const question of check.questions ?? []) {
    const { text } = questionWords(say, question)
    const sentence =
      question.reason === undefined ? text : `${text} ${say.t('question.reason', { reason: question.reason })}`
    sentences.set(sentence, [...(sentences.get(sentence) ?? []), question])
  }
  return [...sentences].map(([text, questions]) => {
    const { subjectKind } = questions[0] ?? check
    const subject = idsWords(
      say,
      questions.map((question) => question.subject),
    )
    const own = subject === check.subject && subjectKind === check.subjectKind
    return own ? text : say.t('question.of', { subject: subjectWords(say, { subjectKind, subject }), text })
  })
}

function whyWords(say: Translator, check: Check, figures: CheckFigures): string | null {
  const { rule, aspect, status, missing = [], subject, other = '' } = check
  if (status === 'pass') return null
  if (check.questions) {
    const isRange = check.questions.every(({ implied }) => implied === undefined)
    const advice = status === 'incomplete' ? 'question.decisive' : isRange ? 'question.doubted' : 'question.stands'
    const mend = say.lookUp(`question.mend.${check.questions[0]?.about}`) ?? say.t(advice)
    return [...askedWords(say, check), mend].join(' ')
  }
  if (status === 'incomplete') {
    if (missing.length === 0) return null
    const fields = missing.map((path) => fieldLabel(say, path)).join(', ')
    return say.t('check.missing', { fields, count: missing.length })
  }
  const terms = { ...figures, subject, other, aspect: aspect ?? '' }
  const [words] = [`.${status}`, `.${aspect}`, ''].flatMap((part) => say.lookUp(`why.${rule}${part}`, terms) ?? [])
  return words ?? say.t('check.why', terms)
}

/** A check that puts a question has its field for an aspect. */
export function checkTitle(
  say: Translator,
  { rule, aspect, questions }: Pick<Check, 'rule' | 'aspect' | 'questions'>,
): string {
  const named =
    rule === 'input.agreement' &&
    questions?.[0]?.field === aspect &&
    say.lookUp(`question.title.${questions?.[0]?.about}`)
  if (named) return named
  const isField = aspect && questions && (say.lookUp(`field.${aspect}`) || aspect === questions[0]?.field)
  const part =
    aspect &&
    (say.lookUp(`aspect.${rule}.${aspect}`) ??
      say.lookUp(`aspect.${rule}`, { aspect }) ??
      (isField && questionField(say, aspect)))
  return part ? `${ruleTitle(say, rule)}: ${part}` : ruleTitle(say, rule)
}

/** A yes, a no, or a count that ought to be none, says nothing that the status and its reason do not. */
export function hasFigures({ value, limit, unit }: Pick<Check, 'value' | 'limit' | 'unit'>): boolean {
  return value !== 'yes' && value !== 'no' && !(limit === 0 && unit === '')
}

/** A check in words, the same for the window, the report and the terminal. */
export function checkWords(say: Translator, check: Check): CheckWords {
  const figures = checkFigures(say, check)
  const notes = (check.notes ?? []).map((note) => noteWords(say, note))
  if (check.status === 'pass') notes.push(...askedWords(say, check))
  let why = whyWords(say, check, figures)
  // With no field to name, the notes are the reason that it is incomplete.
  if (why === null && check.status === 'incomplete') why = notes.splice(0).join(' ')
  return {
    ...figures,
    title: checkTitle(say, check),
    mark: markOf(check),
    status: statusWords(say, check),
    why,
    notes,
    doubts: check.provisionalBecause ? doubtWords(say, check.provisionalBecause) : null,
    state: check.state ? stateWords(say, check.state) : null,
  }
}
