import { modelAgainstTrack } from '../../../calc/field-work/agreement'
import type { Project } from '../../../calc/project/project'
import { serveJob } from '../../jobs/serve'

export const job = serveJob((project: Project) => modelAgainstTrack(project))
