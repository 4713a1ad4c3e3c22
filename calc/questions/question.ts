import { addTo } from '../layout/sorted'
import { saysNothing } from '../project/names'
import type { Reasons } from '../project/reasons'

/** What in the project implies another figure than the typed one. */
export type Implier =
  | 'kilometres'
  | 'substations'
  | 'substationBond'
  | 'substationPlace'
  | 'neighbourBond'
  | 'neighbourDistance'
  | 'signals'
  | 'mainSignal'
  | 'signalWithoutRole'
  | 'stationSignals'
  | 'signalsBothWays'
  | 'feedBehindTrain'
  | 'codedNeighbours'
  | 'electrifiedNeighbours'
  | 'runningLine'
  | 'cableRun'
  | 'singleTrackFields'
  | 'projectCatenary'
  | 'stationFields'
  | 'tapsFound'
  | 'connection'

/** What the layout leaves open. It is mended by an edit, or given a reason. */
export type Lack = 'gap' | 'signalTrack' | 'firstCircuit' | 'releaseShort' | 'releaseTwice'

/** A figure that looks wrong. The designer settles it by changing the figure, or by saying why it is right. */
export interface Question {
  subjectKind: 'circuit' | 'crossing' | 'overlay' | 'signal' | 'track' | 'equipment' | 'project'
  /** Its id, the name of a track, or the key of a set. */
  subject: string
  /** What tells it from another subject of the same name: a crossing's group, or a track's station. */
  holder?: string
  /** The path of the field. */
  field: string
  /** The key of its reason, where that is not `field`: a second question on a field needs a reason of its own. */
  reasonKey?: string
  /** What disagrees with the figure; or that it is outside its plausible `range`, or a threshold of `zero`. */
  about: Implier | Lack | 'range' | 'zero' | 'angle'
  /** The figure in force. Of an impedance, its size; of the drop-away voltage, its ratio to the pick-up. */
  typed: number | string | boolean
  /** Nothing is typed, and `typed` is what Binario takes in its place. */
  leftOut?: true
  implied?: number | string | boolean
  /** The two differ only by rounding, which counts only if a limit lies between them. */
  rounding?: true
  /** What else might be implied, with `implied` first. */
  choices?: string[]
  range?: { min: number; max?: number }
  unit: string
  /** The names and figures of what it is held against. A reason lapses when one of the figures changes. */
  terms?: Record<string, string | number>
  /** Present once it is settled. */
  reason?: string
}

export const isOpen = ({ reason }: Question): boolean => reason === undefined

/** A blank is no reason, and nor is `?` or `da verificare`. */
export function reasonFor({ reasons }: { reasons?: Reasons }, key: string): string | undefined {
  const reason = reasons && Object.hasOwn(reasons, key) ? reasons[key]?.trim() : undefined
  return reason && !saysNothing(reason) ? reason : undefined
}

/** The questions on one part of a project, each with the reason that the part holds for it. */
export function withReasonsOf(holder: { reasons?: Reasons }, questions: readonly Question[]): Question[] {
  return questions.map(({ reason: _, ...question }, index) => {
    const isSecond = questions.findIndex(({ field }) => field === question.field) < index
    const reasonKey = isSecond ? `${question.field}:${question.about}` : undefined
    const reason = reasonFor(holder, reasonKey ?? question.field)
    return { ...question, ...(reasonKey && { reasonKey }), ...(reason && { reason }) }
  })
}

/** Two questions with one key are one question. */
export function questionKey({ subjectKind, subject, holder, field, about, typed, implied }: Question): string {
  return JSON.stringify([subjectKind, subject, field, about, typed, implied, holder])
}

/** Questions of one kind, and no others, may be answered together. What a track continues is asked for each track. */
export function byKind<T extends Question>(questions: readonly T[]): T[][] {
  const kindOf = ({ subjectKind, subject, holder, field, about }: Question): string =>
    JSON.stringify([subjectKind, field.split('.').at(-1), about, about === 'connection' && [subject, holder]])
  const kinds = new Map<string, T[]>()
  for (const question of questions) addTo(kinds, kindOf(question), question)
  return [...kinds.values()]
}
