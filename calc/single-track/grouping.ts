import { kmPointMm } from '../project/distance'
import type { Project } from '../project/project'
import type { Crossing, CrossingGroup } from '../project/single-track'
import { MAX_CROSSINGS, MAX_SPREAD_M, spreadBetween } from '../rules/single-track/crossings'

interface Placed {
  crossing: Crossing
  group: CrossingGroup
  mm: number
}

/** Filling each group from its first crossing leaves the least for those after it, so no grouping has fewer. */
function partition(placed: Placed[], stationsMm: number[], circuits: Project['circuits']): Placed[][] {
  const parts: Placed[][] = []
  for (const next of placed.sort((a, b) => a.mm - b.mm)) {
    const part = parts.at(-1) ?? []
    const startMm = part[0]?.mm ?? NaN
    // An installation serves one stretch, so it never reaches past a station.
    const fits =
      spreadBetween({ format: 1, circuits }, startMm, next.mm).mm <= MAX_SPREAD_M * 1000 &&
      !stationsMm.some((mm) => mm >= startMm && mm < next.mm)
    if (fits && part.length < MAX_CROSSINGS) part.push(next)
    else parts.push([next])
  }
  return parts
}

/** A new group inherits only what all its crossings' old groups agree on, and never an authorisation. */
function inherited(part: Placed[]): Pick<CrossingGroup, 'scheme' | 'longestTrainM'> {
  const [scheme, ...otherSchemes] = new Set(part.map(({ group }) => group.scheme))
  const longestTrainM = Math.max(...part.map(({ group }) => group.longestTrainM ?? NaN))
  return { ...(scheme && otherSchemes.length === 0 && { scheme }), ...(longestTrainM > 0 && { longestTrainM }) }
}

/**
 * The project's crossings in the fewest groups that need no authorisation. A group that comes out unchanged is the
 * same object. Null while a crossing has no position.
 */
export function fewestGroups({
  crossingGroups = [],
  stations = [],
  circuits = [],
}: Partial<Pick<Project, 'crossingGroups' | 'stations' | 'circuits'>>): CrossingGroup[] | null {
  const placed = crossingGroups.flatMap((group) =>
    group.crossings.map((crossing) => ({ crossing, group, mm: kmPointMm(crossing.at ?? '') })),
  )
  if (placed.some(({ mm }) => Number.isNaN(mm))) return null
  const parts = partition(
    placed,
    stations.map(({ at }) => kmPointMm(at)),
    circuits,
  )
  const kept = parts.map((part) => {
    const group = part[0]?.group
    return group?.crossings.length === part.length && part.every((each) => each.group === group) ? group : undefined
  })
  const taken = new Set(kept.map((group) => group?.id))
  let number = 0
  return parts.map((part, index) => {
    const unchanged = kept[index]
    if (unchanged) return unchanged
    do number++
    while (taken.has(`G${number}`))
    return { id: `G${number}`, ...inherited(part), crossings: part.map(({ crossing }) => crossing) }
  })
}
