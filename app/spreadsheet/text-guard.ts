// A CSV file has no types: a spreadsheet that opens one makes 7 of `007`, a date of `1-2` and a formula of `=A1`.

const FORMULA = /^'*[=+\-@]/
const MONTHS = 'gen|jan|feb|mar|apr|mag|may|giu|jun|lug|jul|ago|aug|set|sep|ott|oct|nov|dic|dec'
const NUMBER_OR_DATE = new RegExp(`^(?:\\P{L}*?\\d|(?:${MONTHS}).*\\d|(?:true|false|vero|falso)$|#)`, 'iu')

/**
 * Text that stays text: an apostrophe disarms a formula, and a tab, which does not show, a number or a date. It also
 * parts the opening quote from a delimiter, or that quote would pass for a ditto mark.
 */
export function guardText(text: string): string {
  if (FORMULA.test(text.trimStart())) return `'${text.trimStart()}`
  return NUMBER_OR_DATE.test(text) || /^[;,\n]/.test(text) ? `\t${text}` : text
}

/** Takes that apostrophe off again, and the `="007"` with which other programs guard text. */
export function unguardText(text: string): string {
  if (text[0] === "'" && FORMULA.test(text)) return text.slice(1)
  return text[0] === '=' ? (/^="([^"]*)"$/.exec(text)?.[1] ?? text) : text
}
