import { distance } from 'fastest-levenshtein'
import { isUnit, powerBetween } from '../../project/cells/units'
import { fold, wordsFor } from '../../project/cells/words'
import { CIRCUIT_FIELDS } from '../../project/fields/circuit-fields'
import type { Field } from '../../project/fields/field'
import { meaningsOf, pathPhrased } from './phrases'

/** Headers in use, besides each field's path, its label in either language, and those that `phrases.ts` puts together. */
const OTHER_TITLES: Record<string, string> = {
  id: 'nome, name, circuito di binario, track circuit, nome cdb, id cdb, n cdb, numero cdb, sigla cdb, cdb n, circuito, nome circuito, circuit id, circuit name',
  kind: 'type, tipologia, tipo cdb, tipo circuito, circuit type, ubicazione, ubicaz, ubic, linea/stazione, line/station, l/s',
  station: 'località',
  secondary: 'secondario, binario secondario, bin secondario',
  'measured.date': 'data misura, data misure, data della misura',
  from: 'progressiva iniziale, progressiva inizio, progr iniziale, pk inizio, pk iniziale, km inizio, km iniziale, da pk, pk da, km da, start km, km from',
  to: 'progressiva finale, progressiva fine, progr finale, pk fine, pk finale, km fine, km finale, a pk, pk a, km a, end km, km to',
  lengthM: 'lunghezza cdb, lunghezza circuito, circuit length',
  speedKmh: 'v max, vel max, velocità max, velocità massima, max speed, line speed',
  permanentOccupation: 'occ permanente, occ perm, occupazione perm',
  substationDistanceM: 'dist sse, distanza da sse, distanza sottostazione',
  catenaryMm2: 'sezione, sez ldc, sezione catenaria, catenaria, linea di contatto',
  bond: 'tipo ci, bond type',
  unbalanceA: 'corrente di squilibrio',
  equipment: 'apparecchiatura, equipment set',
  feedTapV: 'presa, presa di alimentazione',
  receiverRatio: 'rapporto, rapporto di ricezione',
  note: 'nota, notes, annotazioni, annotazione, osservazioni, commenti, commento, remarks, remark, comments, comment',
}

/** A title with one of these in it may well mean the field, and leaving that field out could hide a failure. */
const TELLTALES: [string, RegExp][] = [
  ['feedCableM', /^(?!sez|tipo)(?:.*cav[oi].*(?:alim|tx|trasm)|.*(?:feed|tx).*(?:cable|cav[oi])|(?:lato)?tx)/],
  ['receiverCableM', /^(?!sez|tipo)(?:.*cav[oi].*(?:ric|rx|rele)|.*(?:receiv|rx).*(?:cable|cav[oi])|(?:lato)?rx)/],
  ['feedCableM', /^(?:l|lung[a-z]*)?(?:cav[oi]|cables?)(?:length)?(?:$|\W)/],
  ['substationDistanceM', /dist.*(?:sse|sottost|subst)|(?:sse|subst).*dist|^sse\W|^dist(?:anza|ance)?(?:$|\W)/],
  ['lengthM', /^(?!.*(?:cav[oi]|cable|tren|train))(?:.*(?:lung|leng|estes)|l\W)/],
  ['speedKmh', /veloc|speed|^vmax|^v(?:$|\W)|kmh/],
  ['catenaryMm2', /^(?!.*(?:cav[oi]|cable)).*(?:sezion|caten|ldc|^sez\W|^sez$|mm2|mmq)/],
  ['permanentOccupation', /occup/],
  ['bond', /indutt|conness|bond|^ci\W/],
  ['points', /deviat|scambi|turnout/],
  ['unbalanceA', /squilibr|balance/],
  ['from', /(?:prog|pk|km).*(?:iniz|start)|^(?:da|from)(?:\W|km|pk|prog)/],
  ['to', /(?:prog|pk|km).*(?:fin|end)|^(?:a|to)(?:\W|km|pk|prog)/],
  ['measured.limitShuntOhm', /shunt.*misur|measur.*shunt/],
  ['measured.axleCurrentA', /asse.*misur|measur.*axle/],
]

const LONGEST_TITLE = 200
const LONGEST_LOOSE_ID = 40
const BRACKETS = /[([{]([^([{]*?)[)\]}]/g

const FOOTNOTE_CALL = /^(?:\d?|\*+)$/

export const keyOf = (title: string): string => fold(title.replace(/[()[\]{}:*°º#,]/g, ' '))

const FIELDS = new Map<string, Field>(
  CIRCUIT_FIELDS.flatMap((field) => {
    const titles = [field.path, ...wordsFor(`field.${field.path}`), ...(OTHER_TITLES[field.path]?.split(', ') ?? [])]
    return titles.map((title) => [keyOf(title), field] as const)
  }),
)

export function fieldAt(path: string | null | undefined): Field | undefined {
  return CIRCUIT_FIELDS.find((field) => field.path === path)
}

export function hasUnit(field: Field): boolean {
  return field.type === 'number' || field.type === 'km'
}

/** A title apart from its unit: what stands in brackets, or a known unit at its end. That unit may be any text. */
export function splitTitle(title: string): { name: string; unit?: string } {
  if (title.length > LONGEST_TITLE) return { name: '' }
  const bracketed = [...title.matchAll(BRACKETS)].map(([, inside = '']) => inside.trim().replace(/^in /i, ''))
  if (bracketed.length > 0) {
    const [first = '', ...others] = bracketed.filter((inside) => !FOOTNOTE_CALL.test(inside))
    return { name: title.replace(BRACKETS, ' '), unit: [first, ...others].join(' ') || undefined }
  }
  const [, name, unit] = /^(.*?)[\s_,]+(?:in )?([^\s_]+)$/.exec(title) ?? []
  if (name !== undefined && unit !== undefined && isUnit(unit)) return { name, unit }
  return isUnit(title) ? { name: '', unit: title } : { name: title }
}

export function unitIn(text: string): string | undefined {
  const { unit } = splitTitle(text)
  return unit !== undefined && isUnit(unit) ? unit : undefined
}

export interface TitleMatch {
  field: Field
  unit?: string
  /** Of a column of names: from 1, how much likelier it is to be something else when a better one is there. */
  vagueness?: number
  /** The title is the word for the list's items, such as `Segnale`. */
  isNoun?: boolean
}

export function matchTitle(title: string): TitleMatch | undefined {
  if (title === '' || title.length > LONGEST_TITLE) return undefined
  const { name, unit } = splitTitle(title)
  const lookUp = (text: string): Field | undefined => FIELDS.get(keyOf(text)) ?? fieldAt(pathPhrased(text))
  const isSpeed = keyOf(name) === 'v' && powerBetween(unit ?? '', 'km/h') === 0
  const named = isSpeed ? fieldAt('speedKmh') : lookUp(name)
  const whole = named && unit !== undefined && isUnit(unit) ? FIELDS.get(keyOf(title)) : lookUp(title)
  // `Length (m)` folds to the path `lengthM`, and `L (m)` keeps its unit either way; `Pk (fine)` has none.
  if (whole && whole !== named) return { field: whole }
  return named && { field: named, unit: hasUnit(named) ? unit : undefined }
}

/** Whether a title's key is a known one but for a slip of the keyboard. */
export function slipOf(known: string, key: string): boolean {
  const slips = known.length >= 9 ? 2 : known.length >= 5 ? 1 : 0
  return slips > 0 && Math.abs(known.length - key.length) <= slips && distance(known, key) <= slips
}

/** The field that a title only comes close to, by a slip of the keyboard or by a telltale word. */
export function nearMiss(title: string): Field | undefined {
  if (title.length > LONGEST_TITLE) return undefined
  const key = keyOf(splitTitle(title).name)
  for (const [known, field] of FIELDS) if (field.path !== 'note' && slipOf(known, key)) return field
  const folded = fold(title)
  return fieldAt(TELLTALES.find(([, pattern]) => pattern.test(folded))?.[0])
}

/** Whether it may head a column of circuits' names, as `CdB pari` does. */
export function isLooseId(title: string): boolean {
  if (title.length > LONGEST_LOOSE_ID || !/c\.? ?d\.? ?b|circuit/i.test(title)) return false
  const meanings = meaningsOf(title)
  const known = ['circuit', 'none', 'name', 'number', 'track', 'line', 'place', 'stretch', undefined]
  return meanings.includes('circuit') && meanings.every((meaning) => known.includes(meaning)) && !/\d{2}/.test(title)
}

/** The field that a title names or comes close to. */
export function looseField(title: string): Field | undefined {
  if (title === '') return undefined
  return matchTitle(title)?.field ?? nearMiss(title) ?? (meaningsOf(title)[0] === 'type' ? fieldAt('kind') : undefined)
}

/** The other fields that a title may mean, when its column holds no value of the first. */
export function otherMeanings(title: string): Field[] {
  const key = keyOf(title)
  const paths = /^(?:tipo|type)$/.test(key) ? ['coding', 'bond'] : /^(?:ubicaz|impianto$)/.test(key) ? ['station'] : []
  return paths.flatMap((path) => fieldAt(path) ?? [])
}

/** Titles that may be a row number or a description when a better one names the circuit. */
export function isVagueId(title: string): boolean {
  return ['id', 'nome', 'name'].includes(keyOf(title))
}

/** The columns that an export adds. They are results, and are never read as inputs. */
export function isResultTitle(title: string): boolean {
  return [...wordsFor('export.resultPrefix'), ...wordsFor('crew.prefix')].some((prefix) =>
    title.toLowerCase().startsWith(prefix.toLowerCase()),
  )
}
