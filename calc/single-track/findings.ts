import type { Project } from '../project/project'
import { isUnderSba2 } from '../rules/single-track/fixed-current'
import { survey } from '../survey'
import { fewestGroups } from './grouping'
import { panelName, provisionsOf, type Provision } from './provisions'
import { exploreReversal, type ReversalProof } from './reachable'
import { singleLineMeasures, type SingleLineMeasure } from './single-line'
import { reversalTestSequence, type TestStep } from './test-sequence'

/** What is derived for a single track. None of it is a check. Each part is there only if the project uses it. */
export interface SingleTrackFindings {
  /** `provisions` is null until the scheme is chosen. */
  crossingGroups?: { id: string; panelName: string | null; provisions: Provision[] | null }[]
  /** The ids of the crossings of each group. Null while a crossing has no position. */
  fewestGroups?: string[][] | null
  reversal?: ReversalProof & { testSequence: TestStep[] }
  singleLineWorking?: { id: string; measures: SingleLineMeasure[] }[]
}

export const hasCrossings = ({ crossingGroups = [] }: Project): boolean => crossingGroups.length > 0

/** Whether a stretch has the fixed-current block of SBA2. */
export function hasFixedCurrent(project: Project): boolean {
  const line = survey(project)
  return project.circuits.some((circuit) => isUnderSba2(line, circuit))
}

export const hasSingleLineWorking = ({ singleLineWorking = [] }: Project): boolean => singleLineWorking.length > 0

export function singleTrackFindings(project: Project): SingleTrackFindings | undefined {
  const findings: SingleTrackFindings = {}
  if (hasCrossings(project)) {
    findings.crossingGroups = project.crossingGroups?.map((group) => ({
      id: group.id,
      panelName: panelName(group),
      provisions: group.scheme ? provisionsOf(group.scheme) : null,
    }))
    findings.fewestGroups = fewestGroups(project)?.map(({ crossings }) => crossings.map(({ id }) => id)) ?? null
  }
  if (hasFixedCurrent(project)) findings.reversal = { ...exploreReversal(), testSequence: reversalTestSequence() }
  if (hasSingleLineWorking(project)) {
    findings.singleLineWorking = project.singleLineWorking?.map((station) => ({
      id: station.id,
      measures: singleLineMeasures(station),
    }))
  }
  return Object.keys(findings).length > 0 ? findings : undefined
}
