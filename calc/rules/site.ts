import type { Circuit } from '../project/circuit'
import { extentOf, lengthMmOf, toMm } from '../project/distance'
import { equipmentNamed, ILLUSTRATIVE_EQUIPMENT, type EquipmentSet } from '../project/equipment'
import type { Project } from '../project/project'
import { nearestSubstation } from '../project/substations'
import type { Doubt } from './check'
import { modelOf } from './model'
import type { Site } from './rule'
import { requiredBond } from './track-circuits/bond'

export function equipmentDoubts(circuit: Circuit, equipment: EquipmentSet): Doubt[] {
  // Nobody has said that the default set is what is installed here, whatever its mark.
  if (circuit.equipment === undefined) return ['equipmentNotNamed']
  return equipment.confirmed === true ? [] : ['equipmentUnconfirmed']
}

function doubtsOf({ project, circuit, equipment, model }: Site): Doubt[] {
  const { feedCableM, receiverCableM, feedTapV, receiverRatio, substationDistanceM, substationBondAtM } = circuit
  const doubts = equipmentDoubts(circuit, equipment)
  const usual = project.usualCables
  if (feedCableM === undefined) doubts.push(usual?.feedCableM === undefined ? 'feedCableMissing' : 'feedCableUsual')
  if (receiverCableM === undefined)
    doubts.push(usual?.receiverCableM === undefined ? 'receiverCableMissing' : 'receiverCableUsual')
  const offered = (tap: number | undefined, taps: number[]): boolean => tap === undefined || taps.includes(tap)
  if (!offered(feedTapV, equipment.feedTapsV) || !offered(receiverRatio, equipment.receiverRatios)) {
    doubts.push('tapNotOffered')
  }
  // A substation 0 m away may well be inside the circuit, where its bond can turn a pass into a failure.
  if (substationDistanceM === 0 && substationBondAtM === undefined && model?.substationBondAtM === null) {
    doubts.push('substationBondUnplaced')
  }
  return doubts
}

/** For a circuit that has no `circuitFaults`. */
export function siteOf(project: Project, circuit: Circuit): Site {
  const extent = extentOf(circuit)
  const catenaryMm2 = circuit.catenaryMm2 ?? project.catenaryMm2 ?? null
  const nearestMm = nearestSubstation(project, circuit, extent)?.mm ?? null
  const distanceMm = circuit.substationDistanceM === undefined ? nearestMm : toMm(circuit.substationDistanceM)
  const required = requiredBond(catenaryMm2, distanceMm)
  const equipment = equipmentNamed(project.equipment, circuit.equipment) ?? ILLUSTRATIVE_EQUIPMENT
  const site: Site = {
    project,
    circuit,
    extent,
    lengthMm: lengthMmOf(circuit, extent),
    catenaryMm2,
    substationDistanceMm: distanceMm,
    nearestSubstationMm: nearestMm,
    requiredBond: required,
    bond: circuit.bond ?? required,
    equipment,
    doubts: [],
    model: null,
    unsolvable: {},
  }
  site.model = modelOf(site)
  site.doubts = doubtsOf(site)
  return site
}
