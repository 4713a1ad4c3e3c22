import { kmPointMm } from '../project/distance'
import type { Project } from '../project/project'
import type { Crossing, CrossingGroup } from '../project/single-track'
import { MAX_CROSSINGS, MAX_SPREAD_M, spreadBetween } from '../rules/single-track/crossings'
import { survey } from '../survey'

interface Placed {
  crossing: Crossing
  group: CrossingGroup
  mm: number
}

/** Filling each group from its first crossing leaves the least for those after it, so no grouping has fewer. */
function partition(placed: Placed[], stationsMm: number[], circuits: Project['circuits']): Placed[][] {
  const line = survey({ format: 1, circuits })
  const parts: Placed[][] = []
  for (const next of placed.sort((a, b) => a.mm - b.mm)) {
    const part = parts.at(-1) ?? []
    const startMm = part[0]?.mm ?? NaN
    // An installation serves one stretch, so it never reaches past a station.
    const fits =
      spreadBetween(line, startMm, next.mm).mm <= MAX_SPREAD_M * 1000 &&
      !stationsMm.some((mm) => mm >= startMm && mm < next.mm)
    if (fits && part.length < MAX_CROSSINGS) part.push(next)
    else parts.push([next])
  }
  return parts
}

/** A group takes a scheme only if all its crossings' old groups agree on it, and the longest of their trains. */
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
  // Each old group lives on in the part that has most of its crossings, with its name, numbers and authorisation.
  const shares = parts.flatMap((part) =>
    [...new Set(part.map(({ group }) => group))].map((group) => ({
      part,
      group,
      count: part.filter((each) => each.group === group).length,
    })),
  )
  const [heirs, living] = [new Map<Placed[], CrossingGroup>(), new Set<CrossingGroup>()]
  for (const { part, group } of shares.sort((a, b) => b.count - a.count)) {
    if (heirs.has(part) || living.has(group)) continue
    heirs.set(part, group)
    living.add(group)
  }
  const taken = new Set(crossingGroups.map(({ id }) => id))
  let number = 0
  const freeId = (): string => (taken.has(`G${++number}`) ? freeId() : `G${number}`)
  return parts.map((part) => {
    const old = heirs.get(part)
    if (old?.crossings.length === part.length && part.every(({ group }) => group === old)) return old
    const { scheme, longestTrainM, ...own }: CrossingGroup = old ?? { id: freeId(), crossings: [] }
    return { ...own, ...inherited(part), crossings: part.map(({ crossing }) => crossing) }
  })
}
