import type { Project } from '../../../calc/project/project'
import { verify } from '../../../calc/verify'
import type { Translator } from '../../messages/translator'
import { changesSinceIssue, withBaselineOnly } from '../../revision/changes'
import { drawPlan } from './plan'

const FORMATS = {
  pdf: () => import('./formats/pdf'),
  svg: () => import('./formats/svg'),
  dxf: () => import('./formats/dxf'),
}

export type PlanFormat = keyof typeof FORMATS

/** Verifies a project and writes its plan, with what has changed since its last issued report marked. */
export async function writePlan(
  project: Project,
  format: PlanFormat,
  say: Translator,
  date = new Date(),
): Promise<Uint8Array> {
  const verification = verify(project)
  const changed = changesSinceIssue(project, verification)
  // The plan then has the fingerprint of the report that it goes with.
  const plan = drawPlan(withBaselineOnly(project, changed?.since), verification, { date, changed }, say)
  return (await FORMATS[format]()).write(plan, say, date)
}
