import { countLeading } from '../../layout/sorted'

/** A point of a figure that varies linearly along a line. Two at one place make a step. */
export interface Knot {
  atMm: number
  value: number
}

/** The figure at a place, from its knots in order. Past their ends it keeps the end's value. */
export function interpolate(knots: readonly Knot[], atMm: number): number {
  const next = countLeading(knots, (knot) => knot.atMm <= atMm)
  const [low, high] = [knots[next - 1], knots[next]]
  if (!low || !high) return (low ?? high)?.value ?? NaN
  return low.value + ((high.value - low.value) * (atMm - low.atMm)) / (high.atMm - low.atMm)
}
