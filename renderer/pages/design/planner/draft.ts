import { onlyConfirmedSet } from '../../../../app/project/equipment/sets'
import type { CircuitTemplate, Stretch } from '../../../../calc/design/plan/stretch'
import type { Circuit } from '../../../../calc/project/circuit'
import { extentOf, kmPointAt, kmPointMm, type KmPoint } from '../../../../calc/project/distance'
import { stepBetween } from '../../../../calc/project/ids'
import { layoutOf } from '../../../../calc/layout/layout'
import type { Place, Project } from '../../../../calc/project/project'

export interface PlanRequest {
  project: Project
  stretch: Stretch
}

/** What the planner's form holds. The catenary and the substations become the project's with the plan. */
export interface Draft {
  from?: KmPoint
  to?: KmPoint
  joints: KmPoint[]
  firstId?: string
  idStep?: number
  circuit: CircuitTemplate
  catenaryMm2?: number
  substations: KmPoint[]
}

/** It starts from the selected circuits of one track, so that they can be planned again at once. */
export function draftFor(project: Project, selected: readonly Circuit[]): Draft {
  const line = { catenaryMm2: project.catenaryMm2, substations: (project.substations ?? []).map(({ at }) => at) }
  const [first] = selected
  const layout = layoutOf(project)
  const onTrack = (circuit: Circuit): boolean => layout.trackOf(circuit) === (first && layout.trackOf(first))
  const extents = selected.filter(onTrack).flatMap((circuit) => extentOf(circuit) ?? [])
  if (first?.from === undefined || first.to === undefined) {
    return { ...line, joints: [], circuit: { kind: 'line' } }
  }
  const low = kmPointAt(extents.reduce((mm, { lowMm }) => Math.min(mm, lowMm), Infinity))
  const high = kmPointAt(extents.reduce((mm, { highMm }) => Math.max(mm, highMm), -Infinity))
  const [from, to] = kmPointMm(first.from) > kmPointMm(first.to) ? [high, low] : [low, high]
  const neighbours = project.circuits.filter(onTrack)
  const at = Math.min(neighbours.indexOf(first), neighbours.length - 2)
  const idStep = Math.abs(stepBetween(neighbours[at]?.id, neighbours[at + 1]?.id))
  // Speed, set and station carry over place by place. Cable lengths do not: they ran to joints that are about to move.
  const circuit = { kind: first.kind, track: first.track }
  return { ...line, from, to, joints: [], firstId: first.id, idStep, circuit }
}

/** The form lists kilometres only. A new one is taken for the nearest place that has lost its own, and keeps its name. */
function placesAt(known: readonly Place[], points: readonly KmPoint[]): Place[] {
  const apartMm = (place: Place, at: KmPoint): number => Math.abs(kmPointMm(place.at) - kmPointMm(at))
  const pairs = points.flatMap((at, index) => known.map((place) => ({ index, place, mm: apartMm(place, at) })))
  const matched = new Map<number, Place>()
  const free = new Set(known)
  for (const { index, place } of pairs.sort((a, b) => a.mm - b.mm)) {
    if (!matched.has(index) && free.delete(place)) matched.set(index, place)
  }
  return points.map((at, index) => ({ ...matched.get(index), at }))
}

/** The project with the draft's line data. It is the same object when they are the project's own. */
export function projectFor(project: Project, { catenaryMm2, substations }: Draft): Project {
  const known = project.substations ?? []
  const same = known.length === substations.length && known.every(({ at }, index) => at === substations[index])
  const sited = same ? project : { ...project, substations: placesAt(known, substations) }
  return catenaryMm2 === project.catenaryMm2 ? sited : { ...sited, catenaryMm2 }
}

export function requestFor(project: Project, draft: Draft): PlanRequest | null {
  const { from, to, joints, firstId, idStep, circuit } = draft
  if (from === undefined || to === undefined) return null
  const stretch = { from, to, joints, firstId, idStep, circuit, usualEquipment: onlyConfirmedSet(project) }
  return { project: projectFor(project, draft), stretch }
}
