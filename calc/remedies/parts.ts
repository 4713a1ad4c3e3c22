import type { Circuit } from '../project/circuit'
import { extentOf, kmPointAt, kmPointMm, lengthMmOf, toMm } from '../project/distance'
import { nameKey } from '../project/names'
import type { Project } from '../project/project'

/**
 * The part of a circuit between two distances from its `from` end. It keeps what describes the line, and loses what
 * belonged to the whole: its taps, its field measurements, and the cables of ends that are new, which nobody has measured.
 */
export function partOf(circuit: Circuit, startMm: number, endMm: number): Circuit {
  const { measured, feedTapV, receiverRatio, ...part } = circuit
  const lengthMm = lengthMmOf(circuit) ?? NaN
  const cut = (end: 'from' | 'to', cable: 'feedCableM' | 'receiverCableM', atMm: number): void => {
    const [fromMm, toEndMm] = [kmPointMm(circuit.from ?? ''), kmPointMm(circuit.to ?? '')]
    part[end] = extentOf(circuit) ? kmPointAt(fromMm + ((toEndMm - fromMm) * atMm) / lengthMm) : undefined
    part[cable] = undefined
  }
  if (startMm > 0) cut('from', 'feedCableM', startMm)
  if (endMm < lengthMm) cut('to', 'receiverCableM', endMm)
  if (circuit.lengthM !== undefined) part.lengthM = (endMm - startMm) / 1000
  if (circuit.substationBondAtM != null) {
    const bondMm = toMm(circuit.substationBondAtM)
    const inside = bondMm <= endMm && (bondMm > startMm || startMm === 0)
    part.substationBondAtM = inside ? (bondMm - startMm) / 1000 : null
  }
  return Object.fromEntries(Object.entries(part).filter(([, value]) => value !== undefined)) as unknown as Circuit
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

/** 101 becomes 101, 101b and 101c, passing over names that are taken. */
export function named(project: Project, id: string, parts: readonly Circuit[]): Circuit[] {
  const taken = new Set([...project.circuits, ...(project.overlays ?? [])].map((each) => nameKey(each.id)))
  const heir = heirAmong(project, id, parts)
  let count = 0
  return parts.map((part, at) => {
    if (at === heir) return { ...part, id }
    do count++
    while (taken.has(nameKey(id + letters(count))))
    return { ...part, id: id + letters(count) }
  })
}
