import { distanceFromCircuit, type Distance } from './along'
import { isSecondary, type Circuit } from './circuit'
import { extentOf, isRounding, kmPointMm, toMm, type Extent } from './distance'
import type { Place, Project } from './project'

const positions = new WeakMap<Place[], number[]>()

export function substationsMm({ substations }: Project): number[] {
  if (!substations) return []
  let known = positions.get(substations)
  if (!known) positions.set(substations, (known = [...new Set(substations.map(({ at }) => kmPointMm(at)))]))
  return known
}

/** From the `from` end. A typed length may be shorter than the kilometres say, and the bond stays within it. */
export function substationBondsM(
  project: Project,
  circuit: Circuit,
  extent: Extent | null,
  lengthMm: number,
): number[] {
  const { substationBondAtM, from } = circuit
  if (substationBondAtM !== undefined) {
    return substationBondAtM === null ? [] : [Math.min(substationBondAtM, lengthMm / 1000)]
  }
  // A substation takes its return current from the electrified running lines only.
  if (!extent || from === undefined || isSecondary(circuit) || (circuit.catenaryMm2 ?? project.catenaryMm2) === 0)
    return []
  return substationsMm(project)
    .filter((mm) => mm > extent.lowMm && mm < extent.highMm)
    .map((mm) => Math.min(Math.abs(mm - kmPointMm(from)), lengthMm) / 1000)
}

/** Where its one substation's bond is if the circuit's break lies before it. Undefined if it has no break. */
export function substationBondAfterBreakM(project: Project, circuit: Circuit): number | undefined {
  const { lengthM, substationBondAtM, from, to } = circuit
  const extent = lengthM === undefined || substationBondAtM !== undefined ? null : extentOf(circuit)
  if (!extent || lengthM === undefined || isRounding(toMm(lengthM), extent.highMm - extent.lowMm)) return undefined
  const [fromFarEndM] = substationBondsM(project, { ...circuit, from: to, to: from }, extent, toMm(lengthM))
  return fromFarEndM === undefined ? undefined : toMm(lengthM - fromFarEndM) / 1000
}

/** Along the track to the nearest part of the circuit, which picks the heavier bond. */
export function nearestSubstation(project: Project, circuit: Circuit, extent: Extent | null): Distance | null {
  if (!extent) return null
  let [below, above] = [-Infinity, Infinity]
  for (const mm of substationsMm(project)) {
    if (Number.isNaN(mm)) return null
    if (mm <= extent.highMm) below = Math.max(below, mm)
    else above = Math.min(above, mm)
  }
  const [one, other] = [below, above].map((mm) =>
    Number.isFinite(mm) ? distanceFromCircuit(project, circuit, extent, mm, 'least') : null,
  )
  return (one && other && other.mm < one.mm ? other : (one ?? other)) ?? null
}
