import { distanceAlong } from '../project/along'
import { aheadMm, DIRECTIONS, type Direction, type Signal } from '../project/block'
import { isCoded } from '../project/circuit'
import { kmPointMm } from '../project/distance'
import { groupByName, trackKey } from '../project/names'
import type { Project } from '../project/project'
import { circuitsBetween, type Break, type Track } from '../project/tracks'
import { jointMmOf, jointsMm, missingToPlace, placeSignal, type PlacedSignal } from './tracks'

/** A signal and the block section that it protects. Positions are on the kilometric axis. */
export interface Section {
  signal: Signal
  signalMm: number
  /** The signal's joint, or the signal itself where no joint lies before the next signal. */
  startMm: number
  /** The next section's start. The last section runs on to the last circuit end. */
  endMm: number
  /** Where the last axle frees it: its end, or the end of the next signal's overlap (CT 1982 II-2-03). */
  releaseMm: number
  /** False where a fixed-current circuit lies in it. */
  coded: boolean
}

/** A track as the package gives it. Programs may read these further fields. */
interface RunTrack extends Track {
  /** Every circuit end, ascending. */
  jointsMm: Float64Array
  /** `atMm` is the middle of the break's circuit. */
  breaks: (Break & { atMm: number })[]
  hasUnplaced: boolean
}

function runTrack(track: Track): RunTrack {
  const breaks = track.breaks.map((each) => ({ ...each, atMm: (each.placed.lowMm + each.placed.highMm) / 2 }))
  return { ...track, jointsMm: jointsMm(track), breaks, hasUnplaced: track.unplaced.length > 0 }
}

/** The block sections that a train meets on one track in one direction, in that order. */
export interface Run {
  trackName: string
  direction: Direction
  track: RunTrack
  /** Those of the whole project, by which distances are measured. Left out, those of its track. */
  circuits?: Project['circuits']
  sections: Section[]
  /** Ids of signals that lack a track, a position or a direction, and may belong among these. */
  unplaced: string[]
}

/** The shorter a distance, the more restrictive the code, so the least is the less favourable. */
export function runningMm(run: Run, oneMm: number, otherMm: number): number {
  const { circuits = run.track.circuits.map(({ circuit }) => circuit) } = run
  return distanceAlong({ circuits }, run.trackName, oneMm, otherMm, 'least').mm
}

function sectionsOf(signals: PlacedSignal[], track: Track, direction: Direction): Section[] {
  const further = (oneMm: number, otherMm = NaN): number => (aheadMm(direction, oneMm, otherMm) > 0 ? otherMm : oneMm)
  const starts = signals.map((placed, index) => {
    const [jointMm = placed.atMm, next] = [jointMmOf(placed), signals[index + 1]]
    return next && aheadMm(direction, jointMm, next.atMm) <= 0 ? placed.atMm : jointMm
  })
  return signals.map(({ signal, atMm }, index) => {
    const startMm = starts[index] ?? atMm
    const endMm = starts[index + 1] ?? further(startMm, jointsMm(track).at(direction === 'rising' ? -1 : 0))
    return {
      signal,
      signalMm: atMm,
      startMm,
      endMm,
      releaseMm: further(endMm, kmPointMm(signals[index + 1]?.signal.overlap?.releaseAt ?? '')),
      coded: circuitsBetween(track, startMm, endMm).every(({ circuit }) => isCoded(circuit)),
    }
  })
}

export function unplacedSignals({ signals = [] }: Project): Signal[] {
  return signals.filter((signal) => missingToPlace(signal).length > 0)
}

/** Each track and direction that has signals over coded circuits, in the order of the project's signals. */
export function runsOf(project: Project): Run[] {
  const placed = (project.signals ?? []).flatMap((signal) => placeSignal(project, signal) ?? [])
  const unplaced = unplacedSignals(project)
  return [...groupByName(placed, ({ signal }) => signal.track, trackKey)].flatMap(([key, onTrack]) =>
    DIRECTIONS.flatMap((direction): Run[] => {
      const signals = onTrack.filter((signal) => signal.direction === direction)
      const [first] = signals.sort((a, b) => aheadMm(direction, b.atMm, a.atMm))
      if (!first) return []
      const sections = sectionsOf(signals, first.track, direction)
      if (!sections.some(({ coded, startMm, endMm }) => coded && (startMm !== endMm || sections.length === 1)))
        return []
      const mayBelong = (signal: Signal): boolean =>
        ['', key].includes(trackKey(signal.track)) && (signal.direction ?? direction) === direction
      const trackName = first.signal.track ?? ''
      return [
        {
          trackName,
          direction,
          track: runTrack(first.track),
          circuits: project.circuits,
          sections,
          unplaced: unplaced.filter(mayBelong).map(({ id }) => id),
        },
      ]
    }),
  )
}
