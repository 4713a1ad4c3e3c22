import type { Position } from '../../circuit/model'
import type { Quantity } from '../../circuit/worst-case/quantities'
import type { BondCurrents } from '../../power/traction/currents'
import type { CircuitCase } from '../rule'
import { worstFractureOf } from './broken-rail'
import { REQUIREMENTS } from './requirements'

/** Figures that only some circuits have. Each is absent from the results of the others. */
export interface FurtherResults extends Partial<Record<Quantity, number | null>> {
  /** Of the further receivers, as their branches are listed. */
  branchRatios?: number[]
  /** The branch with the least limit shunt, or null for the main run. `limitShuntAtM` runs from its root. */
  limitShuntOn?: Position['on']
  /** On the lowest relay, with the worst break. Then that break's branch, place and ballast. */
  brokenRailV?: number | null
  brokenRailOn?: Position['on']
  brokenRailAtM?: number | null
  brokenRailSPerKm?: number | null
  /** What the project's traffic puts through its bonds, whatever currents are typed. */
  tractionA?: BondCurrents
}

const FURTHER = REQUIREMENTS.flatMap(
  ({ shown, quantity, withCapacitance }) => withCapacitance ?? (shown ? [] : quantity),
)

export function withFurtherResults<T extends FurtherResults>(result: T, solved: CircuitCase): T {
  const { project, line, model, regulation } = solved
  const further: FurtherResults = result
  for (const quantity of FURTHER) {
    const value = regulation?.[quantity]
    if (value !== undefined) further[quantity] = Number.isFinite(value) ? value : null
  }
  if (solved.traction) further.tractionA = solved.traction.currents
  if (regulation?.branchRatios) further.branchRatios = regulation.branchRatios
  if (model?.branches || project.crossBonds) further.limitShuntOn = regulation?.limitShuntOn ?? null
  if (project.crossBonds) {
    const worst = model && regulation && worstFractureOf(model, regulation, line)
    further.brokenRailV = worst?.relayV ?? null
    further.brokenRailOn = worst?.on ?? null
    further.brokenRailAtM = worst?.atM ?? null
    further.brokenRailSPerKm = worst?.conductanceSPerKm ?? null
  }
  return result
}
