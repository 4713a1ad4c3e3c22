import type { Circuit } from './circuit'
import { lengthMmOf, toMm } from './distance'
import { equipmentNamed, type EquipmentSet } from './equipment'
import type { Project } from './project'

/** Input that contradicts itself or could not be read. What it touches is not verified. */
export interface Fault {
  code:
    'unread' | 'notAQuantity' | 'noLength' | 'unknownEquipment' | 'bondOutside' | 'dropAwayTooHigh' | 'relayMaxTooLow'
  field: string
  terms?: Record<string, string | number>
}

const QUANTITIES: ReadonlySet<string> = new Set<keyof Circuit>([
  'speedKmh',
  'substationDistanceM',
  'catenaryMm2',
  'unbalanceA',
  'feedTapV',
  'receiverRatio',
  'feedCableM',
  'receiverCableM',
  'substationBondAtM',
])

export function equipmentFaults({ dropAwayV, pickUpV, relayMaxV }: EquipmentSet): Fault[] {
  const faults: Fault[] = []
  if (!(dropAwayV < pickUpV))
    faults.push({ code: 'dropAwayTooHigh', field: 'dropAwayV', terms: { dropAwayV, pickUpV } })
  if (relayMaxV !== undefined && !(relayMaxV > pickUpV)) {
    faults.push({ code: 'relayMaxTooLow', field: 'relayMaxV', terms: { relayMaxV, pickUpV } })
  }
  return faults
}

/** An unread cell comes alone: whatever else looks wrong may only follow from it. */
export function circuitFaults(project: Pick<Project, 'equipment'>, circuit: Circuit): Fault[] {
  const faults: Fault[] = []
  if (circuit.unread) {
    for (const [field, text] of Object.entries(circuit.unread)) faults.push({ code: 'unread', field, terms: { text } })
    if (faults.length > 0) return faults
  }
  for (const field in circuit) {
    const value = circuit[field as keyof Circuit]
    if (typeof value !== 'number' || (value >= 0 && value < Infinity)) continue
    if (QUANTITIES.has(field)) faults.push({ code: 'notAQuantity', field })
  }
  const lengthMm = lengthMmOf(circuit)
  if (lengthMm !== null && !(lengthMm > 0 && lengthMm < Infinity)) {
    faults.push({ code: 'noLength', field: circuit.lengthM === undefined ? 'to' : 'lengthM' })
  } else if (lengthMm !== null && toMm(circuit.substationBondAtM ?? 0) > lengthMm) {
    faults.push({ code: 'bondOutside', field: 'substationBondAtM', terms: { lengthM: lengthMm / 1000 } })
  }
  if (!equipmentNamed(project.equipment, circuit.equipment)) {
    faults.push({ code: 'unknownEquipment', field: 'equipment', terms: { name: circuit.equipment ?? '' } })
  }
  return faults
}
