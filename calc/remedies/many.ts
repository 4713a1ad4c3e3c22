import type { Project } from '../project/project'
import type { Check } from '../rules/check'
import { verdictOf, type Verdict } from '../rules/verdict'
import { advise } from './advise'
import type { Advice, Verified } from './remedy'
import { standingOf } from './trial'

export interface Wanted {
  ids: readonly string[]
  /** Only this rule's failures and warnings. Left out: every failure. */
  rule?: string
}

export interface Treatment {
  /** In the order in which they were applied, each verified on the project that the ones before it left. */
  applied: Verified[]
  /** What has no remedy, or needs the designer to choose one. */
  left: { id: string; advice: Advice }[]
  project: Project
  verdict: { before: Verdict; after: Verdict }
}

/** Only the designer knows which of two overlapping circuits is wrong. */
function isAmbiguous({ remedies }: Advice): boolean {
  return remedies.length > 1 && remedies[0]?.kind === 'joint'
}

/** Applies to each circuit in turn the first remedy that it is offered. */
export function remedyMany(
  project: Project,
  { ids, rule }: Wanted,
  progress?: (done: number, total: number) => void,
): Treatment {
  const isWanted = (check: Check): boolean => (rule === undefined ? check.status === 'fail' : check.rule === rule)
  let state = { project, standing: standingOf(project) }
  const before = verdictOf(state.standing.counts)
  const applied: Verified[] = []
  const left: Treatment['left'] = []

  // A remedy mends its checks and makes none fail, so this ends.
  function treat(id: string): void {
    const circuit = state.project.circuits.find((each) => each.id === id)
    const advice = circuit ? advise(state.project, circuit, state.standing, isWanted) : []
    const remedy = advice.find((each) => each.remedies.length > 0 && !isAmbiguous(each))?.remedies[0]
    if (!remedy) {
      for (const each of advice) {
        const obstacles: Advice['obstacles'] = isAmbiguous(each) ? [{ kind: 'twoWays' }] : each.obstacles
        left.push({ id, advice: { checks: each.checks, remedies: [], obstacles } })
      }
      return
    }
    const { project: mended, ...verified } = remedy
    state = { project: mended, standing: standingOf(mended) }
    applied.push(verified)
    if (advice.length > 1)
      for (const part of new Set([id, ...remedy.changes[0].after.map((each) => each.id)])) treat(part)
  }

  ids.forEach((id, done) => {
    progress?.(done, ids.length)
    treat(id)
  })
  return { applied, left, project: state.project, verdict: { before, after: verdictOf(state.standing.counts) } }
}
