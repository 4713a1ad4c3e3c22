import { cabinetAt, readingsIn, repeatsSubstationDistance, tidied } from '../design/facts'
import type { Branch, Circuit } from '../project/circuit'
import { extentOf, isRounding, kmPointAt, kmPointMm, lengthMmOf, toMm } from '../project/distance'
import { nameKey } from '../project/names'
import type { Project } from '../project/project'
import { nearestSubstation } from '../layout/substations'
import type { Survey } from '../survey'
import { withoutRedundantLength } from '../edits/settle'

/** The branches that leave the main run where it `holds` them, with those that leave them in turn. */
function branchesWithin({ branches = [] }: Circuit, holds: (atM: number) => boolean, startMm: number): Branch[] {
  const kept = new Set(branches.filter(({ on, atM = NaN }) => !on && holds(atM)))
  for (const parent of kept) for (const branch of branches) if (branch.on === parent.id) kept.add(branch)
  return branches
    .filter((branch) => kept.has(branch))
    .map(({ receiverRatio: _chosenAgain, ...branch }) =>
      branch.on ? branch : { ...branch, atM: (toMm(branch.atM ?? 0) - startMm) / 1000 },
    )
}

/**
 * The part of a circuit between two distances from its `from` end. It keeps what describes the site, and loses what
 * belonged to the whole: its taps, its measurements, and the cables and cabinets of ends that are new.
 */
export function partOf(line: Survey, circuit: Circuit, startMm: number, endMm: number): Circuit {
  const { measured, measuredOn, feedTapV, receiverRatio, ...part } = circuit
  const lengthMm = lengthMmOf(circuit) ?? NaN
  const holds = (atM: number): boolean => toMm(atM) <= endMm && (toMm(atM) > startMm || startMm === 0)
  const cut = (end: 'from' | 'to', unit: 'feed' | 'receiver', atMm: number): void => {
    const [fromMm, toEndMm] = [kmPointMm(circuit.from ?? ''), kmPointMm(circuit.to ?? '')]
    part[end] = extentOf(circuit) ? kmPointAt(fromMm + ((toEndMm - fromMm) * atMm) / lengthMm) : undefined
    part[`${unit}CableM`] = undefined
    part[`${unit}Cabinet`] = extentOf(circuit) ? cabinetAt(line.project, part[end]) : undefined
  }
  if (startMm > 0) cut('from', 'feed', startMm)
  if (endMm < lengthMm) cut('to', 'receiver', endMm)
  if (circuit.lengthM !== undefined) part.lengthM = (endMm - startMm) / 1000
  if (repeatsSubstationDistance(line, circuit)) part.substationDistanceM = undefined
  if (circuit.substationBondAtM != null) {
    const bondMm = toMm(circuit.substationBondAtM)
    part.substationBondAtM = holds(circuit.substationBondAtM) ? (bondMm - startMm) / 1000 : null
    // The bond may be all that says where its substation is, and the other parts are no further from it than this.
    const awayMm = Math.max(0, startMm - bondMm, bondMm - endMm)
    const listedMm = nearestSubstation(line, part, extentOf(part))?.mm ?? NaN
    const isListed = part.substationDistanceM === undefined && (listedMm <= awayMm || isRounding(awayMm, listedMm))
    if (part.substationBondAtM === null && !isListed) part.substationDistanceM = awayMm / 1000
  }
  if (circuit.branches) {
    const branches = branchesWithin(circuit, holds, startMm)
    part.branches = branches.length > 0 ? branches : undefined
    part.points &&= branches.length
  }
  return withoutRedundantLength(tidied(part))
}

/** A signal's overlap or a crossing's release may name the circuit. The part nearest to it must keep the name. */
function heirAmong({ signals = [], crossingGroups = [] }: Project, id: string, parts: readonly Circuit[]): number {
  const signal = signals.find(({ overlap }) => overlap?.circuit === id)
  const crossing = crossingGroups.flatMap((group) => group.crossings).find((each) => each.releaseCircuit === id)
  const atMm = kmPointMm(signal?.overlap?.releaseAt ?? signal?.at ?? crossing?.at ?? '')
  const distances = parts
    .map(extentOf)
    .map((extent) => (extent ? Math.max(extent.lowMm - atMm, atMm - extent.highMm) : NaN))
  return Math.max(0, distances.indexOf(Math.min(...distances)))
}

/** b to z, then aa, ab and so on. */
function letters(count: number): string {
  return (count >= 26 ? letters(Math.floor(count / 26) - 1) : '') + String.fromCharCode(97 + (count % 26))
}

/** 101 becomes 101, 101b and 101c, passing over names that are taken. Its readings stay with its name. */
export function named(project: Project, whole: Circuit, parts: readonly Circuit[]): Circuit[] {
  const { id } = whole
  const taken = new Set([...project.circuits, ...(project.overlays ?? [])].map((each) => nameKey(each.id)))
  const heir = heirAmong(project, id, parts)
  let count = 0
  return parts.map((part, at) => {
    if (at === heir) return { ...part, ...readingsIn(whole), id }
    do count++
    while (taken.has(nameKey(id + letters(count))))
    return { ...part, id: id + letters(count) }
  })
}
