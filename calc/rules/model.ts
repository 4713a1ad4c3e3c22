import type { BranchModel, CircuitModel, Earthing } from '../circuit/model'
import { loopOhmPerKm } from '../power/copper'
import { isCoded, type Branch, type Circuit } from '../project/circuit'
import { toMm } from '../project/distance'
import { earthsNear, type NearEarth } from '../layout/earths'
import type { Project } from '../project/project'
import { substationBondsM } from '../layout/substations'
import type { Doubt } from './check'
import type { Site } from './rule'
import { SUBSTATION_BOND_OHM } from './track-circuits/requirements'

/** For a branch with no faults. In whole millimetres, so that one which leaves at an end leaves exactly there. */
function branchModel({ id, on, atM = 0, lengthM = 0, end = 'open', receiverCableM }: Branch, site: Site): BranchModel {
  return {
    id,
    on: on ?? null,
    atM: toMm(atM) / 1000,
    lengthM: toMm(lengthM) / 1000,
    end,
    receiverCableM: receiverCableM ?? site.project.usualCables?.receiverCableM ?? 0,
  }
}

/** Why the branches make a circuit's electrical results provisional. */
export function branchDoubts({ circuit, project, equipment }: Site): Doubt[] {
  const { points = 0, branches = [] } = circuit
  const doubts = new Set<Doubt>(points > branches.length ? ['pointsWithoutBranches'] : [])
  for (const { end, receiverRatio, receiverCableM } of branches) {
    if (end !== 'receiver') {
      if ((receiverRatio ?? receiverCableM) !== undefined) doubts.add('branchReceiverUnused')
      continue
    }
    if (receiverCableM === undefined) {
      doubts.add(project.usualCables?.receiverCableM === undefined ? 'branchCableMissing' : 'receiverCableUsual')
    }
    if (receiverRatio !== undefined && !equipment.receiverRatios.includes(receiverRatio)) doubts.add('tapNotOffered')
  }
  return [...doubts]
}

/** The nearest cross bond or substation past each end of a circuit, and those inside it. */
export function earthsAround({ line, circuit, extent, lengthMm }: Site): NearEarth[] {
  return extent && lengthMm !== null ? earthsNear(line, circuit, extent, lengthMm) : []
}

export function earthingOf(earths: readonly NearEarth[]): Earthing {
  const on = (wanted: NearEarth['side']): number[] =>
    earths.filter(({ side }) => side === wanted).map(({ distanceM }) => distanceM)
  return { beforeFromM: on('before')[0] ?? null, pastToM: on('past')[0] ?? null, insideM: [...new Set(on('inside'))] }
}

/** On a single rail, or where there is no traction current to return. */
export function isBondless({ bond, catenaryMm2 }: Circuit, project: Project): boolean {
  return bond === 'none' || (bond === undefined && (catenaryMm2 ?? project.catenaryMm2) === 0)
}

/** A cross bond this near to an end of the circuit is at its joint. */
const AT_JOINT_M = 2
/** Each doubles the states to be solved. */
const MAX_CROSS_BONDS = 3

/** The cross bonds that need a bond of their own, in metres from the `from` end. */
function crossBondsInside(earths: readonly NearEarth[], lengthM: number): number[] {
  const inside = earths.filter(({ kind, side }) => kind === 'crossBond' && side === 'inside')
  const placesM = new Set(inside.map(({ distanceM }) => distanceM))
  return [...placesM].filter((atM) => atM > AT_JOINT_M && atM < lengthM - AT_JOINT_M)
}

/** What the solver is given. Null when the circuit cannot be solved, and then the site's `unsolvable` says why. */
export function modelOf(site: Site): CircuitModel | null {
  const { project, circuit, extent, lengthMm, equipment, bond } = site
  if (lengthMm === null) {
    site.unsolvable = { missing: ['lengthM'] }
    return null
  }
  if (bond === null && !site.bondless && Object.keys(equipment.bondOhmByType ?? {}).length > 0) {
    site.unsolvable = { missing: ['bond'] }
    return null
  }
  const substationBonds = substationBondsM(site.line, circuit, extent, lengthMm)
  if (substationBonds.length > 1) {
    site.unsolvable = { notes: [{ code: 'severalSubstations' }] }
    return null
  }
  const coded = isCoded(circuit)
  const model: CircuitModel = {
    kind: circuit.kind,
    coded,
    lengthM: lengthMm / 1000,
    equipment:
      circuit.cableMm2 === undefined ? equipment : { ...equipment, cableOhmPerKm: loopOhmPerKm(circuit.cableMm2) },
    bondOhm: site.bondless ? null : ((bond && equipment.bondOhmByType?.[bond]) ?? equipment.bondOhm),
    feedCableM: circuit.feedCableM ?? project.usualCables?.feedCableM ?? 0,
    receiverCableM: circuit.receiverCableM ?? project.usualCables?.receiverCableM ?? 0,
    substationBondAtM: substationBonds[0] ?? null,
    reversible: coded && circuit.reversible !== false,
  }
  if (circuit.branches?.length) model.branches = circuit.branches.map((branch) => branchModel(branch, site))
  if (model.substationBondAtM !== null) model.substationBondOhm = SUBSTATION_BOND_OHM
  if (!project.crossBonds || !extent || site.bondless) return model
  const earths = earthsAround(site)
  const crossBondsAtM = crossBondsInside(earths, model.lengthM)
  if (crossBondsAtM.length > MAX_CROSS_BONDS) {
    site.unsolvable = { notes: [{ code: 'manyCrossBonds', terms: { max: MAX_CROSS_BONDS } }] }
    return null
  }
  if (crossBondsAtM.length > 0) model.crossBondsAtM = crossBondsAtM
  model.earthing = earthingOf(earths)
  return model
}
