import { modelAt } from '../../circuit/frequency'
import type { CircuitModel } from '../../circuit/model'
import type { Regulation } from '../../circuit/regulation'
import { cover } from '../../circuit/worst-case/quantities'
import { WorstCase } from '../../circuit/worst-case/worst-case'
import { SUPPLY_HZ } from '../block/supply'
import { compare, marginOf, type Finding } from '../check'
import type { CircuitRule } from '../rule'
import { judgeDemand } from './electrical'
import { demandOf, REQUIREMENTS, SUBSTATION_BOND_OHM, SUBSTATION_BOND_UNBALANCE_A } from './requirements'

// Conditions that CT 1982 allows, and that its tests in II-7-03 do not reach. So these rules only warn.

/** Of the requirements that a regulation meets at 50 Hz, those that it misses at an end of the range. `aspect` names each. */
export function missedOffFrequency(model: CircuitModel, regulation: Regulation): Finding[] {
  const met = REQUIREMENTS.flatMap((requirement) => {
    const demand = demandOf(requirement, model)
    const { quantity, operator, limit } = demand
    const isMet = limit !== undefined && cover(regulation[quantity] ?? NaN, operator === '>=', limit) >= 1
    return isMet ? { aspect: requirement.id, demand } : []
  })
  const demands = met.map(({ demand }) => demand)
  const missed = new Map<string, Finding>()
  for (const frequencyHz of [SUPPLY_HZ.min, SUPPLY_HZ.max]) {
    const shifted = modelAt(model, frequencyHz)
    const found = new WorstCase(shifted, demands).performance(regulation)
    if (found.margin >= 0) continue
    for (const { aspect, demand } of met) {
      const finding = judgeDemand(demand, shifted, found, 'warn')
      const before = missed.get(aspect)
      if (finding.status !== 'warn' || (before && Number(marginOf(before)) <= Number(marginOf(finding)))) continue
      const notes = [{ code: 'atFrequency', terms: { frequencyHz } }, ...(finding.notes ?? [])]
      missed.set(aspect, { ...finding, aspect, notes })
    }
  }
  return [...missed.values()]
}

/** It is silent where nothing is missed. */
export const regulationFrequency: CircuitRule = {
  id: 'regulation.frequency',
  clause: 'CT 1982 II-6',
  terms: { minHz: SUPPLY_HZ.min, maxHz: SUPPLY_HZ.max },
  examine({ line, model, regulation, doubts }) {
    if (!model || !regulation) return null
    const isSlow = model.branches ?? model.equipment.tolerancePercent
    const missed = isSlow ? line.solved(missedOffFrequency, model, regulation) : missedOffFrequency(model, regulation)
    return missed.map((finding) => ({ ...finding, doubts }))
  },
}

export const substationUnbalance: CircuitRule = {
  id: 'substation.unbalance',
  clause: 'CT 1982 II-7-03',
  terms: { maxA: SUBSTATION_BOND_UNBALANCE_A, ohm: SUBSTATION_BOND_OHM.unbalanced },
  examine({ circuit: { unbalanceA }, model }) {
    if (unbalanceA === undefined || (model?.substationBondAtM ?? null) === null) return null
    return compare(unbalanceA, '<=', SUBSTATION_BOND_UNBALANCE_A, 'A', 'warn')
  },
}
