import { leastSectionMm2, runStudies, voltsAt } from '../rules/power/feeder-runs'
import { NOTHING, stoppedBy, type Outcome } from './remedy'
import { tryOut, type Trouble } from './trial'

/** The least standard section for the run that leaves a cabinet short of voltage. It serves all that run's cabinets. */
export function thickerFeeder(trouble: Trouble): Outcome {
  const study = runStudies(trouble.standing.line).find((each) =>
    each.worst.some((tap) => tap.cabinet.id === trouble.checks[0]?.subject && voltsAt(each, tap) < tap.limitV),
  )
  if (!study) return NOTHING
  const sectionMm2 = leastSectionMm2(study)
  if (sectionMm2 === null) return stoppedBy({ kind: 'noSection' })
  return tryOut(trouble, { kind: 'feeder', changes: [], feederRun: { ...study.run, sectionMm2 } })
}
