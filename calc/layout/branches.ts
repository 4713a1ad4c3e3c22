import type { Direction } from '../project/block'
import { MAX_BRANCHES } from '../project/branches'
import type { Branch, Circuit } from '../project/circuit'
import { extentOf, kmPointMm, toMm } from '../project/distance'
import type { LooseEnd } from './parts'
import { BRANCH_SLACK_MM, NEARBY_MM } from './reach'
import { addTo, awayMm, byPlace, pointsBetween } from './sorted'
import { endAt, type CircuitEnd, type JointSide } from './track'

export interface PlacedBranch {
  circuit: Circuit
  branch: Branch
  /** Where it leaves the main run, itself or through the branches that it is on. NaN if that is not known. */
  toeMm: number
  /** Along the rails, from there to its joints. */
  reachMm: number
  /** The way that it runs from its toe. Known only when it leads somewhere. */
  heading?: Direction
  /** What lies past its joints. */
  beyond?: JointSide
  /** No `leadsTo` says so, and the kilometres would allow something else. */
  assumed?: boolean
}

/** A `leadsTo` that cannot be. */
export interface LeadFault {
  code: 'leadsToUnknown' | 'leadsToItself' | 'leadsToFar' | 'leadsToNoEnd'
  circuit: Circuit
  branch: Branch
}

export function placeBranches(circuit: Circuit): PlacedBranch[] {
  const { branches = [], from = '', to = '' } = circuit
  const [fromMm, spanMm] = [kmPointMm(from), kmPointMm(to) - kmPointMm(from)]
  return branches.slice(0, MAX_BRANCHES).map((branch) => {
    let [root, reachMm] = [branch, toMm(branch.lengthM ?? NaN)]
    for (let steps = 0; root.on !== undefined && steps < MAX_BRANCHES; steps++) {
      reachMm += toMm(root.atM ?? NaN)
      root = branches.find(({ id }) => id === root.on) ?? { id: '' }
    }
    const toeMm = fromMm + Math.sign(spanMm) * Math.min(toMm(root.atM ?? NaN), Math.abs(spanMm))
    return { circuit, branch, toeMm, reachMm }
  })
}

const sideOf = ({ circuit, branch }: PlacedBranch): JointSide => ({ circuit, end: 'branch', branch })

function headFor(placed: PlacedBranch, mm: number): void {
  if (mm !== placed.toeMm && !Number.isNaN(mm + placed.toeMm)) placed.heading = mm > placed.toeMm ? 'rising' : 'falling'
}

/** Something that a branch may lead to, and by how much the kilometres miss it. */
interface Target {
  missMm: number
  isMet(): boolean
  meet(): void
}

function towardsBranch(placed: PlacedBranch, other: PlacedBranch): Target {
  return {
    missMm: Math.abs(Math.abs(placed.toeMm - other.toeMm) - placed.reachMm - other.reachMm),
    isMet: () => other.beyond !== undefined,
    meet() {
      ;[placed.beyond, other.beyond, other.assumed] = [sideOf(other), sideOf(placed), placed.assumed]
      headFor(placed, other.toeMm)
      headFor(other, placed.toeMm)
    },
  }
}

type FreeEnd = Pick<LooseEnd, 'circuit' | 'mm' | 'stops' | 'met'> & { end?: CircuitEnd }

function towardsEnd(placed: PlacedBranch, free: FreeEnd): Target {
  return {
    missMm: Math.abs(free.mm - placed.toeMm + (free.stops ? placed.reachMm : -placed.reachMm)),
    isMet: () => free.met,
    meet() {
      free.met = true
      placed.beyond = { circuit: free.circuit, end: free.end ?? endAt(free.circuit, !free.stops) }
      headFor(placed, free.mm)
    },
  }
}

/** An unknown miss sorts as it comes. */
const nearestFirst = (targets: Target[]): Target[] =>
  targets.filter((target) => !target.isMet()).sort((a, b) => a.missMm - b.missMm || 0)

/** Joins each branch to what its `leadsTo` names: the other half of a crossover, or the nearer free end of that circuit. */
export function followLeads(circuits: readonly Circuit[], branches: PlacedBranch[], ends: LooseEnd[]): LeadFault[] {
  const stated = branches.filter(({ branch }) => branch.leadsTo?.trim())
  if (stated.length === 0) return []
  const byId = new Map(circuits.map((circuit) => [circuit.id, circuit]))
  const [branchesOf, endsOf] = [new Map<Circuit, PlacedBranch[]>(), new Map<Circuit, FreeEnd[]>()]
  for (const placed of branches) addTo(branchesOf, placed.circuit, placed)
  for (const end of ends) addTo(endsOf, end.circuit, end)

  function follow(placed: PlacedBranch): LeadFault['code'] | undefined {
    const circuit = byId.get(placed.branch.leadsTo ?? '')
    if (!circuit) return 'leadsToUnknown'
    if (circuit === placed.circuit) return 'leadsToItself'
    const extent = extentOf(circuit)
    const theirs = branchesOf.get(circuit) ?? []
    const longestMm = Math.max(0, ...theirs.map(({ reachMm }) => reachMm || 0))
    if (extent && awayMm(extent, placed.toeMm) > placed.reachMm + longestMm + NEARBY_MM) return 'leadsToFar'
    if (!extent && !endsOf.has(circuit)) {
      endsOf.set(
        circuit,
        (['from', 'to'] as const).map((end) => ({ circuit, end, mm: NaN, stops: false, met: false })),
      )
    }
    const leading = (to: string): Target[] =>
      theirs.filter(({ branch }) => (branch.leadsTo ?? '') === to).map((other) => towardsBranch(placed, other))
    const [back] = nearestFirst(leading(placed.circuit.id))
    const [best] = nearestFirst([...(endsOf.get(circuit) ?? []).map((end) => towardsEnd(placed, end)), ...leading('')])
    // The other half of a crossover may be a set of points that has no branch yet.
    const undescribed = (circuit.points ?? 0) > theirs.length
    const target = back ?? (best && best.missMm > (undescribed ? BRANCH_SLACK_MM : NEARBY_MM) ? undefined : best)
    if (target) target.meet()
    else if (undescribed) placed.beyond = { circuit, end: 'branch' }
    return placed.beyond ? undefined : 'leadsToNoEnd'
  }
  return stated.flatMap((placed) => {
    const code = placed.beyond ? undefined : follow(placed)
    return code ? { code, circuit: placed.circuit, branch: placed.branch } : []
  })
}

/** Where the joints of the branches that lead nowhere yet may be: on either side of each toe. By rising kilometres. */
export function freeTips(branches: readonly PlacedBranch[]): { placed: PlacedBranch; mm: number; rises: boolean }[] {
  return branches
    .filter(
      ({ beyond, branch, toeMm, reachMm }) => !beyond && !branch.leadsTo?.trim() && !Number.isNaN(toeMm + reachMm),
    )
    .flatMap((placed) => [
      { placed, mm: placed.toeMm + placed.reachMm, rises: true },
      { placed, mm: placed.toeMm - placed.reachMm, rises: false },
    ])
    .sort(byPlace)
}

/** Joins each branch with no `leadsTo` to the free end, or the other branch, that lies where its joints do. */
export function followKilometres(
  branches: readonly PlacedBranch[],
  ends: readonly LooseEnd[],
  onOneTrack: (one: Circuit, other: Circuit) => boolean,
): void {
  const tips = freeTips(branches)
  const found = new Map<PlacedBranch, Target[]>()
  const sought = new Map<object, number>()
  const wanted = new Map<Target, object>()
  for (const { placed, mm, rises } of tips) {
    const around = [mm - BRANCH_SLACK_MM, mm + BRANCH_SLACK_MM] as const
    const isApart = ({ circuit }: { circuit: Circuit }): boolean => !onOneTrack(circuit, placed.circuit)
    const add = (target: Target, what: object): void => {
      addTo(found, placed, target)
      wanted.set(target, what)
      sought.set(what, (sought.get(what) ?? 0) + 1)
    }
    for (const end of pointsBetween(ends, ...around)) {
      if (!end.met && end.stops !== rises && isApart(end)) add(towardsEnd(placed, end), end)
    }
    for (const other of pointsBetween(tips, ...around)) {
      if (other.rises !== rises && isApart(other.placed)) add(towardsBranch(placed, other.placed), other.placed)
    }
  }
  // Those with one target go first, or another might take it.
  for (const [placed, targets] of [...found].sort((a, b) => a[1].length - b[1].length)) {
    const [best] = nearestFirst(targets)
    if (placed.beyond || !best) continue
    placed.assumed = targets.length > 1 || sought.get(wanted.get(best) ?? best) !== 1
    best.meet()
  }
}
