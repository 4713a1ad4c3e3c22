import type { Project } from '../project/project'
import type { Check } from '../rules/check'
import { layoutContinuity } from '../rules/track-circuits/continuity'
import type { Survey } from '../survey'
import { Ledger } from '../verification/ledger'
import { assemble, verifyLine, type Verification } from '../verify'

export const isUnmet = ({ status }: Pick<Check, 'status'>): boolean => status !== 'pass'

/** A question about the data is settled, not remedied. A gap may be mended before anyone has given it a reason. */
export function wantsRemedy({ status, questions, rule, aspect }: Check): boolean {
  return (
    status === 'fail' ||
    (status === 'warn' && !questions) ||
    (rule === layoutContinuity.id && aspect === 'gap' && status === 'incomplete')
  )
}

/** Names a check across a change, in which a part answers for the circuit that it was cut from. */
export function checkKey(check: Check, origins?: ReadonlyMap<string, string>): string {
  const { rule, aspect, subjectKind, subject, other } = check
  const ids = [subject, other].map((id) => (id !== undefined && subjectKind === 'circuit' && origins?.get(id)) || id)
  return JSON.stringify([rule, aspect, subjectKind, ids.sort()])
}

/** A project as it stands, verified in whole. It lives for one search for remedies. */
export class Standing {
  readonly line: Survey
  readonly verification: Verification
  readonly unmet: Check[]
  readonly #ledger: Ledger
  readonly #tried = new Map<Project, Standing>()

  constructor(project: Project, earlier?: Ledger) {
    this.#ledger = new Ledger(project, earlier)
    this.line = this.#ledger.line
    this.verification = assemble(this.#ledger.solve(project.circuits).verifications, verifyLine(this.line))
    this.unmet = this.verification.checks.filter(isUnmet)
  }

  /** How it would stand after a change. */
  after(project: Project): Standing {
    const standing = this.#tried.get(project) ?? new Standing(project, this.#ledger)
    this.#tried.set(project, standing)
    return standing
  }
}
