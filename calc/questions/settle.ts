import { withVisitsFollowing } from '../field-work/following'
import { tapsInQuestion } from '../field-work/measurements'
import { keepingPlaces } from '../ground/places'
import { withCabinetNameFollowing } from '../power/feeder/renaming'
import type { Circuit } from '../project/circuit'
import { extentOf, toMm } from '../project/distance'
import type { EquipmentSet } from '../project/equipment'
import type { Project } from '../project/project'
import type { Reasons } from '../project/reasons'
import type { Crossing } from '../project/single-track'
import { circuitDisagreements, nextSignalQuestion, withImplied } from './disagreements'
import { isOpen, questionKey, reasonFor, type Question } from './question'
import {
  implausibleAtCrossing,
  implausibleInCircuit,
  implausibleInOverlay,
  implausibleInProject,
  implausibleInSet,
} from './ranges'

/** A part of a project that can hold reasons. */
interface Holder {
  reasons?: Reasons
}

/** `questions` finds all that the part raises, settled or not. */
type Visit = (holder: Holder, at: Pick<Question, 'subjectKind' | 'subject'>, questions: () => Question[]) => Holder

function mapKeeping<T>(items: T[], change: (item: T, index: number) => T): T[] {
  const changed = items.map(change)
  return changed.some((item, index) => item !== items[index]) ? changed : items
}

/** Passes each holder that is `wanted` through `visit`. Whatever comes back unchanged stays the same object. */
function mapHolders(project: Project, wanted: (holder: Holder, subject: string) => boolean, visit: Visit): Project {
  const through = <T extends Holder>(
    holder: T,
    subjectKind: Question['subjectKind'],
    subject: string,
    questions: (holder: T) => Question[],
  ): T => (wanted(holder, subject) ? (visit(holder, { subjectKind, subject }, () => questions(holder)) as T) : holder)
  const ofCircuit = (circuit: Circuit): Question[] => [
    ...circuitDisagreements(project, circuit),
    ...implausibleInCircuit(circuit),
    ...tapsInQuestion(project, circuit),
  ]

  let result = through(project, 'project', 'project', implausibleInProject)
  const sets = Object.entries(project.equipment ?? {})
  const newSets = mapKeeping(sets, (entry): [string, EquipmentSet] => {
    const set = through(entry[1], 'equipment', entry[0], (each) => implausibleInSet(entry[0], each))
    return set === entry[1] ? entry : [entry[0], set]
  })
  if (newSets !== sets) result = { ...result, equipment: Object.fromEntries(newSets) }
  const circuits = mapKeeping(project.circuits, (circuit) => through(circuit, 'circuit', circuit.id, ofCircuit))
  if (circuits !== project.circuits) result = { ...result, circuits }
  const laid = project.overlays ?? []
  const overlays = mapKeeping(laid, (overlay) => through(overlay, 'overlay', overlay.id, implausibleInOverlay))
  if (overlays !== laid) result = { ...result, overlays }
  const groups = project.crossingGroups ?? []
  const crossingGroups = mapKeeping(groups, (group) => {
    const ofCrossing = (each: Crossing): Question[] =>
      [nextSignalQuestion(project, each) ?? [], implausibleAtCrossing(group, each)].flat()
    const crossings = mapKeeping(group.crossings, (crossing) => through(crossing, 'crossing', crossing.id, ofCrossing))
    return crossings === group.crossings ? group : { ...group, crossings }
  })
  return crossingGroups === groups ? result : { ...result, crossingGroups }
}

const hasReasons = ({ reasons }: Holder): boolean => reasons !== undefined

/** A blank reason removes the one that was there. */
function withReason<T extends Holder>(holder: T, field: string, reason: string): T {
  const { reasons: { [field]: old, ...others } = {}, ...rest } = holder
  const reasons = reason.trim() === '' ? others : { ...others, [field]: reason.trim() }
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

/** Settles each question by saying why its typed figure is right. A blank reason opens them again. */
export function giveReason(project: Project, questions: readonly Question[], reason: string): Project {
  return answering(project, questions, (holder, { field }) => withReason(holder, field, reason))
}

/** Settles each question that has an implied figure by taking that figure. */
export function takeImplied(project: Project, questions: readonly Question[]): Project {
  const taking = (holder: Holder, question: Question): Holder => {
    const { subjectKind, field, implied } = question
    if (implied === undefined) return holder
    const taken = subjectKind === 'circuit' ? withImplied(holder as Circuit, question) : { ...holder, [field]: implied }
    return withReason(taken, field, '')
  }
  const crossings = new Set<string>()
  const taken = answering(project, questions, (holder, question) => {
    if (question.about === 'signals') crossings.add(question.subject)
    return taking(holder, question)
  })
  // A length that is taken in the same step changes the way from a crossing to its signal.
  return mapHolders(
    taken,
    (_, subject) => crossings.has(subject),
    (holder, _, raised) =>
      raised()
        .filter(({ about }) => about === 'signals')
        .reduce(taking, holder),
  )
}

export interface OpenQuestion extends Question {
  /** A verdict is incomplete until it is settled. */
  decisive: boolean
}

/** The open questions that some checks raise, each once, the decisive ones first. */
export function openQuestions(checks: readonly { status: string; questions?: Question[] }[]): OpenQuestion[] {
  const found = new Map<string, OpenQuestion>()
  for (const { status, questions } of checks) {
    if (!questions) continue
    for (const question of questions.filter(isOpen)) {
      const key = questionKey(question)
      found.set(key, { ...question, decisive: status === 'incomplete' || found.get(key)?.decisive === true })
    }
  }
  return [...found.values()].sort((a, b) => Number(b.decisive) - Number(a.decisive))
}

export interface ReasonGiven extends Pick<Question, 'subjectKind' | 'subject' | 'field'> {
  reason: string
  /** What it answers. Absent in a file edited by hand, when the figures no longer raise a question. */
  question?: Question
}

/** Every reason that the project holds: its own, then those of its sets, circuits, overlays and crossings. */
export function reasonsGiven(project: Project): ReasonGiven[] {
  const given: ReasonGiven[] = []
  mapHolders(project, hasReasons, (holder, at, questions) => {
    const raised = questions()
    for (const field of Object.keys(holder.reasons ?? {})) {
      const reason = reasonFor(holder, field)
      if (reason) given.push({ ...at, field, reason, question: raised.find((question) => question.field === field) })
    }
    return holder
  })
  return given
}

const figures = (questions: Question[], field: string): string =>
  JSON.stringify(questions.flatMap((each) => (each.field === field ? [each.about, each.typed, each.implied] : [])))

/** The figures that each reason was given for. With them, a copy of the project can be edited elsewhere. */
export function figuresAnswered(project: Project): Record<string, string> {
  const answered: Record<string, string> = {}
  mapHolders(project, hasReasons, (holder, { subjectKind, subject }, questions) => {
    for (const field of Object.keys(holder.reasons ?? {})) {
      answered[`${subjectKind} ${subject} ${field}`] = figures(questions(), field)
    }
    return holder
  })
  return answered
}

/** A project that comes back from elsewhere, without the reasons whose figures are no longer those `answered`. */
export function withReasonsStillAnswering(project: Project, answered: Record<string, string>): Project {
  return mapHolders(project, hasReasons, (holder, { subjectKind, subject }, questions) =>
    Object.keys(holder.reasons ?? {})
      .filter((field) => answered[`${subjectKind} ${subject} ${field}`] !== figures(questions(), field))
      .reduce((cleared, field) => withReason(cleared, field, ''), holder),
  )
}

/** Editing either figure clears the reason that was given for their difference. One given in this edit stays. */
export function withoutOutdatedReasons(before: Project, after: Project): Project {
  const earlier = new Map<unknown, { holder: Holder; questions: () => Question[] }>()
  mapHolders(before, hasReasons, (holder, { subjectKind, subject }, questions) => {
    // An edit that renames a part, or copies it, keeps its `reasons` the same object.
    for (const key of [`${subjectKind} ${subject}`, holder.reasons]) earlier.set(key, { holder, questions })
    return holder
  })
  if (earlier.size === 0) return after
  return mapHolders(after, hasReasons, (holder, { subjectKind, subject }, questions) => {
    const named = earlier.get(`${subjectKind} ${subject}`)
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
  const placed = keepingPlaces(before, withLengthsFollowing(before, after))
  return withoutOutdatedReasons(before, withVisitsFollowing(before, withCabinetNameFollowing(before, placed)))
}
