import type { Direction } from '../project/block'
import { kmPointAt, toMm, type KmPoint } from '../project/distance'
import { circuitsBetween } from '../layout/track'
import { measureAlong, type Measure, type Run, type Section } from './runs'
import { FULL_GREEN_M, sequenceAlong, type SectionState } from './sequence'

/** CT 1982 I-1: what the approach circuit of a protection signal must cover, up to the signal's own joint. */
export interface Approach {
  signal: string
  track: string
  direction: Direction
  /** Where code 180 begins with the signal at danger. */
  from: KmPoint
  to: KmPoint
  lengthM: number
  /** False when the project's signals stop too soon to show where code 180 begins: the reach is then a lower bound. */
  reachesBack: boolean
  /** Ids of signals without a place that may stand here, and would change the reach. */
  unplacedSignals: string[]
  /** Ids of the circuits that it covers, in the order of travel. */
  circuits: string[]
  /** With the signal at danger, from the last section at code 270 up to the signal itself. */
  sequence: SectionState[]
}

/** The index of the section where code 180 begins: that of the nearest green which stands 2700 m or more before. */
function reachOf(
  run: Run,
  runningMm: Measure,
  index: number,
  { signalMm }: Section,
): { first: number; found: boolean } {
  const { sections } = run
  let first = index
  for (let before = sections[first - 1]; before?.coded; before = sections[first - 1]) {
    first--
    const isYellow = first === index - 1
    if (!isYellow && runningMm(before.signalMm, signalMm) >= toMm(FULL_GREEN_M)) return { first, found: true }
  }
  // No code is carried over a fixed-current section, so nothing before one belongs to the approach.
  return { first, found: first > 0 }
}

/** One for each protection signal that coded track leads to, in the order of travel. */
export function approachesOf(run: Run): Approach[] {
  return approachesAlong(run, measureAlong(run))
}

export function approachesAlong(run: Run, runningMm: Measure): Approach[] {
  const { sections, track, direction } = run
  return sections.flatMap((section, index): Approach[] => {
    const { signal, startMm: endMm } = section
    if (signal.role !== 'protection' || sections[index - 1]?.coded === false) return []
    const { first, found } = reachOf(run, runningMm, index, section)
    const startMm = sections[first]?.startMm ?? endMm
    const circuits = circuitsBetween(track, startMm, endMm).map(({ circuit }) => circuit.id)
    const shown = sections.slice(Math.max(0, first - 1), index + 1)
    return [
      {
        signal: signal.id,
        track: run.trackName,
        direction,
        from: kmPointAt(startMm),
        to: kmPointAt(endMm),
        lengthM: runningMm(startMm, endMm) / 1000,
        reachesBack: found,
        unplacedSignals: run.unplaced,
        circuits: direction === 'rising' ? circuits : circuits.reverse(),
        sequence: sequenceAlong({ ...run, sections: shown }, runningMm, {
          settings: [{ signal: signal.id, setting: 'danger' }],
        }),
      },
    ]
  })
}
