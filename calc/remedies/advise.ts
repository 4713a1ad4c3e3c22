import { judgesMeasurement } from '../field-work/measurements'
import type { Circuit } from '../project/circuit'
import type { Project } from '../project/project'
import type { Check } from '../rules/check'
import { branchUnwatched } from '../rules/track-circuits/branches'
import { railBroken } from '../rules/track-circuits/broken-rail'
import { layoutContinuity } from '../rules/track-circuits/continuity'
import { lengthMax, lengthMin } from '../rules/track-circuits/length'
import { checksByCircuit, verifyCircuit } from '../verify'
import { BOND_RULES, heavierBond } from './bond'
import { breakDetected } from './broken-rail'
import { sharedJoint } from './joint'
import { lengthened, REACH_RULES, shortened } from './length'
import { receiverAtWorstBranch, watched } from './receiver'
import { stoppedBy, type Advice, type Outcome } from './remedy'
import { split } from './split'
import { otherTaps } from './taps'
import { checkKey, isUnmet, standingOf, type Ailment } from './trial'

/** Each trial verifies the whole line, and a mistyped end can overlap thousands of circuits. */
const MOST_JOINTS = 4

const nothing = (): Outcome => ({ remedies: [], obstacles: [] })

/** Other taps cost nothing, so joints are touched only when taps will not do. */
function withinReachAgain(ailment: Ailment): Outcome {
  const taps = ailment.checks.some(({ rule }) => rule === lengthMax.id) ? null : otherTaps(ailment)
  if (taps?.remedies.length) return taps
  const outcomes = [receiverAtWorstBranch(ailment), split(ailment), shortened(ailment)]
  const remedies = outcomes.flatMap((outcome) => outcome.remedies)
  const obstacles = remedies.length > 0 ? [] : outcomes.flatMap((outcome) => outcome.obstacles)
  const distinct = new Map(obstacles.map((obstacle) => [JSON.stringify(obstacle), obstacle]))
  return { remedies, obstacles: [...(taps?.obstacles ?? []), ...distinct.values()] }
}

/** Where one advice's remedies mend another's checks too, as a heavier bond may a weak relay, it is said once. */
function merged(all: Advice[]): Advice[] {
  const mends = ({ remedies }: Advice, { checks }: Advice): boolean =>
    remedies.length > 0 &&
    remedies.every(({ project, changes: [{ before, after }] }) => {
      const origins = new Map(after.map(({ id }) => [id, before.id]))
      const now = [...after.flatMap((part) => verifyCircuit(project, part).checks), ...standingOf(project).lineChecks]
      const unmet = new Set(now.filter(isUnmet).map((check) => checkKey(check, origins)))
      return before.id === checks[0]?.subject && checks.every((check) => !unmet.has(checkKey(check)))
    })
  return all.filter((advice) => {
    const repeats = (other: Advice): boolean =>
      advice.remedies.length === 0 ||
      (all.indexOf(other) < all.indexOf(advice) && advice.remedies[0]?.kind === other.remedies[0]?.kind)
    const cure = all.find((other) => repeats(other) && mends(other, advice))
    cure?.checks.push(...advice.checks)
    return !cure
  })
}

/** Whether Binario knows any remedy for a check of this rule. */
export function hasRemedies({ rule }: Pick<Check, 'rule'>): boolean {
  return (
    [...REACH_RULES, ...BOND_RULES].includes(rule) ||
    [lengthMin, layoutContinuity, branchUnwatched, railBroken].some(({ id }) => id === rule)
  )
}

/**
 * What to do about each failure and warning of one of the project's circuits. Every remedy has been verified with the
 * whole project. Give its `standing` when that is at hand.
 */
export function advise(
  project: Project,
  circuit: Circuit,
  standing = standingOf(project),
  isWanted: (check: Check) => boolean = () => true,
): Advice[] {
  const shared = checksByCircuit(standing.lineChecks.filter(isUnmet)).get(circuit.id) ?? []
  // A question about the data is settled, not remedied.
  let left = [...verifyCircuit(project, circuit).checks, ...shared].filter(
    ({ status, questions }) => status === 'fail' || (status === 'warn' && !questions),
  )
  const take = (wanted: readonly string[] | ((check: Check) => boolean)): Check[] => {
    const taken = left.filter((check) => (typeof wanted === 'function' ? wanted(check) : wanted.includes(check.rule)))
    left = left.filter((check) => !taken.includes(check))
    return taken.some(isWanted) ? taken : []
  }
  const ailment = (checks: Check[]): Ailment => ({ project, circuit, checks, standing })
  const treat = (checks: Check[], cure: (ailment: Ailment) => Outcome): Advice[] =>
    checks.length > 0 ? [{ checks, ...cure(ailment(checks)) }] : []
  const bonds = take(BOND_RULES)
  return merged([
    ...treat(take(REACH_RULES), withinReachAgain),
    ...treat(take([lengthMin.id]), lengthened),
    ...(bonds.length > 0 ? heavierBond(ailment(bonds)) : []),
    ...take([layoutContinuity.id])
      .filter(isWanted)
      .flatMap((check, at) => treat([check], at < MOST_JOINTS ? sharedJoint : nothing)),
    ...take([branchUnwatched.id]).flatMap((check) => treat([check], watched)),
    ...treat(take([railBroken.id]), breakDetected),
    ...treat(take(judgesMeasurement), () => stoppedBy({ kind: 'measurement' })),
    ...left.filter(isWanted).flatMap((check) => treat([check], nothing)),
  ])
}
