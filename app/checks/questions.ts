import type { Question } from '../../calc/questions/question'
import type { Translator } from '../messages/translator'
import { choiceLabel, fieldLabel } from '../project/fields/label'
import { NOTHING } from './figures'

export interface QuestionWords {
  /** What kind of question it is, in a few words. */
  title: string
  /** The name of the field. */
  field: string
  /** These two with their unit. */
  typed: string
  /** The implied figure, or the plausible range. */
  implied: string
  /** What looks wrong, in a sentence that gives both. */
  text: string
  /** The implied answer, as a button says it, where a figure alone would not do. */
  answer: string | undefined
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
    if (unit === '°') return `${say.number(figure)}°`
    // The size of an impedance, or a ratio, is computed and has no end of digits.
    return say.quantity(range && figure !== Number(figure.toFixed(3)) ? Number(figure.toPrecision(4)) : figure, unit)
  }
  const plausible =
    range &&
    (range.max === undefined
      ? say.t('question.atLeast', { min: print(range.min) })
      : say.t('question.between', { min: range.min, max: print(range.max) }))
  const figures = {
    field: questionField(say, question.field),
    typed: print(question.typed),
    implied: plausible ?? print(question.implied),
  }
  const terms = { ...question.terms, ...figures }
  const variant = question.terms?.place === '' ? 'unnamed' : question.field
  const special =
    (leftOut && say.lookUp(`question.${about}.leftOut`, terms)) || say.lookUp(`question.${about}.${variant}`, terms)
  // A term that only some questions of a kind have brings a sentence of its own.
  const further = Object.entries(question.terms ?? {}).flatMap(([name, term]) =>
    term === '' ? [] : (say.lookUp(`question.${about}.${name}`, terms) ?? []),
  )
  return {
    ...figures,
    title: say.lookUp(`question.title.${about}`) ?? figures.field,
    text: [special ?? say.t(`question.${about}`, terms), ...further].join(' '),
    answer: say.lookUp(`question.take.${about}`, terms),
  }
}
