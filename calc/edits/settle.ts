import { withVisitsFollowing } from '../field-work/following'
import { tapsInQuestion } from '../field-work/measurements'
import { withLeadsFollowing } from '../ground/leads'
import { keepingPlaces } from '../ground/places'
import { withCabinetNameFollowing } from '../power/feeder/renaming'
import type { Circuit } from '../project/circuit'
import { extentOf, toMm } from '../project/distance'
import type { EquipmentSet } from '../project/equipment'
import type { Project } from '../project/project'
import type { Reasons } from '../project/reasons'
import { placeSignal } from '../layout/signals'
import { layoutOf } from '../layout/layout'
import type { Signal } from '../project/block'
import type { Continuation } from '../project/continuation'
import { saysNothing } from '../project/names'
import { survey } from '../survey'
import { circuitQuestions, withImplied } from '../questions/disagreements'
import { connectionQuestion, gapQuestionAt, placingQuestion } from '../questions/layout'
import { isOpen, questionKey, reasonFor, type Question } from '../questions/question'
import { implausibleInOverlay, implausibleInProject, implausibleInSet } from '../questions/ranges'
import { crossingQuestions, crossingSubject, overlapQuestions } from '../questions/release'

/** A part of a project that can hold reasons. */
interface Holder {
  reasons?: Reasons
}

type Subject = Pick<Question, 'subjectKind' | 'subject' | 'holder'>

/** The same for a part before and after an edit. */
const nameOf = ({ subjectKind, subject, holder }: Subject): string =>
  `${subjectKind} ${subject}${holder === undefined ? '' : ` ${holder}`}`
const keyOfReason = ({ reasonKey, field }: Question): string => reasonKey ?? field

/** `questions` finds all that the part raises, settled or not. */
type Visit = (holder: Holder, at: Subject, questions: () => Question[]) => Holder

function mapKeeping<T>(items: T[], change: (item: T, index: number) => T): T[] {
  const changed = items.map(change)
  return changed.some((item, index) => item !== items[index]) ? changed : items
}

/** Passes each holder that is `wanted` through `visit`. Whatever comes back unchanged stays the same object. */
function mapHolders(project: Project, wanted: (holder: Holder, subject: string) => boolean, visit: Visit): Project {
  const line = survey(project)
  const through = <T extends Holder>(holder: T, at: Subject, questions: (holder: T) => Question[]): T =>
    wanted(holder, at.subject) ? (visit(holder, at, () => questions(holder)) as T) : holder
  const byId =
    <T extends Holder & { id: string }>(subjectKind: Question['subjectKind'], questions: (holder: T) => Question[]) =>
    (holder: T): T =>
      through(holder, { subjectKind, subject: holder.id }, questions)
  const ofCircuit = (circuit: Circuit): Question[] =>
    [circuitQuestions(line, circuit), gapQuestionAt(line, circuit) ?? [], tapsInQuestion(line, circuit)].flat()
  const ofSignal = (signal: Signal): Question[] => {
    const placed = placeSignal(line, signal)
    return [(placed && placingQuestion(line, placed)) ?? [], overlapQuestions(line, signal)].flat()
  }

  let result = through(project, { subjectKind: 'project', subject: 'project' }, implausibleInProject)
  const sets = Object.entries(project.equipment ?? {})
  const newSets = mapKeeping(sets, (entry): [string, EquipmentSet] => {
    const set = through(entry[1], { subjectKind: 'equipment', subject: entry[0] }, (each) =>
      implausibleInSet(entry[0], each),
    )
    return set === entry[1] ? entry : [entry[0], set]
  })
  if (newSets !== sets) result = { ...result, equipment: Object.fromEntries(newSets) }
  const over = <T>(key: keyof Project, items: T[] | undefined, change: (item: T) => T): void => {
    const changed = items && mapKeeping(items, change)
    if (changed !== items) result = { ...result, [key]: changed }
  }
  over('circuits', project.circuits, byId('circuit', ofCircuit))
  over('tracks', project.tracks, (row) =>
    through(row, { subjectKind: 'track', subject: row.name, holder: row.station }, () => []),
  )
  over('signals', project.signals, byId('signal', ofSignal))
  over('overlays', project.overlays, byId('overlay', implausibleInOverlay))
  over('crossingGroups', project.crossingGroups, (group) => {
    const crossings = mapKeeping(group.crossings, (crossing) =>
      through(crossing, crossingSubject(line, group, crossing), (each) => crossingQuestions(line, group, each)),
    )
    return crossings === group.crossings ? group : { ...group, crossings }
  })
  return result
}

const hasReasons = ({ reasons }: Holder): boolean => reasons !== undefined

/** A blank reason removes the one that was there, and so does one that says nothing. */
function withReason<T extends Holder>(holder: T, field: string, reason: string): T {
  const { reasons: { [field]: old, ...others } = {}, ...rest } = holder
  const reasons = saysNothing(reason) ? others : { ...others, [field]: reason.trim() }
  return (Object.keys(reasons).length > 0 ? { ...rest, reasons } : rest) as T
}

/** A question that the project no longer raises, with those same figures, is passed over. */
function answering(
  project: Project,
  asked: readonly Question[],
  answer: (holder: Holder, question: Question) => Holder,
): Project {
  const subjects = new Set(asked.map(({ subject }) => subject))
  const keys = new Set(asked.map(questionKey))
  return mapHolders(
    project,
    (_, subject) => subjects.has(subject),
    (holder, _, questions) =>
      questions()
        .filter((question) => keys.has(questionKey(question)))
        .reduce(answer, holder),
  )
}

/** Adds a row to `tracks` for each question on what a track continues, if the project still raises it. */
function withRows(
  project: Project,
  asked: readonly Question[],
  answer: (question: Question) => Partial<Continuation>,
): Project {
  const answered = new Map(
    asked.filter(({ about }) => about === 'connection').map((question) => [nameOf(question), question]),
  )
  if (answered.size === 0) return project
  const rows = layoutOf(project).doubtful.flatMap((connection): Continuation[] => {
    const name = nameOf(connectionQuestion(connection))
    const [question, { continues, ...row }] = [answered.get(name), connection.proposal]
    answered.delete(name)
    return question && !connection.needsStationName ? [{ ...row, ...answer(question) }] : []
  })
  return rows.length > 0 ? { ...project, tracks: [...(project.tracks ?? []), ...rows] } : project
}

/** Settles each question by saying why its typed figure is right. A blank reason opens them again. */
export function giveReason(project: Project, questions: readonly Question[], reason: string): Project {
  const explained = answering(project, questions, (holder, question) =>
    withReason(holder, keyOfReason(question), reason),
  )
  // For a track, the reason says why it continues no other.
  return saysNothing(reason)
    ? explained
    : withRows(explained, questions, () => ({ reasons: { continues: reason.trim() } }))
}

/** Settles each question that has an implied figure by taking that figure. */
export function takeImplied(project: Project, questions: readonly Question[]): Project {
  const taking = (holder: Holder, question: Question): Holder => {
    const { subjectKind, field, implied } = question
    if (implied === undefined) return holder
    const taken = subjectKind === 'circuit' ? withImplied(holder as Circuit, question) : { ...holder, [field]: implied }
    return withReason(taken, keyOfReason(question), '')
  }
  const crossings = new Set<string>()
  const taken = answering(project, questions, (holder, question) => {
    if (question.about === 'signals') crossings.add(nameOf(question))
    return taking(holder, question)
  })
  // A length that is taken in the same step changes the way from a crossing to its signal.
  const remeasured = mapHolders(
    taken,
    () => crossings.size > 0,
    (holder, at, raised) =>
      (crossings.has(nameOf(at)) ? raised() : []).filter(({ about }) => about === 'signals').reduce(taking, holder),
  )
  return withRows(remeasured, questions, ({ implied }) => ({ continues: String(implied) }))
}

export interface OpenQuestion extends Question {
  /** A verdict is incomplete until it is settled. */
  decisive: boolean
}

/** The open questions that some checks raise, each once: first how tracks connect, which others may turn on, then the decisive ones. */
export function openQuestions(checks: readonly { status: string; questions?: Question[] }[]): OpenQuestion[] {
  const found = new Map<string, OpenQuestion>()
  for (const { status, questions } of checks) {
    if (!questions) continue
    for (const question of questions.filter(isOpen)) {
      const key = questionKey(question)
      found.set(key, { ...question, decisive: status === 'incomplete' || found.get(key)?.decisive === true })
    }
  }
  const rank = ({ about, decisive }: OpenQuestion): number => Number(about === 'connection') + Number(decisive)
  return [...found.values()].sort((a, b) => rank(b) - rank(a))
}

export interface ReasonGiven extends Pick<Question, 'subjectKind' | 'subject' | 'holder' | 'field'> {
  reason: string
  /** What it answers. Absent in a file edited by hand, when the figures no longer raise a question. */
  question?: Question
}

/** Every reason that the project holds: its own, then those of its sets and of each list. */
export function reasonsGiven(project: Project): ReasonGiven[] {
  const given: ReasonGiven[] = []
  mapHolders(project, hasReasons, (holder, at, questions) => {
    const raised = questions()
    for (const key of Object.keys(holder.reasons ?? {})) {
      const [reason, question] = [reasonFor(holder, key), raised.find((each) => keyOfReason(each) === key)]
      if (reason) given.push({ ...at, field: question?.field ?? key, reason, question })
    }
    return holder
  })
  return given
}

/** All that a reason was given for. Names are left out, so that renaming a circuit or a signal keeps it. */
function figures(questions: Question[], key: string): string {
  const bearing = ({ about, typed, implied, terms = {} }: Question): unknown[] => [
    about,
    typed,
    implied,
    ...Object.values(terms).filter((term) => typeof term === 'number'),
  ]
  return JSON.stringify(questions.filter((question) => keyOfReason(question) === key).flatMap(bearing))
}

/** The figures that each reason was given for. With them, a copy of the project can be edited elsewhere. */
export function figuresAnswered(project: Project): Record<string, string> {
  const answered: Record<string, string> = {}
  mapHolders(project, hasReasons, (holder, at, questions) => {
    for (const field of Object.keys(holder.reasons ?? {})) {
      answered[`${nameOf(at)} ${field}`] = figures(questions(), field)
    }
    return holder
  })
  return answered
}

/** A project that comes back from elsewhere, without the reasons whose figures are no longer those `answered`. */
export function withReasonsStillAnswering(project: Project, answered: Record<string, string>): Project {
  // The exports of earlier releases hold the figures without their terms.
  const isAnswered = (name: string, questions: Question[], key: string): boolean =>
    [questions, questions.map(({ terms, ...bare }) => bare)].some((each) => answered[name] === figures(each, key))
  return mapHolders(project, hasReasons, (holder, at, questions) =>
    Object.keys(holder.reasons ?? {})
      .filter((field) => !isAnswered(`${nameOf(at)} ${field}`, questions(), field))
      .reduce((cleared, field) => withReason(cleared, field, ''), holder),
  )
}

/** Editing either figure clears the reason that was given for their difference. One given in this edit stays. */
export function withoutOutdatedReasons(before: Project, after: Project): Project {
  const earlier = new Map<unknown, { holder: Holder; questions: () => Question[] }>()
  mapHolders(before, hasReasons, (holder, at, questions) => {
    // An edit that renames a part, or copies it, keeps its `reasons` the same object.
    for (const key of [nameOf(at), holder.reasons]) earlier.set(key, { holder, questions })
    return holder
  })
  if (earlier.size === 0) return after
  return mapHolders(after, hasReasons, (holder, at, questions) => {
    const named = earlier.get(nameOf(at))
    const old = named?.holder.reasons === holder.reasons ? named : (earlier.get(holder.reasons) ?? named)
    if (!old) return holder
    const [was, is] = [old.questions(), questions()]
    return Object.keys(holder.reasons ?? {})
      .filter(
        (field) =>
          reasonFor(old.holder, field) === reasonFor(holder, field) && figures(was, field) !== figures(is, field),
      )
      .reduce((cleared, field) => withReason(cleared, field, ''), holder)
  })
}

/** A typed length that equals its kilometres is no override: without it, the length follows them when they move. */
export function withoutRedundantLength(circuit: Circuit): Circuit {
  const { lengthM, ...rest } = circuit
  const extent = lengthM === undefined ? null : extentOf(circuit)
  return extent && extent.highMm - extent.lowMm === toMm(lengthM ?? NaN) ? withReason(rest, 'lengthM', '') : circuit
}

/** An older file may hold a length that equals its kilometres. It goes as soon as an edit moves them. */
function withLengthsFollowing(before: Project, after: Project): Project {
  if (before.circuits === after.circuits) return after
  let byId: Map<string, Circuit> | undefined
  const circuits = mapKeeping(after.circuits, (circuit, index) => {
    const inPlace = before.circuits[index]
    if (circuit === inPlace || circuit.lengthM === undefined) return circuit
    const old =
      inPlace?.id === circuit.id
        ? inPlace
        : (byId ??= new Map(before.circuits.map((each) => [each.id, each]))).get(circuit.id)
    if (!old || old.lengthM !== circuit.lengthM || (old.from === circuit.from && old.to === circuit.to)) return circuit
    if (withoutRedundantLength(old) === old || !extentOf(circuit)) return circuit
    const { lengthM, ...following } = circuit
    return following
  })
  return circuits === after.circuits ? after : { ...after, circuits }
}

/** What an edit leaves once lengths have followed their kilometres, places have stayed put, and outdated reasons are gone. */
export function afterEdit(before: Project, after: Project): Project {
  const placed = withLeadsFollowing(before, keepingPlaces(before, withLengthsFollowing(before, after)))
  return withoutOutdatedReasons(before, withVisitsFollowing(before, withCabinetNameFollowing(before, placed)))
}
