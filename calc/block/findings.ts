import type { Direction } from '../project/block'
import type { Project } from '../project/project'
import { survey, type Survey } from '../survey'
import { approachesAlong, type Approach } from './approach'
import { measureAlong, runsOf, unplacedSignals } from './runs'
import { sequenceAlong, type SectionState } from './sequence'

export interface BlockSection extends Pick<SectionState, 'signal' | 'from' | 'to' | 'lengthM' | 'coded'> {
  track: string
  direction: Direction
}

/** What follows from a project's signals, with no verdict. */
export interface BlockFindings {
  sections: BlockSection[]
  approaches: Approach[]
  /** Ids of the signals that were left out for want of a track, a position or a direction. */
  unplacedSignals: string[]
  /** Ids of the signals that have no approach because nothing says whether they are protection signals. */
  signalsWithoutRole: string[]
}

/** Undefined for a project with no signals. */
export function blockFindings(of: Project | Survey): BlockFindings | undefined {
  const line = survey(of)
  const { project } = line
  if (!project.signals?.length) return undefined
  const runs = runsOf(line)
  return {
    sections: runs.flatMap((run) =>
      sequenceAlong(run, measureAlong(run, line)).map(({ signal, from, to, lengthM, coded }) => {
        return { signal, track: run.trackName, direction: run.direction, from, to, lengthM, coded }
      }),
    ),
    approaches: runs.flatMap((run) => approachesAlong(run, measureAlong(run, line))),
    unplacedSignals: unplacedSignals(project).map(({ id }) => id),
    signalsWithoutRole: project.signals.filter(({ role }) => role === undefined).map(({ id }) => id),
  }
}
