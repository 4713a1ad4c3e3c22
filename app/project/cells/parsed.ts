import type { Language } from '../../messages/entry'
import type { MessageKey, Terms } from '../../messages/translator'
import type { Problem } from '../problems/problem'

export const DECIMAL_MARKS = ['comma', 'point'] as const
export type DecimalMark = (typeof DECIMAL_MARKS)[number]
export type DateOrder = 'dayFirst' | 'monthFirst'

/** What is known about a cell besides its text. With none of it, text that reads two ways is a problem. */
export interface CellContext {
  /** The language of the window that it was typed in. */
  language?: Language
  /** As the user gave it, or as the numbers around the cell show it. It outranks the language. */
  decimal?: DecimalMark
  dateOrder?: DateOrder
  /** The unit in the column's header. One in the cell outranks it. */
  unit?: string
  /** It was written in another program, so `=200+150` is not worked out as it is when typed in the window. */
  foreign?: boolean
}

export function isTypedArithmetic(text: string, { language, foreign }: CellContext): boolean {
  return text[0] === '=' && language !== undefined && !foreign
}

/** A value, or why there is none. The problem has no place: the caller knows where the text came from. */
export type Parsed<T> = { value: T; problem?: undefined } | { value?: undefined; problem: Problem }

export function refusal(cause: MessageKey, terms?: Terms): { problem: Problem } {
  return { problem: terms ? { cause, terms } : { cause } }
}

export function decimalMarkOf(language: Language): DecimalMark {
  return language === 'it' ? 'comma' : 'point'
}
