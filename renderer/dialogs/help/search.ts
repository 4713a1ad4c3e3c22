import { glossary } from '../../../app/messages/catalogue/window/glossary'
import type { MessageKey, Translator } from '../../../app/messages/translator'
import { TERMS } from '../../../calc/rules/track-circuits/requirements'

export function glossaryEntries(say: Translator): { term: string; meaning?: string }[] {
  return Object.keys(glossary)
    .filter((key) => !key.endsWith('.meaning'))
    .map((key) => ({ term: say.t(key as MessageKey), meaning: say.lookUp(`${key}.meaning`, TERMS) }))
    .sort((a, b) => a.term.localeCompare(b.term, say.language))
}

/** Without case, accents and dots: `C.d.b.` is `cdb`. */
const plain = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\p{M}.]/gu, '')
    .toLowerCase()
const wordsIn = (text: string): string[] => plain(text).match(/[\p{L}\d]+/gu) ?? []
/** Singular and plural differ in their last letters. */
const stem = (word: string): string => (word.length > 4 ? word.replace(/[aeios]{1,2}$/, '') : word)

/** Whether a text has each word of a query. An abbreviation in the glossary and its full term find each other. */
export function searchFor(query: string): (text: string) => boolean {
  const synonyms = Object.values(glossary)
    .flatMap((entry) => [entry.it, entry.en])
    .flatMap((term) => {
      const [, full, short] = /^([^(]+)\(([^)]*\.[^)]*|[A-Z]+)\)$/.exec(term) ?? []
      return full && short ? [{ full: wordsIn(full), short: plain(short) }] : []
    })
  const has = (words: string[], wanted: string): boolean =>
    words.some((word) => (wanted.length > 2 ? word.includes(stem(wanted)) : word === wanted))
  // Any other word of one or two letters is a preposition, or has only been begun.
  const wanted = wordsIn(query).filter(
    (word) => word.length > 2 || /\d/.test(word) || synonyms.some(({ short }) => short === word),
  )
  return (text) => {
    const own = wordsIn(text)
    const meant = synonyms.filter(({ full, short }) => own.includes(short) || full.every((word) => has(own, word)))
    const words = [...own, ...meant.flatMap(({ full, short }) => [...full, short])]
    return wanted.every((word) => has(words, word))
  }
}
