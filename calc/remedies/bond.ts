import { BOND_TYPES } from '../project/circuit'
import { bondType } from '../rules/track-circuits/bond'
import { bondDuty, bondUnbalance } from '../rules/track-circuits/bond-currents'
import { verifyCircuit } from '../verify'
import type { Advice, Outcome } from './remedy'
import { retapped } from './taps'
import { checkKey, isUnmet, together, tryOut, type Ailment } from './trial'

export const BOND_RULES = [bondType.id, bondUnbalance.id, bondDuty.id]

function lightestThatPasses(ailment: Ailment): Outcome {
  const { project, circuit } = ailment
  const installed = verifyCircuit(project, circuit).result.bond
  const outcomes: Outcome[] = []
  for (const bond of BOND_TYPES.slice(installed ? BOND_TYPES.indexOf(installed) + 1 : 0)) {
    const changed = { ...circuit, bond }
    // A bond of another type may have another impedance, and so need other taps.
    for (const after of new Set([changed, retapped(project, changed)])) {
      const outcome = tryOut(ailment, { kind: 'bond', changes: [{ before: circuit, after: [after] }] })
      if (outcome.remedies.length > 0) return outcome
      outcomes.unshift(outcome)
    }
  }
  return together(outcomes)
}

/** The checks that even the heaviest bond fails are set apart, so that the others still get their remedy. */
export function heavierBond(ailment: Ailment): Advice[] {
  const heaviest = verifyCircuit(ailment.project, { ...ailment.circuit, bond: BOND_TYPES.at(-1) })
  const hopeless = new Set(heaviest.checks.filter(isUnmet).map((check) => checkKey(check)))
  const beyond = ailment.checks.filter((check) => hopeless.has(checkKey(check)))
  const checks = ailment.checks.filter((check) => !beyond.includes(check))
  const advice: Advice[] = []
  if (checks.length > 0) advice.push({ checks, ...lightestThatPasses({ ...ailment, checks }) })
  if (beyond.length > 0) advice.push({ checks: beyond, remedies: [], obstacles: [{ kind: 'noHeavierBond' }] })
  return advice
}
