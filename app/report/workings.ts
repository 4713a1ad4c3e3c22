import type { Project } from '../../calc/project/project'
import type { Check } from '../../calc/rules/check'
import { verify, type ProjectVerification } from '../../calc/verify'
import type { Step, Worksheet } from '../../calc/working/step'
import { workOutMany } from '../../calc/working/worksheet'

type Writer = (sheet: Worksheet) => void

/** A pass with no formula has nothing to add to its row in a table, and nor has a joint that meets its neighbour. */
function worthShowing({ status, other, value }: Check, write: Writer): boolean {
  if (status !== 'pass') return true
  let hasFormula = false
  if (other === undefined || value !== 0) write({ given: () => {}, step: () => (hasFormula = true) })
  return hasFormula
}

/** Verifies a project, and works out a check's formulas only when they are printed: that is the slow part of a report. */
export class Workings {
  readonly verification: ProjectVerification
  private readonly writers = new Map<Check, Writer>()
  private readonly workOut = workOutMany()

  constructor(project: Project) {
    // Each check is given an empty list of steps, which then leads to the writer of its formulas.
    const postponed = new Map<Step[] | undefined, Writer>()
    this.verification = verify(project, (write) => {
      const steps: Step[] = []
      postponed.set(steps, write)
      return steps
    })
    for (const check of this.verification.checks) {
      const write = postponed.get(check.working)
      if (write) this.writers.set(check, write)
      check.working = undefined
    }
  }

  /** Those among some of the verification's checks whose working says something, with it. */
  of(checks: readonly Check[]): Check[] {
    return checks.flatMap((check) => {
      const write = this.writers.get(check)
      return write && worthShowing(check, write) ? [{ ...check, working: this.workOut(write) }] : []
    })
  }
}
