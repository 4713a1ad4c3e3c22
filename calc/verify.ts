import { regulate } from './circuit/regulation'
import { notChecked, type NotChecked } from './not-checked'
import { isCoded, type BondType, type Circuit, type CircuitKind } from './project/circuit'
import { faultsOf } from './project/faults'
import type { Project } from './project/project'
import { substationBondAfterBreakM } from './project/substations'
import { CIRCUIT_RULES, LINE_RULES } from './rules'
import { incomplete, marginOf, type Check, type Finding, type SubjectKind } from './rules/check'
import { AGREEMENT_RULE, circuitAgreement } from './rules/input/agreement'
import { INPUT_RULE } from './rules/input/valid'
import type { CircuitCase, CircuitRule, LineFinding, RuleHeading } from './rules/rule'
import { siteOf } from './rules/site'
import { withFurtherResults, type FurtherResults } from './rules/track-circuits/results'
import { addTally, tally, verdictOf, type Tally, type Verdict } from './rules/verdict'
import type { WorkOut } from './working/step'

/** A circuit's figures. Each is null where it could not be found. */
export interface CircuitResult extends FurtherResults {
  id: string
  kind: CircuitKind
  verdict: Verdict
  warnings: number
  /** Whether its electrical figures are provisional, whatever its verdict. */
  provisional: boolean
  lengthM: number | null
  substationDistanceM: number | null
  requiredBond: BondType | null
  /** The installed bond, else the one that Binario selects. */
  bond: BondType | null
  feedTapV: number | null
  receiverRatio: number | null
  limitShuntOhm: number | null
  limitShuntAtM: number | null
  relayClearV: number | null
  axleCurrentA: number | null
  /** What would flow with the relay just at pick-up. It has no verdict. */
  axleCurrentAtPickUpA: number | null
  feedShortedVa: number | null
  /** Of its regulation: the least margin among its electrical checks. */
  margin: number | null
}

export interface CircuitVerification {
  result: CircuitResult
  checks: Check[]
  counts: Tally
}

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

function toCheck(
  rule: RuleHeading,
  subject: string,
  subjectKind: SubjectKind,
  finding: Finding,
  workOut?: WorkOut,
): Check {
  const provisional = finding.doubts !== undefined && finding.doubts.length > 0
  return {
    rule: rule.id,
    subject,
    subjectKind,
    aspect: finding.aspect,
    other: finding.other,
    status: finding.status,
    value: finding.value,
    operator: finding.operator,
    limit: finding.limit,
    unit: finding.unit,
    margin: marginOf(finding),
    provisional,
    provisionalBecause: provisional ? finding.doubts : undefined,
    clause: rule.clause,
    missing: finding.missing,
    notes: finding.notes,
    questions: finding.questions,
    state: finding.state,
    working: workOut && finding.working ? workOut(finding.working) : undefined,
  }
}

function solveAsGiven(project: Project, circuit: Circuit): CircuitCase {
  const site = siteOf(project, circuit)
  return Object.assign(site, { regulation: site.model && regulate(site.model, circuit, project.targetMargin) })
}

/** A substation's bond may lie before the circuit's break in the kilometres or after it: the less favourable counts. */
function solve(project: Project, circuit: Circuit): CircuitCase {
  const solved = solveAsGiven(project, circuit)
  const atM = solved.model?.substationBondAtM
  const afterBreakM = atM == null ? undefined : substationBondAfterBreakM(project, circuit)
  if (afterBreakM === undefined || afterBreakM === atM) return solved
  const other = solveAsGiven(project, { ...circuit, substationBondAtM: afterBreakM })
  if (!other.regulation || !solved.regulation || other.regulation.margin >= solved.regulation.margin) return solved
  return Object.assign(solved, { model: other.model, regulation: other.regulation })
}

/** A circuit in its place, with its model and its taps, for a closer study. Null when its input has a fault. */
export function circuitCase(project: Project, circuit: Circuit): CircuitCase | null {
  return faultsOf(project, circuit).length > 0 ? null : solve(project, circuit)
}

function finite(value: number | null | undefined): number | null {
  return value != null && Number.isFinite(value) ? value : null
}

function resultOf({ id, kind }: Circuit, solved: CircuitCase | null, counts: Tally): CircuitResult {
  const regulation = solved?.regulation
  const picksUp = solved && regulation && regulation.relayClearV > 0
  const result = {
    id,
    kind,
    verdict: verdictOf(counts),
    warnings: counts.warn,
    provisional: counts.provisional > 0,
    lengthM: solved?.lengthMm == null ? null : solved.lengthMm / 1000,
    substationDistanceM: solved?.substationDistanceMm == null ? null : finite(solved.substationDistanceMm / 1000),
    requiredBond: solved?.requiredBond ?? null,
    bond: solved?.bond ?? null,
    feedTapV: finite(regulation?.feedTapV),
    receiverRatio: finite(regulation?.receiverRatio),
    limitShuntOhm: finite(regulation?.limitShuntOhm),
    limitShuntAtM: finite(regulation?.limitShuntAtM),
    relayClearV: finite(regulation?.relayClearV),
    axleCurrentA: finite(regulation?.axleCurrentA),
    axleCurrentAtPickUpA: picksUp
      ? finite((regulation.axleCurrentA * solved.equipment.pickUpV) / regulation.relayClearV)
      : null,
    feedShortedVa: finite(regulation?.feedShortedVa),
    margin: finite(regulation?.margin),
  }
  return solved ? withFurtherResults(result, solved) : result
}

function verified(circuit: Circuit, solved: CircuitCase | null, checks: Check[]): CircuitVerification {
  const counts = tally(checks)
  return { result: resultOf(circuit, solved, counts), checks, counts }
}

/** What a finding owes to the circuit as a whole, whichever rule made it. */
function qualify(finding: Finding, rule: CircuitRule, { circuit, doubted }: CircuitCase): void {
  if (finding.status === 'fail' && rule.borrowedForFixed && !isCoded(circuit) && circuit.kind === 'line') {
    finding.status = 'warn'
    finding.notes = [...(finding.notes ?? []), { code: 'borrowedLimit' }]
  }
  if (doubted.length === 0 || finding.doubts?.includes('figureImplausible')) return
  if ([...(rule.judges ?? []), ...(rule.restsOn ?? [])].some((field) => doubted.includes(field))) {
    finding.doubts = [...(finding.doubts ?? []), 'figureImplausible']
  }
}

function checksOf(solved: CircuitCase, workOut?: WorkOut): Check[] {
  const checks: Check[] = []
  for (const rule of CIRCUIT_RULES) {
    const found = rule.examine(solved)
    if (found === null) continue
    for (const finding of Array.isArray(found) ? found : [found]) {
      qualify(finding, rule, solved)
      checks.push(toCheck(rule, solved.circuit.id, 'circuit', finding, workOut))
    }
  }
  return checks
}

/** The checks that look at this circuit alone. It need not be one of the project's, so a change can be tried out. */
export function verifyCircuit(project: Project, circuit: Circuit, workOut?: WorkOut): CircuitVerification {
  const faults = faultsOf(project, circuit)
  if (faults.length > 0) {
    const notes = faults.map(({ code, field, terms }) => ({ code, terms: { field, ...terms } }))
    const checks = [toCheck(INPUT_RULE, circuit.id, 'circuit', { ...incomplete([], '=', null, ''), notes })]
    return verified(circuit, null, checks)
  }
  const solved = solve(project, circuit)
  const checks = checksOf(solved, workOut)
  const checksAs = (variant: Circuit): Check[] | null => {
    const other = circuitCase(project, variant)
    return other && checksOf(other)
  }
  for (const finding of circuitAgreement(solved, checks, checksAs)) {
    checks.push(toCheck(AGREEMENT_RULE, circuit.id, 'circuit', finding))
  }
  return verified(circuit, solved, checks)
}

/** The checks that look across circuits, or at the project's other parts. */
export function verifyLine(
  project: Project,
  workOut?: WorkOut,
  wanted: (finding: LineFinding) => boolean = () => true,
): Check[] {
  return LINE_RULES.flatMap((rule) =>
    rule
      .examine(project)
      .filter(wanted)
      .map((finding) => toCheck(rule, finding.subject, finding.subjectKind, finding, workOut)),
  )
}

/**
 * Files checks under the circuits that they concern. One that is no pass also goes under its `other` circuit, and under
 * each circuit whose answer it waits for.
 */
export function checksByCircuit(checks: readonly Check[]): Map<string, Check[]> {
  const filed = new Map<string, Check[]>()
  const file = (id: string, check: Check): void => {
    const known = filed.get(id)
    if (known) known.push(check)
    else filed.set(id, [check])
  }
  for (const check of checks) {
    if (check.subjectKind === 'circuit') {
      file(check.subject, check)
      if (check.other !== undefined && check.status !== 'pass') file(check.other, check)
    } else if (check.questions) {
      for (const { subjectKind, subject } of check.questions) if (subjectKind === 'circuit') file(subject, check)
    }
  }
  return filed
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
function walk(circuits: Iterable<CircuitVerification>, lineChecks: readonly Check[], receiver: Receiver): Outcome {
  const shared = checksByCircuit(lineChecks.filter(({ status, provisional }) => status !== 'pass' || provisional))
  const counts = tally(lineChecks)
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
    // The window assembles a verification at each edit, and seldom needs the whole list.
    get checks() {
      return (checks ??= parts.flat())
    },
  }
}

/** The verification of circuits that are already solved. */
export function assemble(circuits: readonly CircuitVerification[], lineChecks: readonly Check[]): Verification {
  return collected((receiver) => walk(circuits, lineChecks, receiver))
}

/** As `verify` gives it, from all the project's circuits. What was not checked is found when it is first asked for. */
export function assembleProject(
  project: Project,
  circuits: readonly CircuitVerification[],
  lineChecks: readonly Check[],
): ProjectVerification {
  let list: NotChecked[] | undefined
  const lazily = { enumerable: true, get: () => (list ??= notChecked(project)) }
  return Object.defineProperty(assemble(circuits, lineChecks), 'notChecked', lazily) as ProjectVerification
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
