import { planJoints } from '../../../../calc/design/plan/plan'
import { withoutParts } from '../../../circuits/detail/studies/shared-parts'
import { serveJob } from '../../../jobs/serve'
import type { PlanRequest } from './draft'

export const job = serveJob(({ project, stretch }: PlanRequest) => withoutParts(project, planJoints(project, stretch)))
