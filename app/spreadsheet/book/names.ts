import { groupByName } from '../../../calc/project/names'
import { valueAt, withValue } from '../../project/fields/field'
import { CIRCUITS } from '../../project/lists/circuits'
import { OWNER, type List, type Row } from '../../project/lists/list'
import { identityOf } from '../../project/lists/rows'
import { quotable } from '../../project/problems/describe'
import { subjectOf } from '../table/entries'
import { lookOf } from '../table/likeness'
import { namesCircuit, vocabularyOf } from '../table/vocabulary'
import { alikeKey, Directory, isFar, listedOf, nearest, stationHeaded, stationKey, whereaboutsOf } from './directory'
import type { Listed, Whereabouts } from './directory'
import { cellOf, examples, type Findings, type Given } from './given'

/** The stations of a line, as its circuits give them. */
export class Stations {
  private readonly circuits: Listed[]
  private readonly names: string[]

  constructor(circuits: readonly Row[]) {
    this.circuits = circuits.filter(({ kind, station }) => kind === 'station' && station).map(listedOf)
    this.names = [...groupByName(this.circuits, ({ station }) => station, stationKey).values()].flatMap(
      ([first]) => first?.station ?? [],
    )
  }

  private namedIn(text = ''): string | undefined {
    const words = ` ${stationKey(text)} `
    const [one, other] = this.names.filter((name) => words.includes(` ${stationKey(name)} `))
    return other ? undefined : one
  }

  /** A row's station is in its own cell, or else in the heading above it or in the name of its sheet. */
  placeOf({ item, heading, from: { sheet } }: Given): Whereabouts {
    const { station, mm } = whereaboutsOf(item)
    const own = this.names.find((name) => stationKey(name) === stationKey(station)) ?? station
    const around = (text?: string): string | undefined => this.namedIn(text) ?? stationHeaded(text)
    return { station: own ?? around(heading) ?? around(sheet), mm }
  }

  nearestTo(place: Whereabouts): string | undefined {
    return nearest(this.circuits, place)?.station
  }
}

/**
 * Gives each row the id that it has in the project, or else one of its own. A number that several stations use takes
 * the station's name before it. `known` are the rows of the project that the file revises.
 */
export function giveIds(
  list: List,
  rows: readonly Given[],
  known: readonly Row[],
  stations: Stations,
  found: Findings,
): void {
  const isCircuits = list === CIRCUITS
  const withStation = <T extends Whereabouts>(place: T): T =>
    isCircuits || place.station ? place : { ...place, station: stations.nearestTo(place) }
  const isAtItsStation = (place: Whereabouts): boolean =>
    stationKey(stations.nearestTo(place)) === stationKey(place.station)
  const directory = new Directory(
    known.map((row) => (/\s/.test(`${row.id}`) ? withStation(listedOf(row)) : listedOf(row))),
  )
  const written = new Set(rows.map(({ item }) => `${item.id}`))
  const namesakes = groupByName(rows, ({ item }) => `${item.id}`, lookOf)
  const [numbered, alike]: [string[], string[]] = [[], []]
  const taken = new Set<string>()
  for (const group of namesakes.values()) {
    if (group.length === 1 && known.length === 0) continue
    const places = group.map((row) => (group.length > 1 ? withStation(stations.placeOf(row)) : stations.placeOf(row)))
    const isShared = new Set(places.map(({ station }) => stationKey(station))).size > 1
    group.forEach(({ item }, index) => {
      const [name, place = { mm: [] }] = [`${item.id}`, places[index]]
      const namesake = directory.exact(name)
      const [match, rival] = directory.find(name, place).filter(({ id }) => id === name || !written.has(id))
      const isElsewhere = (other: Listed): boolean =>
        place.station !== undefined &&
        (isCircuits && other.station
          ? stationKey(other.station) !== stationKey(place.station) && (isShared || isFar(other, place))
          : (isShared || (isFar(other, place) && isAtItsStation(place))) &&
            stationKey(stations.nearestTo(other)) !== stationKey(place.station))
      const same = match && !rival && !(match === namesake && isElsewhere(match)) ? match : undefined
      if (rival) {
        const terms = { text: name, names: [match?.id, rival.id].join(', ') }
        found.problems.push({ cause: 'sheet.whichOne', terms, at: cellOf(group[index] as Given, 'id') })
      } else if (same && (group.length === 1 || !isShared || !taken.has(same.id))) {
        if (same.id !== name && alikeKey(same.id) === alikeKey(name)) alike.push(`${name} = ${same.id}`)
        item.id = same.id
      } else if (place.station !== undefined && (isShared || (namesake && isElsewhere(namesake)))) {
        const spelt = places.find(({ station }) => stationKey(station) === stationKey(place.station))?.station
        item.id = `${spelt} ${name}`
        numbered.push(`${item.id}`)
        if (isCircuits && item.stretch === undefined) item.station ??= place.station
      }
      taken.add(`${item.id}`)
    })
  }
  if (numbered.length > 0) found.notes.push({ cause: 'sheet.idsByStation', terms: examples(numbered) })
  if (alike.length > 0) found.notes.push({ cause: 'sheet.idsAlike', terms: examples(alike) })
}

/** Puts the project's id of a circuit wherever a row names one. A name that means none stays, for its check to say so. */
export function resolveCircuits(
  list: List,
  rows: readonly Given[],
  circuits: Directory,
  stations: Stations,
  found: Findings,
): void {
  for (const row of rows) {
    let place = stations.placeOf(row)
    for (const { path } of list.fields.filter((field) => namesCircuit(list, field.path))) {
      const name = valueAt(row.item, path)
      if (typeof name === 'string') {
        const [match, rival] = circuits.find(name, place)
        const terms = { text: name, names: [match?.id, rival?.id].join(', ') }
        if (rival) found.problems.push({ cause: 'sheet.whichOne', terms, at: cellOf(row, path) })
        if (match) Object.assign(row.item, withValue(row.item, path, match.id))
        // The circuit that points lead to is in the station of the one that holds them.
        if (match && path === OWNER) place = match.isOnTheLine ? { mm: match.mm } : match
        // An id that the project has for another station's circuit must not be taken for this one's.
        if (!match && circuits.exact(name))
          Object.assign(row.item, withValue(row.item, path, `${place.station} ${name}`))
      }
    }
  }
}

/** The rows without those that repeat another's name, each of which is a problem. */
export function withoutRepeats(list: List, rows: readonly Given[], isExport: boolean, found: Findings): Given[] {
  const words = vocabularyOf(list)
  // A project may well hold two substations of one name, and its export must come back.
  if (list.accumulates || (isExport && !list.uniqueIds) || !list.identity.includes(words.key)) return [...rows]
  const firstOf = new Map<string, Given>()
  return rows.filter((row) => {
    const name = row.item[words.key]
    if (typeof name !== 'string') return true
    const identity = list.identity.length === 1 ? name : identityOf(list, row.item)
    const key = isExport ? identity : lookOf(identity)
    const first = firstOf.get(key)
    if (!first) return firstOf.set(key, row)
    const whose = list === CIRCUITS ? { field: 'id' } : subjectOf(words, name, row.item[OWNER] as string | undefined)
    const terms = { text: name, row: first.row, sheet: quotable(first.from.sheet ?? '') }
    const cause = first.from.sheet === row.from.sheet ? 'sheet.repeatedId' : 'sheet.repeatedIdElsewhere'
    found.problems.push({ cause, terms, at: { ...cellOf(row, words.key), ...whose } })
    return false
  })
}
