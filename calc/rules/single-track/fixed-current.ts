import { isOnDoubleTrack } from '../../layout/surroundings'
import { isCoded, type Circuit } from '../../project/circuit'
import { groupByName, saysNothing, stretchKey } from '../../project/names'
import { codingQuestion } from '../../questions/disagreements'
import { isOpen } from '../../questions/question'
import type { Survey } from '../../survey'
import { compare, incomplete, type Finding } from '../check'
import { underBoth } from '../input/agreement'
import type { CircuitRule, LineFinding, LineRule } from '../rule'

// SBA2 1972, point c).

/** SBA2 is the block of a stretch with one track and fixed current. A station's own circuits are no part of it. */
export function isUnderSba2(line: Survey, circuit: Circuit): boolean {
  if (isCoded(circuit)) return false
  return circuit.kind === 'line'
    ? !isOnDoubleTrack(line, circuit)
    : circuit.stretch !== undefined && circuit.receiverIn !== undefined && !circuit.secondary
}

function oneSource(circuits: Circuit[]): Finding {
  const sources = [...groupByName(circuits, ({ supply }) => (saysNothing(supply) ? '' : supply)).values()].map(
    ([first]) => first?.supply ?? '',
  )
  const lacking = circuits.find(({ supply }) => saysNothing(supply))
  if (lacking && sources.length < 2) {
    return {
      ...incomplete(['supply'], '<=', 1, ''),
      notes: [{ code: 'supplyNotNamed', terms: { circuit: lacking.id } }],
    }
  }
  return {
    ...compare(sources.length, '<=', 1, ''),
    notes: [{ code: 'sources', terms: { sources: sources.join(', ') } }],
  }
}

function examineStretch(circuits: Circuit[]): LineFinding[] {
  const found: LineFinding = { ...oneSource(circuits), subject: circuits[0]?.stretch ?? '', subjectKind: 'stretch' }
  // A circuit that names the stretch belongs to it, even if it was left as coded by mistake.
  if (!circuits.every(isCoded)) return [found]
  const questions = circuits.flatMap((circuit) => codingQuestion(circuit) ?? []).filter(isOpen)
  // As coded circuits they owe this rule nothing.
  return questions.length > 0 && found.status === 'fail'
    ? [underBoth({ ...found, status: 'pass' }, [found], questions)]
    : []
}

export const singleTrackSupply: LineRule = {
  id: 'single-track.supply',
  clause: 'SBA2 1972',
  interpretations: ['limitsBorrowed'],
  examine(line) {
    const { circuits } = line.project
    if (circuits.every((circuit) => isCoded(circuit) && circuit.receiverIn === undefined)) return []
    const onTheLine = circuits.filter(
      (each) =>
        each.kind === 'line' && (each.coding === 'fixed' || each.stretch !== undefined) && !isOnDoubleTrack(line, each),
    )
    return [
      ...[...groupByName(onTheLine, ({ stretch }) => stretch, stretchKey).values()].flatMap(examineStretch),
      ...onTheLine
        .filter((circuit) => !isCoded(circuit) && stretchKey(circuit.stretch) === '')
        .map(({ id }): LineFinding => ({
          ...incomplete(['stretch'], '<=', 1, ''),
          subject: id,
          subjectKind: 'circuit',
        })),
    ]
  },
}

export const singleTrackReceivers: CircuitRule = {
  id: 'single-track.receivers',
  clause: 'SBA2 1972',
  examine({ line, circuit }) {
    if (!isUnderSba2(line, circuit)) return null
    const { receiverIn } = circuit
    if (receiverIn === undefined) return incomplete(['receiverIn'], '=', 'station', '')
    return {
      status: receiverIn === 'station' ? 'pass' : 'fail',
      value: receiverIn,
      operator: '=',
      limit: 'station',
      unit: '',
    }
  },
}
