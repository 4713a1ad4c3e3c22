import type { Circuit } from '../project/circuit'
import type { Project } from '../project/project'
import type { Check } from '../rules/check'
import { layoutContinuity } from '../rules/track-circuits/continuity'
import { lengthMax, lengthMin } from '../rules/track-circuits/length'
import { checksByCircuit, verifyCircuit, verifyLine } from '../verify'
import { BOND_RULES, heavierBond } from './bond'
import { sharedJoint } from './joint'
import { lengthened, REACH_RULES, shortened } from './length'
import type { Advice, Outcome } from './remedy'
import { split } from './split'
import { otherTaps } from './taps'
import type { Ailment } from './trial'

/** The rules that judge a measurement taken in the field, which no calculation can change. */
const MEASURED_RULES = ['measured.shunt', 'measured.relay', 'measured.axle', 'code.timing', 'supply.quality']

/** Each trial verifies the whole line, and a mistyped end can overlap thousands of circuits. */
const MOST_JOINTS = 4

const nothing = (): Outcome => ({ remedies: [], obstacles: [] })

/** Other taps cost nothing, so joints are touched only when taps will not do. */
function withinReachAgain(ailment: Ailment): Outcome {
  const taps = ailment.checks.some(({ rule }) => rule === lengthMax.id) ? null : otherTaps(ailment)
  if (taps?.remedies.length) return taps
  const outcomes = [split(ailment), shortened(ailment)]
  const remedies = outcomes.flatMap((outcome) => outcome.remedies)
  const obstacles = remedies.length > 0 ? [] : outcomes.flatMap((outcome) => outcome.obstacles)
  return { remedies, obstacles: [...(taps?.obstacles ?? []), ...obstacles] }
}

/**
 * What to do about each failure and warning of one of the project's circuits. Every remedy has been verified with the
 * whole line. Give `lineChecks` when they are at hand.
 */
export function advise(
  project: Project,
  circuit: Circuit,
  lineChecks: readonly Check[] = verifyLine(project),
): Advice[] {
  const shared = checksByCircuit(lineChecks.filter(({ status }) => status !== 'pass')).get(circuit.id) ?? []
  let left = [...verifyCircuit(project, circuit).checks, ...shared].filter(
    ({ status }) => status === 'fail' || status === 'warn',
  )
  const take = (rules: readonly string[]): Check[] => {
    const taken = left.filter(({ rule }) => rules.includes(rule))
    left = left.filter((check) => !taken.includes(check))
    return taken
  }
  const ailment = (checks: Check[]): Ailment => ({ project, circuit, checks, lineChecks })
  const treat = (checks: Check[], cure: (ailment: Ailment) => Outcome): Advice[] =>
    checks.length > 0 ? [{ checks, ...cure(ailment(checks)) }] : []
  const bonds = take(BOND_RULES)
  return [
    ...treat(take(REACH_RULES), withinReachAgain),
    ...treat(take([lengthMin.id]), lengthened),
    ...(bonds.length > 0 ? heavierBond(ailment(bonds)) : []),
    ...take([layoutContinuity.id]).flatMap((check, at) => treat([check], at < MOST_JOINTS ? sharedJoint : nothing)),
    ...treat(take(MEASURED_RULES), () => ({ remedies: [], obstacles: [{ kind: 'measurement' }] })),
    ...left.flatMap((check) => treat([check], nothing)),
  ]
}
