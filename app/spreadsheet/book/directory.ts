import { kmPointMm } from '../../../calc/project/distance'
import type { Row } from '../../project/lists/list'
import { lookOf } from '../table/likeness'
import { wordsIn } from '../table/phrases'

// Each station numbers its own circuits and signals, so a sheet's `11` may be the project's `Alfa 11` or `Beta 11`.

/** Where a row says that it is. */
export interface Whereabouts {
  station?: string
  /** The kilometres that it names, in millimetres. */
  mm: number[]
}

export interface Listed extends Whereabouts {
  id: string
  /** A line circuit's place name is not that of a station which numbers it. */
  isOnTheLine: boolean
}

/** A signal or a release circuit lies this near to the circuits of the station that it belongs to. */
const NEAR_MM = 2_000_000

/** `01` and `1`, or `a1` and `A1`: a spreadsheet or a typist makes one of the other. */
export const alikeKey = (id: string): string =>
  lookOf(id)
    .trim()
    .toLowerCase()
    .replace(/(?<!\d)0+(?=\d)/g, '')

const STATION_WORD = /^(?:stazione|staz\.?|station)\s+(?:di\s+|of\s+)?/i

export const stationKey = (name = ''): string => wordsIn(name.replace(STATION_WORD, '')).join(' ')

/** The station of a heading such as `STAZIONE DI ALFA`, as a name is written. */
export function stationHeaded(heading = ''): string | undefined {
  if (!STATION_WORD.test(heading)) return undefined
  const name = heading.replace(STATION_WORD, '')
  return name === name.toUpperCase() ? name.replace(/(?<=\p{L})\p{L}+/gu, (rest) => rest.toLowerCase()) : name
}

export function whereaboutsOf(row: Row): Whereabouts {
  const points = [row.at, row.from, row.to].filter((point) => typeof point === 'string')
  return { station: (row.station ?? row.stretch) as string | undefined, mm: points.map(kmPointMm) }
}

export function listedOf(row: Row): Listed {
  return { id: `${row.id}`, ...whereaboutsOf(row), isOnTheLine: row.kind === 'line' }
}

/** NaN where either has no kilometre. */
function gapMm(one: Whereabouts, other: Whereabouts): number {
  if (one.mm.length === 0 || other.mm.length === 0) return NaN
  return Math.max(0, Math.min(...one.mm) - Math.max(...other.mm), Math.min(...other.mm) - Math.max(...one.mm))
}

export const isFar = (one: Whereabouts, other: Whereabouts): boolean => gapMm(one, other) > NEAR_MM

export function nearest<T extends Whereabouts>(among: readonly T[], place: Whereabouts): T | undefined {
  let best: T | undefined
  for (const each of among) if (gapMm(each, place) < (best ? gapMm(best, place) : Infinity)) best = each
  return best
}

const words = (text: string): string => alikeKey(text.replace(/\s*[/_–-]\s*|\s+/g, ' '))

/** Finds the items of a list by the names that a sheet may give them. */
export class Directory {
  private readonly byId = new Map<string, Listed>()
  private byName: Map<string, Listed[]> | undefined

  constructor(private readonly all: readonly Listed[]) {
    for (const each of all) this.byId.set(each.id, each)
  }

  exact(id: string): Listed | undefined {
    return this.byId.get(id)
  }

  private named(key: string): Listed[] {
    if (!this.byName) {
      this.byName = new Map()
      for (const each of this.all) {
        const [id, station] = [alikeKey(each.id), alikeKey(each.station ?? '')]
        const number = station !== '' && id.startsWith(`${station} `) ? id.slice(station.length + 1) : id
        const both = station === '' ? [] : [`${station} ${number}`, `${number} ${station}`].map(words)
        for (const name of new Set([id, number, ...both])) {
          this.byName.set(name, [...(this.byName.get(name) ?? []), each])
        }
      }
    }
    return this.byName.get(key) ?? []
  }

  /** Everything that a name may mean in that place. More than one is a doubt that the sheet must settle. */
  find(name: string, place: Whereabouts): Listed[] {
    const plain = this.named(alikeKey(name))
    let found = plain.length > 0 ? plain : this.named(words(name)).filter(({ station }) => station !== undefined)
    if (place.station !== undefined) {
      const qualified = this.named(alikeKey(`${place.station} ${name}`))
      const there = found.filter(({ station }) => stationKey(station) === stationKey(place.station))
      if (qualified.length + there.length > 0) found = [...new Set([...qualified, ...there])]
      // Another station's item is meant only where the kilometres say so, as when that station has been renamed.
      else found = found.filter((each) => !each.station || each.isOnTheLine || gapMm(each, place) <= NEAR_MM)
    }
    const closest = found.length > 1 ? nearest(found, place) : undefined
    if (closest) found = found.filter(({ station }) => stationKey(station) === stationKey(closest.station))
    const exact = found.filter(({ id }) => id === name || id === `${place.station} ${name}`)
    return exact.length === 1 ? exact : found
  }
}
