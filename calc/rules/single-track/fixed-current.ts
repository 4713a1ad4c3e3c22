import { isCoded, type Circuit } from '../../project/circuit'
import { groupByName, saysNothing, stretchKey } from '../../project/names'
import { codingQuestion } from '../../questions/disagreements'
import { isOpen } from '../../questions/question'
import { compare, incomplete, type Finding } from '../check'
import { underBoth } from '../input/agreement'
import type { CircuitRule, LineFinding, LineRule } from '../rule'

// SBA2 1972, point c).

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
  readings: ['limitsBorrowed'],
  examine({ project: { circuits } }) {
    const onTheLine = circuits.filter(
      ({ kind, coding, stretch }) => kind === 'line' && (coding === 'fixed' || stretch !== undefined),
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
  examine({ circuit }) {
    if (isCoded(circuit)) return null
    const { receiverIn } = circuit
    // A station's own circuits are normally on fixed current (CT 1982 II-4-02), and are no part of the block.
    if (receiverIn === undefined && circuit.kind === 'station') return null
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
