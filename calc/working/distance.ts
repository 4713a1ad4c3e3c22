import type { Extent } from '../project/distance'
import type { Finds, Worksheet } from './step'

/** The working of a distance between two kilometric points. */
export function writeDistance(sheet: Worksheet, symbol: string, { lowMm, highMm }: Extent, finds?: Finds): void {
  sheet.given('p_min', lowMm / 1000, 'm')
  sheet.given('p_max', highMm / 1000, 'm')
  sheet.step(symbol, 'p_max - p_min', 'm', finds)
}
