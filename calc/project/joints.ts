import type { Circuit } from './circuit'
import { kmPointMm, ROUNDING } from './distance'
import type { Project } from './project'
import { countLeading, tracksOf, type PlacedCircuit, type Track } from './tracks'

export interface JointSide {
  circuit: Circuit
  /** Which of its ends is at the joint. */
  end: 'from' | 'to'
}

/** Where two circuits meet. Where one's `to` end meets the other's `from` end, they are in that order. */
export type Joint = [JointSide, JointSide]

/** A mistyped position can put thousands of circuits at one joint. Their overlap fails already. */
const MOST_AT_A_JOINT = 4

function jointsOn({ circuits, breaks }: Track): Joint[] {
  const backward = new Set(breaks.filter((each) => each.backward).map(({ placed }) => placed))
  const sideOf = (placed: PlacedCircuit, atLow: boolean): JointSide => {
    const rises = kmPointMm(placed.circuit.from ?? '') === placed.lowMm
    return { circuit: placed.circuit, end: (rises !== backward.has(placed)) === atLow ? 'from' : 'to' }
  }
  const startMm = ({ lowMm, shiftMm }: PlacedCircuit): number => lowMm + shiftMm
  const inOrder = backward.size > 0 ? circuits.toSorted((a, b) => startMm(a) - startMm(b)) : circuits
  const slackMm = ROUNDING.metres * 1000
  return inOrder.flatMap((lower, index) => {
    const endMm = lower.highMm + lower.shiftMm
    const first = Math.max(
      index + 1,
      countLeading(inOrder, (other) => startMm(other) < endMm - slackMm),
    )
    return inOrder
      .slice(first, first + MOST_AT_A_JOINT)
      .filter((higher) => startMm(higher) <= endMm + slackMm)
      .map((higher): Joint => {
        const [one, other] = [sideOf(lower, false), sideOf(higher, true)]
        return one.end === 'from' && other.end === 'to' ? [other, one] : [one, other]
      })
  })
}

/** The joints between circuits of one track. Ends that differ only by rounding meet. */
export function jointsOf(project: Pick<Project, 'circuits'>): Joint[] {
  return [...tracksOf(project).values()].flatMap(jointsOn)
}
