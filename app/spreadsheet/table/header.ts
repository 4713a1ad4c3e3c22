import { isAllStruck } from '../../project/cells/marks'
import { HEADER_SEARCH_ROWS, isFilled, type Cell, type Row } from '../sheet'
import { kindIn, seenText } from './likeness'
import { hasUnit, isResultTitle, splitTitle, unitIn, type TitleMatch } from './titles'
import { CIRCUIT_WORDS, type Vocabulary } from './vocabulary'

export interface Title {
  text: string
  match?: TitleMatch
  struck?: boolean
}

export interface Header {
  /** Positions among the sheet's rows. They differ for a header on several rows. */
  first: number
  last: number
  /** The one of them that names the items. */
  main: number
  titles: Title[]
  /** Whether it has the columns that every row of its list needs: for circuits, the name and the kind. */
  complete: boolean
  score: number
}

const NAMING_WEIGHT = 100
const WIDEST_SEARCH = 1000

/** The most rows that a header may take above the one that names the circuit, and below it. */
const MOST_FURTHER_ROWS = 3

/** One row of a header, or several that have been put together. */
interface Line {
  texts: string[]
  spans?: Row['spans']
}

function lineOf({ cells, inherited, spans }: Row): Line {
  const own = (cell: Cell, column: number): string => (inherited?.has(column) ? '' : seenText(cell))
  return { texts: Array.from(cells.slice(0, WIDEST_SEARCH), own), spans }
}

const isPlainNumber = (text: string): boolean => /^[\d.,+]+$/.test(text)
const isBareUnit = (text: string): boolean => unitIn(text) !== undefined && splitTitle(text).name.trim() === ''

/** One title from two rows: a name over its unit, a name cut in two, or a group over its members. */
function stacked(upper: string, lower: string, upperIsHeader: boolean, words: Vocabulary): Title {
  if (upper === '' || lower === '') {
    const text = upperIsHeader ? upper || lower : lower
    return { text, match: words.match(text) }
  }
  const above = splitTitle(upper)
  const below = splitTitle(lower)
  const unit = below.unit ?? unitIn(upper)
  const suffix = unit === undefined ? '' : ` (${unit})`
  const text = `${upper} ${lower}`
  const joined =
    words.match(`${above.name} ${below.name}${suffix}`) ?? words.match(`${below.name} ${above.name}${suffix}`)
  if (joined && (below.name.trim() !== '' || joined.field === words.match(upper)?.field)) return { text, match: joined }
  const alone = words.match(lower)
  // Under “Cavo”, a length is not the circuit's.
  if (alone && !(/cav[oi]|cable/i.test(upper) && /^(?:lengthM|catenaryMm2|kind|from|to)$/.test(alone.field.path))) {
    return { text: lower, match: { ...alone, unit: alone.unit ?? (hasUnit(alone.field) ? unitIn(upper) : undefined) } }
  }
  const named = upperIsHeader ? words.match(upper) : undefined
  return named && !hasUnit(named.field) ? { text: upper, match: named } : { text }
}

/** A group's name stands over its first member only, whether or not its cells are merged. */
function stack({ texts: upper, spans }: Line, lower: string[], upperIsHeader: boolean, words: Vocabulary): Title[] {
  let group = ''
  let mergedTo: number | undefined
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const [above = '', below = ''] = [upper[column], lower[column]]
    if (above !== '' || below === '') {
      group = below === '' ? '' : above
      mergedTo = spans?.get(column)
      return stacked(above, below, upperIsHeader, words)
    }
    const alone = stacked('', below, upperIsHeader, words)
    if (mergedTo !== undefined) return column <= mergedTo ? stacked(group, below, false, words) : alone
    // Where a group ends cannot be seen, so its unit goes only to what it can describe: the other of a pair.
    const member = stacked(group, below, false, words)
    const isOfAPair = alone.match ? /^(?:from|to)$|CableM$|Cabinet$/.test(alone.match.field.path) : !isBareUnit(below)
    return member.match && isOfAPair ? member : alone
  })
}

/** The titles of several rows, put together from the bottom up. Only those from `main` down can name a field alone. */
function stackAll(lines: readonly Line[], main: number, words: Vocabulary): Title[] {
  let titles = (lines.at(-1)?.texts ?? []).map((text): Title => ({ text, match: words.match(text) }))
  for (let index = lines.length - 2, line = lines[index]; line; line = lines[--index]) {
    const lower = titles.map(({ text, match }) =>
      match?.unit !== undefined && splitTitle(text).unit === undefined ? `${text} (${match.unit})` : text,
    )
    titles = stack(line, lower, index >= main, words)
  }
  return titles
}

/** A row of units or of a group's members has no item's name, and no figure. */
function continuesHeader(titles: Title[], lower: string[], words: Vocabulary): boolean {
  const idColumn = titles.findIndex(({ match }) => match?.field.path === words.key)
  const underId = lower[idColumn] ?? ''
  if (!/^(?:|[([]?(?:-|–|n\.?°?|u\.?d?\.?m\.?|unit[àa]?s?)[)\]]?)$/i.test(underId)) return false
  if (lower.some((text) => /^[\d+-]*\d/.test(text) && !/min/i.test(text))) return false
  // `S` is a kind more often than it is seconds.
  const hasKind = lower.some((text) => kindIn(text))
  if (lower.some(isBareUnit) && lower.every((text) => text === '' || isBareUnit(text)) && !hasKind) return true
  return lower.some((text, column) => {
    const above = titles[column]
    if (text === '' || (above?.match && !hasUnit(above.match.field))) return false
    if (words !== CIRCUIT_WORDS) return stacked(above?.text ?? '', text, false, words).match !== undefined
    const isUnderCables = /cav[oi]|cable/i.test(above?.text ?? '')
    return (
      above?.match !== undefined || isUnderCables || stacked(above?.text ?? '', text, true, words).match !== undefined
    )
  })
}

/** The header, were it on this row. */
export function headerAt(rows: readonly Row[], index: number, words = CIRCUIT_WORDS): Header {
  const row = rows[index]
  const lines = [row ? lineOf(row) : { texts: [] }]
  let titles = stackAll(lines, 0, words).map((title) =>
    title.match && isResultTitle(title.text) ? { text: title.text } : title,
  )
  // A list's title is the word for its items too, and must not be taken for the first row of its header.
  const isLone = titles.filter(({ text }) => text !== '').length === 1
  let [first, last] = [index, index]
  const neighbour = (offset: number): Line | undefined => {
    const other = rows[index + offset]
    const adjoins = row && other?.number === row.number + offset && Math.abs(offset) <= MOST_FURTHER_ROWS
    const isBegun = titles.some(({ match }) =>
      words === CIRCUIT_WORDS ? match?.field.path === 'id' : match && !isLone,
    )
    return adjoins && isBegun ? lineOf(other) : undefined
  }
  for (
    let next = neighbour(1);
    next && continuesHeader(titles, next.texts, words);
    next = neighbour(++last - index + 1)
  ) {
    lines.push(next)
    titles = stackAll(lines, 0, words)
  }
  for (let offset = -1, above = neighbour(offset); above; above = neighbour(--offset)) {
    // A row that starts in the first column is the sheet's title more often than a group's name.
    lines.unshift({ ...above, texts: ['', ...above.texts.slice(1)] })
    if (above.texts.slice(1).every((text) => text === '') || above.texts.some(isPlainNumber)) break
    const grouped = stackAll(lines, -offset, words)
    const differs = ({ match }: Title, column: number): boolean =>
      match?.field !== titles[column]?.match?.field || match?.unit !== titles[column]?.match?.unit
    if (!grouped.some(differs)) continue
    titles = grouped.map((title, column) => (differs(title, column) ? title : (titles[column] ?? title)))
    first = index + offset
  }
  for (const [column, cell] of row?.cells.entries() ?? []) {
    const title = titles[column]
    if (title && typeof cell === 'string' && isAllStruck(cell)) title.struck = true
  }
  const paths = new Set(titles.flatMap(({ match }) => match?.field.path ?? []))
  const hasNeeds = words.lacking(paths).length === 0
  const names = hasNeeds && (words !== CIRCUIT_WORDS || paths.size > 1)
  const complete = hasNeeds && (words !== CIRCUIT_WORDS || paths.has('kind'))
  return { first, last, main: index, titles, complete, score: paths.size + (names ? NAMING_WEIGHT : 0) }
}

/** Whether it has the columns that make it its list's: for circuits, the name and at least one more that is known. */
export function namesItems(header: Header | undefined): boolean {
  return header !== undefined && header.score > NAMING_WEIGHT
}

/** The first row that is plainly a header of the list, else the one most like it. */
export function findHeader(rows: readonly Row[], words = CIRCUIT_WORDS): Header | undefined {
  let best: Header | undefined
  for (let index = 0; index < Math.min(rows.length, HEADER_SEARCH_ROWS); index++) {
    if (words !== CIRCUIT_WORDS && rows[index]?.cells.some((cell) => isPlainNumber(seenText(cell)))) continue
    const header = headerAt(rows, index, words)
    if (
      header.score > NAMING_WEIGHT + 2 ||
      (header.complete && rows[header.last + 1]?.cells.some((cell) => kindIn(seenText(cell))))
    )
      return header
    if (header.score > (best?.score ?? 0)) best = header
  }
  return best
}

/** With no title known, the first row of several cells is offered, for its columns to be assigned by hand. */
export function likelyHeader(rows: readonly Row[], words: Vocabulary): Header {
  const wide = rows.findIndex(({ cells }) => cells.filter(isFilled).length > 1)
  return findHeader(rows, words) ?? headerAt(rows, Math.max(wide, 0), words)
}
