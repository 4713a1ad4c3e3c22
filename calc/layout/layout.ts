import type { Circuit } from '../project/circuit'
import { extentOf } from '../project/distance'
import type { Project } from '../project/project'
import { survey, type Survey } from '../survey'
import { followKilometres, followLeads, placeBranches, type LeadFault, type PlacedBranch } from './branches'
import { Connector, type Connection, type Group } from './connect'
import { TrackNames, type RowFault } from './names'
import { looseEndsOf, partsOf, type LooseEnd, type Naming, type Part } from './parts'
import { STATIONS_APART_MM } from './reach'
import { addTo, awayMm, byLowEnd, extentsBetween, nearestExtent, reachOf } from './sorted'
import { stationsOf, type Station } from './stations'
import { layOut, type PlacedCircuit, type Track } from './track'

const firstIn = ({ placed, unplaced }: Part): Circuit => placed[0]?.circuit ?? (unplaced[0] as Circuit)

/**
 * What a project's circuits make on the ground: tracks, stations, and what each branch leads to. Nothing else compares the
 * names of tracks. `jointsOf`, `gapsOf`, `signalsOf` and `distanceAlong` build on it.
 */
export class Layout {
  /** Running lines and the tracks of stations, and last the `unnamed` circuits, if there are any. */
  readonly tracks: Track[] = []
  readonly unnamed: Track
  /** By rising kilometres. */
  readonly stations: Station[]
  readonly branches: PlacedBranch[]
  /** The joins of tracks that are only a guess. */
  readonly doubtful: Connection[]
  /** The ends that nothing meets, by rising kilometres. */
  readonly looseEnds: LooseEnd[]
  readonly rowFaults: RowFault[]
  readonly leadFaults: LeadFault[]

  readonly #names: TrackNames
  readonly #stationOf = new Map<Circuit, Station>()
  readonly #trackOf = new Map<Circuit, Track>()
  readonly #partsByKey = new Map<string, Part[]>()
  readonly #guessedBy = new Map<Circuit, Connection>()
  readonly #branchesOf = new Map<Circuit, PlacedBranch[]>()
  readonly #running: Track[]
  readonly #local: Track[]
  readonly #localReachMm: number[]

  constructor(project: Project) {
    const sorted: PlacedCircuit[] = []
    const unplaced: Circuit[] = []
    for (const circuit of project.circuits) {
      const { lowMm = NaN, highMm = NaN } = extentOf(circuit) ?? {}
      if (Number.isNaN(lowMm)) unplaced.push(circuit)
      else sorted.push({ circuit, lowMm, highMm, shiftMm: 0 })
    }
    sorted.sort(byLowEnd)
    this.stations = stationsOf(project, sorted)
    for (const station of this.stations) for (const circuit of station.circuits) this.#stationOf.set(circuit, station)
    this.#names = new TrackNames(project, this.stations)
    this.rowFaults = this.#names.faults
    const naming: Naming = {
      names: this.#names,
      stationOf: (circuit, mm) => this.#stationOf.get(circuit) ?? this.#stationNear(mm),
      keyAt: (name, mm) => this.keyAt(name, mm),
    }
    const parts = partsOf(project, sorted, unplaced, naming)
    const ends = looseEndsOf(parts)

    // What the designer states comes first, then what meets exactly, and last what only comes near.
    this.branches = project.circuits.filter(({ branches }) => branches).flatMap(placeBranches)
    for (const placed of this.branches) addTo(this.#branchesOf, placed.circuit, placed)
    this.leadFaults = followLeads(project.circuits, this.branches, ends)
    const connector = new Connector(project, naming, parts, ends)
    connector.joinMeeting(this.branches)
    if (this.branches.length > 0) {
      const groupOf = new Map(
        parts.flatMap((part) => part.placed.map(({ circuit }) => [circuit, connector.groupOf(part)])),
      )
      followKilometres(this.branches, ends, (one, other) => groupOf.get(one) === groupOf.get(other))
    }
    connector.joinNearby()
    connector.joinAcrossHoles(this.stations)
    this.looseEnds = ends.filter(({ met }) => !met)
    this.doubtful = connector.connections()
    for (const connection of this.doubtful)
      for (const each of connection.circuits) this.#guessedBy.set(each, connection)

    this.unnamed = this.#layOutTracks(connector.groups)
    for (const part of parts) if (part.key !== '') addTo(this.#partsByKey, part.key, part)
    this.#running = this.tracks.filter(({ running, unnamed }) => running || unnamed)
    this.#local = this.tracks.filter((each) => !each.running && !each.unnamed && each.inOrder.length > 0).sort(byLowEnd)
    this.#localReachMm = reachOf(this.#local)
  }

  /** A circuit that is being tried out, and is not the project's, is on the track that its name has there. */
  trackOf(circuit: Circuit): Track | undefined {
    const known = this.#trackOf.get(circuit)
    if (known) return known
    const { lowMm = NaN, highMm = NaN } = extentOf(circuit) ?? {}
    if (this.#names.keyOf(circuit.track) !== '') return this.trackAt(circuit.track, (lowMm + highMm) / 2)
    const isSame = (placed: PlacedCircuit): boolean => placed.circuit.id === circuit.id
    return (
      this.tracksBetween(lowMm, highMm).find((each) =>
        extentsBetween(each.circuits, each.reachMm, lowMm, highMm).some(isSame),
      ) ?? this.unnamed
    )
  }

  /** The track that a name stands for at a position: loop `I` is another track in each station. */
  trackAt(name: string | undefined, mm: number): Track | undefined {
    const part = nearestExtent(this.#partsByKey.get(this.keyAt(name, mm)) ?? [], mm)
    return part && this.#trackOfPart(part)
  }

  /** Every track that has a name anywhere. With no name, the `unnamed` circuits. */
  tracksNamed(name: string | undefined): Track[] {
    const key = this.#names.lineKeyOf(name, undefined)
    if (key === '') return this.tracks.filter(({ unnamed }) => unnamed)
    return [...new Set(this.#partsByKey.get(key)?.flatMap((part) => this.#trackOfPart(part) ?? []))]
  }

  /** The key of a track's name, or of the line that a row of `tracks` says it continues there. */
  keyAt(name: string | undefined, mm: number): string {
    return this.#names.lineKeyOf(name, this.#stationNear(mm)?.name)
  }

  /** The tracks whose first and last circuit reach into a stretch. */
  tracksBetween(lowMm: number, highMm: number): Track[] {
    const running = this.#running.filter((track) => track.lowMm < highMm && track.highMm > lowMm)
    return [...running, ...extentsBetween(this.#local, this.#localReachMm, lowMm, highMm)]
  }

  branchesOf(circuit: Circuit): PlacedBranch[] {
    return this.#branchesOf.get(circuit) ?? []
  }

  /** Undefined for a line circuit, and for one with no position. */
  stationOf(circuit: Circuit): Station | undefined {
    return this.#stationOf.get(circuit)
  }

  /** The station whose circuits reach over a position. */
  stationAt(mm: number): Station | undefined {
    const station = this.#stationNear(mm)
    return station && awayMm(station, mm) === 0 ? station : undefined
  }

  /** The guesses on which it rests that these circuits follow one another. None if they are sure to. */
  guessesBetween(...circuits: (Circuit | undefined)[]): Connection[] {
    const guesses = new Set(circuits.map((circuit) => circuit && this.#guessedBy.get(circuit)))
    return guesses.size > 1 ? [...guesses].filter((guess) => guess !== undefined) : []
  }

  #trackOfPart(part: Part): Track | undefined {
    return this.#trackOf.get(firstIn(part))
  }

  #stationNear(mm: number): Station | undefined {
    const station = nearestExtent(this.stations, mm)
    return station && awayMm(station, mm) <= STATIONS_APART_MM ? station : undefined
  }

  /** Gives the track of the circuits that are left with none. */
  #layOutTracks(groups: Group[]): Track {
    const ledTo = new Set(
      this.branches.flatMap(({ beyond }) => (beyond && beyond.end !== 'branch' ? beyond.circuit : [])),
    )
    const add = (heading: Pick<Track, 'name' | 'running' | 'unnamed'>, parts: Part[]): Track => {
      const placed = parts.flatMap((part) => part.placed).sort(byLowEnd)
      const track = layOut(
        heading,
        placed,
        parts.flatMap((part) => part.unplaced),
      )
      for (const { circuit } of placed) this.#trackOf.set(circuit, track)
      for (const circuit of track.unplaced) this.#trackOf.set(circuit, track)
      if (parts.length > 0) this.tracks.push(track)
      return track
    }
    const strays: Part[] = []
    for (const { parts } of groups) {
      const { key, name, running } = parts[0] as Part
      if (key !== '') add({ name, running, unnamed: false }, parts)
      else if (parts.some((part) => ledTo.has(firstIn(part)))) {
        add({ name: '', running: false, unnamed: false }, parts)
      } else strays.push(...parts)
    }
    return add({ name: '', running: false, unnamed: true }, strays)
  }
}

const derive = ({ project }: Survey): Layout => new Layout(project)

/** In a loop, pass one survey: each call with a bare project derives the layout again. */
export function layoutOf(project: Project | Survey): Layout {
  return survey(project).derived(derive)
}
