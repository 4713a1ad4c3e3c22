import type { Taps } from '../circuit/model'
import { sideBeyond } from '../design/move-joint'
import { setTo } from '../studies/setting'
import { isSolved, passingSettings } from '../studies/solved'
import type { Circuit } from '../project/circuit'
import { jointRunOver } from '../rules/track-circuits/failed-joint'
import { Survey } from '../survey'
import { circuitCase } from '../verify'
import { otherCircuit } from './joint'
import { NOTHING, stoppedBy, type Change, type Outcome } from './remedy'
import { isUnmet } from './standing'
import { firstRemedy, tryOut, type Ailment } from './trial'

const MOST_TRIALS = 4

interface Setting {
  circuit: Circuit
  margin: number
}

function settingsOf(line: Survey, circuit: Circuit): Setting[] {
  const solved = circuitCase(line, circuit)
  const setting = (taps: Taps & { margin: number }): Setting => ({ circuit: setTo(circuit, taps), margin: taps.margin })
  return isSolved(solved) ? passingSettings(solved).map(setting) : []
}

/**
 * The pairs of settings that pass at the joint between two circuits, and fail at no other joint of theirs that passes now.
 * Those with the best margin come first. Only the circuits around are studied here, since there are hundreds of pairs.
 */
function* quietSettings(line: Survey, pair: [Circuit, Circuit]): Generator<Change[]> {
  const ids = pair.map(({ id }) => id)
  const neighbours = ids
    .flatMap((circuit) => (['from', 'to'] as const).flatMap((end) => sideBeyond(line, { circuit, end })?.circuit ?? []))
    .filter(({ id }) => !ids.includes(id))
  const unmetWith = (circuits: Circuit[]): string[] =>
    jointRunOver
      .examine(new Survey({ ...line.project, circuits }, line))
      .filter(isUnmet)
      .map(({ subject, other }) => [subject, other].sort().join('\n'))
  const tolerated = new Set(unmetWith([...pair, ...neighbours]))
  tolerated.delete(ids.toSorted().join('\n'))
  const [ones = [], others = []] = pair.map((circuit) => settingsOf(line, circuit))
  const both = ones.flatMap((one) => others.map((other) => [one, other] as const))
  both.sort((a, b) => Math.min(b[0].margin, b[1].margin) - Math.min(a[0].margin, a[1].margin))
  for (const [{ circuit: one }, { circuit: other }] of both) {
    if (!unmetWith([one, other, ...neighbours]).every((joint) => tolerated.has(joint))) continue
    yield [
      { before: pair[0], after: [one] },
      { before: pair[1], after: [other] },
    ]
  }
}

/** Other taps for the two circuits of a joint whose failure could go unseen. */
export function quieterJoint(ailment: Ailment): Outcome {
  const other = otherCircuit(ailment)
  if (!other) return NOTHING
  const candidates = quietSettings(ailment.standing.line, [ailment.circuit, other])
  const outcome = firstRemedy(candidates, (changes) => tryOut(ailment, { kind: 'jointTaps', changes }), MOST_TRIALS)
  return outcome.remedies.length + outcome.obstacles.length > 0 ? outcome : stoppedBy({ kind: 'noJointTaps' })
}
