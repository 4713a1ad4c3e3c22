import { refusal, type CellContext, type DateOrder, type Parsed } from './parsed'

const TIME = String.raw`(?:[T ]\d{1,2}[:.]\d\d(?:[:.][\d.]+)?(?: ?[AP]M|Z)?)?`
const YEAR_FIRST = new RegExp(String.raw`^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})${TIME}$`, 'i')
const YEAR_LAST = new RegExp(String.raw`^(\d{1,2})[-/.](\d{1,2})[-/.](\d{4}|\d\d)${TIME}$`, 'i')
const MONTH_NAMED = /^(\d{1,2})[- /]([a-z]{3})[a-z]*\.?[- /](\d{4}|\d\d)$/i

export const MONTHS = {
  it: ['Gen', 'Feb', 'Mar', 'Apr', 'Mag', 'Giu', 'Lug', 'Ago', 'Set', 'Ott', 'Nov', 'Dic'],
  en: ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'],
}

/** `21 Dec 2026` and `21-dic-26` with the year first. Other text stays. */
function withMonthNumbered(text: string): string {
  return text.replace(MONTH_NAMED, (_, day: string, name: string, year: string) => {
    const place = [...MONTHS.it, ...MONTHS.en].findIndex((month) => month.toLowerCase() === name.toLowerCase())
    return `${year.padStart(4, '20')}-${place < 0 ? 0 : (place % 12) + 1}-${day}`
  })
}

/** `2026-12-21`, or undefined for a day that the calendar lacks. */
export function isoDate(year: number, month: number, day: number): string | undefined {
  const date = new Date(0)
  date.setUTCFullYear(year, month - 1, day)
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.toISOString().slice(0, 10) : undefined
}

/** The last day on which a reading can have been taken. It is tomorrow already in some time zones. */
export const latestDay = (): string => new Date(Date.now() + 86_400_000).toISOString().slice(0, 10)

function datesIn(text: string): Partial<Record<DateOrder, string>> {
  const iso = YEAR_FIRST.exec(withMonthNumbered(text))
  if (iso) {
    const date = isoDate(Number(iso[1]), Number(iso[2]), Number(iso[3]))
    return { dayFirst: date, monthFirst: date }
  }
  const [, first, second, digits] = YEAR_LAST.exec(text) ?? []
  if (digits === undefined) return {}
  const year = Number(digits.padStart(4, '20'))
  return {
    dayFirst: isoDate(year, Number(second), Number(first)),
    monthFirst: isoDate(year, Number(first), Number(second)),
  }
}

/** The order that a date gives away: there is no month 21. */
export function orderShownBy(text: string): DateOrder | undefined {
  const { dayFirst, monthFirst } = datesIn(text)
  if (dayFirst === undefined) return monthFirst === undefined ? undefined : 'monthFirst'
  return monthFirst === undefined ? 'dayFirst' : undefined
}

export function readDate(text: string, context: CellContext = {}): Parsed<string> {
  const dates = datesIn(text)
  const { dayFirst, monthFirst } = dates
  if (dayFirst === undefined || monthFirst === undefined || dayFirst === monthFirst) {
    const value = dayFirst ?? monthFirst
    return value === undefined ? refusal('cell.notADate', { text }) : { value }
  }
  // Whoever writes Italian, or a decimal comma, puts the day first. English has both orders.
  const order = context.dateOrder ?? (context.language === 'it' || context.decimal === 'comma' ? 'dayFirst' : undefined)
  return order ? { value: dates[order] ?? dayFirst } : refusal('cell.twoDates', { text, dayFirst, monthFirst })
}

/** The day of a reading. One still to come would outrank every real visit, and could clear its failure. */
export function readPastDate(text: string, context?: CellContext): Parsed<string> {
  const parsed = readDate(text, context)
  return (parsed.value ?? '') > latestDay() ? refusal('visit.impossibleDate', { text }) : parsed
}
