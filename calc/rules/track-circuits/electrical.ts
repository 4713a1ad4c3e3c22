import type { Regulation } from '../../circuit/regulation'
import { QUANTITIES } from '../../circuit/worst-case/quantities'
import { isCoded, type Circuit } from '../../project/circuit'
import { compare, incomplete, type Check, type Finding, type Note } from '../check'
import type { CircuitCase, CircuitRule } from '../rule'
import { circuitsWanting } from '../unchecked'
import { demandOf, limitOf, REQUIREMENTS, TERMS, type Requirement } from './requirements'

/** Remarks on the circuit as a whole, which go with the safety check. */
function remarksOn(circuit: Circuit, { limitShuntOn, limitShuntAtM, limitShuntOhm, margin }: Regulation): Note[] {
  const { kind, points, branches, feedTapV, receiverRatio } = circuit
  const notes: Note[] = []
  if (limitShuntOn)
    notes.push({ code: 'shuntOnBranch', terms: { branch: limitShuntOn, atM: Math.round(limitShuntAtM ?? 0) } })
  if (limitShuntOn && limitShuntOhm === 0) notes.push({ code: 'deadShortUnseen' })
  if (margin < 0 && (feedTapV ?? receiverRatio) === undefined && !branches?.some((branch) => branch.receiverRatio)) {
    notes.push({ code: 'noPairPasses' })
  }
  if (kind === 'station' && points === undefined && !branches?.length) notes.push({ code: 'plainTrack' })
  return notes
}

function judge(requirement: Requirement, circuitCase: CircuitCase): Finding | null {
  const { circuit, equipment, model, regulation, doubts, unsolvable } = circuitCase
  const { quantity, operator } = requirement
  const limit = limitOf(requirement, model ?? { kind: circuit.kind, coded: isCoded(circuit), equipment })
  if (limit === undefined) return null
  const { unit, stateKey, write } = QUANTITIES[quantity]
  if (!model || !regulation) return { ...incomplete([], operator, limit, unit), ...unsolvable, doubts }
  const value = regulation[quantity]
  const finding =
    value === null
      ? { ...incomplete([], operator, limit, unit), notes: [{ code: 'relayNeverHolds' }] }
      : compare(value ?? NaN, operator, limit, unit)
  finding.doubts = doubts
  if (quantity === 'limitShuntOhm') {
    const notes = [...(finding.notes ?? []), ...remarksOn(circuit, regulation)]
    if (notes.length > 0) finding.notes = notes
  }
  const state = regulation[stateKey]
  if (finding.status === 'incomplete' || !state) return finding
  finding.state = state
  finding.working = (sheet) => {
    const shunt = { on: regulation.limitShuntOn ?? null, atM: regulation.limitShuntAtM ?? 0 }
    write(sheet, { ...demandOf(requirement, model), model, taps: regulation, state, shunt })
  }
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
