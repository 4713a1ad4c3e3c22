import { regulate } from '../rules/track-circuits/regulate'
import { isCoded, type BondType, type Circuit, type CircuitKind } from '../project/circuit'
import { faultsOf } from '../project/faults'
import type { Project } from '../project/project'
import { substationBondAfterBreakM } from '../layout/substations'
import { CIRCUIT_RULES } from '../rules'
import { incomplete, type Check, type Finding } from '../rules/check'
import { AGREEMENT_RULE, circuitAgreement } from '../rules/input/agreement'
import { INPUT_RULE } from '../rules/input/valid'
import type { CircuitCase, CircuitRule } from '../rules/rule'
import { siteOf } from '../rules/site'
import { withFurtherResults, type FurtherResults } from '../rules/track-circuits/results'
import { tally, verdictOf, type Tally, type Verdict } from '../rules/verdict'
import { fieldStateOf, type FieldState } from '../rules/visits'
import { survey, type Survey } from '../survey'
import type { WorkOut } from '../working/step'
import { toCheck } from './to-check'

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
  /** What its visits found. Left out while it has not been measured. */
  fieldState?: FieldState
}

export interface CircuitVerification {
  result: CircuitResult
  checks: Check[]
  counts: Tally
}

function solveAsGiven(line: Survey, circuit: Circuit): CircuitCase {
  const site = siteOf(line, circuit)
  const { model } = site
  const { targetMargin } = line.project
  // Only a circuit with branches or tolerances takes long enough to be worth carrying over an edit.
  const regulation =
    model && (model.branches ?? model.equipment.tolerancePercent)
      ? line.solved(regulate, model, circuit, targetMargin)
      : model && regulate(model, circuit, targetMargin)
  return Object.assign(site, { regulation })
}

/** A substation's bond may lie before the circuit's break in the kilometres or after it: the less favourable counts. */
function solve(line: Survey, circuit: Circuit): CircuitCase {
  const solved = solveAsGiven(line, circuit)
  const atM = solved.model?.substationBondAtM
  const afterBreakM = atM == null ? undefined : substationBondAfterBreakM(line.project, circuit)
  if (afterBreakM === undefined || afterBreakM === atM) return solved
  const other = solveAsGiven(line, { ...circuit, substationBondAtM: afterBreakM })
  if (!other.regulation || !solved.regulation || other.regulation.margin >= solved.regulation.margin) return solved
  return Object.assign(solved, { model: other.model, regulation: other.regulation })
}

/** A circuit in its place, with its model and its taps, for a closer study. Null when its input has a fault. */
export function circuitCase(project: Project | Survey, circuit: Circuit): CircuitCase | null {
  const line = survey(project)
  return faultsOf(line.project, circuit).length > 0 ? null : solve(line, circuit)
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
  const result = resultOf(circuit, solved, counts)
  const fieldState = fieldStateOf(checks)
  if (fieldState !== 'notMeasured') result.fieldState = fieldState
  return { result, checks, counts }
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

/**
 * The checks that look at this circuit alone. It need not be one of the project's, so a change can be tried out.
 * A caller that verifies many circuits passes one survey for them all.
 */
export function verifyCircuit(project: Project | Survey, circuit: Circuit, workOut?: WorkOut): CircuitVerification {
  const line = survey(project)
  const faults = faultsOf(line.project, circuit)
  if (faults.length > 0) {
    const notes = faults.map(({ code, field, terms }) => ({ code, terms: { field, ...terms } }))
    const checks = [toCheck(INPUT_RULE, circuit.id, 'circuit', { ...incomplete([], '=', null, ''), notes })]
    return verified(circuit, null, checks)
  }
  const solved = solve(line, circuit)
  const checks = checksOf(solved, workOut)
  const checksAs = (variant: Circuit): Check[] | null => {
    const other = circuitCase(line, variant)
    return other && checksOf(other)
  }
  for (const finding of circuitAgreement(solved, checks, checksAs)) {
    checks.push(toCheck(AGREEMENT_RULE, circuit.id, 'circuit', finding))
  }
  return verified(circuit, solved, checks)
}
