import { kmPointMm, toMm, type KmPoint } from '../../project/distance'
import { saysNothing } from '../../project/names'
import type { Project } from '../../project/project'
import { countLeading } from '../../layout/sorted'
import { trustedExtent } from '../../layout/track'
import type { Cabinet } from '../../project/power'
import { cabinetKey } from '../../project/cabinet-key'

/** Joints of parallel tracks that are this close share a cabinet. */
const SHARED_WITHIN_MM = toMm(50)

/**
 * The project with a cabinet at each end of a line circuit that names none: one that stands there already, or else a new
 * one, named after its place. A new cabinet's other loads are left for the designer to give.
 */
export function withCabinetsAtJoints(project: Project): Project {
  const cabinets = [...(project.cabinets ?? [])]
  const keys = new Set(cabinets.map(({ id }) => cabinetKey(id)))
  const placed = cabinets
    .map((cabinet) => ({ cabinet, mm: kmPointMm(cabinet.at ?? '') }))
    .filter(({ mm }) => !isNaN(mm))
  placed.sort((a, b) => a.mm - b.mm)
  const existing = placed.length

  const cabinetAt = (at: KmPoint): string => {
    const mm = kmPointMm(at)
    const next = countLeading(placed, (each) => each.mm < mm)
    const [near] = placed
      .slice(Math.max(0, next - 1), next + 1)
      .sort((a, b) => Math.abs(a.mm - mm) - Math.abs(b.mm - mm))
    if (near && Math.abs(near.mm - mm) <= SHARED_WITHIN_MM) return near.cabinet.id
    const cabinet: Cabinet = { id: `G ${at}`, at }
    while (keys.has(cabinetKey(cabinet.id))) cabinet.id += '′'
    placed.splice(next, 0, { cabinet, mm })
    return cabinet.id
  }
  let changed = false
  const circuits = project.circuits.map((circuit) => {
    const { kind, from = '', to = '', feedCabinet, receiverCabinet } = circuit
    const [needsFeed, needsReceiver] = [feedCabinet, receiverCabinet].map(
      (name) => saysNothing(name) && !keys.has(cabinetKey(name ?? '')),
    )
    if (kind !== 'line' || !trustedExtent(circuit) || !(needsFeed || needsReceiver)) return circuit
    changed = true
    return {
      ...circuit,
      feedCabinet: needsFeed ? cabinetAt(from) : feedCabinet,
      receiverCabinet: needsReceiver ? cabinetAt(to) : receiverCabinet,
    }
  })
  if (!changed) return project
  if (placed.length === existing) return { ...project, circuits }
  return { ...project, circuits, cabinets: [...new Set([...cabinets, ...placed.map(({ cabinet }) => cabinet)])] }
}
