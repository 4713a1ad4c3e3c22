import { isCoded, type Circuit } from '../../project/circuit'
import { groupByName, nameKey } from '../../project/names'
import { compare, incomplete, type Finding } from '../check'
import type { CircuitRule, LineFinding, LineRule } from '../rule'

// SBA2 1972, point c).

const unnamed = (name: string | undefined): boolean => nameKey(name ?? '') === ''

function oneSource(circuits: Circuit[]): Finding {
  const sources = [...groupByName(circuits, ({ supply }) => supply).values()].map(([first]) => first?.supply ?? '')
  const lacking = circuits.find(({ supply }) => unnamed(supply))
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

export const singleTrackSupply: LineRule = {
  id: 'single-track.supply',
  clause: 'SBA2 1972',
  readings: ['limitsBorrowed'],
  examine({ circuits }) {
    if (circuits.every(isCoded)) return []
    const onTheLine = circuits.filter(({ kind }) => kind === 'line')
    // A circuit that names the stretch belongs to it, even if it was left as coded by mistake.
    const stretches = [...groupByName(onTheLine, ({ stretch }) => stretch).values()].filter(
      (all) => !all.every(isCoded),
    )
    return [
      ...stretches.map((all): LineFinding => ({
        ...oneSource(all),
        subject: all[0]?.stretch ?? '',
        subjectKind: 'stretch',
      })),
      ...onTheLine
        .filter((circuit) => !isCoded(circuit) && unnamed(circuit.stretch))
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
