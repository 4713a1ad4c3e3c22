import type { CircuitKind } from '../../../calc/project/circuit'
import { groupByName, groupByTrack, trackKey } from '../../../calc/project/names'
import { CIRCUITS } from '../../project/lists/circuits'
import type { List, Row } from '../../project/lists/list'
import { lookOf } from '../table/likeness'
import type { Table } from '../table/read'
import { isFar, stationHeaded, stationKey, whereaboutsOf } from './directory'
import { examples, type Findings, type Given } from './given'

// An office may spread a list over a sheet for each station or track, and say which only in the sheet's name or a heading.

const TRACK_SHEET = /^(?:(?:binario|bin\.?|track)\s+(\S+)|(?:.*[\s_-])?(dispari|pari))$/i
const NOUN = /^(?:elenco\s+)?c\.?d\.?b\.?[\s_-]+/i

function trackNamedBy(title = ''): string | undefined {
  const [, named, parity] = TRACK_SHEET.exec(title.trim()) ?? []
  return named ?? parity
}

/** A stretch may hold a halt's circuits too, so `Tratta Alfa-Beta` gives no kind. */
export function kindNamedBy(sheet = ''): CircuitKind | undefined {
  const name = sheet.replace(NOUN, '')
  return stationHeaded(name) ? 'station' : /^(?:piena linea|open line)\b/i.test(name) ? 'line' : undefined
}

/** Whether sheets of circuits are the parts of one list. Those that share a circuit or a piece of track are rival copies. */
export function areOneList(tables: readonly Table[]): boolean {
  const rows = tables.flatMap(({ sheet, entries }) =>
    entries.map(({ item }) => {
      const { mm, station = stationHeaded(sheet?.replace(NOUN, '')) } = whereaboutsOf(item)
      const track = (item.track as string | undefined) ?? trackNamedBy(sheet)
      return { sheet, id: `${item.id}`, mm, station, track, low: Math.min(...mm), high: Math.max(...mm) }
    }),
  )
  const places = tables.map(({ sheet }) => trackNamedBy(sheet) ?? (kindNamedBy(sheet) && sheet))
  const areNamedApart = !places.includes(undefined) && new Set(places).size === places.length
  const shareACircuit = [...groupByName(rows, ({ id }) => id, lookOf).values()].some((namesakes) =>
    namesakes.some((one, at) => {
      const other = namesakes[at + 1]
      if (!other || other.sheet === one.sheet || isFar(one, other)) return false
      return !one.station || !other.station || stationKey(one.station) === stationKey(other.station)
    }),
  )
  if (shareACircuit || areNamedApart) return !shareACircuit
  if (rows.some(({ mm }) => mm.length < 2)) return false
  const isTold = rows.every(({ track }) => trackKey(track) !== '')
  return (isTold ? [...groupByTrack(rows).values()] : [rows]).every((onTrack) =>
    onTrack
      .sort((one, other) => one.low - other.low)
      .every(
        (row, at) => (onTrack[at + 1]?.sheet ?? row.sheet) === row.sheet || row.high <= (onTrack[at + 1]?.low ?? 0),
      ),
  )
}

/** Gives rows the fields that no column has and their sheet's name does. */
function fill(rows: readonly Given[], path: string, valueFor: (row: Given) => string | undefined): string[] {
  const told = new Set<string>()
  for (const row of rows.filter(({ from }) => !from.letters[path])) {
    const value = row.item[path] === undefined ? valueFor(row) : undefined
    if (value === undefined) continue
    row.item[path] = value
    if (!row.from.fields.includes(path)) row.from.fields.push(path)
    told.add(row.from.sheet ?? '')
  }
  return [...told]
}

/** `circuits` are the line's, for a list other than theirs: a signal takes only a track that has some. */
export function fillFromTitles(list: List, rows: readonly Given[], circuits: readonly Row[], found: Findings): void {
  const note = (field: 'track' | 'kind' | 'station', sheets: string[]): void => {
    if (sheets.length > 0) found.notes.push({ cause: `sheet.titled.${field}`, terms: examples(sheets) })
  }
  // A heading is taken for a track only where every row stands under one.
  const isHeaded = rows.every(({ heading }) => trackNamedBy(heading))
  const trackOf = ({ heading, from }: Given): string | undefined => trackNamedBy(isHeaded ? heading : from.sheet)
  const headed = (sheets: string[]): string[] =>
    isHeaded && sheets.length > 0 ? [...new Set(rows.map(({ heading = '' }) => heading))] : sheets
  if (list !== CIRCUITS) {
    if (!list.fields.some(({ path }) => path === 'track')) return
    const tracks = new Map(circuits.map(({ track }) => [trackKey(track as string), track as string | undefined]))
    return note('track', headed(fill(rows, 'track', (row) => tracks.get(trackKey(trackOf(row))))))
  }
  if (new Set(rows.map(trackOf)).size > 1) note('track', headed(fill(rows, 'track', trackOf)))
  if (new Set(rows.map(({ from }) => from.sheet)).size < 2) return
  note(
    'kind',
    fill(rows, 'kind', ({ from }) => kindNamedBy(from.sheet)),
  )
  // A bare name such as `Alfa` is a station's where the sheet numbers its circuits as another does.
  const namesakes = [...groupByName(rows, ({ item }) => `${item.id}`, lookOf).values()]
  const numbering = new Set(namesakes.flatMap((group) => (group.length > 1 ? group.map(({ from }) => from.sheet) : [])))
  const stationOf = ({ item, heading, from: { sheet = '' } }: Given): string | undefined => {
    if (item.kind !== 'station' || stationHeaded(heading)) return undefined
    const name = sheet.replace(NOUN, '')
    return stationHeaded(name) ?? (numbering.has(sheet) && !trackNamedBy(sheet) ? name : undefined)
  }
  note('station', fill(rows, 'station', stationOf))
}
