import type { Verdict } from '../../../calc/rules/verdict'
import type { Box } from '../scene'
import type { Guess } from '../tracks/arrangement'
import type { Fitting } from './fittings'
import type { Bar, PlacedSignal } from './layout'

/** A part of the drawing that can be pointed at. */
export type Target = { box: Box } & (
  | { kind: 'circuits'; bars: Bar[] }
  | { kind: 'signal'; signal: PlacedSignal; verdict?: Verdict }
  | { kind: 'fitting'; fitting: Fitting }
  | { kind: 'guess'; guess: Guess }
  | { kind: 'remark'; words: string }
)
