import { placeBranches, type PlacedBranch } from '../layout/branches'
import { layoutOf } from '../layout/layout'
import type { Circuit } from '../project/circuit'
import { extentOf, kmPointMm } from '../project/distance'
import { trackKey } from '../project/names'
import type { Project } from '../project/project'

/** Whether a circuit now has what lay past a branch's joints: the same end of track, or the other half of a crossover. */
function hasTaken({ beyond }: PlacedBranch, circuit: Circuit): boolean {
  if (!beyond) return false
  const { circuit: old, end, branch } = beyond
  if (end === 'branch') {
    const toeMm = placeBranches(old).find((each) => each.branch === branch)?.toeMm
    return placeBranches(circuit).some((each) => each.toeMm === toeMm && each.branch.leadsTo === branch?.leadsTo)
  }
  const side = kmPointMm(old[end] ?? '') === extentOf(old)?.lowMm ? 'lowMm' : 'highMm'
  return trackKey(circuit.track) === trackKey(old.track) && extentOf(circuit)?.[side] === kmPointMm(old[end] ?? '')
}

/** The project after an edit, with each `leadsTo` naming the circuit that now lies where its own did. */
export function withLeadsFollowing(before: Project, after: Project): Project {
  const leads = ({ branches }: Circuit): boolean => branches?.some(({ leadsTo }) => leadsTo) === true
  if (before.circuits === after.circuits || !after.circuits.some(leads)) return after
  const earlier = new Map(before.circuits.map((circuit) => [circuit.id, circuit]))
  const moved = after.circuits.filter(
    ({ id, from, to }) => from !== earlier.get(id)?.from || to !== earlier.get(id)?.to,
  )
  if (moved.length === 0) return after
  const now = new Map(after.circuits.map((circuit) => [circuit.id, circuit]))
  const heirs = new Map<string, string>()
  const keyOf = ({ branch, toeMm }: PlacedBranch): string => `${toeMm} ${branch.lengthM} ${branch.leadsTo}`
  for (const placed of layoutOf(before).branches) {
    const named = now.get(placed.branch.leadsTo ?? '')
    if (!placed.branch.leadsTo || (named && hasTaken(placed, named))) continue
    const heir = moved.find((circuit) => hasTaken(placed, circuit))
    if (heir) heirs.set(keyOf(placed), heir.id)
  }
  if (heirs.size === 0) return after
  const circuits = after.circuits.map((circuit) => {
    const heirOf = new Map(placeBranches(circuit).map((placed) => [placed.branch, heirs.get(keyOf(placed))]))
    if (![...heirOf.values()].some(Boolean)) return circuit
    const branches = circuit.branches?.map((each) => (heirOf.get(each) ? { ...each, leadsTo: heirOf.get(each) } : each))
    return { ...circuit, branches }
  })
  return { ...after, circuits }
}
