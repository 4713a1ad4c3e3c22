import type { Question } from '../../calc/questions/question'
import type { Translator } from '../messages/translator'
import { choiceLabel, fieldLabel } from '../project/fields/label'
import { NOTHING } from './figures'

export interface QuestionWords {
  /** The name of the field. */
  field: string
  /** These two with their unit. */
  typed: string
  /** The implied figure, or the plausible range. */
  implied: string
  /** What looks wrong, in a sentence that gives both. */
  text: string
}

/** Such as `Bond impedance by type (CI.300)`, or `Length of branch 3`. */
export function questionField(say: Translator, field: string): string {
  const [, branch, own] = /^branches\.(.*)\.(\w+)$/s.exec(field) ?? []
  if (own) return say.t('question.ofBranch', { field: fieldLabel(say, own), branch: branch ?? '' })
  const [, list, type] = /^(bondOhmByType)\.(.+)$/.exec(field) ?? []
  return list ? `${fieldLabel(say, list)} (${type})` : fieldLabel(say, field)
}

export function questionWords(say: Translator, question: Question): QuestionWords {
  const { about, range, unit, leftOut } = question
  const print = (figure: Question['implied']): string => {
    if (figure === undefined) return NOTHING
    if (typeof figure !== 'number') return choiceLabel(say, typeof figure === 'string' ? figure : figure ? 'yes' : 'no')
    // The size of an impedance, or a ratio, is computed and has no end of digits.
    return say.quantity(range && figure !== Number(figure.toFixed(3)) ? Number(figure.toPrecision(4)) : figure, unit)
  }
  const plausible =
    range &&
    (range.max === undefined
      ? say.t('question.atLeast', { min: print(range.min) })
      : say.t('question.between', { min: range.min, max: print(range.max) }))
  const terms = {
    field: questionField(say, question.field),
    typed: print(question.typed),
    implied: plausible ?? print(question.implied),
  }
  const special = say.lookUp(`question.${about}.${leftOut ? 'leftOut' : question.field}`, terms)
  return { ...terms, text: special ?? say.t(`question.${about}`, terms) }
}
