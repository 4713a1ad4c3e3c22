import type { BranchModel, CircuitModel, Position } from '../model'
import type { State } from '../states'

/** A point of the rails at which something stands or meets, with the plain rails that lead to it from the feed. */
export interface Point extends Position {
  /** The index of the point before it. The feed comes first, and has −1. */
  parent: number
  /** Where those rails start, on this point's own run. */
  startM: number
  lengthM: number
  /** What ends here. A branch is listed even when its end is open. */
  end: 'feed' | 'receiver' | BranchModel | null
  substation: boolean
  /** A cross bond has a bond of its own here. */
  crossBond: boolean
}

/** A circuit's rails as a tree that grows from the feed: each point comes after the one before it. `marks` add points. */
export function pointsOf(model: CircuitModel, reversed: boolean, marks: readonly Position[] = []): Point[] {
  const { branches = [], substationBondAtM, crossBondsAtM = [] } = model
  const points: Point[] = []
  const layRun = (branch: BranchModel | null, root: number): void => {
    const on = branch?.id ?? null
    const leaving = branches.filter((each) => each.on === on)
    const cutsM = new Set([0, (branch ?? model).lengthM])
    for (const each of [...leaving, ...marks]) if (each.on === on) cutsM.add(each.atM)
    if (!branch && substationBondAtM !== null) cutsM.add(substationBondAtM)
    if (!branch) for (const atM of crossBondsAtM) cutsM.add(Math.min(atM, model.lengthM))
    const inOrder = [...cutsM].sort((a, b) => (reversed && !branch ? b - a : a - b))
    let last = root
    inOrder.forEach((atM, cut) => {
      if (cut > 0 || !branch) {
        const startM = inOrder[cut - 1] ?? atM
        const end = cut === 0 ? 'feed' : cut === inOrder.length - 1 ? (branch ?? 'receiver') : null
        const substation = !branch && atM === substationBondAtM
        const crossBond = !branch && end === null && crossBondsAtM.includes(atM)
        const lengthM = Math.abs(atM - startM)
        last = points.push({ on, atM, parent: last, startM, lengthM, end, substation, crossBond }) - 1
      }
      for (const each of leaving) if (each.atM === atM) layRun(each, last)
    })
  }
  layRun(null, -1)
  return points
}

/** The index of the point at a position. The root of a branch is a point of the run that it leaves. */
export function pointAt(points: readonly Point[], { on, atM }: Position): number {
  const found = points.findIndex((point) => point.on === on && point.atM === atM)
  return found < 0 && atM === 0 ? (points.find((point) => point.on === on)?.parent ?? -1) : found
}

/** The index of the point whose leading rails hold a position. */
export function railsAt(points: readonly Point[], { on, atM }: Position): number {
  return points.findIndex((point, n) => n > 0 && point.on === on && (atM - point.startM) * (point.atM - atM) >= 0)
}

/** The position so many metres along the rails that lead to a point. */
export function along({ on, startM, atM, lengthM }: Point, offsetM: number): Position {
  return { on, atM: offsetM === lengthM ? atM : startM + Math.sign(atM - startM) * offsetM }
}

/** The indices of the points from the feed to one of them, both included. */
export function pathTo(points: readonly Point[], index: number): number[] {
  const parent = points[index]?.parent ?? -1
  return parent < 0 ? [index] : [...pathTo(points, parent), index]
}

/** The indices of the points that have a receiver: the main one, then the others as their branches are listed. */
export function receiverPoints({ branches = [] }: CircuitModel, points: readonly Point[]): number[] {
  const ends = ['receiver', ...branches.filter(({ end }) => end === 'receiver')]
  return ends.map((end) => points.findIndex((point) => point.end === end))
}

export function hasBond({ bondOhm }: CircuitModel, { end, crossBond }: Point): boolean {
  return bondOhm !== null && (end === null ? crossBond : typeof end === 'string' || end.end !== 'open')
}

/** Whether the bond at a point is saturated in a state. */
export function isSaturated({ end, atM }: Point, state: State): boolean {
  if (end === 'feed') return state.feedBondSaturated
  if (end === 'receiver') return state.receiverBondSaturated
  return (end === null ? state.saturatedCrossBondsM?.includes(atM) : state.saturatedBranches?.includes(end.id)) === true
}
