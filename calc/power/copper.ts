export const COPPER_OHM_MM2_PER_KM = 18

/** The resistance of a two-core cable, out and back. */
export function loopOhmPerKm(sectionMm2: number): number {
  return (2 * COPPER_OHM_MM2_PER_KM) / sectionMm2
}
