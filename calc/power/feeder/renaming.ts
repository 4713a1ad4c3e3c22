import type { Project } from '../../project/project'
import { cabinetKey } from '../../project/cabinet-key'

/** After an edit that renames one cabinet, the circuits that named it name it still. */
export function withCabinetNameFollowing(before: Project, after: Project): Project {
  const [was = [], is = []] = [before.cabinets, after.cabinets]
  if (was === is || was.length !== is.length || before.circuits !== after.circuits) return after
  const [index = -1, ...others] = was.flatMap(({ id }, at) => (id === is[at]?.id ? [] : at))
  const [old, renamed] = [was[index], is[index]]
  if (!old || !renamed || others.length > 0) return after
  const isOld = (name?: string): boolean => name !== undefined && cabinetKey(name) === cabinetKey(old.id)
  const circuits = after.circuits.map((circuit) =>
    (['feedCabinet', 'receiverCabinet'] as const).reduce(
      (each, end) => (isOld(each[end]) ? { ...each, [end]: renamed.id } : each),
      circuit,
    ),
  )
  return { ...after, circuits }
}
