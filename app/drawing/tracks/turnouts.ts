import type { PlacedBranch } from '../../../calc/layout/branches'
import { addTo } from '../../../calc/layout/sorted'
import { endAt } from '../../../calc/layout/track'
import type { Branch, Circuit } from '../../../calc/project/circuit'
import { kmPointMm, toMm } from '../../../calc/project/distance'
import type { Strand } from './levels'

/** A branch as it is drawn: it leaves one strand at its toe, and runs to its joints on another. */
export interface Turnout {
  placed: PlacedBranch
  /** The branch that it leaves, if it does not leave the main run. */
  parent?: Turnout
  from: Strand
  toeMm: number
  /** 1 towards higher kilometres, and -1 towards lower. */
  way: number
  /** A strand with no track, if the branch leads to none that is drawn. */
  to: Strand
  endMm: number
  /** The other half of its crossover. `to` is then that half's `from`, unless further points lie on the crossover. */
  partner?: Turnout
}

const UNKNOWN_LENGTH_MM = 30_000

/** Every branch that has a place, each after the one that it leaves. */
export function turnoutsOf(
  branches: readonly PlacedBranch[],
  strandOf: (circuit: Circuit) => Strand | undefined,
): Turnout[] {
  const byCircuit = new Map<Circuit, PlacedBranch[]>()
  for (const placed of branches) addTo(byCircuit, placed.circuit, placed)
  const turnouts = new Map<Branch, Turnout>()

  function add(placed: PlacedBranch, from: Strand, parent?: Turnout): void {
    const { circuit, branch, beyond } = placed
    const children = byCircuit.get(circuit)?.filter((each) => each.branch.on === branch.id) ?? []
    const heading = [placed, ...children].find((each) => each.heading)?.heading
    const usualWay = parent?.way ?? (endAt(circuit, true) === 'from' ? 1 : -1)
    const way = heading ? (heading === 'rising' ? 1 : -1) : usualWay
    const alongMm = parent && Math.min(toMm(branch.atM ?? 0), Math.abs(parent.endMm - parent.toeMm) - 1)
    const toeMm = parent ? parent.toeMm + parent.way * Math.max(0.5, alongMm ?? 0) : placed.toeMm
    const target =
      beyond && beyond.end !== 'branch' ? { ...beyond, mm: kmPointMm(beyond.circuit[beyond.end] ?? '') } : null
    const to = target && target.end === endAt(target.circuit, way > 0) ? strandOf(target.circuit) : undefined
    const reaches = target && to && to !== from && way * (target.mm - toeMm) >= 0
    const endMm = reaches ? target.mm : toeMm + way * (toMm(branch.lengthM ?? 0) || UNKNOWN_LENGTH_MM)
    const own: Strand = { name: '', lowMm: endMm, highMm: endMm, level: 0 }
    const turnout = { placed, parent, from, toeMm, way, to: reaches ? to : own, endMm }
    turnouts.set(branch, turnout)
    for (const child of children) if (!turnouts.has(child.branch)) add(child, turnout.to, turnout)
  }
  for (const placed of branches) {
    const from = strandOf(placed.circuit)
    if (from && placed.branch.on === undefined && !Number.isNaN(placed.toeMm)) add(placed, from)
  }

  const all = [...turnouts.values()]
  const parents = new Set(all.map(({ parent }) => parent))
  for (const one of all) {
    const { branch } = one.placed.beyond ?? {}
    const other = branch && turnouts.get(branch)
    if (!other || one.partner || other.from === one.from || other.way === one.way) continue
    ;[one.partner, other.partner] = [other, one]
    if (parents.has(one) || parents.has(other)) {
      const [host, guest] = parents.has(one) ? [one, other] : [other, one]
      for (const child of all) if (child.parent === guest) child.from = host.to
      ;[guest.to, guest.endMm] = [host.to, host.endMm]
    } else [one.to, other.to] = [other.from, one.from]
  }
  return all
}

/** A crossover that runs straight from one toe to the other. */
export const runsAcross = ({ partner, to }: Turnout): boolean => partner?.from === to
