import type { Project } from '../project/project'
import { OF_THE_DESIGN, type Visit } from '../project/visit'
import { visitsTo } from '../project/visits-made'
import { writeDesign } from '../project/visited-design'
import { survey } from '../survey'
import { presentDesign } from './add-visits'

// Readings that record no design are of the present one, until `afterEdit` sees it change. It never sees an edit that is
// made in an exported copy, so the copy takes their designs with it.

const keysOf = (visit: Partial<Visit>): string[] =>
  OF_THE_DESIGN.flatMap((name) => (visit[name] === undefined ? [] : `${visit.circuit} ${name} ${visit[name]}`))

/** The present design of each reading that records none. */
export function unstampedDesigns(project: Project): Record<string, string> {
  const line = survey(project)
  const entries = project.circuits.flatMap((circuit) => {
    const keys = visitsTo(line, circuit).flatMap((visit) => (visit.design ? [] : keysOf(visit)))
    const design = keys.length > 0 ? writeDesign(presentDesign(line, circuit)) : ''
    return keys.map((key) => [key, design])
  })
  return Object.fromEntries(entries)
}

/** The design that a visit was exported with, if its circuit has another one `now`. Both are `unstampedDesigns`. */
export function designLeftBehind(
  visit: Partial<Visit>,
  then: Record<string, string>,
  now: Record<string, string>,
): string | undefined {
  const key = visit.design ? undefined : keysOf(visit).find((each) => then[each] && then[each] !== now[each])
  return key && then[key]
}
