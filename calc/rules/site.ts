import { tractionStudy } from '../power/traction/currents'
import type { Circuit } from '../project/circuit'
import { extentOf, lengthMmOf, toMm } from '../project/distance'
import {
  equipmentNamed,
  ILLUSTRATIVE_EQUIPMENT,
  ILLUSTRATIVE_KEY,
  isStillIllustrative,
  unsupportedAssumptions,
  type EquipmentSet,
} from '../project/equipment'
import type { Project } from '../project/project'
import { nearestSubstation } from '../layout/substations'
import { circuitQuestions } from '../questions/disagreements'
import { survey, type Survey } from '../survey'
import type { Doubt } from './check'
import { substationInQuestionMm } from './input/agreement'
import { doubtedAt } from './input/plausible'
import { branchDoubts, isBondless, modelOf } from './model'
import type { Site } from './rule'
import { requiredBond, selectedBond } from './track-circuits/bond'

export function equipmentDoubts(circuit: Circuit, equipment: EquipmentSet): Doubt[] {
  // Nobody has said that the default set is what is installed here, whatever its mark.
  if (circuit.equipment === undefined) return ['equipmentNotNamed']
  const passedOff = circuit.equipment === ILLUSTRATIVE_KEY && isStillIllustrative(equipment)
  if (equipment.confirmed !== true || passedOff) return ['equipmentUnconfirmed']
  return unsupportedAssumptions(equipment).length > 0 ? ['assumptionUnsupported'] : []
}

/** Whether the circuit's model is built from a figure, among those that have a plausible range. */
function isModelled(field: string, { circuit, equipment: { bondOhmByType }, bond, bondless }: Site): boolean {
  const ownImpedance = bond !== null && bondOhmByType?.[bond] !== undefined
  if (field.startsWith('bondOhm')) return !bondless && field === (ownImpedance ? `bondOhmByType.${bond}` : 'bondOhm')
  if (field === 'branches' || field === 'cableMm2') return true
  if (field === 'catenaryMm2') return bondOhmByType !== undefined && circuit.bond === undefined
  return ['railOhmPerKm', 'cableOhmPerKm', 'axleOhm', 'dropAwayV', 'lengthM', 'feedCableM', 'receiverCableM'].includes(
    field,
  )
}

function doubtsOf(site: Site): Doubt[] {
  const { project, circuit, equipment, model, doubted } = site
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
  if (doubted.some((field) => isModelled(field, site))) doubts.push('figureImplausible')
  // A substation 0 m away may well be inside the circuit, where its bond can turn a pass into a failure.
  if (substationDistanceM === 0 && substationBondAtM === undefined && model?.substationBondAtM === null) {
    doubts.push('substationBondUnplaced')
  }
  return (circuit.points ?? circuit.branches) === undefined ? doubts : [...new Set([...doubts, ...branchDoubts(site)])]
}

/** For a circuit that has no `circuitFaults`. */
export function siteOf(of: Project | Survey, circuit: Circuit): Site {
  const line = survey(of)
  const { project } = line
  const extent = extentOf(circuit)
  const catenaryMm2 = circuit.catenaryMm2 ?? project.catenaryMm2 ?? null
  const nearest = nearestSubstation(line, circuit, extent)
  const impliedMm = nearest?.mm ?? (typeof circuit.substationBondAtM === 'number' ? 0 : null)
  const distanceMm = circuit.substationDistanceM === undefined ? impliedMm : toMm(circuit.substationDistanceM)
  const bondless = isBondless(circuit, project)
  const questions = circuitQuestions(line, circuit, extent, nearest)
  const required = requiredBond(catenaryMm2, distanceMm)
  // A bond that Binario selects goes into the bill, so it must suit whichever distance proves right.
  const toSuit = requiredBond(
    catenaryMm2,
    distanceMm && Math.min(distanceMm, substationInQuestionMm(circuit, nearest, questions)),
  )
  const equipment = equipmentNamed(project.equipment, circuit.equipment) ?? ILLUSTRATIVE_EQUIPMENT
  const implausible = questions.filter(({ implied }) => implied === undefined)
  const traction = bondless || catenaryMm2 === 0 ? null : (tractionStudy(line)?.at(circuit) ?? null)
  const site: Site = {
    line,
    project,
    circuit,
    extent,
    lengthMm: lengthMmOf(circuit, extent),
    catenaryMm2,
    substationDistanceMm: distanceMm,
    nearestSubstation: nearest,
    nearestSubstationMm: nearest?.mm ?? null,
    requiredBond: required,
    bond: circuit.bond === 'none' ? null : (circuit.bond ?? (toSuit && selectedBond(toSuit, { circuit, traction }))),
    bondless,
    traction,
    equipment,
    disagreements: questions.filter(({ implied }) => implied !== undefined),
    implausible,
    doubted: doubtedAt(line, circuit, equipment, implausible),
    doubts: [],
    model: null,
    unsolvable: {},
  }
  site.model = modelOf(site)
  site.doubts = doubtsOf(site)
  return site
}
