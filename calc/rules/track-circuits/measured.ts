import { CONDITIONS, MIN_AXLE_CURRENT_A } from './requirements'
import { isCoded } from '../../project/circuit'
import { compare } from '../check'
import type { CircuitRule } from '../rule'

// A reading is one day's, so it stands beside the worst-case check and never replaces it.

export const measuredShunt: CircuitRule = {
  id: 'measured.shunt',
  clause: 'CT 1982 II-7-03',
  borrowedForFixed: true,
  examine({ circuit: { measured, kind } }) {
    if (measured?.limitShuntOhm === undefined) return null
    return compare(measured.limitShuntOhm, '>=', CONDITIONS[kind].minShuntOhm, 'Ω')
  },
}

export const measuredAxle: CircuitRule = {
  id: 'measured.axle',
  clause: 'CT 1982 II-7-03, II-4-04',
  examine({ circuit }) {
    if (circuit.measured?.axleCurrentA === undefined || !isCoded(circuit)) return null
    return compare(circuit.measured.axleCurrentA, '>=', MIN_AXLE_CURRENT_A, 'A')
  },
}
