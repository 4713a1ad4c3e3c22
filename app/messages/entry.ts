export const LANGUAGES = ['it', 'en'] as const
export type Language = (typeof LANGUAGES)[number]

/**
 * Messages by key, both languages side by side. The syntax is vue-i18n's: `{name}` is a term, `one | many` a plural
 * chosen by the term `count`, and a literal bar, at sign or brace is written `{'|'}`.
 */
export type Catalogue = Record<string, Record<Language, string>>

/** Italian for an Italian locale tag, such as `it-CH` or `it_IT.UTF-8`, and English for any other. */
export function languageOf(locale: string): Language {
  return /^it(?![a-z])/i.test(locale) ? 'it' : 'en'
}
