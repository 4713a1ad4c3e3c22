import { distanceFromCircuit, type Distance } from './along'
import { isSecondary, type Circuit } from '../project/circuit'
import { extentOf, isRounding, kmPointMm, toMm, type Extent } from '../project/distance'
import type { Project } from '../project/project'
import { survey, type Survey } from '../survey'
import { countLeading } from './sorted'

function sortedSubstations({ project: { substations = [] } }: Survey): number[] {
  const known = substations.map(({ at }) => kmPointMm(at))
  return known.some(Number.isNaN) ? [NaN] : [...new Set(known)].sort((a, b) => a - b)
}

/** By rising kilometres. */
export function substationsMm(project: Project | Survey): number[] {
  return survey(project).derived(sortedSubstations)
}

/** From the `from` end. A typed length may be shorter than the kilometres say, and the bond stays within it. */
export function substationBondsM(
  project: Project | Survey,
  circuit: Circuit,
  extent: Extent | null,
  lengthMm: number,
): number[] {
  const line = survey(project)
  const { substationBondAtM, from } = circuit
  if (substationBondAtM !== undefined) {
    return substationBondAtM === null ? [] : [Math.min(substationBondAtM, lengthMm / 1000)]
  }
  // A substation takes its return current from the electrified running lines only.
  if (!extent || from === undefined || isSecondary(circuit) || (circuit.catenaryMm2 ?? line.project.catenaryMm2) === 0)
    return []
  const all = substationsMm(line)
  return all
    .slice(
      countLeading(all, (mm) => mm <= extent.lowMm),
      countLeading(all, (mm) => mm < extent.highMm),
    )
    .map((mm) => Math.min(Math.abs(mm - kmPointMm(from)), lengthMm) / 1000)
}

/** Where its one substation's bond is if the circuit's break lies before it. Undefined if it has no break. */
export function substationBondAfterBreakM(project: Project | Survey, circuit: Circuit): number | undefined {
  const { lengthM, substationBondAtM, from, to } = circuit
  const extent = lengthM === undefined || substationBondAtM !== undefined ? null : extentOf(circuit)
  if (!extent || lengthM === undefined || isRounding(toMm(lengthM), extent.highMm - extent.lowMm)) return undefined
  const [fromFarEndM] = substationBondsM(project, { ...circuit, from: to, to: from }, extent, toMm(lengthM))
  return fromFarEndM === undefined ? undefined : toMm(lengthM - fromFarEndM) / 1000
}

/** Along the track to the nearest part of the circuit, which picks the heavier bond. */
export function nearestSubstation(project: Project | Survey, circuit: Circuit, extent: Extent | null): Distance | null {
  if (!extent) return null
  const line = survey(project)
  const all = substationsMm(line)
  const past = countLeading(all, (mm) => mm <= extent.highMm)
  const [one, other] = [all[past - 1] ?? NaN, all[past] ?? NaN].map((mm) =>
    Number.isFinite(mm) ? distanceFromCircuit(line, circuit, extent, mm, 'least') : null,
  )
  return (one && other && other.mm < one.mm ? other : (one ?? other)) ?? null
}
