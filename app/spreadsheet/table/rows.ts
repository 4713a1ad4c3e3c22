import { isAllStruck } from '../../project/cells/marks'
import { fold } from '../../project/cells/words'
import { isFilled, textOf, type Row } from '../sheet'
import { AsideFinder, type Aside } from './asides'
import { isRead, type Column, type ReadColumn } from './columns'
import { headerAt, namesItems, type Header } from './header'
import { saysNone } from './entries'
import { isFigure, kindIn, seenText } from './likeness'
import { isLooseId, looseField, unitIn } from './titles'
import { CIRCUIT_WORDS, type Vocabulary } from './vocabulary'

/** What each row under the header is. */
export interface Body extends Record<Aside, Row[]> {
  items: Row[]
  /** Things of another sort, such as distant signals among the main ones. */
  others: Row[]
  repeatedHeaders: Row[]
  /** The header of a table with other columns. Nothing from it down is read. */
  secondTable?: Row
}

const HEADER_WORD = /^\D+$/

const sameColumns = (one: Header, other: Header): boolean =>
  [...one.titles, ...other.titles].every((_, index) => {
    const [mine, theirs] = [one.titles[index], other.titles[index]]
    return mine?.match?.field === theirs?.match?.field && mine?.match?.unit === theirs?.match?.unit
  })

const sameWords = (one: Row, other: Row | undefined): boolean =>
  one.cells.every((cell, index) => textOf(cell) === textOf(other?.cells[index]))

/** Such as `CdB pari | Lunghezza pari`, which is no header that could be read, and no remark either. */
function isLooseHeader({ cells }: Row): boolean {
  const texts = cells.map(seenText)
  return texts.some(isLooseId) && texts.some((text) => !isLooseId(text) && (looseField(text) || unitIn(text)))
}

/** Forms number their columns under the titles. */
function numbersColumns({ cells }: Row): boolean {
  const texts = cells.filter(isFilled).map((cell) => textOf(cell).replace(/^\((.*)\)$/, '$1'))
  return texts.length > 2 && texts.every((text, index) => text === `${index + 1}`)
}

function isOfAnotherSort({ cells }: Row, columns: readonly ReadColumn[], { list }: Vocabulary): boolean {
  return columns.some(({ field, index }) =>
    list.columns?.[field.path]?.passesOver?.map(fold).includes(fold(textOf(cells[index]))),
  )
}

/** Binario writes no headings or totals, so a row of its own is an item whatever its name looks like. */
function isExported({ cells }: Row, columns: readonly ReadColumn[]): boolean {
  const kind = columns.find(({ field }) => field.path === 'kind')
  const texts = (kind ? [kind] : columns).map(({ index }) => textOf(cells[index]))
  return texts.some((text) => (kind ? kindIn(text) : text) && !isAllStruck(text))
}

export function sortRows(
  rows: readonly Row[],
  header: Header,
  all: readonly Column[],
  words: Vocabulary,
  isExport = false,
): Body {
  const columns = all.filter(isRead)
  // A crew's form has results beside every circuit, and so an `Alfa II` that nobody measured is no heading.
  const hasResults = ({ cells }: Row): boolean =>
    all.some(({ generated, index }) => generated && isFilled(cells[index]))
  const body: Body = { items: [], others: [], total: [], remark: [], struck: [], unused: [], repeatedHeaders: [] }
  const id = columns.find(({ field }) => field.path === words.key)?.index ?? 0
  const telling = words === CIRCUIT_WORDS ? ['id'] : words.list.needs
  const finder = new AsideFinder(rows.slice(header.last + 1), columns, words)
  const ownTitles = rows.slice(header.first, header.last + 1)
  for (let index = header.last + 1, row = rows[index]; row; row = rows[++index]) {
    const current = row
    if ((isExport && isExported(row, columns)) || saysNone(row, words, columns)) {
      body.items.push(row)
      continue
    }
    // An item's name mostly has a digit, which spares most rows the search for titles.
    const name = textOf(row.cells[id])
    const mayBeTitles = name === '' || HEADER_WORD.test(name)
    const titled =
      mayBeTitles && row.cells.some((cell) => telling.includes(words.match(textOf(cell))?.field.path ?? ''))
    const again = titled ? headerAt(rows, index, words) : undefined
    const repeats = mayBeTitles && ownTitles.some((titles) => sameWords(current, titles) && sameWords(titles, current))
    if (again && namesItems(again) && (words === CIRCUIT_WORDS || !row.cells.some(isFigure))) {
      if (!sameColumns(header, again)) return { ...body, secondTable: row }
      body.repeatedHeaders.push(...rows.slice(index, again.last + 1))
      index = again.last
    } else if (repeats || (index === header.last + 1 && numbersColumns(row))) body.repeatedHeaders.push(row)
    else {
      const found = finder.asideOf(row)
      const aside = found === 'remark' && words.list.accumulates && name !== '' && hasResults(row) ? undefined : found
      if (aside === 'remark' && isLooseHeader(row) && rows[index + 1]?.cells.some(isFigure))
        return { ...body, secondTable: row }
      body[aside ?? (isOfAnotherSort(row, columns, words) ? 'others' : 'items')].push(row)
    }
  }
  return body
}

/** Such as `3, 7–9`. */
export function listRows(numbers: readonly number[]): string {
  const runs: [number, number][] = []
  for (const number of numbers) {
    const run = runs.at(-1)
    if (run && run[1] === number - 1) run[1] = number
    else runs.push([number, number])
  }
  return listRuns(runs)
}

export function listRuns(runs: readonly [number, number][]): string {
  const shown = runs.slice(0, 20).map(([first, last]) => (first === last ? `${first}` : `${first}–${last}`))
  return shown.join(', ') + (runs.length > shown.length ? ', …' : '')
}
