import type { Impedance } from '../project/equipment'

/** A real number, or a complex one as r + jx. */
export type Figure = number | Impedance

/** One line of working. A symbol's meaning is the message `symbol.<symbol>`, where it has one. */
export interface Step {
  symbol: string
  /** In mathjs syntax, over the symbols of earlier steps. Null for a figure that is given. */
  formula: string | null
  /** The value of each symbol in the formula. */
  terms: Record<string, Figure>
  value: Figure
  unit: string
}

export interface Worksheet {
  given(symbol: string, value: Figure, unit: string): void
  /** The value is that of the formula itself, so what is printed is what was computed. */
  step(symbol: string, formula: string, unit: string): void
}

export type WorkOut = (write: (sheet: Worksheet) => void) => Step[]
