import { CLEAR_OF_POINTS_M, crossBondsAt, pointsNear } from '../../../calc/design/clearance'
import { endMm, sidesAt, type JointAt } from '../../../calc/design/move-joint'
import type { Circuit } from '../../../calc/project/circuit'
import { lengthMmOf } from '../../../calc/project/distance'
import { circuitFaults } from '../../../calc/project/faults'
import type { Project } from '../../../calc/project/project'
import { survey, type Survey } from '../../../calc/survey'
import type { Translator } from '../../messages/translator'
import type { Listing } from './listing'

/** Such as `km 10+000, between 11 and 13`. */
export function jointName(say: Translator, line: Survey, joint: JointAt): string {
  const [own, other] = sidesAt(line, joint)
  const terms = { at: say.km(own?.circuit[own.end] ?? ''), id: joint.circuit, other: other?.circuit.id ?? '' }
  return say.t(other ? 'design.joint.between' : 'design.joint.end', terms)
}

/** Each circuit of the joint, before and after the move. */
function circuitsMoved(before: Survey, after: Project, joint: JointAt): { was: Circuit; is: Circuit }[] {
  return sidesAt(before, joint)
    .filter(({ end }) => end !== 'branch')
    .map(({ circuit: was }) => ({
      was,
      is: after.circuits.find(({ id }) => id === was.id) ?? was,
    }))
}

export function jointMoveListing(say: Translator, before: Survey, after: Project, joint: JointAt): Listing {
  const length = (circuit: Circuit): string => say.quantity((lengthMmOf(circuit) ?? 0) / 1000, 'm')
  return {
    title: say.t('field.lengthM'),
    columns: [
      { heading: say.t('field.id') },
      { heading: say.t('design.joint.lengthNow'), numeric: true },
      { heading: say.t('design.joint.lengthThen'), numeric: true },
    ],
    rows: circuitsMoved(before, after, joint).map(({ was, is }) => [was.id, length(was), length(is)]),
  }
}

/** What stays on the ground as the joint moves, where that matters. */
export function jointMoveNotes(say: Translator, before: Survey, after: Project, joint: JointAt): string[] {
  const passed = circuitsMoved(before, after, joint).flatMap(({ was, is }) => {
    const { id } = is
    const come = (is.branches ?? []).slice(was.branches?.length ?? 0).map((branch) => branch.id)
    const gainsBond = typeof is.substationBondAtM === 'number' && typeof was.substationBondAtM !== 'number'
    return [
      come.length > 0 && say.t('design.joint.pointsPass', { count: come.length, ids: come.join(', '), id }),
      gainsBond && say.t('design.joint.bondPasses', { id }),
      circuitFaults(after, is).length > circuitFaults(before.project, was).length &&
        say.t('design.joint.fault', { id }),
    ]
  })
  const line = survey(after)
  const [[was], [is]] = [sidesAt(before, joint), sidesAt(line, joint)]
  if (!was || !is) return []
  const near = pointsNear(line, is.circuit.track, endMm(is)).map(({ branch }) => branch.id)
  const tied = crossBondsAt(line, is.circuit.track, endMm(is))
  return [
    ...passed,
    near.length > 0 && say.t('design.joint.nearPoints', { ids: near.join(', '), clearM: CLEAR_OF_POINTS_M }),
    crossBondsAt(before, was.circuit.track, endMm(was)).some((bond) => !tied.includes(bond)) &&
      say.t('design.joint.crossBond'),
  ].filter((note) => note !== false)
}
