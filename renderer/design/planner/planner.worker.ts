import { planJoints } from '../../../calc/design/plan/plan'
import type { PlanRequest } from './planning'

addEventListener('message', ({ data: { project, stretch } }: MessageEvent<PlanRequest>) => {
  postMessage(planJoints(project, stretch))
})
