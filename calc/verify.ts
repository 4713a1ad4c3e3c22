import { notChecked, type NotChecked } from './not-checked'
import type { Project } from './project/project'
import type { Check } from './rules/check'
import { addTally, tally, verdictOf, type Tally, type Verdict } from './rules/verdict'
import { verifyCircuit, type CircuitResult, type CircuitVerification } from './verification/circuit'
import { sharedByCircuit, verifyLine, type LineReview } from './verification/line'
import type { WorkOut } from './working/step'

export * from './verification/circuit'
export * from './verification/line'

export interface Verification {
  verdict: Verdict
  counts: Tally
  /** In the project's order. */
  circuits: CircuitResult[]
  /** Those of each circuit in turn, then those of the line. */
  checks: Check[]
}

export interface ProjectVerification extends Verification {
  notChecked: NotChecked[]
}

/** Receives a verification piece by piece, so that a large one can be written out and forgotten. */
export interface Receiver {
  /** Each circuit's result in turn, with the checks of the line counted in. */
  result(result: CircuitResult): void
  /** Those of each circuit in turn, then those of the line. */
  checks(checks: readonly Check[]): void
}

type Outcome = Pick<Verification, 'verdict' | 'counts'>

/**
 * The one walk over a project's checks, and the one place that gives its verdict. The circuits' checks and the line's are
 * found apart, so that a caller can keep those of the circuits that an edit has not touched.
 */
function walk(
  circuits: Iterable<CircuitVerification>,
  lineChecks: readonly Check[],
  receiver: Receiver,
  sparedPasses = 0,
): Outcome {
  const shared = sharedByCircuit(lineChecks)
  const counts = tally(lineChecks)
  counts.pass += sparedPasses
  for (const { result, checks, counts: own } of circuits) {
    const more = shared.get(result.id)
    const together = more && tally(more, { ...own })
    receiver.result(together ? { ...result, verdict: verdictOf(together), warnings: together.warn } : result)
    receiver.checks(checks)
    addTally(counts, own)
  }
  receiver.checks(lineChecks)
  return { verdict: verdictOf(counts), counts }
}

function collected(walkInto: (receiver: Receiver) => Outcome): Verification {
  const circuits: CircuitResult[] = []
  const parts: (readonly Check[])[] = []
  const outcome = walkInto({ result: (result) => circuits.push(result), checks: (more) => parts.push(more) })
  let checks: Check[] | undefined
  return {
    ...outcome,
    circuits,
    // A trial of a remedy seldom needs the whole list.
    get checks() {
      return (checks ??= parts.flat())
    },
  }
}

/** The verification of circuits that are already solved. */
export function assemble(circuits: readonly CircuitVerification[], lineChecks: readonly Check[]): Verification {
  return collected((receiver) => walk(circuits, lineChecks, receiver))
}

/** As `verify` gives it, from all the project's circuits. The long lists are made when they are first asked for. */
export function assembleProject(
  project: Project,
  circuits: readonly CircuitVerification[],
  line: LineReview,
): ProjectVerification {
  const results: CircuitResult[] = []
  const receiver: Receiver = { result: (result) => results.push(result), checks: () => undefined }
  let checks: Check[] | undefined
  let list: NotChecked[] | undefined
  return {
    ...walk(circuits, line.brief, receiver, line.sparedPasses),
    circuits: results,
    get checks() {
      return (checks ??= assemble(circuits, line.all()).checks)
    },
    get notChecked() {
      return (list ??= notChecked(project))
    },
  }
}

/** What is worked out once is kept by the identity of these parts, and a program may have changed one in place. */
function afresh(project: Project): Project {
  const { circuits, substations, crossBonds, equipment } = project
  const sets = equipment && Object.fromEntries(Object.entries(equipment).map(([key, set]) => [key, { ...set }]))
  return {
    ...project,
    circuits: [...circuits],
    substations: substations && [...substations],
    crossBonds: crossBonds && [...crossBonds],
    equipment: sets,
  }
}

export function verifyInto(given: Project, receiver: Receiver, workOut?: WorkOut): Outcome {
  const project = afresh(given)
  function* circuits(): Generator<CircuitVerification> {
    for (const circuit of project.circuits) yield verifyCircuit(project, circuit, workOut)
  }
  return walk(circuits(), verifyLine(project, workOut), receiver)
}

export function verify(project: Project, workOut?: WorkOut): ProjectVerification {
  return { ...collected((receiver) => verifyInto(project, receiver, workOut)), notChecked: notChecked(project) }
}
