import { explainLine } from '../../calc/explain'
import type { Project } from '../../calc/project/project'
import {
  assemble,
  checksByCircuit,
  verifyCircuit,
  type CircuitResult,
  type CircuitVerification,
} from '../../calc/verify'
import { translator } from '../messages/translator'
import type { ReportContext } from './chapter'
import type { ReportOptions } from './options'
import type { Pace } from './pace'

/** Verifies the project afresh. A report takes no result from its caller, so it cannot print a stale one. */
export async function contextFor(project: Project, options: ReportOptions, pace: Pace): Promise<ReportContext> {
  const solved: CircuitVerification[] = []
  for (const circuit of pace.counting(project.circuits)) {
    solved.push(verifyCircuit(project, circuit))
    if (pace.due) await pace.rest()
  }
  const verification = assemble(solved, explainLine(project))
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
  return {
    say: translator(options.language),
    project,
    verification,
    circuits,
    checks: partial ? [...new Set(circuits.flatMap(({ checks }) => checks))] : verification.checks,
    partial,
    detail: options.detail ?? 'summary',
    earlier: options.earlier,
    counting: (items) => pace.counting(items),
  }
}
