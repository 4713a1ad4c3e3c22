import { isSecondary } from '../../project/circuit'
import { incomplete } from '../check'
import type { CircuitRule } from '../rule'
import { bondType } from './bond'

/** On an electrified running line the traction current must pass the joints, whatever the circuit's coding. */
export const bondsPresent: CircuitRule = {
  ...bondType,
  borrowedForFixed: false,
  unchecked: undefined,
  examine({ circuit, catenaryMm2, requiredBond }) {
    if (circuit.bond !== 'none' || catenaryMm2 === 0 || isSecondary(circuit)) return null
    const found = { value: 'none', aspect: 'none' }
    if (catenaryMm2 === null) return { ...incomplete(['catenaryMm2'], '>=', null, ''), ...found }
    return { status: 'fail', operator: '>=', limit: requiredBond, unit: '', ...found }
  },
}
