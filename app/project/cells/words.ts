import { CATALOGUE } from '../../messages/catalogue'
import type { Catalogue } from '../../messages/entry'

/** Text on one line, without the spaces around it or the invisible characters that copying leaves behind. */
export function tidy(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim()
  return text
    .replace(/[\u200b\u200e\u200f\u2060\ufeff\u00ad]/g, '')
    .replace(/\p{Cc}+/gu, ' ')
    .trim()
}

/** A word without its case, accents, dots and spaces: `C.I. 300` is `ci300`. A gap between digits stays a gap. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[\s._'’`´/-]+/g, (gap, at: number, all: string) =>
      /\d/.test(all[at - 1] ?? '') && /\d/.test(all[at + gap.length] ?? '') ? ' ' : '',
    )
}

/** What a column is known by from one file to the next. */
export const titleKey = ({ title = '' }: { title?: string }): string => fold(title)

/** A message in every language: a file need not be in the language of whoever opens it. */
export function wordsFor(key: string): string[] {
  return Object.values((CATALOGUE as Catalogue)[key] ?? {})
}
