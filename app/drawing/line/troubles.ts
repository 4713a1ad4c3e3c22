import type { Check } from '../../../calc/rules/check'

/** The signals and the overlays that fail or are incomplete, by id. */
export type Troubles = Record<'signal' | 'overlay', Map<string, 'fail' | 'incomplete'>>

export function troublesIn(checks: readonly Check[]): Troubles {
  const troubles: Troubles = { signal: new Map(), overlay: new Map() }
  for (const { subjectKind, subject, other, status } of checks) {
    if ((subjectKind !== 'signal' && subjectKind !== 'overlay') || status === 'pass' || status === 'warn') continue
    const verdicts = troubles[subjectKind]
    for (const id of [subject, other ?? subject]) if (verdicts.get(id) !== 'fail') verdicts.set(id, status)
  }
  return troubles
}
