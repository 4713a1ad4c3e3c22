import { MAX_FURTHER_RECEIVERS } from '../project/branches'
import type { Circuit } from '../project/circuit'
import { verifyCircuit } from '../verify'
import { stoppedBy, type Outcome } from './remedy'
import { retapped } from './taps'
import { together, tryOut, type Ailment } from './trial'

function isFull({ branches = [] }: Circuit): boolean {
  return branches.filter(({ end }) => end === 'receiver').length >= MAX_FURTHER_RECEIVERS
}

/** A receiver brings a bond with it, which loads the other relays, so the taps may have to change too. */
function receiverOn(ailment: Ailment, id: string): Outcome {
  const {
    standing: { line },
    circuit,
  } = ailment
  const branches = circuit.branches?.map((each) => (each.id === id ? { ...each, end: 'receiver' as const } : each))
  const after = retapped(line, { ...circuit, branches })
  return tryOut(ailment, { kind: 'receiver', branch: id, changes: [{ before: circuit, after: [after] }] })
}

/** For the one branch that `branch.unwatched` names. */
export function watched(ailment: Ailment): Outcome {
  if (isFull(ailment.circuit)) return stoppedBy({ kind: 'noMoreReceivers' })
  return receiverOn(ailment, ailment.checks[0]?.aspect ?? '')
}

/** Where a train is hardest to detect on a branch, a relay at its end may see it. Only a remedy is worth reporting. */
export function receiverAtWorstBranch(ailment: Ailment): Outcome {
  const {
    standing: { line },
    circuit,
  } = ailment
  const { limitShuntOn } = circuit.branches && !isFull(circuit) ? verifyCircuit(line, circuit).result : {}
  const branch = circuit.branches?.find(({ id, end }) => id === limitShuntOn && end !== 'receiver')
  return { ...together(branch ? [receiverOn(ailment, branch.id)] : []), obstacles: [] }
}
