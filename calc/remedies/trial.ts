import type { Circuit } from '../project/circuit'
import type { Project } from '../project/project'
import { VERDICTS } from '../rules/verdict'
import type { Check } from '../rules/check'
import { assemble, verifyCircuit, verifyLine } from '../verify'
import type { Change, Outcome, Proposal } from './remedy'

/** A circuit, the checks that a remedy must mend, and the line's checks as they stand. */
export interface Ailment {
  project: Project
  circuit: Circuit
  checks: Check[]
  lineChecks: readonly Check[]
}

export const isUnmet = ({ status }: Pick<Check, 'status'>): boolean => status !== 'pass'

/** Names a check across a change, in which a part answers for the circuit that it was cut from. */
export function checkKey(check: Check, origins?: ReadonlyMap<string, string>): string {
  const { rule, aspect, subjectKind, subject, other } = check
  const ids = [subject, other].map((id) => (id !== undefined && subjectKind === 'circuit' && origins?.get(id)) || id)
  return JSON.stringify([rule, aspect, subjectKind, ids.sort()])
}

function applied(project: Project, changes: readonly Change[]): Project {
  const replaced = new Map(changes.map(({ before, after }) => [before.id, after]))
  return { ...project, circuits: project.circuits.flatMap((circuit) => replaced.get(circuit.id) ?? circuit) }
}

/** Verifies the changed circuits and the whole line. The one door through which a proposal becomes a remedy. */
export function tryOut({ project, circuit, checks, lineChecks }: Ailment, proposal: Proposal): Outcome {
  const { changes, kind } = proposal
  const mended = applied(project, changes)
  const origins = new Map(changes.flatMap(({ before, after }) => after.map(({ id }) => [id, before.id] as const)))
  const solved = changes.flatMap(({ after }) => after.map((each) => verifyCircuit(mended, each)))
  const lineChecksAfter = verifyLine(mended)

  const before = [...changes.flatMap((change) => verifyCircuit(project, change.before).checks), ...lineChecks]
  const known = new Map(before.filter(isUnmet).map((check) => [checkKey(check), check]))
  const targets = new Set(checks.map((check) => checkKey(check)))
  const blockers: Check[] = []
  const warnings: Check[] = []
  for (const check of [...solved.flatMap((each) => each.checks), ...lineChecksAfter].filter(isUnmet)) {
    const key = checkKey(check, origins)
    const old = known.get(key)
    // What already fails may go on failing, but a neighbour is not made to pay further for this circuit.
    const deeper = old?.status === 'fail' && old.subject !== circuit.id && (check.margin ?? 0) < (old.margin ?? 0)
    if (targets.has(key) || deeper) blockers.push(check)
    else if (old && (old.status === check.status || check.status === 'warn')) continue
    else (check.status === 'warn' ? warnings : blockers).push(check)
  }
  if (blockers.length > 0) return { remedies: [], obstacles: [{ kind: 'blocked', tried: kind, checks: blockers }] }

  const results = assemble(solved, lineChecksAfter).circuits
  const own = results.some(({ id }) => id === circuit.id)
    ? results.filter(({ id }) => origins.get(id) === circuit.id)
    : assemble([verifyCircuit(mended, circuit)], lineChecksAfter).circuits
  const verdict = VERDICTS.find((each) => own.some((result) => result.verdict === each)) ?? 'incomplete'
  const doubts = [...new Set(solved.flatMap((each) => each.checks.flatMap((check) => check.provisionalBecause ?? [])))]
  return { remedies: [{ ...proposal, project: mended, results, verdict, doubts, warnings }], obstacles: [] }
}

/** Every remedy among the outcomes, those with fewer warnings first. Only if there is none, the first obstacle. */
export function together(outcomes: readonly Outcome[]): Outcome {
  const remedies = outcomes.flatMap((each) => each.remedies).sort((a, b) => a.warnings.length - b.warnings.length)
  return { remedies, obstacles: remedies.length > 0 ? [] : outcomes.flatMap((each) => each.obstacles).slice(0, 1) }
}
