import { narrowingOf } from '../../../calc/studies/narrowing'
import type { Project } from '../../../calc/project/project'
import { serveJob } from '../../jobs/serve'

export const job = serveJob(({ project, ids }: { project: Project; ids: string[] }) =>
  narrowingOf(
    project,
    project.circuits.filter(({ id }) => ids.includes(id)),
  ),
)
