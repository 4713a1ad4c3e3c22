import type { Signal } from '../project/block'
import { isSecondary, type Circuit } from '../project/circuit'
import type { Continuation } from '../project/continuation'
import { kmPointMm, type Extent } from '../project/distance'
import type { Project } from '../project/project'
import { freeTips, type PlacedBranch } from './branches'
import { likeliness } from './likeliness'
import type { LooseEnd, Naming, Part } from './parts'
import { BRANCH_SLACK_MM, NEARBY_MM, SAME_JOINT_MM, STATIONS_APART_MM } from './reach'
import { addTo, byPlace, countLeading, pointsBetween } from './sorted'
import type { Station } from './stations'

/** A track that stops where several others start, or the reverse. The layout follows `proposal` until a row answers. */
export interface Connection {
  /** The likeliest row of `tracks`. */
  proposal: Continuation & { continues: string }
  /** The tracks that it might continue, the proposed one first. */
  choices: string[]
  /** The other tracks that might continue the proposed one. */
  rivals: string[]
  /** The circuits that are on the proposed track only by this guess. */
  circuits: Circuit[]
  /** Where they meet it. */
  placesMm: number[]
  /** A row would have to name its station, which has no name. */
  needsStationName: boolean
}

/** Parts that are known, or taken, to be one track. */
export interface Group {
  /** The one that gives it its name comes first. */
  parts: Part[]
  /** By their low end. */
  runs: Extent[]
}

/** Tracks that overlap by more than this lie side by side. */
const SLIP_MM = 30_000

type Pair = [stop: LooseEnd, start: LooseEnd]

const apartMm = ([stop, start]: Pair): number => start.mm - stop.mm
const isExact = (pair: Pair): boolean => Math.abs(apartMm(pair)) <= SAME_JOINT_MM
const isMixed = ([stop, start]: Pair): boolean => isSecondary(stop.circuit) !== isSecondary(start.circuit)

function runSideBySide(one: Group, other: Group): boolean {
  const [few, many] = one.runs.length < other.runs.length ? [one.runs, other.runs] : [other.runs, one.runs]
  return few.some(({ lowMm, highMm }) => {
    const past = countLeading(many, (run) => run.lowMm <= lowMm)
    const around = many.slice(Math.max(0, past - 1), past + 2)
    return around.some((run) => Math.min(highMm, run.highMm) - Math.max(lowMm, run.lowMm) > NEARBY_MM)
  })
}

/** Joins the parts whose ends meet into tracks, and keeps a record of each join that is only a guess. */
export class Connector {
  readonly #groups = new Map<Part, Group>()
  readonly #pairs: Pair[] = []
  readonly #pairsAt = new Map<LooseEnd, Pair[]>()
  readonly #guesses: { end: LooseEnd; line: Part; choices: string[]; rivals: string[] }[] = []
  /** By rising kilometres, each with the key of its track. */
  readonly #signals: { key: string; mm: number; role: Signal['role'] }[] = []

  constructor(
    private readonly project: Project,
    naming: Naming,
    parts: readonly Part[],
    private readonly ends: readonly LooseEnd[],
  ) {
    for (const part of parts) this.#groups.set(part, { parts: [part], runs: [...part.runs] })
    if (parts.every(({ key }) => key === '')) return
    for (const { track, at = '', role } of project.signals ?? []) {
      const mm = kmPointMm(at)
      if (!Number.isNaN(mm)) this.#signals.push({ key: naming.keyAt(track, mm), mm, role })
    }
    this.#signals.sort(byPlace)
    const starts = ends.filter(({ stops }) => !stops)
    for (const stop of ends.filter(({ stops }) => stops)) {
      for (const start of pointsBetween(starts, stop.mm - NEARBY_MM, stop.mm + NEARBY_MM)) {
        if (start.circuit === stop.circuit || (start.part === stop.part && start.mm < stop.mm)) continue
        this.#add([stop, start])
      }
    }
  }

  get groups(): Group[] {
    return [...new Set(this.#groups.values())]
  }

  groupOf(part: Part): Group {
    return this.#groups.get(part) as Group
  }

  /** Joins ends that lie at one place. */
  joinMeeting(branches: readonly PlacedBranch[]): void {
    const exact = this.#pairs.filter(isExact)
    if (exact.length === 0) return
    const mayBeLoop = this.#loopSigns(branches)
    this.#join(exact, (pair) => !isMixed(pair) && !mayBeLoop(pair))
    // Ends that a join has brought onto one track meet too.
    for (const pair of exact) if (this.#isWithinOne(pair)) for (const end of pair) end.met = true
  }

  /** Joins a running line to a track that all but meets it, so that the gap or the overlap between them is seen. */
  joinNearby(): void {
    const near = this.#pairs.filter(
      (pair) => !isExact(pair) && apartMm(pair) >= -SLIP_MM && pair.some((end) => this.#isRunning(end)),
    )
    this.#join(
      near.filter((pair) => !isMixed(pair)),
      (pair) => apartMm(pair) > 0,
    )
  }

  /** Between signals, a circuit may be missing just where a line changes name, unless a left-out station lies there. */
  joinAcrossHoles(stations: readonly Station[]): void {
    const leftOut = stations.flatMap(({ circuits, lowMm }) => (circuits.length === 0 ? { mm: lowMm } : []))
    const free = this.ends.filter(({ met, inner, part }) => !met && !inner && part.key !== '')
    const across = free.flatMap((end): Pair[] => {
      if (!end.part.running) return []
      const [lowMm, highMm] = end.stops ? [end.mm, end.mm + STATIONS_APART_MM] : [end.mm - STATIONS_APART_MM, end.mm]
      const pairs = pointsBetween(free, lowMm, highMm)
        .filter((other) => other.stops !== end.stops && (end.stops || !other.part.running))
        .map((other): Pair => (end.stops ? [end, other] : [other, end]))
        .filter((pair) => apartMm(pair) > NEARBY_MM && !isMixed(pair) && this.#isOpen(pair) && this.#isSignalled(pair))
        .filter(([stop, start]) => pointsBetween(leftOut, stop.mm, start.mm).length === 0)
      const nearestMm = Math.min(...pairs.map(apartMm))
      return pairs.filter((pair) => apartMm(pair) <= nearestMm + SAME_JOINT_MM)
    })
    for (const pair of across) this.#add(pair)
    this.#join(across, () => true)
  }

  /** One for each name, or for each station of a name that does not continue the same line in all. */
  connections(): Connection[] {
    const groupsByKey = new Map<string, Group[]>()
    for (const [{ key }, group] of this.#groups) addTo(groupsByKey, key, group)
    const found = new Map<string, Connection>()
    for (const { end, line, choices, rivals } of this.#guesses) {
      const { key, name, station, placed } = end.part
      const everywhere = groupsByKey
        .get(key)
        ?.every(
          (group, _, all) => group === all[0] || (!line.running && group.parts.some((part) => part.key === line.key)),
        )
      const proposal = { name, continues: line.name, ...(!everywhere && station?.name && { station: station.name }) }
      const id = JSON.stringify([key, line.key, proposal.station])
      const asked = { proposal, choices, rivals, needsStationName: !everywhere && !station?.name }
      const connection: Connection = found.get(id) ?? { ...asked, circuits: [], placesMm: [] }
      found.set(id, connection)
      for (const { circuit } of placed) connection.circuits.push(circuit)
      connection.placesMm.push(end.mm)
    }
    return [...found.values()]
  }

  #add(pair: Pair): void {
    this.#pairs.push(pair)
    for (const end of pair) addTo(this.#pairsAt, end, pair)
  }

  /** Whether the two tracks have a signal on each side of the hole between them. */
  #isSignalled([stop, start]: Pair): boolean {
    const own = this.#signals.filter(({ key }) => key === stop.part.key || key === start.part.key)
    return own.length > 1 && (own[0]?.mm ?? NaN) < start.mm && (own.at(-1)?.mm ?? NaN) > stop.mm
  }

  #isAtProtection({ part, mm }: LooseEnd): boolean {
    const near = pointsBetween(this.#signals, mm - NEARBY_MM, mm + NEARBY_MM)
    return near.some(({ key, role }) => key === part.key && role === 'protection')
  }

  #isRunning({ part }: LooseEnd): boolean {
    return this.groupOf(part).parts[0]?.running === true
  }

  #isWithinOne([stop, start]: Pair): boolean {
    return this.groupOf(stop.part) === this.groupOf(start.part)
  }

  #isOpen(pair: Pair): boolean {
    if (this.#isWithinOne(pair) || pair.some(({ met, part }) => met || (part.alone && !part.running))) return false
    if (pair.every(({ part }) => part.running) && pair.some(({ part }) => part.alone)) return false
    // A circuit that names no track is placed only by a hole that it fits.
    if (pair.some(({ part }) => part.key === '') && !pair.some(({ inner }) => inner)) return false
    // A secondary track is on a running line only by mistake, and only if that line must go on.
    const goesOn = (end: LooseEnd): boolean => !isSecondary(end.circuit) && (end.inner || this.#isAtProtection(end))
    if (isMixed(pair) && !pair.some(goesOn)) return false
    const closes = (other: Pair): boolean => this.#isWithinOne(other) && (isExact(other) || !isExact(pair))
    if (pair.some((end) => this.#pairsAt.get(end)?.some(closes))) return false
    return !runSideBySide(this.groupOf(pair[0].part), this.groupOf(pair[1].part))
  }

  /** The other pairs that could take one of this pair's ends. */
  #rivalsOf(pair: Pair, end: LooseEnd): Pair[] {
    return (this.#pairsAt.get(end) ?? []).filter(
      (other) => other !== pair && isExact(other) === isExact(pair) && !isMixed(other) && this.#isOpen(other),
    )
  }

  /** Where a running line lacks a circuit, the loop beside it fits the hole exactly. These are the signs of that. */
  #loopSigns(branches: readonly PlacedBranch[]): (pair: Pair) => boolean {
    const tips = freeTips(branches)
    return ([stop, start]) => {
      const [line, loop] = stop.inner ? [stop, start] : [start, stop]
      if (!line.inner || loop.inner || loop.part.running || line.circuit.kind !== 'station') return false
      const reaching = pointsBetween(tips, loop.mm - BRANCH_SLACK_MM, loop.mm + BRANCH_SLACK_MM)
      const beside = pointsBetween(this.#signals, loop.part.lowMm + 1, loop.part.highMm - 1)
      return (
        (loop.circuit.speedKmh ?? Infinity) < (line.circuit.speedKmh ?? 0) ||
        reaching.some(({ placed, rises }) => placed.circuit === line.circuit && rises === line.stops) ||
        (loop.part.key !== '' && beside.some(({ key }) => key === line.part.key))
      )
    }
  }

  #join(pairs: Pair[], mayBeCertain: (pair: Pair) => boolean): void {
    const isSole = (pair: Pair): boolean => pair.every((end) => this.#rivalsOf(pair, end).length === 0)
    // A join at one end of a station can leave a single choice at the other.
    for (const pair of [...pairs, ...pairs.toReversed()]) {
      if (this.#isOpen(pair) && mayBeCertain(pair) && isSole(pair)) this.#merge(pair)
    }
    // Among a yard's tracks nothing turns on which continues which, so no guess is made there.
    const matters = (pair: Pair): boolean =>
      pair.every(({ part }) => part.key !== '') && pair.some((end) => end.inner || this.#isRunning(end))
    const open = pairs.filter((pair) => matters(pair) && this.#isOpen(pair))
    if (open.length === 0) return
    const scoreOf = likeliness(this.project)
    const ranked = open.map((pair) => {
      const [end, line] = this.#newcomerFirst(pair)
      const namesAt = (at: LooseEnd): string[] =>
        this.#rivalsOf(pair, at).map((other) => this.#nameOf(other[at.stops ? 1 : 0]))
      return { pair, score: scoreOf(line.circuit, end.circuit), choices: namesAt(end), rivals: namesAt(line) }
    })
    for (const { pair, choices, rivals } of ranked.sort((a, b) => b.score - a.score)) {
      if (!this.#isOpen(pair)) continue
      const [end, other] = this.#newcomerFirst(pair)
      const line = this.#isRunning(other) ? (this.groupOf(other.part).parts[0] as Part) : other.part
      const named = (all: string[]): string[] => [...new Set(all)].filter((name) => name !== '')
      this.#guesses.push({ end, line, choices: named([line.name, ...choices]), rivals: named(rivals) })
      this.#merge(pair)
    }
  }

  #nameOf({ part }: LooseEnd): string {
    return this.groupOf(part).parts[0]?.name ?? ''
  }

  /** The end of the track that continues the other, and then that other's. */
  #newcomerFirst([stop, start]: Pair): [LooseEnd, LooseEnd] {
    const weight = (end: LooseEnd): number =>
      4 * Number(end.part.key !== '') + 2 * Number(this.#isRunning(end)) + Number(end.inner)
    return weight(start) > weight(stop) ? [stop, start] : [start, stop]
  }

  #merge(pair: Pair): void {
    const [newcomer, line] = this.#newcomerFirst(pair).map(({ part }) => this.groupOf(part)) as [Group, Group]
    for (const part of newcomer.parts) {
      line.parts.push(part)
      this.#groups.set(part, line)
    }
    for (const run of newcomer.runs)
      line.runs.splice(
        countLeading(line.runs, ({ lowMm }) => lowMm < run.lowMm),
        0,
        run,
      )
    for (const end of pair) end.met = true
  }
}
