import type { Project } from '../../calc/project/project'
import { checksByCircuit, type CircuitResult } from '../../calc/verify'
import { translator } from '../messages/translator'
import type { ReportContext } from './chapter'
import { detailOf, type ReportOptions } from './options'
import type { Pace } from './pace'
import { Workings } from './workings'

/** Verifies the project afresh. A report takes no result from its caller, so it cannot print a stale one. */
export function contextFor(project: Project, options: ReportOptions, pace: Pace): ReportContext {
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
  return {
    say: translator(options.language),
    project,
    verification,
    circuits,
    checks: partial ? [...new Set(circuits.flatMap(({ checks }) => checks))] : verification.checks,
    partial,
    detail: detailOf(project, options),
    earlier: options.earlier,
    workings,
    counting: (items) => pace.counting(items),
  }
}
