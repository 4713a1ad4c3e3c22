import { marginOf, type Finding } from './check'
import { byUrgency } from './verdict'

/** Of one or more findings on the same thing, the gravest, and among those the one with the least margin. */
export function worstOf<T extends Finding>(findings: readonly T[]): T {
  return findings.toSorted((a, b) => byUrgency(a, b) || (marginOf(a) ?? 0) - (marginOf(b) ?? 0))[0] as T
}
