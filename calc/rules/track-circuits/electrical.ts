import type { CircuitModel } from '../../circuit/model'
import type { Regulation } from '../../circuit/regulation'
import type { State } from '../../circuit/states'
import { exactly } from '../../circuit/working/ends'
import { QUANTITIES, type Demand, type Quantity } from '../../circuit/worst-case/quantities'
import { isCoded, type Circuit } from '../../project/circuit'
import { compare, incomplete, type Check, type Finding, type Note, type Status } from '../check'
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

/** Where and on what ballast a figure was worst, when neither is fixed by its requirement. */
function whereWorst(quantity: Quantity, { feedHighestAt }: Regulation, { variation }: State): Note[] {
  const notes: Note[] = []
  if (quantity === 'feedHighestVa') {
    const terms = { atM: Math.round(feedHighestAt?.atM ?? 0), branch: feedHighestAt?.on ?? '' }
    notes.push(
      feedHighestAt ? { code: feedHighestAt.on ? 'loadOnBranch' : 'loadShorted', terms } : { code: 'loadClear' },
    )
  }
  const conductance = variation?.conductanceSPerKm
  if (conductance !== undefined)
    notes.push({ code: 'onBallast', terms: { conductance: Number(conductance.toPrecision(2)) } })
  return notes
}

/** A figure of a solved circuit against its limit, with its worst state and its working. */
export function judgeDemand(demand: Demand, model: CircuitModel, found: Regulation, otherwise?: Status): Finding {
  const { quantity, operator, limit = NaN } = demand
  const { unit, stateKey, write } = QUANTITIES[quantity]
  const [value, state] = [found[quantity], found[stateKey]]
  if (value === null) return { ...incomplete([], operator, limit, unit), notes: [{ code: 'relayNeverHolds' }] }
  const finding = compare(value ?? NaN, operator, limit, unit, otherwise)
  if (finding.status === 'incomplete' || !state) return finding
  finding.state = state
  if (demand.toSPerKm !== undefined) {
    const notes = whereWorst(quantity, found, state)
    if (notes.length > 0) finding.notes = notes
  }
  finding.working = (sheet) => {
    const train = { on: found.limitShuntOn ?? null, atM: found.limitShuntAtM ?? 0 }
    const shunt = quantity === 'feedHighestVa' ? (found.feedHighestAt ?? { on: null, atM: NaN }) : train
    write(sheet, exactly({ ...demand, model, taps: found, state, shunt }))
  }
  return finding
}

function judge(requirement: Requirement, circuitCase: CircuitCase): Finding | null {
  const { circuit, equipment, model, regulation, doubts, unsolvable } = circuitCase
  const { quantity, operator } = requirement
  const limit = limitOf(requirement, model ?? { kind: circuit.kind, coded: isCoded(circuit), equipment })
  if (limit === undefined) return null
  if (!model || !regulation)
    return { ...incomplete([], operator, limit, QUANTITIES[quantity].unit), ...unsolvable, doubts }
  const finding = judgeDemand(demandOf(requirement, model), model, regulation)
  finding.doubts = doubts
  if (quantity === 'limitShuntOhm') {
    const notes = [...(finding.notes ?? []), ...remarksOn(circuit, regulation)]
    if (notes.length > 0) finding.notes = notes
  }
  return finding
}

/** The rules that the taps are chosen to meet: one for each row of the table. */
export const ELECTRICAL_RULES: readonly CircuitRule[] = REQUIREMENTS.map((requirement) => {
  const { supply, ballast, quantity, operator, limit, codedOnly, shown, anyBallast, withCapacitance, ...heading } =
    requirement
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
