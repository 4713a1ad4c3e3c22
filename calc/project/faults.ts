import { branchFaults } from './branches'
import type { Circuit } from './circuit'
import { lengthMmOf, toMm } from './distance'
import { equipmentNamed, toleranceFaults, type EquipmentSet } from './equipment'
import type { Fault } from './notes'
import type { Project } from './project'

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
  'points',
])

/** Past these no earth exists: either would make any broken rail look detected. */
const MAX_EARTH_OHM_PER_KM = 10
const MIN_EARTH_SHARE = 0.001

export function equipmentFaults(set: EquipmentSet): Fault[] {
  const { dropAwayV, pickUpV, relayMaxV, earthOhmPerKm: earth, earthShare } = set
  const faults: Fault[] = toleranceFaults(set)
  if (!(dropAwayV < pickUpV))
    faults.push({ code: 'dropAwayTooHigh', field: 'dropAwayV', terms: { dropAwayV, pickUpV } })
  if (relayMaxV !== undefined && !(relayMaxV > pickUpV)) {
    faults.push({ code: 'relayMaxTooLow', field: 'relayMaxV', terms: { relayMaxV, pickUpV } })
  }
  if (earth && !(earth.r >= 0 && earth.x >= 0 && Math.hypot(earth.r, earth.x) <= MAX_EARTH_OHM_PER_KM)) {
    faults.push({ code: 'earthOhmAbsurd', field: 'earthOhmPerKm', terms: { max: MAX_EARTH_OHM_PER_KM } })
  }
  if (earthShare !== undefined && !(earthShare >= MIN_EARTH_SHARE && earthShare <= 1)) {
    faults.push({ code: 'earthShareAbsurd', field: 'earthShare', terms: { min: MIN_EARTH_SHARE } })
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
  const equipment = equipmentNamed(project.equipment, circuit.equipment)
  if (!equipment)
    faults.push({ code: 'unknownEquipment', field: 'equipment', terms: { name: circuit.equipment ?? '' } })
  return circuit.branches ? [...faults, ...branchFaults(circuit, equipment)] : faults
}

/** Those of the circuit, or else of its set. With none, it can be given to the rules. */
export function faultsOf(project: Pick<Project, 'equipment'>, circuit: Circuit): Fault[] {
  const faults = circuitFaults(project, circuit)
  const equipment = equipmentNamed(project.equipment, circuit.equipment)
  return faults.length === 0 && equipment ? equipmentFaults(equipment) : faults
}
