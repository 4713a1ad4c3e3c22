import type { Circuit } from '../project/circuit'
import { isRounding } from '../project/distance'
import { reasonFor, type Question } from './question'

export type Figures = Pick<Question, 'typed' | 'implied' | 'unit' | 'rounding' | 'terms'>

/** A question on a field of a circuit, with the reason that the circuit holds for that field. */
export function asked(circuit: Circuit, field: keyof Circuit, about: Question['about'], figures: Figures): Question {
  const question: Question = { subjectKind: 'circuit', subject: circuit.id, field, about, ...figures }
  if (circuit[field] === undefined) question.leftOut = true
  const reason = reasonFor(circuit, field)
  if (reason !== undefined) question.reason = reason
  return question
}

/** Null where the two distances are the same, or one is unknown. */
export function metres(typedMm: number, impliedMm: number): Figures | null {
  if (typedMm === impliedMm || !Number.isFinite(typedMm + impliedMm)) return null
  const figures = { typed: typedMm / 1000, implied: impliedMm / 1000, unit: 'm' }
  return isRounding(typedMm, impliedMm) ? { ...figures, rounding: true } : figures
}
