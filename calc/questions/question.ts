import type { Reasons } from '../project/reasons'

/** What in the project implies another figure than the typed one. */
export type Implier =
  | 'kilometres'
  | 'substations'
  | 'substationBond'
  | 'substationPlace'
  | 'signals'
  | 'mainSignal'
  | 'signalWithoutRole'
  | 'singleTrackFields'
  | 'projectCatenary'
  | 'stationFields'
  | 'tapsFound'

/** A figure that looks wrong. The designer settles it by changing the figure, or by saying why it is right. */
export interface Question {
  subjectKind: 'circuit' | 'crossing' | 'overlay' | 'equipment' | 'project'
  /** Its id, or the key of a set. */
  subject: string
  /** The path of the field, and the key of its reason. */
  field: string
  /** What disagrees with the figure; or that it is outside its plausible `range`, or a threshold of `zero`. */
  about: Implier | 'range' | 'zero' | 'angle'
  /** The figure in force. Of an impedance, its size; of the drop-away voltage, its ratio to the pick-up. */
  typed: number | string | boolean
  /** Nothing is typed, and `typed` is what Binario takes in its place. */
  leftOut?: true
  implied?: number | string | boolean
  range?: { min: number; max?: number }
  unit: string
  /** Present once it is settled. */
  reason?: string
}

export const isOpen = ({ reason }: Question): boolean => reason === undefined

/** A blank reason is none. */
export function reasonFor({ reasons }: { reasons?: Reasons }, field: string): string | undefined {
  return (reasons && Object.hasOwn(reasons, field) && reasons[field]?.trim()) || undefined
}

/** Two questions with one key are one question. */
export function questionKey({ subjectKind, subject, field, about, typed, implied }: Question): string {
  return JSON.stringify([subjectKind, subject, field, about, typed, implied])
}
