import type { Project } from '../../../calc/project/project'
import { BLOCK_CHAPTERS } from '../block'
import type { Chapter, Detail } from '../chapter'
import { DESIGN_CHAPTERS } from '../design'
import { FIELD_WORK_CHAPTERS } from '../field-work'
import { POWER_CHAPTERS } from '../power'
import { SINGLE_TRACK_CHAPTERS } from '../single-track'
import { brief } from './brief'
import { calculations } from './calculations'
import { changesChapter } from './changes'
import { branchedCircuits, circuitSheets } from './circuit-sheets'
import { findings } from './findings'
import { inputsBeside } from './inputs'
import { lineDiagram } from './line-diagram'
import { method } from './method'
import { reasons } from './reasons'
import { requirements } from './requirements'
import { everyCheck, otherChecks, results } from './results'
import { scope } from './scope'
import { summary } from './summary'

const SUBJECT_CHAPTERS = [
  ...BLOCK_CHAPTERS,
  ...POWER_CHAPTERS,
  ...SINGLE_TRACK_CHAPTERS,
  everyCheck,
  branchedCircuits,
  calculations,
  ...DESIGN_CHAPTERS,
  ...FIELD_WORK_CHAPTERS,
]

/** Those that can be printed alone, by id. With a project, only those that it has something for. */
export function subjectChapters(project?: Project): Chapter[] {
  return SUBJECT_CHAPTERS.filter((chapter) => !project || (chapter.appliesTo?.(project) ?? true))
}

/** Those among them that a report has only when asked. */
export function optionalChapters(project?: Project): Chapter[] {
  return subjectChapters(project).filter(({ optional }) => optional)
}

/** The chapters of every report, in their order. Optional ones follow them. */
export function standardChapters(project: Project, detail: Detail): Chapter[] {
  if (detail === 'brief') return [brief]
  const subjects = SUBJECT_CHAPTERS.filter(({ optional }) => !optional)
  return [
    summary,
    changesChapter,
    findings,
    reasons,
    lineDiagram,
    results,
    requirements,
    ...subjects,
    inputsBeside(subjects),
    method,
    scope,
    ...(detail === 'full' ? [otherChecks, circuitSheets] : []),
  ].filter((chapter) => chapter.appliesTo?.(project) ?? true)
}
