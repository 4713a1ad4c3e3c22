import type { Circuit } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import { narrowingOf } from '../../../calc/studies/narrowing'
import { serveJob } from '../../jobs/serve'

export const job = serveJob(({ project, among }: { project: Project; among: Circuit[] }) => narrowingOf(project, among))
