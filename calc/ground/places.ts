import type { Branch, Circuit } from '../project/circuit'
import { extentOf, isRounding, kmPointMm, lengthMmOf, toMm } from '../project/distance'
import { layoutOf } from '../layout/layout'
import { survey, type Survey } from '../survey'
import type { Project } from '../project/project'
import { nearestSubstation, substationBondsM } from '../layout/substations'
import { trustedExtent } from '../layout/track'

// A circuit gives its points and its substation bond by their distance from its `from` end, but they stand on the
// ground. Cross bonds and signals have kilometres of their own, and need no keeping.

/** A circuit's main run on the kilometric axis. */
interface Run {
  fromMm: number
  toEndMm: number
  /** 1 if the kilometres rise from its `from` end, and -1 if they fall. */
  way: number
  lengthMm: number
}

function runOf(circuit: Circuit | undefined): Run | null {
  // A cell that could not be read elsewhere in the circuit does not move its ends.
  const extent = circuit && trustedExtent({ from: circuit.from, to: circuit.to, lengthM: circuit.lengthM })
  if (!extent) return null
  const [fromMm, toEndMm] = [kmPointMm(circuit.from ?? ''), kmPointMm(circuit.to ?? '')]
  return { fromMm, toEndMm, way: toEndMm < fromMm ? -1 : 1, lengthMm: lengthMmOf(circuit, extent) ?? 0 }
}

const spanMm = ({ fromMm, toEndMm }: Run): number => Math.abs(toEndMm - fromMm)
const alongMm = ({ fromMm, way }: Run, groundMm: number): number => way * (groundMm - fromMm)
const reaches = (run: Run | null, groundMm: number): boolean =>
  run !== null && alongMm(run, groundMm) >= 0 && alongMm(run, groundMm) <= spanMm(run)

/** Each end measures the places beyond it, so that a break in the kilometres between the two does not count. */
function groundMmOf({ fromMm, toEndMm, way, lengthMm }: Run, atMm: number): number {
  return atMm > lengthMm ? toEndMm + way * (atMm - lengthMm) : fromMm + way * atMm
}

/** A distance from the `from` end of a run, measured again once its ends have moved. */
function remeasuredMm(was: Run, is: Run, atMm: number): number {
  const corrected = was.lengthMm === is.lengthMm && !isRounding(was.lengthMm, spanMm(was))
  if (was.way !== is.way) return was.lengthMm - atMm + alongMm(is, was.toEndMm)
  // Kilometres that are brought to a typed length were wrong, and no joint has moved.
  return corrected && isRounding(is.lengthMm, spanMm(is)) ? atMm : atMm + alongMm(is, was.fromMm)
}

function sharesGround(one: Run, other: Run): boolean {
  const ends = [other.fromMm, other.toEndMm].map((mm) => alongMm(one, mm))
  return Math.max(...ends) > 0 && Math.min(...ends) < spanMm(one)
}

/** A branch of the main run, with the branches that leave it in turn. */
function familyOf({ branches = [] }: Circuit, root: Branch): Branch[] {
  const family = new Set([root])
  for (const parent of family) for (const branch of branches) if (branch.on === parent.id) family.add(branch)
  return [...family]
}

function withBranches(circuit: Circuit, branches: Branch[]): Circuit {
  const { branches: old, ...rest } = circuit
  return branches.length > 0 ? { ...circuit, branches } : rest
}

/** A circuit's count of points follows the branches that came or went, unless the edit gave a new count. */
function recounted(kept: Circuit, edited: Circuit, old: Circuit | undefined): Circuit {
  const more = (kept.branches?.length ?? 0) - (edited.branches?.length ?? 0)
  if (more === 0 || edited.points === undefined || edited.points !== old?.points) return kept
  return { ...kept, points: Math.max(0, edited.points + more) }
}

/** `holder` with a family of branches that leaves it at `atM`. A name that it has already is told apart by its source. */
function receiving(
  holder: Circuit,
  family: Branch[],
  atM: number,
  source: string,
  isNew: (id: string) => boolean,
): Circuit {
  const own = holder.branches ?? []
  const namesake = own.find(({ id }) => id === family[0]?.id)
  const isRestated = namesake && (namesake.atM === atM || isNew(namesake.id))
  if (isRestated) return holder
  const free = (name: string): string => (own.some(({ id }) => id === name) ? free(`${name} (${source})`) : name)
  const come = family.map((each) => ({ ...each, id: free(each.id), ...(each.on ? { on: free(each.on) } : { atM }) }))
  return withBranches(holder, [...own, ...come])
}

/** A circuit whose substation bond now lies `awayMm` outside it. That bond may be all that placed the substation. */
export function withoutSubstationBond(project: Project, circuit: Circuit, awayMm: number): Circuit {
  const { substationBondAtM, substationDistanceM, ...left } = circuit
  const extent = extentOf(left)
  const listedMm = nearestSubstation(project, left, extent)?.mm ?? NaN
  return {
    ...left,
    ...(substationBondsM(project, left, extent, Infinity).length > 0 && { substationBondAtM: null }),
    ...(!(listedMm <= awayMm || isRounding(awayMm, listedMm)) && { substationDistanceM: awayMm / 1000 }),
  }
}

const hasBranch = (circuit: Circuit | undefined, name: string): boolean =>
  circuit?.branches?.some(({ id }) => id === name) === true

const holdsPlaces = ({ branches, substationBondAtM }: Circuit): boolean =>
  branches !== undefined || typeof substationBondAtM === 'number'

/** Every circuit has moved by one distance: the line was given other kilometres, and nothing moved on the ground. */
function isRenumbering(moves: readonly [Run | null, Run | null][], placed: number): boolean {
  const shifts = moves.flatMap(([was, is]) => (was && is ? [is.fromMm - was.fromMm, is.toEndMm - was.toEndMm] : NaN))
  return moves.length > 1 && moves.length === placed && shifts.every((mm) => mm === shifts[0])
}

/**
 * The project after an edit, with its points and substation bonds where they stood before it, each in the circuit that
 * now holds it. One that the edit itself placed anew is left as given. One that no circuit holds stays with its own,
 * past that circuit's end, which keeps it from passing until a later edit brings a circuit there.
 */
export function keepingPlaces(before: Project, after: Project): Project {
  if (before.circuits === after.circuits || !before.circuits.some(holdsPlaces)) return after
  const earlier = new Map(before.circuits.map((circuit) => [circuit.id, circuit]))
  const moved = after.circuits.filter(
    ({ id, from, to }) => from !== earlier.get(id)?.from || to !== earlier.get(id)?.to,
  )
  if (moved.length === 0) return after
  const moves = moved.map((circuit): [Run | null, Run | null] => [runOf(earlier.get(circuit.id)), runOf(circuit)])
  if (isRenumbering(moves, after.circuits.filter(extentOf).length)) return after

  const now = new Map(after.circuits.map((circuit) => [circuit.id, circuit]))
  const result = new Map(now)
  const lines = [before, after].map((project) => survey(project))
  // A gap that the edit has left may hide, in one of the two layouts, that two names are one running line.
  const isOneTrack = (one: Circuit, other: Circuit): boolean =>
    [earlier, now].some((byId, at) => {
      const [own, theirs] = [one, other].map((each) => layoutOf(lines[at] as Survey).trackOf(byId.get(each.id) ?? each))
      return own !== undefined && own === theirs
    })
  const holderOf = (source: Circuit, groundMm: number, among: readonly Circuit[]): Circuit | undefined => {
    const there = among.find(
      (each) => each.id !== source.id && reaches(runOf(each), groundMm) && isOneTrack(each, source),
    )
    return there && result.get(there.id)
  }

  for (const old of before.circuits.filter(holdsPlaces)) {
    const edited = now.get(old.id)
    const [was, is] = [runOf(old), runOf(edited)]
    if (!was || (edited && !is)) continue
    // A circuit that was removed, or put somewhere else, leaves its places only to one that has come in its stead.
    const stays = is !== null && sharesGround(was, is)
    const find = (atM: number): { atM: number; awayMm: number; holder?: Circuit } => {
      const atMm = is && stays ? remeasuredMm(was, is, toMm(atM)) : toMm(atM)
      const awayMm = is && stays ? Math.max(0, -atMm, atMm - is.lengthMm) : Infinity
      const groundMm = groundMmOf(is && stays ? is : was, atMm)
      const holder = awayMm > 0 ? holderOf(edited ?? old, groundMm, stays ? after.circuits : moved) : undefined
      const run = runOf(holder)
      if (!run) return { atM: atMm / 1000, awayMm }
      const ends = is ? [is.fromMm, is.toEndMm].map((mm) => Math.abs(mm - groundMm)) : []
      return { atM: Math.min(alongMm(run, groundMm) + 0, run.lengthMm) / 1000, awayMm: Math.min(...ends), holder }
    }
    const change = (how: (circuit: Circuit) => Circuit): void => {
      const circuit = result.get(old.id)
      if (circuit) result.set(old.id, how(circuit))
    }

    for (const root of (edited ?? old).branches ?? []) {
      const isAsBefore = old.branches?.some(({ id, on, atM }) => id === root.id && !on && atM === root.atM)
      if (root.on || root.atM === undefined || !isAsBefore) continue
      const { atM, holder } = find(root.atM)
      if (holder) {
        const isNew = (id: string): boolean =>
          hasBranch(now.get(holder.id), id) && !hasBranch(earlier.get(holder.id), id)
        const family = familyOf(edited ?? old, root)
        result.set(holder.id, receiving(holder, family, atM, old.id, isNew))
        change((own) => withBranches(own, own.branches?.filter((each) => !family.includes(each)) ?? []))
      } else if (atM !== root.atM) {
        change((own) => ({ ...own, branches: own.branches?.map((each) => (each === root ? { ...root, atM } : each)) }))
      }
    }

    const bondAtM = old.substationBondAtM
    if (typeof bondAtM !== 'number' || (edited ?? old).substationBondAtM !== bondAtM) continue
    const { atM, awayMm, holder } = find(bondAtM)
    // A circuit has room for one such bond.
    if (holder && (holder.substationBondAtM ?? atM) === atM) {
      const { substationDistanceM, ...rest } = holder
      const distance = nearestSubstation(after, holder, extentOf(holder))?.mm ? { substationDistanceM: 0 } : {}
      result.set(holder.id, { ...rest, ...distance, substationBondAtM: atM })
      change((own) => withoutSubstationBond(after, own, awayMm))
    } else {
      const ownM = is && stays ? remeasuredMm(was, is, toMm(bondAtM)) / 1000 : bondAtM
      if (ownM !== bondAtM) change((own) => ({ ...own, substationBondAtM: ownM }))
    }
  }
  const circuits = after.circuits.map((each) =>
    now.get(each.id) === each ? recounted(result.get(each.id) ?? each, each, earlier.get(each.id)) : each,
  )
  return circuits.some((each, index) => each !== after.circuits[index]) ? { ...after, circuits } : after
}
