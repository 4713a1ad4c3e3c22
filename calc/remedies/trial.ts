import { hasMeasurements } from '../field-work/measurements'
import type { Circuit, Measured } from '../project/circuit'
import { extentOf } from '../project/distance'
import { earthsNear } from '../layout/earths'
import type { Project } from '../project/project'
import { afterEdit } from '../questions/settle'
import { disturbedBy } from '../questions/disturbed'
import { rulesJudging } from '../rules'
import { JOINT_PAST_SIGNAL_M, signalOccupation } from '../rules/block/occupation'
import type { Check } from '../rules/check'
import { tally, verdictOf, VERDICTS, type Tally } from '../rules/verdict'
import { assemble, verifyCircuit, verifyLine } from '../verify'
import { stoppedBy, type Change, type CrossBondMove, type Outcome, type Proposal, type Standing } from './remedy'

/** A circuit, the checks that a remedy must mend, and the project's results as they stand. */
export interface Ailment {
  project: Project
  circuit: Circuit
  checks: Check[]
  standing: Standing
}

const standings = new WeakMap<Project, Standing>()

/** That of a remedy's project is known from its trial. Otherwise the circuits are solved once a remedy is found. */
export function standingOf(project: Project): Standing {
  const known = standings.get(project)
  if (known) return known
  const lineChecks = verifyLine(project)
  let counts: Tally | undefined
  const count = (soFar: Tally, circuit: Circuit): Tally => tally(verifyCircuit(project, circuit).checks, soFar)
  return {
    lineChecks,
    get counts() {
      return (counts ??= project.circuits.reduce(count, tally(lineChecks)))
    },
  }
}

export const isUnmet = ({ status }: Pick<Check, 'status'>): boolean => status !== 'pass'

/** Names a check across a change, in which a part answers for the circuit that it was cut from. */
export function checkKey(check: Check, origins?: ReadonlyMap<string, string>): string {
  const { rule, aspect, subjectKind, subject, other } = check
  const ids = [subject, other].map((id) => (id !== undefined && subjectKind === 'circuit' && origins?.get(id)) || id)
  return JSON.stringify([rule, aspect, subjectKind, ids.sort()])
}

/** These were taken on one design, and vouch for no other. The supply and the code are the site's. */
const OF_THE_DESIGN: string[] = ['relayV', 'limitShuntOhm', 'axleCurrentA'] satisfies (keyof Measured)[]

/** A measurement that was no pass stays, with the feed end, until it is taken again: no calculation clears it. */
function withLastingMeasurements(project: Project, change: Change): Change {
  const { before, after } = change
  if (!hasMeasurements(before) || after[0] === before) return change
  const unmet = verifyCircuit(project, before).checks.filter(isUnmet)
  const lasts = (name: string): boolean =>
    !OF_THE_DESIGN.includes(name) || unmet.some(({ rule }) => rulesJudging(`measured.${name}`).includes(rule))
  const measured: Measured = Object.fromEntries(Object.entries(before.measured ?? {}).filter(([name]) => lasts(name)))
  const parts = after.map(({ measured: _stale, ...part }, at): Circuit => {
    return at === 0 && hasMeasurements({ ...part, measured }) ? { ...part, measured } : part
  })
  return { before, after: parts }
}

export function withCrossBondsMoved(project: Project, moves: readonly CrossBondMove[] | undefined): Project {
  if (!moves) return project
  const crossBonds = project.crossBonds?.map((each) => moves.find(({ before }) => before === each)?.after ?? each)
  return { ...project, crossBonds }
}

/** The circuits whose nearest cross bonds are not where they were. */
function earthedAnew(before: Project, after: Project): Circuit[] {
  if (before.crossBonds === after.crossBonds) return []
  const earths = (project: Project, circuit: Circuit): string => {
    const extent = extentOf(circuit)
    return extent
      ? earthsNear(project, circuit, extent, 0)
          .map(({ mm }) => mm)
          .join()
      : ''
  }
  return after.circuits.filter((circuit) => earths(before, circuit) !== earths(after, circuit))
}

/** The project as the editor will hold it, and the changes as they stand in it. */
function applied(project: Project, proposal: Proposal): { mended: Project; changes: Proposal['changes'] } {
  const proposed = proposal.changes.map((change) => withLastingMeasurements(project, change))
  const replaced = new Map(proposed.map(({ before, after }) => [before.id, after]))
  const circuits = project.circuits.flatMap((circuit) => replaced.get(circuit.id) ?? circuit)
  const mended = afterEdit(project, { ...withCrossBondsMoved(project, proposal.crossBonds), circuits })
  const held = (circuit: Circuit): Circuit => mended.circuits[circuits.indexOf(circuit)] ?? circuit
  const changes = proposed.map(({ before, after }) => ({ before, after: after.map(held) }))
  return { mended, changes: changes as Proposal['changes'] }
}

/** CT 1982 II-2-02 only warns, but no remedy takes a joint out of its place past a signal, or further from it. */
function displacesJoint({ rule, value }: Check, old: Check | undefined): boolean {
  if (rule !== signalOccupation.id || typeof value !== 'number') return false
  if (typeof old?.value !== 'number') return true
  return value < JOINT_PAST_SIGNAL_M.min ? value < old.value : value > old.value
}

function recounted(counts: Tally, gone: readonly Check[], come: readonly Check[]): Tally {
  const [after, less] = [tally(come, { ...counts }), tally(gone)]
  for (const name of Object.keys(less) as (keyof Tally)[]) after[name] -= less[name]
  return after
}

/** Verifies the changed circuits and the whole line. The one door through which a proposal becomes a remedy. */
export function tryOut({ project, circuit, checks, standing }: Ailment, proposal: Proposal): Outcome {
  const { mended, changes } = applied(project, proposal)
  const origins = new Map(changes.flatMap(({ before, after }) => after.map(({ id }) => [id, before.id] as const)))
  const disturbed = new Set([...disturbedBy(project, mended), ...earthedAnew(project, mended)].map(({ id }) => id))
  const bystanders = ({ circuits }: Project): Circuit[] =>
    disturbed.size === 0 ? [] : circuits.filter(({ id }) => disturbed.has(id) && !origins.has(id))
  const ownChecks = (of: Project, circuits: Circuit[]): Check[] =>
    circuits.flatMap((each) => verifyCircuit(of, each).checks)

  const solved = changes.flatMap(({ after }) => after.map((each) => verifyCircuit(mended, each)))
  const lineChecks = verifyLine(mended)
  const touched = [...changes.map((change) => change.before), ...bystanders(project)]
  const before = [...ownChecks(project, touched), ...standing.lineChecks]
  const after = [...solved.flatMap((each) => each.checks), ...ownChecks(mended, bystanders(mended)), ...lineChecks]

  const known = new Map(before.filter(isUnmet).map((check) => [checkKey(check), check]))
  const targets = new Set(checks.map((check) => checkKey(check)))
  const blockers: Check[] = []
  const warnings: Check[] = []
  for (const check of after.filter(isUnmet)) {
    const key = checkKey(check, origins)
    const old = known.get(key)
    // What already fails may go on failing, but a neighbour is not made to pay further for this circuit.
    const deeper = old?.status === 'fail' && old.subject !== circuit.id && (check.margin ?? 0) < (old.margin ?? 0)
    if (targets.has(key) || deeper || displacesJoint(check, old)) blockers.push(check)
    else if (old && (old.status === check.status || check.status === 'warn')) continue
    else (check.status === 'warn' ? warnings : blockers).push(check)
  }
  if (blockers.length > 0) return stoppedBy({ kind: 'blocked', tried: proposal.kind, checks: blockers })

  const results = assemble(solved, lineChecks).circuits
  const own = origins.has(circuit.id)
    ? results.filter(({ id }) => origins.get(id) === circuit.id)
    : assemble([verifyCircuit(mended, circuit)], lineChecks).circuits
  const counts = recounted(standing.counts, before, after)
  standings.set(mended, { lineChecks, counts })
  const remedy = {
    ...proposal,
    changes,
    results,
    verdict: verdictOf(counts),
    circuitVerdict: VERDICTS.find((each) => own.some((result) => result.verdict === each)) ?? 'incomplete',
    doubts: [...new Set(solved.flatMap((each) => each.checks.flatMap((check) => check.provisionalBecause ?? [])))],
    warnings,
    project: mended,
  }
  return { remedies: [remedy], obstacles: [] }
}

/** Every remedy among the outcomes, those with fewer warnings first. Only if there is none, the first obstacle. */
export function together(outcomes: readonly Outcome[]): Outcome {
  const remedies = outcomes.flatMap((each) => each.remedies).sort((a, b) => a.warnings.length - b.warnings.length)
  return { remedies, obstacles: remedies.length > 0 ? [] : outcomes.flatMap((each) => each.obstacles).slice(0, 1) }
}
