import type { Circuit } from '../project/circuit'
import type { Project } from '../project/project'
import { signalOccupation } from '../rules/block/occupation'
import type { Check } from '../rules/check'
import { feederDrop } from '../rules/power/feeder-drop'
import { branchUnwatched } from '../rules/track-circuits/branches'
import { railBroken } from '../rules/track-circuits/broken-rail'
import { layoutContinuity } from '../rules/track-circuits/continuity'
import { regulationFrequency } from '../rules/track-circuits/electrical-bounds'
import { jointRunOver } from '../rules/track-circuits/failed-joint'
import { lengthMax, lengthMin } from '../rules/track-circuits/length'
import { comesFromVisits } from '../rules/visits'
import { checksByCircuit } from '../verify'
import { BOND_RULES, currentBorne } from './bond'
import { breakDetected } from './broken-rail'
import { thickerFeeder } from './feeder'
import { jointToSignal, sharedJoint } from './joint'
import { lengthened, REACH_RULES, shortened } from './length'
import { receiverAtWorstBranch, watched } from './receiver'
import { NOTHING, stoppedBy, type Advice, type Outcome } from './remedy'
import { quieterJoint } from './run-over'
import { split } from './split'
import { checkKey, Standing, wantsRemedy } from './standing'
import { otherTaps, steadierTaps } from './taps'
import type { Ailment, Trouble } from './trial'

/** Each trial verifies the whole line, and a mistyped end can overlap thousands of circuits. */
const MOST_JOINTS = 4

/** Other taps cost nothing, so joints are touched only when taps will not do. */
function tapsOrJoints(ailment: Ailment, taps: Outcome): Outcome {
  if (taps.remedies.length > 0) return taps
  const outcomes = [receiverAtWorstBranch(ailment), split(ailment), shortened(ailment)]
  const remedies = outcomes.flatMap((outcome) => outcome.remedies)
  const obstacles = remedies.length > 0 ? [] : outcomes.flatMap((outcome) => outcome.obstacles)
  const distinct = new Map(obstacles.map((obstacle) => [JSON.stringify(obstacle), obstacle]))
  return { remedies, obstacles: [...taps.obstacles, ...distinct.values()] }
}

function withinReachAgain(ailment: Ailment): Outcome {
  return tapsOrJoints(ailment, ailment.checks.some(({ rule }) => rule === lengthMax.id) ? NOTHING : otherTaps(ailment))
}

/** Where one advice's remedies mend another's checks too, as a heavier bond may a weak relay, it is said once. */
function merged(standing: Standing, all: Advice[]): Advice[] {
  const mends = ({ remedies }: Advice, { checks }: Advice): boolean =>
    remedies.length > 0 &&
    remedies.every(({ project, changes }) => {
      const origins = new Map(changes.flatMap(({ before, after }) => after.map(({ id }) => [id, before.id])))
      const unmet = new Set(standing.after(project).unmet.map((check) => checkKey(check, origins)))
      return checks.every((check) => !comesFromVisits(check) && !unmet.has(checkKey(check)))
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

/** The remedies of checks whose subject is no circuit, by rule. */
const BESIDE_CIRCUITS = new Map<string, (trouble: Trouble) => Outcome>([
  [signalOccupation.id, jointToSignal],
  [feederDrop.id, thickerFeeder],
])

/** Whether Binario knows any remedy for a check of this rule. */
export function hasRemedies({ rule }: Pick<Check, 'rule'>): boolean {
  const others = [lengthMin, layoutContinuity, branchUnwatched, railBroken, jointRunOver, regulationFrequency]
  return [...REACH_RULES, ...BOND_RULES, ...others.map(({ id }) => id)].includes(rule) || BESIDE_CIRCUITS.has(rule)
}

function adviseCircuit(standing: Standing, circuit: Circuit, isWanted: (check: Check) => boolean): Advice[] {
  const own = checksByCircuit(standing.unmet).get(circuit.id) ?? []
  let left = own.filter((check) => check.subjectKind === 'circuit' && wantsRemedy(check))
  const take = (wanted: readonly string[] | ((check: Check) => boolean)): Check[] => {
    const taken = left.filter((check) => (typeof wanted === 'function' ? wanted(check) : wanted.includes(check.rule)))
    left = left.filter((check) => !taken.includes(check))
    return taken.some(isWanted) ? taken : []
  }
  const treat = (checks: Check[], cure: (ailment: Ailment) => Outcome): Advice[] =>
    checks.length > 0 ? [{ checks, ...cure({ standing, circuit, checks }) }] : []
  const treatEach = (rule: string, cure: (ailment: Ailment) => Outcome): Advice[] =>
    take([rule])
      .filter(isWanted)
      .flatMap((check, at) => treat([check], at < MOST_JOINTS ? cure : () => NOTHING))
  const bonds = take(BOND_RULES)
  return merged(standing, [
    ...treat(take(REACH_RULES), withinReachAgain),
    ...treat(take([lengthMin.id]), lengthened),
    ...(bonds.length > 0 ? currentBorne({ standing, circuit, checks: bonds }) : []),
    ...treatEach(layoutContinuity.id, sharedJoint),
    ...treatEach(jointRunOver.id, quieterJoint),
    ...treat(take([regulationFrequency.id]), (ailment) => tapsOrJoints(ailment, steadierTaps(ailment))),
    ...take([branchUnwatched.id]).flatMap((check) => treat([check], watched)),
    ...treat(take([railBroken.id]), breakDetected),
    ...treat(take(comesFromVisits), () => stoppedBy({ kind: 'measurement' })),
    ...left.filter(isWanted).flatMap((check) => treat([check], () => NOTHING)),
  ])
}

export type Subject = Pick<Check, 'subject' | 'subjectKind'>

/** What to do about each failure and warning of a circuit, a signal or a cabinet. Every remedy is verified with the whole project. */
export function adviseOn(
  standing: Standing,
  { subject, subjectKind }: Subject,
  isWanted: (check: Check) => boolean = () => true,
): Advice[] {
  if (subjectKind === 'circuit') {
    const circuit = standing.line.project.circuits.find(({ id }) => id === subject)
    return circuit ? adviseCircuit(standing, circuit, isWanted) : []
  }
  return standing.unmet
    .filter(
      (check) =>
        check.subject === subject && check.subjectKind === subjectKind && wantsRemedy(check) && isWanted(check),
    )
    .flatMap((check) => {
      const cure = BESIDE_CIRCUITS.get(check.rule)
      return cure ? { checks: [check], ...cure({ standing, checks: [check] }) } : []
    })
}

/** The advice on one of a project's circuits. */
export function advise(project: Project, { id }: Circuit): Advice[] {
  return adviseOn(new Standing(project), { subject: id, subjectKind: 'circuit' })
}
