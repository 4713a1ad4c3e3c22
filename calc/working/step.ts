import type { Impedance } from '../project/equipment'

/** A real number, or a complex one as r + jx. */
export type Figure = number | Impedance

/** What a step finds, where its symbol alone does not say. Its words are the message `step.<code>`. */
export interface Finds {
  code: string
  terms?: Record<string, string | number>
}

/** One line of working. A few words say what it finds: those of `finds`, or else the message `symbol.<symbol>`. */
export interface Step {
  symbol: string
  finds?: Finds
  /** In mathjs syntax, over the symbols of earlier steps. Null for a figure that is given. */
  formula: string | null
  /** The value of each symbol in the formula. */
  terms: Record<string, Figure>
  value: Figure
  unit: string
}

export interface Worksheet {
  given(symbol: string, value: Figure, unit: string, finds?: Finds): void
  /** The value is that of the formula itself, so what is printed is what was computed. */
  step(symbol: string, formula: string, unit: string, finds?: Finds): void
}

export type WorkOut = (write: (sheet: Worksheet) => void) => Step[]

/** At a joint both circuits have the same parts, so the symbols of the one that receives end in this. */
export const RECEIVING_TAG = '_B'
