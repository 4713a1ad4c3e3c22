import type { CircuitTemplate } from '../../../calc/design/plan/stretch'
import type { Circuit } from '../../../calc/project/circuit'
import { extentOf, kmPointAt, kmPointMm, type KmPoint } from '../../../calc/project/distance'
import { nameKey } from '../../../calc/project/names'
import type { Project } from '../../../calc/project/project'
import type { PlanRequest } from './planning'

/** What the planner's form holds. The catenary and the substations become the project's with the plan. */
export interface Draft {
  from?: KmPoint
  to?: KmPoint
  joints: KmPoint[]
  firstId?: string
  circuit: CircuitTemplate
  catenaryMm2?: number
  substations: KmPoint[]
}

/** It starts from the selected circuits of one track, so that they can be planned again at once. */
export function draftFor(project: Project, selected: readonly Circuit[]): Draft {
  const line = { catenaryMm2: project.catenaryMm2, substations: (project.substations ?? []).map(({ at }) => at) }
  const [first] = selected
  const extents = selected.flatMap((circuit) =>
    nameKey(circuit.track ?? '') === nameKey(first?.track ?? '') ? (extentOf(circuit) ?? []) : [],
  )
  if (first?.from === undefined || first.to === undefined) return { ...line, joints: [], circuit: { kind: 'line' } }
  const low = kmPointAt(extents.reduce((mm, { lowMm }) => Math.min(mm, lowMm), Infinity))
  const high = kmPointAt(extents.reduce((mm, { highMm }) => Math.max(mm, highMm), 0))
  const [from, to] = kmPointMm(first.from) > kmPointMm(first.to) ? [high, low] : [low, high]
  const { kind, track, station, equipment } = first
  const speedKmh = selected.reduce((highest, each) => Math.max(highest, each.speedKmh ?? 0), 0) || undefined
  // Cable lengths are not carried over: they were measured to joints that are about to move.
  const circuit = { kind, track, station, speedKmh, equipment }
  return { ...line, from, to, joints: [], firstId: first.id, circuit }
}

/** The project with the draft's line data. It is the same object when they are the project's own. */
export function projectFor(project: Project, { catenaryMm2, substations }: Draft): Project {
  const known = project.substations ?? []
  const same = known.length === substations.length && known.every(({ at }, index) => at === substations[index])
  const places = substations.map((at) => known.find((place) => place.at === at) ?? { at })
  const sited = same ? project : { ...project, substations: places }
  return catenaryMm2 === project.catenaryMm2 ? sited : { ...sited, catenaryMm2 }
}

export function requestFor(project: Project, draft: Draft): PlanRequest | null {
  const { from, to, joints, firstId, circuit } = draft
  if (from === undefined || to === undefined) return null
  return { project: projectFor(project, draft), stretch: { from, to, joints, firstId, circuit } }
}
