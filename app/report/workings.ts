import type { Circuit } from '../../calc/project/circuit'
import type { Project } from '../../calc/project/project'
import type { Check } from '../../calc/rules/check'
import { verifyCircuit, verifyLine } from '../../calc/verify'
import type { Step, WorkOut, Worksheet } from '../../calc/working/step'
import { workOut } from '../../calc/working/worksheet'

/** A pass with no formula has nothing to add to its row in a table, and nor has a joint that meets its neighbour. */
function worthShowing({ status, other, value }: Check, write: (sheet: Worksheet) => void): boolean {
  if (status !== 'pass') return true
  let hasFormula = false
  if (other === undefined || value !== 0) write({ given: () => {}, step: () => (hasFormula = true) })
  return hasFormula
}

/** Works out the formulas of just those checks that are printed with them, since that is the slow part of a report. */
export class Workings {
  /** A rule is handed an empty list of steps, by which its formulas are found again. */
  private readonly writers = new WeakMap<Step[], (sheet: Worksheet) => void>()
  private lineTwins?: Map<Check, Check>

  /** `all` are the project's checks, which end with those of the line. */
  constructor(
    private readonly project: Project,
    private readonly all: readonly Check[],
  ) {}

  /** Those among one subject's checks whose working says something, with it. `circuit` is that subject, if it is one. */
  of(checks: readonly Check[], circuit?: Circuit): Check[] {
    const own = circuit ? verifyCircuit(this.project, circuit, this.putOff).checks : []
    return checks.flatMap((check) => {
      const twin =
        this.lineTwin(check) ?? own.find(({ rule, aspect }) => rule === check.rule && aspect === check.aspect)
      const write = twin?.working && this.writers.get(twin.working)
      return write && worthShowing(check, write) ? [{ ...check, working: workOut(write) }] : []
    })
  }

  private readonly putOff: WorkOut = (write) => {
    const steps: Step[] = []
    this.writers.set(steps, write)
    return steps
  }

  private lineTwin(check: Check): Check | undefined {
    this.lineTwins ??= new Map(
      verifyLine(this.project, this.putOff).map((twin, at, { length }) => [this.all.at(at - length) as Check, twin]),
    )
    return this.lineTwins.get(check)
  }
}
