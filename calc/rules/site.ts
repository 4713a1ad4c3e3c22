import type { CircuitModel } from '../circuit/model'
import { isCoded, type BondType, type Circuit } from '../project/circuit'
import { extentOf, kmPointMm, lengthMmOf, toMm, type Extent } from '../project/distance'
import { equipmentNamed, ILLUSTRATIVE_EQUIPMENT, type EquipmentSet } from '../project/equipment'
import type { Place, Project } from '../project/project'
import type { Doubt, Finding } from './check'
import { requiredBond } from './track-circuits/bond'

/** A circuit in its place on the line: what follows from its own fields and the project's, before any rule. */
export interface Site {
  project: Project
  circuit: Circuit
  extent: Extent | null
  lengthMm: number | null
  catenaryMm2: number | null
  substationDistanceMm: number | null
  /** By the project's substations, which a typed distance outranks. */
  nearestSubstationMm: number | null
  requiredBond: BondType | null
  /** The installed bond, else the required one. */
  bond: BondType | null
  equipment: EquipmentSet
  /** Why its electrical results are provisional. Empty when they are not. */
  doubts: Doubt[]
  model: CircuitModel | null
  /** Why `model` is null. */
  unsolvable: Pick<Finding, 'missing' | 'notes'>
}

const positions = new WeakMap<Place[], number[]>()

function substationsMm({ substations }: Project): number[] {
  if (!substations) return []
  let known = positions.get(substations)
  if (!known) positions.set(substations, (known = [...new Set(substations.map(({ at }) => kmPointMm(at)))]))
  return known
}

/** To the nearest part of the circuit, which picks the heavier bond. */
function nearestSubstationMm(project: Project, extent: Extent | null): number | null {
  const substations = substationsMm(project)
  if (!extent || substations.length === 0) return null
  let nearest = Infinity
  for (const mm of substations) nearest = Math.min(nearest, Math.max(0, extent.lowMm - mm, mm - extent.highMm))
  return nearest
}

/** From the `from` end. A typed length may be shorter than the kilometres say, and the bond stays within it. */
function substationBondsM(project: Project, circuit: Circuit, extent: Extent | null, lengthMm: number): number[] {
  const { substationBondAtM, from } = circuit
  if (substationBondAtM !== undefined) {
    return substationBondAtM === null ? [] : [Math.min(substationBondAtM, lengthMm / 1000)]
  }
  if (!extent || from === undefined) return []
  return substationsMm(project)
    .filter((mm) => mm > extent.lowMm && mm < extent.highMm)
    .map((mm) => Math.min(Math.abs(mm - kmPointMm(from)), lengthMm) / 1000)
}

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

function modelOf(site: Site): CircuitModel | null {
  const { project, circuit, extent, lengthMm, equipment, bond } = site
  if (lengthMm === null) {
    site.unsolvable = { missing: ['lengthM'] }
    return null
  }
  if (bond === null && Object.keys(equipment.bondOhmByType ?? {}).length > 0) {
    site.unsolvable = { missing: ['bond'] }
    return null
  }
  const substationBonds = substationBondsM(project, circuit, extent, lengthMm)
  if (substationBonds.length > 1) {
    site.unsolvable = { notes: [{ code: 'severalSubstations' }] }
    return null
  }
  const coded = isCoded(circuit)
  return {
    kind: circuit.kind,
    coded,
    lengthM: lengthMm / 1000,
    equipment,
    bondOhm: (bond && equipment.bondOhmByType?.[bond]) ?? equipment.bondOhm,
    feedCableM: circuit.feedCableM ?? project.usualCables?.feedCableM ?? 0,
    receiverCableM: circuit.receiverCableM ?? project.usualCables?.receiverCableM ?? 0,
    substationBondAtM: substationBonds[0] ?? null,
    reversible: coded && circuit.reversible !== false,
  }
}

/** For a circuit that has no `circuitFaults`. */
export function siteOf(project: Project, circuit: Circuit): Site {
  const extent = extentOf(circuit)
  const catenaryMm2 = circuit.catenaryMm2 ?? project.catenaryMm2 ?? null
  const nearestMm = nearestSubstationMm(project, extent)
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
