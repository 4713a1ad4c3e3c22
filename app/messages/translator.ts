import { createCoreContext, translate } from '@intlify/core'
import type { KmPoint } from '../../calc/project/distance'
import type { Impedance } from '../../calc/project/equipment'
import { CATALOGUE, type MessageKey } from './catalogue'
import type { Language } from './entry'
import { printImpedance, printNumber, withDecimalMark } from './numbers'

export type { Language, MessageKey }

/** The values of a message's `{terms}`. A number is printed in the language's form; text is never interpreted. */
export type Terms = Record<string, string | number>

/** Words and numbers in one language, for the window, the report and the command line alike. */
export interface Translator {
  language: Language
  t(key: MessageKey, terms?: Terms): string
  /** For a key built at run time, such as a rule's. Undefined when there is no such message. */
  lookUp(key: string, terms?: Terms): string | undefined
  number(value: number, decimals?: number): string
  /** A number and its unit, on one line. */
  quantity(value: number, unit: string, decimals?: number): string
  /** A fraction as a signed percentage: 0.125 is `+12,5 %`. */
  percent(fraction: number): string
  impedance(z: Impedance, decimals?: number): string
  km(point: KmPoint): string
}

const SYNTAX = /[{}|@\\]/
const NO_BREAK_SPACE = '\u00a0'

function createTranslator(language: Language): Translator {
  const messageOf = (key: string): string | undefined =>
    Object.hasOwn(CATALOGUE, key) ? CATALOGUE[key as MessageKey][language] : undefined
  const context = createCoreContext({
    locale: language,
    messages: { [language]: {} },
    messageResolver: (_, key) => messageOf(key) ?? null,
  })
  const number = (value: number, decimals?: number): string => printNumber(language, value, decimals)
  // A report asks for the same plain words thousands of times.
  const plain = new Map<string, string>()
  const t = (key: string, terms?: Terms): string => {
    const message = messageOf(key)
    // Compiling words that have no syntax in them would only slow the window's launch.
    if (message && !SYNTAX.test(message)) return message
    if (!terms) {
      if (!plain.has(key)) plain.set(key, t(key, {}))
      return plain.get(key) ?? key
    }
    const named: Record<string, string> = {}
    for (const [name, term] of Object.entries(terms)) named[name] = typeof term === 'number' ? number(term) : term
    const plural = typeof terms.count === 'number' ? { plural: terms.count } : {}
    const stopped = Object.values(named).filter((term) => String(term).endsWith('.'))
    const text = String(translate(context, key, named, plural))
    // A term that ends in a full stop, as `C.d.b.` does, also ends its sentence.
    return stopped.reduce((mended, term) => mended.replaceAll(`${term}.`, () => term), text)
  }
  const quantity = (value: number, unit: string, decimals?: number): string =>
    unit === '' ? number(value, decimals) : `${number(value, decimals)}${NO_BREAK_SPACE}${unit}`
  return {
    language,
    t,
    lookUp: (key, terms) => (messageOf(key) === undefined ? undefined : t(key, terms)),
    number,
    quantity,
    percent: (fraction) => `${fraction > 0 ? '+' : ''}${quantity(fraction * 100, '%', 1)}`,
    impedance: (z, decimals) => printImpedance(language, z, decimals),
    km: (point) => withDecimalMark(language, point),
  }
}

const translators: Partial<Record<Language, Translator>> = {}

export function translator(language: Language): Translator {
  return (translators[language] ??= createTranslator(language))
}
