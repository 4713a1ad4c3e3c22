// What a spreadsheet shows by its formatting travels inside the text, as Unicode shows it: a raised 1 is `¹`, and each
// character that is struck out is followed by a stroke. So it survives a worker, the clipboard and a saved project.

export interface Run {
  text: string
  struck?: boolean
  /** Set above or below the line. */
  shift?: 'raised' | 'lowered'
}

const STROKE = '\u0336'
const STRUCK_CHARACTER = /.\u0336/gsu
const RAISED_SIGNS = '⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ'
const RAISED = new Map([...`${RAISED_SIGNS}⁽⁾`].map((sign) => [sign.normalize('NFKC'), sign]))
const ANY_MARK = new RegExp(`[${STROKE}${RAISED_SIGNS}⁽]`)
const CALL = `(?:⁽[${RAISED_SIGNS}*]{1,2}⁾|[${RAISED_SIGNS}]⁾?)`
/** Two bare digits may be decimals, and 10³ is a power, so neither is taken for a footnote. Nor is the ² of mm². */
const FOOTNOTE = new RegExp(
  `(?<![${RAISED_SIGNS}⁽]|[·×x*] ?10|^10(?=[²³⁴])|(?:^|[^a-z])[cm]m(?=²))${CALL}(?:, ?${CALL})*(?![\\d${RAISED_SIGNS}])`,
  'g',
)
const DITTO =
  /^(?:-? ?(?:["“”„″〃»]{1,2}|['’‘´`]{2}|,,) ?-?|["“”] +["“”]|idem(?: c\.? ?s)?\.?|id\.|c\. ?s\.?|(?:idem )?come sopra|ditto|(?:same )?as above)$/i

/** These stand in pasted text for the cells that a merged one covers. */
export const MERGED = { left: '\u2b9c', above: '\u2b9d' } as const

export function struckOut(text: string): string {
  return text.replace(/[^\s\u0336](?!\u0336)/gu, `$&${STROKE}`)
}

function shifted({ text, shift }: Run, before: string): string {
  // The index of `A₁` is part of the name, and the metres of a kilometric point are often raised.
  if (!shift || (shift === 'lowered' && !/\d ?$/.test(before)) || /^ ?\+ ?\d{3}/.test(text)) return text
  const isCall = /^\W*[a-z]?\W*$/.test(text)
  return text.replace(isCall ? /[a-z()]/g : /[\d()]/g, (character) => RAISED.get(character) ?? character)
}

export function markedText(runs: readonly Run[]): string {
  return runs.reduce((text, run) => text + (run.struck ? struckOut(run.text) : shifted(run, text)), '')
}

export function hasMarks(text: string): boolean {
  return ANY_MARK.test(text)
}

export function hasStruck(text: string): boolean {
  return text.includes(STROKE)
}

export function withoutStruck(text: string): string {
  return hasStruck(text) ? text.replace(STRUCK_CHARACTER, '') : text
}

export function isAllStruck(text: string): boolean {
  return hasStruck(text) && withoutStruck(text).trim() === ''
}

export function withoutFootnotes(text: string): string {
  return text.replace(FOOTNOTE, '')
}

/** What still stands in a cell, for a person who reads it. One that is all struck out stays so, to be refused. */
export function standing(text: string): string {
  if (!hasMarks(text) || isAllStruck(text)) return text
  return withoutFootnotes(withoutStruck(text)).trim() || text
}

/** The words as they were before they were struck out. */
export function unstruck(text: string): string {
  return text.replaceAll(STROKE, '')
}

/** Whether it says “the same as above”. */
export function isDitto(text: string): boolean {
  return text.length < 20 && DITTO.test(text.trim())
}
