import { isUnit } from '../../project/cells/units'
import { HEADER_SEARCH_ROWS, isFilled, textOf, type Row } from '../sheet'
import { hasUnit, isResultTitle, matchTitle, splitTitle, type TitleMatch } from './titles'

export interface Title {
  text: string
  match?: TitleMatch
}

export interface Header {
  /** Positions among the sheet's rows. They differ for a header on two rows. */
  first: number
  last: number
  /** The one of them that names the circuit. */
  main: number
  titles: Title[]
  /** Whether it names both of the fields that every circuit needs. */
  complete: boolean
  score: number
}

const ID_WEIGHT = 100
const WIDEST_SEARCH = 1000

function ownTexts({ cells, inherited }: Row): string[] {
  return Array.from(cells.slice(0, WIDEST_SEARCH), (cell, column) => (inherited?.has(column) ? '' : textOf(cell)))
}

function unitIn(text: string): string | undefined {
  const { unit } = splitTitle(text)
  return unit !== undefined && isUnit(unit) ? unit : undefined
}

/** One title from two rows: a name over its unit, a name cut in two, or a group over its members. */
function stacked(upper: string, lower: string, upperIsHeader: boolean): Title {
  if (upper === '' || lower === '') {
    const text = upperIsHeader ? upper || lower : lower
    return { text, match: matchTitle(text) }
  }
  const above = splitTitle(upper)
  const below = splitTitle(lower)
  const unit = below.unit ?? unitIn(upper)
  const suffix = unit === undefined ? '' : ` (${unit})`
  const text = `${upper} ${lower}`
  const joined =
    matchTitle(`${above.name} ${below.name}${suffix}`) ?? matchTitle(`${below.name} ${above.name}${suffix}`)
  if (joined && (below.name.trim() !== '' || joined.field === matchTitle(upper)?.field)) return { text, match: joined }
  const alone = matchTitle(lower)
  // Under “Cavo”, a length is not the circuit's.
  if (alone && !/cav[oi]|cable/i.test(upper)) {
    return { text: lower, match: { ...alone, unit: alone.unit ?? (hasUnit(alone.field) ? unitIn(upper) : undefined) } }
  }
  const named = upperIsHeader ? matchTitle(upper) : undefined
  return named && !hasUnit(named.field) ? { text: upper, match: named } : { text }
}

/** A group's name stands over its first member only, whether or not its cells are merged. */
function stack(upper: string[], lower: string[], upperIsHeader: boolean): Title[] {
  let group = ''
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const [above = '', below = ''] = [upper[column], lower[column]]
    if (above !== '' || below === '') {
      group = below === '' ? '' : above
      return stacked(above, below, upperIsHeader)
    }
    const alone = stacked('', below, upperIsHeader)
    const member = stacked(group, below, false)
    // Where a group ends cannot be seen, so its unit goes only to what it can describe: the other kilometric point.
    return member.match && (!alone.match || alone.match.field.type === 'km') ? member : alone
  })
}

/** A row of units or of a group's members has no circuit's name, and no figure. */
function continuesHeader(titles: Title[], lower: string[]): boolean {
  const idColumn = titles.findIndex(({ match }) => match?.field.path === 'id')
  const underId = lower[idColumn] ?? ''
  if (idColumn < 0 || !/^(?:|[([]?(?:-|–|n\.?°?|u\.?d?\.?m\.?|unit[àa]?s?)[)\]]?)$/i.test(underId)) return false
  if (lower.some((text) => /^[\d+-]*\d/.test(text) && !/min/i.test(text))) return false
  return lower.some((text, column) => {
    const above = titles[column]
    if (text === '' || (above?.match && !hasUnit(above.match.field))) return false
    return above?.match !== undefined || stacked(above?.text ?? '', text, true).match !== undefined
  })
}

/** The header, were it on this row. */
export function headerAt(rows: readonly Row[], index: number): Header {
  const [before, row, after] = [rows[index - 1], rows[index], rows[index + 1]]
  const own = row ? ownTexts(row) : []
  let titles = own.map((text): Title => ({ text, match: isResultTitle(text) ? undefined : matchTitle(text) }))
  let [first, last] = [index, index]
  if (row && after?.number === row.number + 1 && continuesHeader(titles, ownTexts(after))) {
    titles = stack(own, ownTexts(after), true)
    last++
  } else if (row && before?.number === row.number - 1 && titles.some(({ match }) => match?.field.path === 'id')) {
    // The first cell of the row above is the sheet's title more often than a group's name.
    const grouped = stack(['', ...ownTexts(before).slice(1)], own, false)
    const differs = ({ match }: Title, column: number): boolean =>
      match?.field !== titles[column]?.match?.field || match?.unit !== titles[column]?.match?.unit
    if (grouped.some(differs)) {
      titles = titles.map((title, column) =>
        grouped[column] && differs(grouped[column], column) ? grouped[column] : title,
      )
      first--
    }
  }
  const paths = new Set(titles.flatMap(({ match }) => match?.field.path ?? []))
  const score = paths.size + (paths.has('id') && paths.size > 1 ? ID_WEIGHT : 0)
  return { first, last, main: index, titles, complete: paths.has('id') && paths.has('kind'), score }
}

/** Whether it has a column for the circuit's name, and at least one more that is known. */
export function namesCircuits(header: Header | undefined): boolean {
  return header !== undefined && header.score > ID_WEIGHT
}

/** The first row that is plainly a header of circuits, else the one most like it. */
export function findHeader(rows: readonly Row[]): Header | undefined {
  let best: Header | undefined
  for (let index = 0; index < Math.min(rows.length, HEADER_SEARCH_ROWS); index++) {
    const header = headerAt(rows, index)
    if (header.score > ID_WEIGHT + 2) return header
    if (header.score > (best?.score ?? 0)) best = header
  }
  return best
}

/** With no title known, the first row of several cells is offered, for its columns to be assigned by hand. */
export function likelyHeader(rows: readonly Row[]): Header {
  const wide = rows.findIndex(({ cells }) => cells.filter(isFilled).length > 1)
  return findHeader(rows) ?? headerAt(rows, Math.max(wide, 0))
}
