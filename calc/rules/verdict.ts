import type { Check, Status } from './check'

/** From the worst to the best. The first that applies is the verdict. */
export const VERDICTS = ['fail', 'incomplete', 'provisional', 'pass'] as const
export type Verdict = (typeof VERDICTS)[number]

/** How many checks have each status, and how many of them all are provisional. */
export type Tally = Record<Status | 'provisional', number>

/** Adds to `counts`, where they are given. */
export function tally(
  checks: Iterable<Pick<Check, 'status' | 'provisional'>>,
  counts: Tally = { pass: 0, warn: 0, fail: 0, incomplete: 0, provisional: 0 },
): Tally {
  for (const check of checks) {
    counts[check.status]++
    if (check.provisional) counts.provisional++
  }
  return counts
}

export function addTally(counts: Tally, more: Tally): void {
  counts.pass += more.pass
  counts.warn += more.warn
  counts.fail += more.fail
  counts.incomplete += more.incomplete
  counts.provisional += more.provisional
}

/** Nothing to check is no pass. Warnings do not change the verdict: they are counted beside it. */
export function verdictOf(counts: Tally): Verdict {
  if (counts.fail > 0) return 'fail'
  if (counts.incomplete > 0 || counts.pass + counts.warn === 0) return 'incomplete'
  return counts.provisional > 0 ? 'provisional' : 'pass'
}

const URGENCY: Record<Status, number> = { fail: 0, incomplete: 1, warn: 2, pass: 3 }

/** Failures first, and otherwise in the order given. */
export function byUrgency(a: Pick<Check, 'status'>, b: Pick<Check, 'status'>): number {
  return URGENCY[a.status] - URGENCY[b.status]
}
