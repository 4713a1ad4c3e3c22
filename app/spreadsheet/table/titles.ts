import { distance } from 'fastest-levenshtein'
import { isUnit } from '../../project/cells/units'
import { fold, wordsFor } from '../../project/cells/words'
import { CIRCUIT_FIELDS } from '../../project/fields/circuit-fields'
import type { Field } from '../../project/fields/field'

/** Headers in use, besides each field's path and its label in either language. */
const OTHER_TITLES: Record<string, string> = {
  id: 'circuito, nome, name, circuito di binario, track circuit, nome cdb, id cdb, n cdb, numero cdb, sigla cdb, cdb n, nome circuito, circuit id, circuit name',
  kind: 'type, tipologia, tipo cdb, tipo di cdb, tipo circuito, circuit type',
  track: 'bin',
  station: 'località',
  from: 'da, dal km, dalla progressiva, da progressiva, da pk, inizio, progressiva iniziale, progressiva inizio, progr iniziale, progr inizio, pk inizio, pk iniziale, km inizio, km iniziale, progressiva da, progressive da, pk da, km da, start, start km, km from, chainage from',
  to: 'a, al km, alla progressiva, a progressiva, a pk, fine, progressiva finale, progressiva fine, progr finale, progr fine, pk fine, pk finale, km fine, km finale, progressiva a, progressive a, pk a, km a, end, end km, km to, chainage to',
  lengthM: 'l, lungh, lung, lunghezza cdb, lunghezza circuito, estesa, circuit length',
  speedKmh:
    'v max, vel, vel max, velocità max, velocità massima, velocità di linea, max speed, maximum speed, line speed',
  permanentOccupation: 'occ permanente, occ perm, occupazione perm',
  substationDistanceM: 'dist sse, distanza da sse, distanza dalla sse, distanza sottostazione, distance to substation',
  catenaryMm2: 'sezione, sez ldc, sezione catenaria, catenaria, sezione linea di contatto, catenary section',
  bond: 'ci, tipo ci, ci installata, conn induttiva, inductive bond, impedance bond, bond type',
  unbalanceA: 'corrente di squilibrio',
  equipment: 'apparecchiatura, equipment set',
  feedTapV: 'presa, presa di alimentazione',
  receiverRatio: 'rapporto, rapporto di ricezione',
  feedCableM: 'cavo di alimentazione, lunghezza cavo alimentazione, feed cable length',
  receiverCableM: 'cavo di ricezione, lunghezza cavo ricezione, receiver cable length',
}

/** A title with one of these in it may well mean the field, and leaving that field out could hide a failure. */
const TELLTALES: [string, RegExp][] = [
  ['feedCableM', /cav[oi].*alim|feed.*cable/],
  ['receiverCableM', /cav[oi].*ric|receiv.*cable/],
  ['substationDistanceM', /dist.*(?:sse|sottost|subst)|(?:sse|subst).*dist/],
  ['lengthM', /^(?!.*(?:cav[oi]|cable|tren|train))(?:.*(?:lung|leng|estes)|l\W)/],
  ['speedKmh', /veloc|speed|^vmax|^v\W|kmh/],
  ['catenaryMm2', /^(?!.*(?:cav[oi]|cable)).*(?:sezion|caten|ldc)/],
  ['permanentOccupation', /occup/],
  ['bond', /indutt|bond|^ci\W/],
  ['unbalanceA', /squilibr|balance/],
  ['from', /(?:prog|pk|km).*(?:iniz|start)|^(?:da|from)(?:\W|km|pk|prog)/],
  ['to', /(?:prog|pk|km).*(?:fin|end)|^(?:a|to)(?:\W|km|pk|prog)/],
  ['measured.limitShuntOhm', /shunt.*misur|measur.*shunt/],
  ['measured.axleCurrentA', /asse.*misur|measur.*axle/],
]

const LONGEST_TITLE = 200
const BRACKETS = /[([{]([^([{]*?)[)\]}]/g

const keyOf = (title: string): string => fold(title.replace(/[()[\]{}:*°º#,]/g, ' '))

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
    const [first = '', ...others] = bracketed.filter((inside) => inside !== '')
    return { name: title.replace(BRACKETS, ' '), unit: [first, ...others].join(' ') || undefined }
  }
  const [, name, unit] = /^(.*?)[\s_,]+(?:in )?([^\s_]+)$/.exec(title) ?? []
  if (name !== undefined && unit !== undefined && isUnit(unit)) return { name, unit }
  return isUnit(title) ? { name: '', unit: title } : { name: title }
}

export interface TitleMatch {
  field: Field
  unit?: string
}

export function matchTitle(title: string): TitleMatch | undefined {
  if (title === '' || title.length > LONGEST_TITLE) return undefined
  const { name, unit } = splitTitle(title)
  const named = FIELDS.get(keyOf(name))
  const whole = FIELDS.get(keyOf(title))
  // `Length (m)` folds to the path `lengthM`, and `L (m)` keeps its unit either way; `Pk (fine)` has none.
  if (whole && whole !== named) return { field: whole }
  return named && { field: named, unit: hasUnit(named) ? unit : undefined }
}

/** The field that a title only comes close to, by a slip of the keyboard or by a telltale word. */
export function nearMiss(title: string): Field | undefined {
  if (title.length > LONGEST_TITLE) return undefined
  const key = keyOf(splitTitle(title).name)
  for (const [known, field] of FIELDS) {
    const slips = known.length >= 9 ? 2 : known.length >= 5 ? 1 : 0
    if (slips > 0 && Math.abs(known.length - key.length) <= slips && distance(known, key) <= slips) return field
  }
  const folded = fold(title)
  return fieldAt(TELLTALES.find(([, pattern]) => pattern.test(folded))?.[0])
}

/** Titles that may be a row number or a description when a better one names the circuit. */
export function isVagueId(title: string): boolean {
  return ['id', 'nome', 'name'].includes(keyOf(title))
}

/** The columns that an export adds. They are results, and are never read as inputs. */
export function isResultTitle(title: string): boolean {
  return wordsFor('export.resultPrefix').some((prefix) => title.toLowerCase().startsWith(prefix.toLowerCase()))
}
