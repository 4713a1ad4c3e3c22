import { wordsFor } from '../../project/cells/words'
import { LISTS } from '../../project/lists'
import { CIRCUITS } from '../../project/lists/circuits'
import type { List } from '../../project/lists/list'
import { STATIONS } from '../../project/lists/places'
import { sheetName } from '../export/sheet'
import { isFilled, textOf, type Row } from '../sheet'
import { findHeader, namesItems, type Header } from '../table/header'
import { isFigure, isKmLike, seenText } from '../table/likeness'
import { meaningsOf, wordsIn } from '../table/phrases'
import { hasUnit } from '../table/titles'
import { vocabularyOf } from '../table/vocabulary'

// Which list a sheet holds. `Nome | Progressiva` suits several, so a sheet must also say what it lists: by its name, a
// title, the word over its names, the names themselves, or a column that no other list has.

/** What each sign adds to a list's claim on a sheet. */
const WEIGHT = { column: 10, ownColumn: 5, name: 35, title: 30, noun: 25, kinds: 40, readings: 100, exported: 1000 }
/** Lists other than circuits are short, and so are their titles. */
const SEARCH_ROWS = 30
const DESIGN_PATHS = ['kind', 'from', 'to', 'lengthM']
const IDLE_WORD = /^(?:elenc[oh]i?|tab|tabella|lista|list|table|foglio|sheet|dei|degli|delle|di|of|rev|[a-z]|\d+)$/
const COVER =
  /^\W*\d*\W*(?:copertina|frontespizio|cartiglio|testalino|legenda|indice|sommario|revisioni|note|istruzioni|simboli|abbreviazioni|dati generali|general data|(?:elenco )?elaborati|title|cover|legend|contents|revisions|notes|readme)\b/i
/** In a title block, `Progr.` beside this is the document's number and no kilometre. */
const DOCUMENT_CODE = /^commessa$/i
const COUNTER = /^(?:n|nr|no|rev|revisione|revision|pag|pagina|page|foglio|sheet)$/

const pathsOf = (header: Header | undefined): string[] => [
  ...new Set(header?.titles.flatMap(({ match }) => match?.field.path ?? [])),
]

/** The lists that a text names. In `C.d.b. sovrapposti` the word for circuits is part of another list's name. */
export function listsNamedBy(text: string): List[] {
  const named = LISTS.map((list) => ({ list, places: vocabularyOf(list).nounsIn(text) }))
  const isPartOf = (own: number[], other: number[]): boolean =>
    own.length < other.length && own.every((place) => other.includes(place))
  return named.flatMap(({ list, places }) =>
    places.length > 0 && !named.some((other) => isPartOf(places, other.places)) ? list : [],
  )
}

/** `Elenco SSE` says no more than `SSE`. `Stazione Alfa` may hold anything of that station's. */
function namesOnly(list: List, text: string): boolean {
  const places = vocabularyOf(list).nounsIn(text)
  return places.length > 0 && wordsIn(text).every((word, place) => places.includes(place) || IDLE_WORD.test(word))
}

const isOnlyIn = (list: List, path: string): boolean =>
  LISTS.every((other) => other === list || !other.fields.some((field) => field.path === path))

/** Whether the word over the names is the list's own. `Stazione | Giunto | Progressiva` lists joints. */
function hasNoun(list: List, { titles }: Header): boolean {
  const key = titles.findIndex(({ match }) => match?.isNoun)
  const isStranger = ({ text, match }: Header['titles'][number]): boolean => text !== '' && !match
  const place = titles.findIndex(({ match }) => match?.field.type === 'km')
  const mayBeAPlace = vocabularyOf(CIRCUITS).match(titles[key]?.text ?? '')?.field.path === 'station'
  return key >= 0 && (list === CIRCUITS || !mayBeAPlace || !titles.slice(0, Math.max(place, key + 2)).some(isStranger))
}

/** A sheet of readings names circuits too. It may repeat some of their design, beside readings that are no circuit's fields. */
function holdsReadings(list: List, header: Header, circuits: Header | undefined, isNamed: boolean): boolean {
  if (!list.accumulates || !pathsOf(header).includes(vocabularyOf(list).key)) return false
  const readings = header.titles.flatMap(({ match }, index) =>
    match && hasUnit(match.field) && isOnlyIn(list, match.field.path) ? index : [],
  )
  if (!pathsOf(circuits).some((path) => DESIGN_PATHS.includes(path))) return readings.length > 0
  return (
    header.complete && (isNamed || !circuits?.complete) && readings.some((index) => !circuits?.titles[index]?.match)
  )
}

/** 0 for a list that the sheet cannot be, or gives no sign of being. */
function claimOf(list: List, top: readonly Row[], name: string, circuits: Header | undefined): number {
  const words = vocabularyOf(list)
  const header = list === CIRCUITS ? circuits : findHeader(top.slice(0, SEARCH_ROWS), words)
  if (!header) return 0
  const isReadings = holdsReadings(list, header, circuits, listsNamedBy(name).includes(list))
  if (!namesItems(header) && !isReadings) return 0
  const paths = pathsOf(header)
  const key = header.titles.findLastIndex(({ match }) => match?.field.path === words.key)
  const says = (text: string): boolean => listsNamedBy(text).includes(list) && (key >= 0 || namesOnly(list, text))
  const firstNames = top.slice(header.last + 1, header.last + 4).map(({ cells }) => seenText(cells[key]))
  const signs =
    (says(name) ? WEIGHT.name : 0) +
    (top.slice(0, header.first).some(({ cells }) => says(seenText(cells.find(isFilled)))) ? WEIGHT.title : 0) +
    (hasNoun(list, header) || firstNames.some((text) => words.nounsIn(text).includes(0)) ? WEIGHT.noun : 0) +
    (isReadings ? WEIGHT.readings : 0)
  const columns = paths.length * WEIGHT.column
  if (list === CIRCUITS) return columns + signs + (header.complete ? WEIGHT.kinds : 0)
  const own = header.titles.filter(
    ({ match }, index) => match && isOnlyIn(list, match.field.path) && !circuits?.titles[index]?.match,
  ).length
  const isTold = signs > 0 || own > (list.accumulates ? 1 : 0)
  const isExported = wordsFor(`field.${list.key}`).map(sheetName).includes(name) && paths.length >= list.fields.length
  return isExported ? WEIGHT.exported : isTold ? columns + signs + own * WEIGHT.ownColumn : 0
}

/** The list whose columns a sheet has, and that it says it holds. Undefined where none does, or two do alike. */
export function likeliestList(top: readonly Row[], name: string): List | undefined {
  const circuits = findHeader(top)
  const claims = LISTS.map((list) => claimOf(list, top, name, circuits))
  const best = Math.max(...claims)
  const [list, rival] = LISTS.filter((_, index) => claims[index] === best)
  return best > 0 && (!rival || list === CIRCUITS) ? list : undefined
}

/** The list that a sheet is named for, though it lacks a column that the list needs. */
export function intendedList(top: readonly Row[], name: string): List | undefined {
  const isTable = top.some(({ cells }) => cells.some(isFigure)) || top.filter(({ cells }) => cells[1]).length > 1
  return isTable ? listsNamedBy(name).find((list) => list !== CIRCUITS && namesOnly(list, name)) : undefined
}

/** The list whose word heads the names of a sheet that has too few of its columns. */
export function begunList(top: readonly Row[]): List | undefined {
  if (namesItems(findHeader(top))) return undefined
  return LISTS.find((list) => {
    const header = findHeader(top.slice(0, SEARCH_ROWS), vocabularyOf(list))
    const first = header?.titles.find(({ match }) => match && !match.vagueness)
    return first?.match?.isNoun && (list === CIRCUITS || pathsOf(header).length > 2)
  })
}

/** `Nome | Km` lists things that stand at one point, which circuits do not. */
export function listsPoints(top: readonly Row[]): boolean {
  const header = findHeader(top)
  const places = header?.titles.filter(({ text }) => meaningsOf(text).includes('km')) ?? []
  return !namesItems(header) && places.length === 1 && !header?.titles.some(({ match }) => match?.isNoun)
}

/** `SSE Lago km 54+500`, in one cell or several. A cover's stretch has two kilometres. */
function placesAnItem({ cells }: Row): boolean {
  const text = cells.map(seenText).join(' ').trim()
  const isItem = (list: List): boolean => list !== STATIONS && vocabularyOf(list).nounsIn(text).includes(0)
  return text.match(/\d\+\d{3}/g)?.length === 1 && LISTS.some(isItem)
}

/** Whether some column is mostly figures, under a row of titles or with none. A cover's labels and values are not. */
export function looksLikeAList(top: readonly Row[], name: string): boolean {
  const rows = top.filter(({ cells }) => cells.filter(isFilled).length > 1)
  const isCover = COVER.test(name)
  if (!isCover && top.some(placesAnItem)) return true
  return rows.slice(0, SEARCH_ROWS).some(({ cells }, at) =>
    cells.some((title, column) => {
      const below = rows.slice(at + 1).flatMap((row) => (isFilled(row.cells[column]) ? [row.cells[column]] : []))
      if (isCover) return meaningsOf(textOf(title)).includes('km') && isKmLike(below[0])
      if (meaningsOf(textOf(title)).includes('km') && !isFigure(title) && isFigure(below[0]))
        return !cells.some((cell) => DOCUMENT_CODE.test(textOf(cell)))
      if (at === 0 && isKmLike(title) && below.every(isKmLike) && below.length > 0) return true
      if (cells.some(isFigure) || COUNTER.test(wordsIn(textOf(title)).join())) return false
      const figures = below.filter((cell) => isFigure(cell) && !/\p{L}{3}/u.test(textOf(cell)))
      return figures.length > below.length * 0.6 && (figures.length > 1 || isKmLike(figures[0]))
    }),
  )
}
