import type { CircuitModel } from '../circuit/model'
import { isCoded } from '../project/circuit'
import { substationBondsM } from '../project/substations'
import type { Site } from './rule'

/** What the solver is given. Null when the circuit cannot be solved, and then the site's `unsolvable` says why. */
export function modelOf(site: Site): CircuitModel | null {
  const { project, circuit, extent, lengthMm, equipment, bond } = site
  if (lengthMm === null) {
    site.unsolvable = { missing: ['lengthM'] }
    return null
  }
  if (bond === null && Object.keys(equipment.bondOhmByType ?? {}).length > 0) {
    site.unsolvable = { missing: ['bond'] }
    return null
  }
  const substationBonds = substationBondsM(project, circuit, extent, lengthMm)
  if (substationBonds.length > 1) {
    site.unsolvable = { notes: [{ code: 'severalSubstations' }] }
    return null
  }
  const coded = isCoded(circuit)
  return {
    kind: circuit.kind,
    coded,
    lengthM: lengthMm / 1000,
    equipment,
    bondOhm: (bond && equipment.bondOhmByType?.[bond]) ?? equipment.bondOhm,
    feedCableM: circuit.feedCableM ?? project.usualCables?.feedCableM ?? 0,
    receiverCableM: circuit.receiverCableM ?? project.usualCables?.receiverCableM ?? 0,
    substationBondAtM: substationBonds[0] ?? null,
    reversible: coded && circuit.reversible !== false,
  }
}

