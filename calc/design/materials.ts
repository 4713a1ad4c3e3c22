import { jointsOf } from '../layout/joints'
import { layoutOf } from '../layout/layout'
import type { JointSide, Track } from '../layout/track'
import { BOND_TYPES, type Circuit } from '../project/circuit'
import { extentOf } from '../project/distance'
import { circuitFaults } from '../project/faults'
import { nameKey, trackKey } from '../project/names'
import type { Project } from '../project/project'
import type { Site } from '../rules/rule'
import { circuitDisagreements, withImplied } from '../questions/disagreements'
import { isOpen } from '../questions/question'
import { siteOf } from '../rules/site'
import { selectedBond } from '../rules/track-circuits/bond'
import { survey, type Survey } from '../survey'
import { verify, type CircuitResult } from '../verify'
import { cabinetContents, namesCabinets, type CabinetContents } from './cabinets'
import { holdsUnplacedPoints } from './facts'
import {
  cableOrders,
  feederOrders,
  receiverCableOf,
  setOrders,
  toMillimetre,
  type CableOrder,
  type FeederOrder,
  type SetOrder,
} from './order'

// CT 1982 II-7-03.
const BONDS_PER_CIRCUIT = 2
/** Two of 95 mm² to the nearer rail and two to the further, all of one length. */
const RAIL_BRAIDS_PER_BOND = 4
/** Of at least 185 mm², between the centres of a joint's two bonds. One copper bar may replace both. */
const CENTRE_BRAIDS_PER_JOINT = 2
/** One on each circuit that is tied to the rails: the feed's and the receiver's. A further receiver adds one. */
const SUPPRESSORS_PER_CIRCUIT = 2

/** `joints` are places, each with an insulated joint in both rails. Cable is in metres, and the rest in pieces. */
export const MATERIALS = [
  ...BOND_TYPES,
  'bondsOfUnknownType',
  'substationBonds',
  'joints',
  'railBraids',
  'centreBraids',
  'suppressors',
  'feedCableM',
  'receiverCableM',
] as const
export type Material = (typeof MATERIALS)[number]
export type Quantities = Record<Material | 'circuits', number>

/** What belongs to one track, one station, or both. Null stands for those that name none. */
export interface MaterialGroup {
  track?: string | null
  station?: string | null
  quantities: Quantities
}

export const OMISSIONS = [
  'faultyInput',
  'bondType',
  'equipmentWithoutBonds',
  'position',
  'track',
  'substationBond',
  'feedCable',
  'receiverCable',
  'points',
  'bondInQuestion',
  'cabinet',
] as const

/** Circuits that lack what a count needs, so that the count is short. */
export interface Omission {
  cause: (typeof OMISSIONS)[number]
  circuits: string[]
}

export interface BillOfMaterials {
  total: Quantities
  byTrack: MaterialGroup[]
  byStation: MaterialGroup[]
  byTrackAndStation: MaterialGroup[]
  cables: CableOrder[]
  byEquipment: SetOrder[]
  feederRuns: FeederOrder[]
  cabinets: CabinetContents[]
  omissions: Omission[]
}

interface Entry {
  owner: Pick<Circuit, 'track' | 'station'>
  quantities: Partial<Quantities>
}

type LeaveOut = (cause: Omission['cause'], circuit: Circuit) => void

function hasBonds({ equipment, bond, bondless }: Site): boolean {
  if (bondless) return false
  const byType = equipment.bondOhmByType ?? {}
  return equipment.bondOhm !== null || (bond === null ? Object.keys(byType).length > 0 : bond in byType)
}

/** Whether a disagreement in its data, which nobody has settled, would give it another type of bond. */
function isBondInQuestion({ line, circuit, bond, requiredBond, traction }: Site): boolean {
  if (circuit.bond === undefined && requiredBond && bond !== selectedBond(requiredBond, { circuit, traction }))
    return true
  return circuitDisagreements(line, circuit).some(
    (question) =>
      isOpen(question) &&
      question.field === 'substationDistanceM' &&
      siteOf(line, withImplied(circuit, question)).bond !== bond,
  )
}

function ownMaterials(site: Site, omit: LeaveOut): Entry {
  const { circuit, bond, model } = site
  const { feedCableM, branches = [] } = circuit
  const branchBonds = branches.filter(({ end }) => end !== 'open').length
  const bonds = hasBonds(site) ? BONDS_PER_CIRCUIT + branchBonds + (model?.crossBondsAtM?.length ?? 0) : 0
  const further = branches.filter(({ end }) => end === 'receiver')
  const receiverCablesM = [circuit, ...further].map(({ receiverCableM }) => receiverCableM)
  const substationBonds = !site.bondless && (model ?? circuit).substationBondAtM != null ? 1 : 0
  if (bonds === 0 && !site.bondless) omit('equipmentWithoutBonds', circuit)
  else if (bonds > 0 && bond === null) omit('bondType', circuit)
  else if (bonds > 0 && isBondInQuestion(site)) omit('bondInQuestion', circuit)
  // A substation at no distance, in a circuit with no position or no model, may or may not be inside it.
  const unplaced = !site.bondless && site.substationDistanceMm === 0 && !(model && site.extent)
  if (unplaced && circuit.substationBondAtM === undefined) omit('substationBond', circuit)
  if (feedCableM === undefined) omit('feedCable', circuit)
  if (receiverCablesM.includes(undefined)) omit('receiverCable', circuit)
  if (holdsUnplacedPoints(circuit)) omit('points', circuit)
  return {
    owner: circuit,
    quantities: {
      circuits: 1,
      [bond ?? 'bondsOfUnknownType']: bonds,
      substationBonds,
      railBraids: RAIL_BRAIDS_PER_BOND * bonds,
      suppressors: SUPPRESSORS_PER_CIRCUIT + further.length,
      feedCableM,
      receiverCableM: receiverCableOf(circuit),
    },
  }
}

/** Circuits that name no track are taken as one track of their own, unless they overlap or meet a named one. */
function untraceable(line: Survey): Circuit[] {
  const { unnamed, tracks } = layoutOf(line)
  const endsOf = ({ circuits }: Track): number[] => circuits.flatMap(({ lowMm, highMm }) => [lowMm, highMm])
  const namedEnds = new Set(tracks.filter((track) => track !== unnamed).flatMap(endsOf))
  const overlap = unnamed.circuits.some(({ lowMm }, at) => lowMm < (unnamed.reachMm[at - 1] ?? -Infinity))
  return overlap || endsOf(unnamed).some((mm) => namedEnds.has(mm))
    ? unnamed.circuits.map(({ circuit }) => circuit)
    : []
}

/** Each of the layout's joints counts once: for the station, where it parts a station from the line. */
function joints(line: Survey, sites: Site[], omit: LeaveOut): Entry[] {
  const siteFor = new Map(sites.map((site) => [site.circuit, site]))
  const unsure = new Set(untraceable(line))
  for (const { circuit, extent } of sites)
    if (!extent || unsure.has(circuit)) omit(extent ? 'track' : 'position', circuit)
  const isCounted = ({ circuit, end }: JointSide): boolean =>
    siteFor.has(circuit) && (end === 'branch' || (extentOf(circuit) !== null && !unsure.has(circuit)))
  const isBonded = ({ circuit, branch }: JointSide): boolean => {
    const site = siteFor.get(circuit)
    return !site || (hasBonds(site) && branch?.end !== 'open')
  }
  return jointsOf(line).flatMap(({ sides }) => {
    const counted = sides.filter(isCounted).map(({ circuit }) => circuit)
    const owner = counted.find(({ station }) => station) ?? counted[0]
    return owner
      ? { owner, quantities: { joints: 1, centreBraids: sides.every(isBonded) ? CENTRE_BRAIDS_PER_JOINT : 0 } }
      : []
  })
}

function sum(entries: Entry[]): Quantities {
  const total = (item: keyof Quantities): number =>
    toMillimetre(entries.reduce((soFar, { quantities }) => soFar + (quantities[item] ?? 0), 0))
  return Object.fromEntries((['circuits', ...MATERIALS] as const).map((item) => [item, total(item)])) as Quantities
}

/** In the order in which the project first names them. */
function grouped(entries: Entry[], ...by: (keyof Entry['owner'])[]): MaterialGroup[] {
  const groups = new Map<string, { names: object; members: Entry[] }>()
  for (const entry of entries) {
    const key = by.map((name) => (name === 'track' ? trackKey : nameKey)(entry.owner[name] ?? '')).join('\n')
    const group = groups.get(key) ?? {
      names: Object.fromEntries(by.map((name) => [name, entry.owner[name]?.trim() || null])),
      members: [],
    }
    group.members.push(entry)
    groups.set(key, group)
  }
  return [...groups.values()].map(({ names, members }) => ({ ...names, quantities: sum(members) }))
}

/** For a caller that has the circuits' results already, in their order. Only the cabinets' taps need them. */
export function billOf(line: Survey, results: readonly (CircuitResult | undefined)[]): BillOfMaterials {
  const { project } = line
  const omissions = OMISSIONS.map((cause): Omission => ({ cause, circuits: [] }))
  const omit: LeaveOut = (cause, { id }) => omissions[OMISSIONS.indexOf(cause)]?.circuits.push(id)
  const sites: Site[] = []
  for (const circuit of project.circuits) {
    if (circuitFaults(project, circuit).length > 0) omit('faultyInput', circuit)
    else sites.push(siteOf(line, circuit))
    // A station's units stand in its relay room, which need not be named.
    if (
      project.cabinets?.length &&
      circuit.kind === 'line' &&
      !(circuit.feedCabinet?.trim() && circuit.receiverCabinet?.trim())
    )
      omit('cabinet', circuit)
  }
  const entries: Entry[] = [
    ...sites.map((site) => ownMaterials(site, omit)),
    ...joints(line, sites, omit),
    ...(project.overlays ?? []).map(({ track }) => ({
      owner: { track },
      quantities: { suppressors: SUPPRESSORS_PER_CIRCUIT },
    })),
  ]
  return {
    total: sum(entries),
    byTrack: grouped(entries, 'track'),
    byStation: grouped(entries, 'station'),
    byTrackAndStation: grouped(entries, 'track', 'station'),
    cables: cableOrders(sites),
    byEquipment: setOrders(sites),
    feederRuns: feederOrders(project),
    cabinets: cabinetContents(project, results),
    omissions: omissions.filter(({ circuits }) => circuits.length > 0),
  }
}

export function billOfMaterials(project: Project): BillOfMaterials {
  return billOf(survey(project), namesCabinets(project) ? verify(project).circuits : [])
}
