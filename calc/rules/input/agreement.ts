import type { Distance } from '../../layout/along'
import type { Circuit } from '../../project/circuit'
import { ROUNDING, toMm } from '../../project/distance'
import { lengthAgainstKilometres, withImplied } from '../../questions/disagreements'
import { isOpen, type Question } from '../../questions/question'
import { incomplete, type Check, type Finding, type Status } from '../check'
import { OURS, type RuleHeading, type Site } from '../rule'
import { isNearSubstation } from '../track-circuits/bond'
import { breakNotes } from './breaks'

// A fact that is both typed and implied is judged under both. If neither fails, or both do, the result stands. If they
// differ, nobody knows the result until the designer says which figure is right.

export const AGREEMENT_RULE: RuleHeading = {
  id: 'input.agreement',
  clause: OURS,
  terms: { roundingM: ROUNDING.metres, roundingPercent: ROUNDING.percent },
}

const fails = ({ status }: Pick<Finding, 'status'>): boolean => status === 'fail'

/** Its figures are still shown, but it says nothing until the questions are settled. */
function suspended<T extends Pick<Finding, 'status' | 'questions'>>(finding: T, questions: Question[]): T {
  return { ...finding, status: 'incomplete', questions }
}

/** One finding under the typed figures, against the same under those that the open questions imply. */
export function underBoth<T extends Finding>(typed: T, implied: readonly Finding[], questions: Question[]): T {
  const differ = typed.status !== 'incomplete' && implied.some((other) => fails(other) !== fails(typed))
  return differ ? suspended(typed, questions) : typed
}

/**
 * A finding that stands on questions which only the designer can answer. It is incomplete while one is open, and then is
 * `settled`, where what a reason explains no longer warns.
 */
export function untilSettled(finding: Finding, questions: Question[], settled = finding): Finding {
  if (questions.some(isOpen)) return suspended(finding, questions.filter(isOpen))
  if (questions.length === 0 || (settled.status !== 'pass' && settled.status !== 'warn')) return settled
  return { ...settled, status: 'pass', limit: settled.status === 'warn' ? null : settled.limit, questions }
}

/** The finding that puts a question, or records its answer. */
export function asking(question: Question, whileOpen: Status): Finding {
  const figure = (stated: Question['implied']): Finding['value'] =>
    typeof stated === 'boolean' ? (stated ? 'yes' : 'no') : (stated ?? null)
  return {
    status: isOpen(question) ? whileOpen : 'pass',
    value: figure(question.typed),
    operator: '=',
    limit: isOpen(question) ? figure(question.implied) : null,
    unit: question.unit,
    aspect: question.field,
    questions: [question],
  }
}

/** The breaks in a distance that nobody has explained, and its extremes if some of those lengths are mistakes. */
function unexplained({ mm, crossed }: Distance): { questions: Question[]; otherMm: number[] } {
  const questions: Question[] = []
  let [shortestMm, longestMm] = [mm, mm]
  for (const { circuit, addedMm } of crossed) {
    const question = lengthAgainstKilometres(circuit)
    if (!question || !isOpen(question)) continue
    questions.push(question)
    if (addedMm > 0) shortestMm -= addedMm
    else longestMm -= addedMm
  }
  return { questions, otherMm: [shortestMm, longestMm].filter((other) => other !== mm) }
}

/** Judges a distance along the track, and says which breaks in the kilometres it counts. */
export function judgeDistance<T extends Finding>(distance: Distance, judge: (mm: number) => T): T {
  const finding = judge(distance.mm)
  if (distance.crossed.length === 0) return finding
  const { questions, otherMm } = unexplained(distance)
  const notes = [...(finding.notes ?? []), ...breakNotes(distance)]
  return underBoth({ ...finding, notes: notes.length > 0 ? notes : undefined }, otherMm.map(judge), questions)
}

/** The nearest that an open question may put a circuit's substation. Infinity when none is open. */
export function substationInQuestionMm(
  circuit: Circuit,
  nearest: Distance | null,
  questions: readonly Question[],
): number {
  const open = questions.filter((question) => question.field === 'substationDistanceM' && isOpen(question))
  const impliedMm = Math.min(...open.map(({ implied }) => toMm(Number(implied))))
  if (circuit.substationDistanceM !== undefined || !nearest?.crossed.length) return impliedMm
  return Math.min(impliedMm, ...unexplained(nearest).otherMm)
}

/** Another way to take a circuit's data. */
interface Alternative {
  field: string
  questions: Question[]
  take(circuit: Circuit): Circuit
}

/** The circuit may well differ from the project in these, so they only warn, and only if the other reading would fail. */
const mayDiffer = ({ about, typed }: Question): boolean =>
  about === 'projectCatenary' || about === 'stationFields' || (about === 'substationPlace' && typed === 'none')

/** Two typed figures that differ are worth a warning even where they decide nothing. Other questions are then not asked. */
const WORTH_A_WARNING: readonly Question['about'][] = [
  'kilometres',
  'substations',
  'substationBond',
  'singleTrackFields',
]

/** The typed figure breaks no limit, and yet cannot be right. */
const isNeverSound = ({ about }: Question): boolean => about === 'feedBehindTrain' || about === 'electrifiedNeighbours'

/** It decides no verdict when Binario selects the bond, but it does decide which bond is bought. */
function decidesBond({ circuit, bond }: Site, { field, typed, implied }: Question): boolean {
  if (field !== 'substationDistanceM' || circuit.bond !== undefined || bond === null) return false
  return isNearSubstation(toMm(Number(typed))) !== isNearSubstation(toMm(Number(implied)))
}

/** A break in another circuit may decide whether this one is within 5 km of a substation. */
function breaksOnTheWay({ circuit, nearestSubstation }: Site): Alternative[] {
  if (circuit.substationDistanceM !== undefined || !nearestSubstation?.crossed.length) return []
  const { questions, otherMm } = unexplained(nearestSubstation)
  const mm = otherMm.find((other) => isNearSubstation(other) !== isNearSubstation(nearestSubstation.mm))
  if (mm === undefined) return []
  return [
    {
      field: 'substationDistanceM',
      questions,
      take: (each) => ({ ...each, substationDistanceM: each.substationDistanceM ?? mm / 1000 }),
    },
  ]
}

/** The alternatives that turn a failure into none, or the reverse, in some combination with the others. */
function decisiveAmong(
  alternatives: Alternative[],
  circuit: Circuit,
  typedFails: boolean,
  failsAs: (circuit: Circuit) => boolean,
): Alternative[] {
  const failed = Array.from({ length: 2 ** alternatives.length }, (_, taken) =>
    taken === 0
      ? typedFails
      : failsAs(alternatives.reduce((each, { take }, at) => (taken & (1 << at) ? take(each) : each), circuit)),
  )
  return alternatives.filter((_, at) => failed.some((fails, taken) => fails !== failed[taken ^ (1 << at)]))
}

/**
 * Judges a circuit under every reading of its data. `checks` are those under the typed figures: their failures are
 * suspended in place if another reading has none. `checksAs` gives the checks of a variant, or null if it has a fault.
 */
export function circuitAgreement(
  site: Site,
  checks: Check[],
  checksAs: (circuit: Circuit) => Check[] | null,
): Finding[] {
  const { circuit, disagreements: questions } = site
  const others = breaksOnTheWay(site)
  if (questions.length + others.length === 0) return []

  const keyOf = ({ rule, aspect }: Check): string => `${rule} ${aspect}`
  const failing = new Set(checks.filter(fails).map(keyOf))
  const alternatives = questions
    .filter((question) => isOpen(question) && !mayDiffer(question) && !isNeverSound(question))
    .map((question): Alternative => ({
      field: question.field,
      questions: [question],
      take: (each) => withImplied(each, question),
    }))
  const failingOtherwise = new Set<string>()
  const decisive = decisiveAmong([...alternatives, ...others], circuit, failing.size > 0, (variant) => {
    const failures = checksAs(variant)?.filter(fails)
    for (const check of failures ?? []) failingOtherwise.add(keyOf(check))
    return failures?.length !== 0
  })
  // A check that passes on the typed figure, and fails on the one that is held against it, is no plain pass.
  checks.forEach((check, at) => {
    if (check.status !== 'pass' || !failingOtherwise.has(keyOf(check))) return
    checks[at] = {
      ...check,
      provisional: true,
      provisionalBecause: [...(check.provisionalBecause ?? []), 'figureInQuestion'],
    }
  })
  const deciding = decisive.flatMap((alternative) => alternative.questions)
  if (deciding.length > 0) checks.forEach((check, at) => fails(check) && (checks[at] = suspended(check, deciding)))

  const wouldFail = (question: Question): boolean =>
    checksAs(withImplied(circuit, question))?.some((check) => fails(check) && !failing.has(keyOf(check))) ?? false
  const decides = (question: Question): boolean => deciding.includes(question) || isNeverSound(question)
  const worthAsking = (question: Question): boolean => {
    if (!isOpen(question) || decides(question) || decidesBond(site, question)) return true
    return mayDiffer(question) ? wouldFail(question) : !question.rounding && WORTH_A_WARNING.includes(question.about)
  }
  return [
    ...questions.filter(worthAsking).map((question) => asking(question, decides(question) ? 'incomplete' : 'warn')),
    ...others
      .filter((alternative) => decisive.includes(alternative))
      .map(({ field, questions: breaks }): Finding => ({
        ...incomplete([], '=', null, 'm'),
        aspect: field,
        questions: breaks,
      })),
  ]
}
