import type { Branch, Circuit } from '../../../calc/project/circuit'
import { extentOf, kmPointMm, toMm, type KmPoint } from '../../../calc/project/distance'

/** From a circuit's `from` end to the root of a branch. Undefined where a position is missing or the branches loop. */
function rootMm(branches: readonly Branch[], id: string | undefined, steps = 0): number | undefined {
  if (id === undefined) return 0
  const branch = branches.find((each) => each.id === id)
  if (branch?.atM === undefined || steps > branches.length) return undefined
  const parentMm = rootMm(branches, branch.on, steps + 1)
  return parentMm === undefined ? undefined : parentMm + toMm(branch.atM)
}

/**
 * The `atM` of points whose toe is at a kilometre. `on` is the branch that they leave, if not the main run. Undefined
 * where the circuit has no kilometres, or its main run does not hold that one.
 */
export function positionOfToe(circuit: Circuit, toe: KmPoint, on?: string): number | undefined {
  const [extent, toeMm, parentMm] = [extentOf(circuit), kmPointMm(toe), rootMm(circuit.branches ?? [], on)]
  if (!extent || circuit.from === undefined || parentMm === undefined) return undefined
  const fromMm = kmPointMm(circuit.from)
  const alongMm = fromMm === extent.lowMm ? toeMm - fromMm : fromMm - toeMm
  if (on !== undefined) return Math.abs(alongMm - parentMm) / 1000
  return toeMm >= extent.lowMm && toeMm <= extent.highMm ? alongMm / 1000 : undefined
}
