import { isUnit } from '../../project/cells/units'
import { wordsFor } from '../../project/cells/words'
import type { Field } from '../../project/fields/field'
import { CIRCUITS } from '../../project/lists/circuits'
import { LISTS } from '../../project/lists'
import type { List } from '../../project/lists/list'
import { meaningsOf, wordsIn } from './phrases'
import { hasUnit, isVagueId, keyOf, matchTitle, nearMiss, slipOf, splitTitle, type TitleMatch } from './titles'

/** The words by which the sheet of one list, and its columns, are known. All follow from the list's declaration. */
export interface Vocabulary {
  list: List
  /** The list's fields, and those that only a sheet has. */
  fields: readonly Field[]
  /** The path of the column that names a row. */
  key: string
  match(title: string): TitleMatch | undefined
  /** The field that a title only comes close to. */
  nearMiss(title: string): Field | undefined
  /** Those of the list's `needs` that a header with these paths lacks. */
  lacking(paths: ReadonlySet<string>): string[]
  /** The places, among the words of a text, of those that name the list or one of its items. */
  nounsIn(text: string): number[]
}

const STATION: Field = { path: 'station', type: 'text' }
/** Titles that may head a row's name, from the likeliest. `N.` is more often a count of the rows. */
const NAME_TITLES = [
  'nome sigla name denominazione identificativo codice',
  'id località ubicazione',
  'n nr num numero no',
]
const KM_TITLES = ['km', 'pk', 'progr', 'posizione', 'position', 'ubicazione', 'location']
const FILLERS = new Set('di del dello della dei degli delle il la of the'.split(' '))
const SHORTEST_TELLTALE = 5

/** `Segnale` and `segnali` are one word. */
const stemsIn = (text: string): string[] => wordsIn(text).map((word) => word.replace(/(?<=...)[aeios]$/, ''))

function placesOf(phrases: readonly string[][], words: readonly string[]): number[] {
  const places = words.flatMap((_, start) =>
    phrases.flatMap((phrase) =>
      phrase.every((word, step) => words[start + step] === word) ? phrase.map((_, step) => start + step) : [],
    ),
  )
  return [...new Set(places)]
}

export function namesCircuit({ columns }: List, path: string): boolean {
  return columns?.[path]?.namesCircuit ?? (columns?.[path]?.like === 'id' && path !== 'id')
}

/** A sheet may say which station numbered a row, or the circuit that a row names. */
function sheetFieldsOf(list: List): Field[] {
  const own = [...list.fields, ...(list.sheetFields ?? [])]
  const byStation = list.uniqueIds || own.some(({ path }) => namesCircuit(list, path))
  return byStation && !own.some(({ path }) => path === STATION.path) ? [...own, STATION] : own
}

function labelsOf({ columns }: List, path: string): string[] {
  const { label, titles = [] } = columns?.[path] ?? {}
  const labels = label ? wordsFor(label).map((text) => splitTitle(text).name) : []
  // The message `field.id` is a circuit's.
  return [path, ...labels, ...(label && path === 'id' ? [] : wordsFor(`field.${path}`)), ...titles]
}

function titlesOf(list: List, fields: readonly Field[], key: Field): Map<string, TitleMatch> {
  const titles = new Map<string, TitleMatch>()
  const add = (known: readonly string[], match: TitleMatch): void => {
    for (const title of known.map(keyOf)) if (!titles.has(title)) titles.set(title, match)
  }
  const vagueness = (title: string): number => NAME_TITLES.findIndex((words) => words.split(' ').includes(title)) + 1
  for (const field of fields) {
    for (const title of labelsOf(list, field.path)) add([title], { field, vagueness: vagueness(title.toLowerCase()) })
  }
  if (fields.includes(STATION)) add(['impianto'], { field: STATION })
  const at = fields.find(({ path }) => path === 'at')
  if (at) add(KM_TITLES, { field: at })
  if (['id', 'name'].includes(key.path)) {
    for (const title of NAME_TITLES.join(' ').split(' ')) {
      const isAStation = title === 'località' && fields.some(({ path }) => path === STATION.path)
      if (!isAStation) add([title], { field: key, vagueness: vagueness(title) })
    }
  }
  return titles
}

function matchers(
  list: List,
  fields: readonly Field[],
  key: Field,
  nounsIn: Vocabulary['nounsIn'],
): Pick<Vocabulary, 'match' | 'nearMiss'> {
  const titles = titlesOf(list, fields, key)
  const at = fields.find(({ path }) => path === 'at')
  const likeCircuits = (theirs: Field | undefined): Field | undefined =>
    theirs &&
    (fields.find(({ path }) => list.columns?.[path]?.like === theirs.path) ??
      fields.find(({ path, type }) => path !== 'id' && path === theirs.path && type === theirs.type))
  const asCircuits = (title: string): TitleMatch | undefined => {
    const field = likeCircuits(matchTitle(title)?.field)
    return field && { field }
  }

  /** `Progressiva segnale` and `N. deviatoio` are titles too: the list's own noun adds nothing to them. */
  function reworded(name: string): TitleMatch | undefined {
    const nouns = nounsIn(name)
    const words = wordsIn(name).filter((word, place) => !nouns.includes(place) && !FILLERS.has(word))
    const rest = words.join(' ')
    const known = titles.get(keyOf(rest))
    if (nouns.length > 0 && (rest === '' || known?.field === key)) return { field: key, isNoun: true }
    const besidesKm = words.filter((word) => meaningsOf(word)[0] !== 'km' || word.startsWith('giunt')).join(' ')
    const isKm = besidesKm !== rest && (besidesKm === '' || titles.get(keyOf(besidesKm))?.field === at)
    const isCentre = besidesKm !== rest && /^(?:asse|fv|asse fv|centro)$/.test(besidesKm)
    return known ?? (at && (isKm || isCentre) ? { field: at } : asCircuits(rest))
  }

  function match(title: string): TitleMatch | undefined {
    const { name, unit } = splitTitle(title)
    const worded = reworded(name)
    const exact = titles.get(keyOf(name))
    const named = exact && exact.field !== worded?.field ? exact : (worded ?? exact)
    const fits = named && (hasUnit(named.field) || unit === undefined || !isUnit(unit))
    const found = fits ? named : (titles.get(keyOf(title)) ?? asCircuits(title))
    const isUnitOfIt = found && hasUnit(found.field) && (fits || isUnit(unit ?? ''))
    return found && { ...found, unit: isUnitOfIt ? unit : undefined }
  }

  function near(title: string): Field | undefined {
    const folded = keyOf(splitTitle(title).name)
    const known = [...titles].filter(([, { field }]) => field.type !== 'text')
    const close =
      known.find(([own]) => slipOf(own, folded)) ??
      known.find(([own]) => own.length >= SHORTEST_TELLTALE && folded.includes(own))
    return close?.[1].field ?? likeCircuits(nearMiss(title))
  }
  return { match, nearMiss: near }
}

function circuitMatch(title: string): TitleMatch | undefined {
  const match = matchTitle(title)
  if (match?.field.path !== 'id') return match
  return isVagueId(title) ? { ...match, vagueness: 1 } : { ...match, isNoun: true }
}

/** Every header row is tried against every list, and most titles occur in several rows and sheets. */
const MOST_REMEMBERED = 2000

function vocabulary(list: List): Vocabulary {
  const fields = sheetFieldsOf(list)
  const fieldAt = (wanted: string | undefined): Field | undefined => fields.find(({ path }) => path === wanted)
  const key = fieldAt('id') ?? fieldAt('name') ?? fieldAt(list.identity[0]) ?? STATION
  const label = key.path === 'id' ? list.columns?.id?.label : undefined
  const nouns = [list.key, ...wordsFor(`field.${list.key}`), ...wordsFor(label ?? ''), ...(list.sheetTitles ?? [])]
  const phrases = nouns.map(stemsIn)
  const nounsIn = (text: string): number[] => placesOf(phrases, stemsIn(text))
  const own = list === CIRCUITS ? { match: circuitMatch, nearMiss } : matchers(list, fields, key, nounsIn)
  const matches = new Map<string, TitleMatch | undefined>()
  return {
    list,
    fields,
    key: key.path,
    nounsIn,
    nearMiss: own.nearMiss,
    match(title) {
      if (matches.size > MOST_REMEMBERED) matches.clear()
      if (title !== '' && !matches.has(title)) matches.set(title, own.match(title))
      return matches.get(title)
    },
    lacking: (paths) =>
      list.needs.filter(
        (need) => !paths.has(need) && !list.sheetFields?.some((own) => own.standsFor === need && paths.has(own.path)),
      ),
  }
}

const vocabularies = new Map(LISTS.map((list) => [list, vocabulary(list)]))

export function vocabularyOf(list: List): Vocabulary {
  return vocabularies.get(list) ?? vocabulary(list)
}

export const CIRCUIT_WORDS = vocabularyOf(CIRCUITS)
