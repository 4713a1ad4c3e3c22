import type { Project } from '../../calc/project/project'
import type { Language } from '../messages/translator'
import { InputError, type Problem } from '../project/problems/problem'
import type { Chapter, Detail } from './chapter'
import { optionalChapters, standardChapters, subjectChapters } from './chapters'
import type { OnProgress } from './pace'

export interface ReportOptions {
  language: Language
  /** Unless given, `brief` for a report on one circuit and nothing else, and `summary` for any other. */
  detail?: Detail
  /** Ids. Unless they are all of the project's, the report is partial and says so. */
  circuits?: readonly string[]
  /** Ids of optional chapters to add. */
  include?: readonly string[]
  /** The id of one of `subjectChapters` to print as a document of its own, with no cover and nothing else. */
  only?: string
  /** The revision to compare with, in place of the last issue that the project remembers. */
  earlier?: Project
  /** False leaves out what changed since the earlier revision. */
  changes?: boolean
  /** Today unless given. The same project, options and date give the same bytes. */
  date?: Date
  onProgress?: OnProgress
  /** Aborting it rejects the promise with its reason. */
  signal?: AbortSignal
}

/** Some 20,000 pages. Many more would not fit a laptop's memory. */
const MOST_SHEETS = 10_000

/** The report covers one circuit, and no signal, overlay, crossing or station that has a chapter of its own. */
export function canBeBrief(project: Project, circuits?: readonly string[]): boolean {
  if (project.circuits.length > 1) return circuits !== undefined && new Set(circuits).size === 1
  const { signals, overlays, crossingGroups, singleLineWorking } = project
  return (
    project.circuits.length === 1 &&
    ![signals, overlays, crossingGroups, singleLineWorking].some((list) => list?.length)
  )
}

export function detailOf(project: Project, { detail, circuits }: ReportOptions): Detail {
  return detail ?? (canBeBrief(project, circuits) ? 'brief' : 'summary')
}

const idsAsked = ({ only, include = [] }: ReportOptions): readonly string[] => (only === undefined ? include : [only])

/** Throws an `InputError` with all that is asked for and cannot be printed. */
export function checkOptions(project: Project, options: ReportOptions): void {
  const problems: Problem[] = []
  const ids = new Set(project.circuits.map(({ id }) => id))
  if (options.circuits?.length === 0) problems.push({ cause: 'report.noCircuitChosen' })
  for (const id of new Set(options.circuits)) {
    if (!ids.has(id)) problems.push({ cause: 'report.unknownCircuit', terms: { text: id } })
  }
  if (options.detail === 'full' && options.only === undefined && (options.circuits?.length ?? ids.size) > MOST_SHEETS) {
    problems.push({ cause: 'report.tooManySheets', terms: { limit: MOST_SHEETS } })
  }
  if (options.detail === 'brief' && !canBeBrief(project, options.circuits)) problems.push({ cause: 'report.notBrief' })
  const offered = subjectChapters()
  for (const id of new Set(idsAsked(options))) {
    const chapter = offered.find((each) => each.id === id)
    const known = offered.map((each) => each.id).join(', ')
    if (!chapter) problems.push({ cause: 'report.unknownChapter', terms: { text: id, known } })
    else if (chapter.needsEarlier && !options.earlier) problems.push({ cause: 'report.needsEarlier', terms: { id } })
  }
  if (problems.length > 0) throw new InputError(problems)
}

export function chaptersFor(project: Project, options: ReportOptions): Chapter[] {
  const asked = ({ id }: Chapter): boolean => idsAsked(options).includes(id)
  if (options.only !== undefined) return subjectChapters().filter(asked)
  return [...standardChapters(project, detailOf(project, options)), ...optionalChapters().filter(asked)]
}
