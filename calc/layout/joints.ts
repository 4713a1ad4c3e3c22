import type { Circuit } from '../project/circuit'
import { kmPointMm } from '../project/distance'
import type { Project } from '../project/project'
import { survey, type Survey } from '../survey'
import type { PlacedBranch } from './branches'
import { layoutOf } from './layout'
import { SAME_JOINT_MM } from './reach'
import { countLeading } from './sorted'
import { endAt, endOf, startOf, type CircuitEnd, type JointSide, type PlacedCircuit, type Track } from './track'

/** A pair of insulated joints. Each end of a circuit or of a branch is a side of exactly one. */
export interface Joint {
  /** NaN where no kilometres place it. */
  mm: number
  /** One side only where nothing in the project lies past it. */
  sides: [JointSide] | [JointSide, JointSide]
}

export interface MainSide extends JointSide {
  end: CircuitEnd
}

/** Two circuits that lie end to end. Where one's `to` end meets the other's `from` end, they are in that order. */
export type Neighbours = [MainSide, MainSide]

/** A mistyped position can put thousands of circuits at one joint. Their overlap fails already. */
const MOST_AT_A_JOINT = 4

/** On the track of unnamed circuits, which may lie side by side, one end can have several neighbours. */
export function neighboursOn({ inOrder, breaks }: Track, widestGapMm = SAME_JOINT_MM): Neighbours[] {
  const backward = new Set(breaks.filter((each) => each.backward).map(({ placed }) => placed))
  const sideOf = (placed: PlacedCircuit, low: boolean): MainSide => ({
    circuit: placed.circuit,
    end: endAt(placed.circuit, low !== backward.has(placed)),
  })
  return inOrder.flatMap((lower, index) => {
    const first = Math.max(
      index + 1,
      countLeading(inOrder, (other) => startOf(other) < endOf(lower) - SAME_JOINT_MM),
    )
    return inOrder
      .slice(first, first + MOST_AT_A_JOINT)
      .filter((higher) => startOf(higher) <= endOf(lower) + widestGapMm)
      .map((higher): Neighbours => {
        const [one, other] = [sideOf(lower, false), sideOf(higher, true)]
        return one.end === 'from' && other.end === 'to' ? [other, one] : [one, other]
      })
  })
}

const endMm = ({ circuit, end }: JointSide): number => (end === 'branch' ? NaN : kmPointMm(circuit[end] ?? ''))

function tipMm({ toeMm, reachMm, heading }: PlacedBranch): number {
  return heading ? toeMm + (heading === 'rising' ? reachMm : -reachMm) : NaN
}

function allJoints(line: Survey): Joint[] {
  const { tracks, branches } = layoutOf(line)
  const joints: Joint[] = []
  const used = { from: new Set<object>(), to: new Set<object>(), branch: new Set<object | undefined>() }
  const whatOf = ({ circuit, end, branch }: JointSide): object => (end === 'branch' ? (branch ?? {}) : circuit)
  const add = (mm: number, ...sides: Joint['sides']): void => {
    if (sides.some((side) => used[side.end].has(whatOf(side)))) return
    for (const side of sides) used[side.end].add(whatOf(side))
    joints.push({ mm, sides })
  }
  const addEnds = (circuit: Circuit): void => {
    for (const end of ['from', 'to'] as const) add(endMm({ circuit, end }), { circuit, end })
  }
  for (const track of tracks) for (const sides of neighboursOn(track)) add(endMm(sides[0]), ...sides)
  for (const placed of branches) {
    const { circuit, branch, beyond } = placed
    const side: JointSide = { circuit, end: 'branch', branch }
    if (beyond) add(Number.isNaN(endMm(beyond)) ? tipMm(placed) : endMm(beyond), side, beyond)
    add(tipMm(placed), side)
  }
  line.project.circuits.forEach(addEnds)
  return joints
}

/** Every joint once: those along each track, then those of the branches, then the ends that nothing meets. */
export function jointsOf(project: Project | Survey): Joint[] {
  return survey(project).derived(allJoints)
}
