import { notChecked, type NotChecked } from './not-checked'
import type { Project } from './project/project'
import type { Check } from './rules/check'
import { addTally, tally, verdictOf, type Tally, type Verdict } from './rules/verdict'
import { survey, type Survey } from './survey'
import { verifyCircuit, type CircuitResult, type CircuitVerification } from './verification/circuit'
import { sharedByCircuit, verifyLine } from './verification/line'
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
export interface ResultSink {
  /** Each circuit's result in turn, with the checks of the line counted in. */
  result(result: CircuitResult): void
  /** Those of each circuit in turn, then those of the line. */
  checks(checks: readonly Check[]): void
}

type Totals = Pick<Verification, 'verdict' | 'counts'>

/**
 * The one walk over a project's checks, and the one place that gives its verdict. The circuits' checks and the line's are
 * found apart, so that a caller can keep those of the circuits that an edit has not touched.
 */
function walk(circuits: Iterable<CircuitVerification>, lineChecks: readonly Check[], sink: ResultSink): Totals {
  const shared = sharedByCircuit(lineChecks)
  const counts = tally(lineChecks)
  for (const { result, checks, counts: own } of circuits) {
    const more = shared.get(result.id)
    const together = more && tally(more, { ...own })
    sink.result(together ? { ...result, verdict: verdictOf(together), warnings: together.warn } : result)
    sink.checks(checks)
    addTally(counts, own)
  }
  sink.checks(lineChecks)
  return { verdict: verdictOf(counts), counts }
}

function collected(walkInto: (sink: ResultSink) => Totals): Verification {
  const circuits: CircuitResult[] = []
  const parts: (readonly Check[])[] = []
  const totals = walkInto({ result: (result) => circuits.push(result), checks: (more) => parts.push(more) })
  let checks: Check[] | undefined
  return {
    ...totals,
    circuits,
    // A trial of a remedy seldom needs the whole list.
    get checks() {
      return (checks ??= parts.flat())
    },
  }
}

/** The verification of circuits that are already solved. */
export function assemble(circuits: readonly CircuitVerification[], lineChecks: readonly Check[]): Verification {
  return collected((sink) => walk(circuits, lineChecks, sink))
}

/** As `verify` gives it, from all the project's circuits. The long lists are made when they are first asked for. */
export function assembleProject(
  line: Survey,
  circuits: readonly CircuitVerification[],
  lineChecks: readonly Check[],
): ProjectVerification {
  return Object.defineProperty(assemble(circuits, lineChecks), 'notChecked', {
    enumerable: true,
    get: () => line.derived(notChecked),
  }) as ProjectVerification
}

export function verifyInto(line: Survey, sink: ResultSink, workOut?: WorkOut): Totals {
  function* circuits(): Generator<CircuitVerification> {
    for (const circuit of line.project.circuits) yield verifyCircuit(line, circuit, workOut)
  }
  return walk(circuits(), verifyLine(line, workOut), sink)
}

export function verify(project: Project, workOut?: WorkOut): ProjectVerification {
  const line = survey(project)
  return { ...collected((sink) => verifyInto(line, sink, workOut)), notChecked: notChecked(line) }
}
