import { QUANTITIES } from '../../circuit/worst-case/quantities'
import { isCoded } from '../../project/circuit'
import { compare, incomplete, type Check, type Finding } from '../check'
import type { CircuitCase, CircuitRule } from '../rule'
import { circuitsWanting } from '../unchecked'
import { demandOf, REQUIREMENTS, TERMS, type Requirement } from './requirements'

function judge(requirement: Requirement, circuitCase: CircuitCase): Finding | null {
  const { circuit, equipment, model, regulation, doubts, unsolvable } = circuitCase
  const demand = demandOf(requirement, model ?? { kind: circuit.kind, coded: isCoded(circuit), equipment })
  const { quantity, operator, limit } = demand
  if (limit === undefined) return null
  const { unit, stateKey, write } = QUANTITIES[quantity]
  if (!model || !regulation) return { ...incomplete([], operator, limit, unit), ...unsolvable, doubts }
  const value = regulation[quantity]
  const finding =
    value === null
      ? { ...incomplete([], operator, limit, unit), notes: [{ code: 'relayNeverHolds' }] }
      : compare(value ?? NaN, operator, limit, unit)
  finding.doubts = doubts
  // A remark on the regulation as a whole, which goes with the safety check.
  const chosen = circuit.feedTapV === undefined || circuit.receiverRatio === undefined
  if (quantity === 'limitShuntOhm' && chosen && regulation.margin < 0) {
    finding.notes = [...(finding.notes ?? []), { code: 'noPairPasses' }]
  }
  const state = regulation[stateKey]
  if (finding.status === 'incomplete' || !state) return finding
  finding.state = state
  finding.working = (sheet) =>
    write(sheet, { ...demand, model, taps: regulation, state, shuntAtM: regulation.limitShuntAtM ?? 0 })
  return finding
}

/** The rules that the taps are chosen to meet: one for each row of the table. */
export const ELECTRICAL_RULES: readonly CircuitRule[] = REQUIREMENTS.map((requirement) => {
  const { supply, ballast, quantity, operator, limit, codedOnly, shown, ...heading } = requirement
  return {
    ...heading,
    terms: TERMS,
    judges: [quantity, 'margin'],
    unchecked: typeof limit === 'string' ? circuitsWanting([limit], (_, set) => set[limit] === undefined) : undefined,
    examine: (circuitCase) => judge(requirement, circuitCase),
  }
})

export function isElectrical({ rule }: Pick<Check, 'rule'>): boolean {
  return REQUIREMENTS.some(({ id }) => id === rule)
}
