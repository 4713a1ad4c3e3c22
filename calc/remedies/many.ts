import type { Project } from '../project/project'
import type { Check } from '../rules/check'
import type { Verdict } from '../rules/verdict'
import { adviseOn, type Subject } from './advise'
import type { Advice, Verified } from './remedy'
import { Standing } from './standing'

export interface Wanted {
  /** Of circuits. */
  ids: readonly string[]
  /** Signals and cabinets, which are treated after the circuits. */
  others?: readonly Subject[]
  /** Only this rule's failures and warnings. Left out: every failure. */
  rule?: string
}

export interface Treatment {
  /** In the order in which they were applied, each verified on the project that the ones before it left. */
  applied: (Verified & Subject)[]
  /** What has no remedy, or needs the designer to choose one. */
  left: (Subject & { advice: Advice })[]
  project: Project
  verdict: { before: Verdict; after: Verdict }
}

/** Only the designer knows which of two overlapping circuits is wrong. */
function isAmbiguous({ remedies }: Advice): boolean {
  return remedies.length > 1 && remedies[0]?.kind === 'joint'
}

const asCircuit = (subject: string): Subject => ({ subject, subjectKind: 'circuit' })

/** Applies to each subject in turn the first remedy that it is offered. */
export function remedyMany(
  project: Project,
  { ids, others = [], rule }: Wanted,
  progress?: (done: number, total: number) => void,
): Treatment {
  const isWanted = (check: Check): boolean => (rule === undefined ? check.status === 'fail' : check.rule === rule)
  let standing = new Standing(project)
  const before = standing.verification.verdict
  const applied: Treatment['applied'] = []
  const left: Treatment['left'] = []

  // A remedy mends its checks and makes none fail, so this ends.
  function treat(about: Subject): void {
    const advice = adviseOn(standing, about, isWanted)
    const remedy = advice.find((each) => each.remedies.length > 0 && !isAmbiguous(each))?.remedies[0]
    if (!remedy) {
      for (const each of advice) {
        const obstacles: Advice['obstacles'] = isAmbiguous(each) ? [{ kind: 'twoWays' }] : each.obstacles
        left.push({ ...about, advice: { checks: each.checks, remedies: [], obstacles } })
      }
      return
    }
    const { project: mended, ...verified } = remedy
    standing = standing.after(mended)
    applied.push({ ...verified, ...about })
    const parts = remedy.changes[0]?.after.map(({ id }) => id) ?? []
    if (advice.length > 1) for (const id of new Set([about.subject, ...parts])) treat(asCircuit(id))
  }

  const subjects = [...ids.map(asCircuit), ...others]
  subjects.forEach((about, done) => {
    progress?.(done, subjects.length)
    treat(about)
  })
  return { applied, left, project: standing.line.project, verdict: { before, after: standing.verification.verdict } }
}
