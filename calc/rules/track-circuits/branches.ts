import type { Branch } from '../../project/circuit'
import { toMm } from '../../project/distance'
import { compare, type Finding } from '../check'
import { OURS, type CircuitRule } from '../rule'

/** No Italian figure was found. This is Victoria's (VRIOGS 010.7). */
export const MAX_UNWATCHED_M = 50

const leavesAtEnd = (branch: Branch, parent: Branch): boolean =>
  branch.on === parent.id && toMm(branch.atM ?? 0) === toMm(parent.lengthM ?? 0)

/** Whether a receiver stands at its end or past it, so that a relay's current runs through the whole of it. */
function isWatched(branch: Branch, branches: readonly Branch[]): boolean {
  const leadsToReceiver = (each: Branch): boolean =>
    each.end === 'receiver' || branches.some((next) => next.on === each.id && leadsToReceiver(next))
  return branch.end === 'receiver' || branches.some((next) => leavesAtEnd(next, branch) && leadsToReceiver(next))
}

/** The rails between a branch's root and the nearest that a relay's current runs through. */
function unwatchedBeforeM({ on, atM = 0 }: Branch, branches: readonly Branch[]): number {
  const parent = branches.find(({ id }) => id === on)
  return parent && !isWatched(parent, branches) ? atM + unwatchedBeforeM(parent, branches) : 0
}

/** A broken connection to such a branch hides a train on it, and no relay notices. */
export const branchUnwatched: CircuitRule = {
  id: 'branch.unwatched',
  clause: OURS,
  terms: { maxM: MAX_UNWATCHED_M },
  judges: ['branches'],
  examine({ circuit: { branches } }) {
    if (!branches) return null
    return branches
      .filter((branch) => !isWatched(branch, branches))
      .map((branch): Finding => {
        const lengthM = toMm(branch.lengthM ?? NaN) / 1000
        const finding = compare(lengthM, '<=', MAX_UNWATCHED_M, 'm', 'warn')
        const totalM = toMm(lengthM + unwatchedBeforeM(branch, branches)) / 1000
        if (finding.status === 'pass' && totalM > MAX_UNWATCHED_M) {
          finding.notes = [{ code: 'unwatchedInAll', terms: { totalM } }]
        }
        finding.aspect = branch.id
        finding.working = (sheet) =>
          sheet.given('l', lengthM, 'm', { code: 'branchLength', terms: { branch: branch.id } })
        return finding
      })
  },
}
