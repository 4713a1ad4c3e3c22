import type { Continuation } from '../project/continuation'
import { nameKey, trackKey } from '../project/names'
import type { Project } from '../project/project'
import { addTo } from './sorted'
import type { Station } from './stations'

/** A row of `tracks` that cannot be, or that names what the project does not have. */
export interface RowFault {
  code: 'tracksRing' | 'tracksTwice' | 'tracksUnknownLine' | 'tracksUnknownStation' | 'tracksUnused'
  row: Continuation
  /** The further name that the message needs. */
  other: string
}

/** What a track's name stands for, once the rows of `tracks` are followed. */
export class TrackNames {
  readonly faults: RowFault[] = []
  readonly #keys = new Map<string | undefined, string>()
  readonly #rows = new Map<string, Continuation[]>()
  readonly #onLines = new Set<string>()

  constructor(project: Project, stations: readonly Station[]) {
    const { tracks = [], circuits, signals = [] } = project
    if (tracks.length === 0) return
    for (const { kind, track } of circuits) if (kind === 'line') this.#onLines.add(this.keyOf(track))
    const used = new Set([...circuits, ...signals].map(({ track }) => this.keyOf(track)))
    const known = new Set([...used, ...tracks.map(({ name }) => this.keyOf(name))])
    const places = new Set(
      [...stations.map(({ name }) => name), ...circuits.map(({ station }) => station)].map(placeKey),
    )
    for (const row of tracks) {
      const { name, continues = '', station = '' } = row
      // Neither of two rows that contradict each other is followed.
      const fault = (code: RowFault['code'], other: string, ...dropped: string[]): void => {
        this.faults.push({ code, row, other })
        for (const key of dropped) this.#rows.delete(key)
      }
      const twin = this.#rows.get(this.keyOf(name))?.find((each) => placeKey(each.station) === placeKey(station))
      const chain = this.#chain(this.keyOf(continues), station)
      if (this.keyOf(name) === '') continue
      if (twin && this.keyOf(twin.continues) !== this.keyOf(continues))
        fault('tracksTwice', twin.continues ?? '', this.keyOf(name))
      else if (chain.includes(this.keyOf(name))) fault('tracksRing', continues, ...chain)
      else if (placeKey(station) !== '' && !places.has(placeKey(station))) fault('tracksUnknownStation', station)
      else if (chain[0] && !known.has(chain[0]) && this.#onLines.size > 0) fault('tracksUnknownLine', continues)
      else {
        if (!used.has(this.keyOf(name))) fault('tracksUnused', name)
        addTo(this.#rows, this.keyOf(name), row)
      }
    }
  }

  /** `trackKey`, remembered: a project has few names, and each is asked for at every circuit. */
  keyOf(name: string | undefined): string {
    let key = this.#keys.get(name)
    if (key === undefined) this.#keys.set(name, (key = trackKey(name)))
    return key
  }

  /** The key of the track that a name continues in a station, or its own. */
  lineKeyOf(name: string | undefined, station: string | undefined): string {
    const key = this.keyOf(name)
    return this.#rows.has(key) ? (this.#chain(key, station).at(-1) ?? key) : key
  }

  /** Whether a row says that it continues no other track. */
  standsAlone(key: string, station: string | undefined): boolean {
    const row = this.#rowFor(key, station)
    return row !== undefined && this.keyOf(row.continues) === ''
  }

  #rowFor(key: string, station: string | undefined): Continuation | undefined {
    const rows = this.#rows.get(key)
    return rows?.find((row) => placeKey(row.station) === placeKey(station)) ?? rows?.find((row) => !row.station?.trim())
  }

  #chain(key: string, station: string | undefined): string[] {
    const chain = [key]
    for (let row = this.#rowFor(key, station); row;) {
      const next = this.keyOf(row.continues)
      if (next === '' || chain.includes(next)) break
      chain.push(next)
      // A station may number its tracks as the line does: `continues` then means the line's track, not the station's.
      row = this.#rowFor(next, this.#onLines.has(next) ? undefined : station)
    }
    return chain
  }
}

const placeKey = (name: string | undefined): string => nameKey(name ?? '')
