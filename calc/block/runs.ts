import { distanceAlong } from '../layout/along'
import { layoutOf } from '../layout/layout'
import { missingToPlace, signalsOf, type PlacedSignal } from '../layout/signals'
import { circuitsBetween, type Break, type Track } from '../layout/track'
import { aheadMm, DIRECTIONS, type Direction, type Signal } from '../project/block'
import { isCoded } from '../project/circuit'
import { kmPointMm } from '../project/distance'
import { trackKey } from '../project/names'
import { FORMAT, type Project } from '../project/project'
import { survey, type Survey } from '../survey'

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
  const jointsMm = Float64Array.from(track.circuits.flatMap(({ lowMm, highMm }) => [lowMm, highMm])).sort()
  return { ...track, jointsMm, breaks, hasUnplaced: track.unplaced.length > 0 }
}

/** The block sections that a train meets on one track in one direction, in that order. */
export interface Run {
  trackName: string
  direction: Direction
  track: RunTrack
  /** Those of the whole project, by which distances are measured. Left out, those of its track. */
  circuits?: Project['circuits']
  /** The project's rows, by which those circuits' tracks continue one another. */
  tracks?: Project['tracks']
  sections: Section[]
  /** Ids of signals that lack a track, a position or a direction, and may belong among these. */
  unplaced: string[]
}

/** The distance between two positions along a run. */
export type Measure = (oneMm: number, otherMm: number) => number

/** The shorter a distance, the more restrictive the code, so the least is the less favourable. */
export function measureAlong(run: Run, surveyed?: Survey): Measure {
  const { circuits = run.track.circuits.map(({ circuit }) => circuit), tracks } = run
  const line = surveyed ?? survey({ format: FORMAT, circuits, tracks })
  return (oneMm, otherMm) => distanceAlong(line, run.trackName, oneMm, otherMm, 'least').mm
}

function sectionsOf(signals: PlacedSignal[], track: RunTrack, direction: Direction): Section[] {
  const further = (oneMm: number, otherMm = NaN): number => (aheadMm(direction, oneMm, otherMm) > 0 ? otherMm : oneMm)
  const starts = signals.map((placed, index) => {
    const [{ jointMm = placed.mm }, next] = [placed, signals[index + 1]]
    return next && aheadMm(direction, jointMm, next.mm) <= 0 ? placed.mm : jointMm
  })
  return signals.map(({ signal, mm: atMm }, index) => {
    const startMm = starts[index] ?? atMm
    const endMm = starts[index + 1] ?? further(startMm, track.jointsMm.at(direction === 'rising' ? -1 : 0))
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
export function runsOf(project: Project | Survey): Run[] {
  const line = survey(project)
  const { circuits, tracks } = line.project
  const unplaced = unplacedSignals(line.project)
  return [...signalsOf(line).byTrack].flatMap(([onLayout, onTrack]) =>
    DIRECTIONS.flatMap((direction): Run[] => {
      const signals = onTrack.filter((signal) => signal.direction === direction)
      const [first] = signals.sort((a, b) => aheadMm(direction, b.mm, a.mm))
      if (!first) return []
      const track = runTrack(onLayout)
      const sections = sectionsOf(signals, track, direction)
      if (!sections.some(({ coded, startMm, endMm }) => coded && (startMm !== endMm || sections.length === 1)))
        return []
      const isOnIt = (name: string | undefined): boolean =>
        trackKey(name) === '' ||
        layoutOf(line).trackAt(name, first.mm) === onLayout ||
        trackKey(name) === trackKey(track.name)
      const mayBelong = (signal: Signal): boolean =>
        isOnIt(signal.track) && (signal.direction ?? direction) === direction
      const spelt = signals.find(({ signal }) => trackKey(signal.track) === trackKey(track.name))?.signal.track
      return [
        {
          trackName: spelt ?? track.name,
          direction,
          track,
          circuits,
          ...(tracks && { tracks }),
          sections,
          unplaced: unplaced.filter(mayBelong).map(({ id }) => id),
        },
      ]
    }),
  )
}
