import type { Quantity } from '../../circuit/worst-case/quantities'
import type { CircuitCase } from '../rule'
import { REQUIREMENTS } from './requirements'

/** Figures that only some circuits have. Each is absent from the results of the others. */
export type FurtherResults = Partial<Record<Quantity, number | null>>

const FURTHER = REQUIREMENTS.filter(({ shown }) => !shown)

export function withFurtherResults<T extends FurtherResults>(result: T, { regulation }: CircuitCase): T {
  const further: FurtherResults = result
  for (const { quantity } of FURTHER) {
    const value = regulation?.[quantity]
    if (value !== undefined) further[quantity] = Number.isFinite(value) ? value : null
  }
  return result
}
