import type { Issue } from '../../calc/project/issue'
import type { Project } from '../../calc/project/project'
import { checksByCircuit, verify, type CircuitResult } from '../../calc/verify'
import { translator } from '../messages/translator'
import { baselineOf, changesBetween } from '../revision/changes'
import { statementOf } from '../revision/issue'
import type { ReportContext } from './chapter'
import { detailOf, type ReportOptions } from './options'
import type { Pace } from './pace'
import { Workings } from './workings'

export interface Prepared {
  context: ReportContext
  /** What the report states, and the earlier issue that the project goes on remembering. */
  statement: Issue
  baseline?: Issue
}

/** Verifies the project afresh. A report takes no result from its caller, so it cannot print a stale one. */
export function prepare(project: Project, options: ReportOptions, pace: Pace): Prepared {
  const workings = new Workings(project)
  const { verification } = workings
  const filed = checksByCircuit(verification.checks)
  const chosen = options.circuits && new Set(options.circuits)
  const circuits = project.circuits
    .map((circuit, index) => ({
      circuit,
      result: verification.circuits[index] as CircuitResult,
      checks: filed.get(circuit.id) ?? [],
    }))
    .filter(({ circuit }) => !chosen || chosen.has(circuit.id))
  const partial = circuits.length < project.circuits.length
  const { earlier, changes = true } = options
  const statement = statementOf(project, verification)
  const remembered = baselineOf(project, statement)
  // Without its changes, a revision that is issued again simply takes the place of its first issue.
  const baseline = changes || remembered?.rev !== statement.rev ? remembered : undefined
  const since = changes && !partial && (earlier ? statementOf(earlier, verify(earlier)) : baseline)
  const context: ReportContext = {
    say: translator(options.language),
    project,
    verification,
    circuits,
    circuitsById: new Map(circuits.map((reported) => [reported.circuit.id, reported])),
    checks: partial ? [...new Set(circuits.flatMap(({ checks }) => checks))] : verification.checks,
    partial,
    detail: detailOf(project, options),
    inFull: options.detail === 'full' || options.only !== undefined,
    earlier,
    changes: since ? changesBetween(since, statement) : undefined,
    workings,
    counting: (items) => pace.counting(items),
  }
  return { context, statement, baseline }
}
