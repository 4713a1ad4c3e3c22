import { CONDITIONS, MIN_AXLE_CURRENT_A } from './requirements'
import type { CircuitModel } from '../../circuit/model'
import type { Regulation } from '../../circuit/regulation'
import type { State } from '../../circuit/states'
import { writeAxleCurrent, writeLimitShunt, writeRelayVoltage, writeShortedFeed } from '../../circuit/working'
import { isCoded } from '../../project/circuit'
import type { Worksheet } from '../../working/step'
import { compare, incomplete, type Finding, type Operator } from '../check'
import { OURS, type CircuitCase, type CircuitRule } from '../rule'

interface Requirement {
  operator: Operator
  unit: string
  value(regulation: Regulation): number | null
  state(regulation: Regulation): State
  write(sheet: Worksheet, model: CircuitModel, regulation: Regulation): void
}

function judge(
  { model, regulation, doubts, unsolvable }: CircuitCase,
  requirement: Requirement,
  limit: number,
): Finding {
  const { operator, unit } = requirement
  if (!model || !regulation) return { ...incomplete([], operator, limit, unit), ...unsolvable, doubts }
  const value = requirement.value(regulation)
  if (value === null) return { ...incomplete([], operator, limit, unit), notes: [{ code: 'relayNeverHolds' }], doubts }
  const finding = compare(value, operator, limit, unit)
  finding.doubts = doubts
  if (finding.status === 'incomplete') return finding
  finding.state = requirement.state(regulation)
  finding.working = (sheet) => requirement.write(sheet, model, regulation)
  return finding
}

const SHUNT: Requirement = {
  operator: '>=',
  unit: 'Ω',
  value: (regulation) => regulation.limitShuntOhm,
  state: (regulation) => regulation.shuntState,
  write: writeLimitShunt,
}

export const shuntLimit: CircuitRule = {
  id: 'shunt.limit',
  clause: 'CT 1982 II-7-03',
  readings: ['testTolerances'],
  borrowedForFixed: true,
  examine(circuitCase) {
    const { circuit, regulation } = circuitCase
    const finding = judge(circuitCase, SHUNT, CONDITIONS[circuit.kind].minShuntOhm)
    // A remark on the regulation as a whole, which goes with the safety check.
    const chosen = circuit.feedTapV === undefined || circuit.receiverRatio === undefined
    if (chosen && regulation && regulation.margin < 0)
      finding.notes = [...(finding.notes ?? []), { code: 'noPairPasses' }]
    return finding
  },
}

const RELAY: Requirement = {
  operator: '>=',
  unit: 'V',
  value: (regulation) => regulation.relayClearV,
  state: (regulation) => regulation.relayState,
  write: writeRelayVoltage,
}

export const relayPickup: CircuitRule = {
  id: 'relay.pickup',
  clause: 'CT 1982 II-7-03',
  readings: ['reEnergises', 'testTolerances'],
  borrowedForFixed: true,
  examine: (circuitCase) => judge(circuitCase, RELAY, circuitCase.equipment.pickUpV),
}

const AXLE: Requirement = {
  operator: '>=',
  unit: 'A',
  value: (regulation) => regulation.axleCurrentA,
  state: (regulation) => regulation.axleState,
  write: writeAxleCurrent,
}

export const axleCurrent: CircuitRule = {
  id: 'axle.current',
  clause: 'CT 1982 II-7-03, II-4-04',
  readings: ['reEnergises', 'testTolerances'],
  examine: (circuitCase) => (isCoded(circuitCase.circuit) ? judge(circuitCase, AXLE, MIN_AXLE_CURRENT_A) : null),
}

const FEED: Requirement = {
  operator: '<=',
  unit: 'VA',
  value: (regulation) => regulation.feedShortedVa,
  state: (regulation) => regulation.feedState,
  write: writeShortedFeed,
}

export const feedRating: CircuitRule = {
  id: 'feed.rating',
  clause: OURS,
  examine(circuitCase) {
    const { feedRatingVa } = circuitCase.equipment
    return feedRatingVa === undefined ? null : judge(circuitCase, FEED, feedRatingVa)
  },
}
