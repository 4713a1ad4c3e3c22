import type { Circuit } from '../project/circuit'
import type { Project } from '../project/project'
import { afterEdit } from '../edits/settle'
import { JOINT_PAST_SIGNAL_M, signalOccupation } from '../rules/block/occupation'
import type { Check } from '../rules/check'
import { feederDrop } from '../rules/power/feeder-drop'
import { VERDICTS } from '../rules/verdict'
import { comesFromVisits } from '../rules/visits'
import { stoppedBy, type CrossBondMove, type Outcome, type Proposal } from './remedy'
import { checkKey, type Standing } from './standing'

/** The checks that a remedy must mend, in the project as it stands. */
export interface Trouble {
  standing: Standing
  checks: Check[]
  circuit?: Circuit
}

/** The trouble of one circuit. */
export interface Ailment extends Trouble {
  circuit: Circuit
}

export function withCrossBonds(project: Project, moves: readonly CrossBondMove[] | undefined): Project {
  if (!moves) return project
  const moved = (project.crossBonds ?? []).map((each) => moves.find(({ before }) => before === each)?.after ?? each)
  return { ...project, crossBonds: [...moved, ...moves.flatMap(({ before, after }) => (before ? [] : after))] }
}

/** The project as the editor will hold it, and the changes as they stand in it. */
function applied(project: Project, proposal: Proposal): { mended: Project; changes: Proposal['changes'] } {
  const { crossBonds, feederRun } = proposal
  const replaced = new Map(proposal.changes.map(({ before, after }) => [before.id, after]))
  const circuits = project.circuits.flatMap((circuit) => replaced.get(circuit.id) ?? circuit)
  const mended = afterEdit(project, {
    ...withCrossBonds(project, crossBonds),
    ...(feederRun && { feederRuns: project.feederRuns?.map((run) => (run.id === feederRun.id ? feederRun : run)) }),
    circuits,
  })
  const held = (circuit: Circuit): Circuit => mended.circuits[circuits.indexOf(circuit)] ?? circuit
  return { mended, changes: proposal.changes.map(({ before, after }) => ({ before, after: after.map(held) })) }
}

/** CT 1982 II-2-02 only warns, but no remedy takes a joint out of its place past a signal, or further from it. */
function displacesJoint({ rule, value }: Check, old: Check | undefined): boolean {
  if (rule !== signalOccupation.id || typeof value !== 'number') return false
  if (typeof old?.value !== 'number') return true
  return value < JOINT_PAST_SIGNAL_M.min ? value < old.value : value > old.value
}

/** A new design waits for its own readings, and a new joint for its cabinet. Neither speaks against the remedy. */
function awaitsTheWork(check: Check, { kind }: Proposal): boolean {
  if (check.status === 'fail') return false
  return comesFromVisits(check) || (kind === 'split' && check.rule === feederDrop.id)
}

/** Verifies the whole project with a proposal applied. The one door through which a proposal becomes a remedy. */
export function tryOut({ standing, checks, circuit }: Trouble, proposal: Proposal): Outcome {
  const { mended, changes } = applied(standing.line.project, proposal)
  const { verification, unmet } = standing.after(mended)
  const origins = new Map(changes.flatMap(({ before, after }) => after.map(({ id }) => [id, before.id] as const)))
  const known = new Map(standing.unmet.map((check) => [checkKey(check), check]))
  const targets = new Set(checks.map((check) => checkKey(check)))
  const isNeighbour = ({ subjectKind, subject }: Check): boolean =>
    subjectKind === 'circuit' ? subject !== circuit?.id && origins.has(subject) : subjectKind !== 'cabinet'

  const blockers: Check[] = []
  const warnings: Check[] = []
  const awaited: Check[] = []
  for (const check of unmet) {
    const key = checkKey(check, origins)
    const old = known.get(key)
    // What already fails may go on failing, but a neighbour is not made to pay further for this circuit.
    const deeper = old?.status === 'fail' && isNeighbour(old) && (check.margin ?? 0) < (old.margin ?? 0)
    if (targets.has(key) || (deeper && check.status === 'fail') || displacesJoint(check, old)) blockers.push(check)
    else if (old?.status === check.status) continue
    else if (awaitsTheWork(check, proposal)) awaited.push(check)
    else if (check.status !== 'warn') blockers.push(check)
    else if (!old) warnings.push(check)
  }
  if (blockers.length > 0) return stoppedBy({ kind: 'blocked', tried: proposal.kind, checks: blockers })

  const byId = new Map(verification.circuits.map((result) => [result.id, result]))
  const results = [...origins.keys()].flatMap((id) => byId.get(id) ?? [])
  const own = circuit ? verification.circuits.filter(({ id }) => (origins.get(id) ?? id) === circuit.id) : []
  const ofChanged = verification.checks.filter(
    ({ subject, subjectKind }) => subjectKind === 'circuit' && origins.has(subject),
  )
  const remedy = {
    ...proposal,
    changes,
    results,
    verdict: verification.verdict,
    circuitVerdict: VERDICTS.find((each) => own.some((result) => result.verdict === each)) ?? verification.verdict,
    doubts: [...new Set(ofChanged.flatMap((check) => check.provisionalBecause ?? []))],
    warnings,
    awaited,
    project: mended,
  }
  return { remedies: [remedy], obstacles: [] }
}

/** Every remedy among the outcomes, those with fewer warnings first. Only if there is none, the first obstacle. */
export function together(outcomes: readonly Outcome[]): Outcome {
  const remedies = outcomes.flatMap((each) => each.remedies).sort((a, b) => a.warnings.length - b.warnings.length)
  return { remedies, obstacles: remedies.length > 0 ? [] : outcomes.flatMap((each) => each.obstacles).slice(0, 1) }
}

/** The first outcome that has a remedy, making no more than are needed. With none, the first obstacle. */
export function firstRemedy<T>(candidates: Iterable<T>, attempt: (candidate: T) => Outcome, most = Infinity): Outcome {
  const outcomes: Outcome[] = []
  for (const candidate of candidates) {
    const outcome = attempt(candidate)
    if (outcome.remedies.length > 0) return outcome
    if (outcomes.push(outcome) >= most) break
  }
  return together(outcomes)
}
