import { hasCapacitance } from '../../circuit/limits/variation'
import type { CircuitModel, Taps } from '../../circuit/model'
import { chooseTaps, DEFAULT_TARGET_MARGIN, type FixedTaps, type Regulation } from '../../circuit/regulation'
import { WorstCase } from '../../circuit/worst-case/worst-case'
import { demandsOn, DRY_S_PER_KM, WET_S_PER_KM, type Ballast } from './requirements'

// The solver, handed the circular's conditions. All that is found here is the worst within the equipment's limits.

/** A circuit under the table of electrical requirements. */
export function worstCaseOf(model: CircuitModel, ballast?: Ballast): WorstCase {
  return new WorstCase(model, demandsOn(model, ballast))
}

/** The taps that are not `fixed`, as `chooseTaps` picks them, and how the circuit does on them. */
export function regulate(
  model: CircuitModel,
  fixed: FixedTaps,
  targetMargin = DEFAULT_TARGET_MARGIN,
): Regulation | null {
  return chooseTaps(worstCaseOf(model), fixed, targetMargin)
}

/** The most that a feed draws at a supply voltage. With no capacitance, that is with the rails shorted at its end. */
export function highestVa(model: CircuitModel, taps: Taps, supplyV: number): number {
  const quantity = hasCapacitance(model) ? 'feedHighestVa' : 'feedShortedVa'
  const ballast = { conductanceSPerKm: DRY_S_PER_KM, toSPerKm: quantity === 'feedHighestVa' ? WET_S_PER_KM : undefined }
  const demand = { quantity, supplyV, ...ballast, operator: '<=', limit: undefined } as const
  return new WorstCase(model, [demand]).performance(taps)[quantity] ?? NaN
}
