import type { Project } from '../../../../calc/project/project'
import { remedyMany, type Wanted } from '../../../../calc/remedies/many'
import { serveJob } from '../../../jobs/serve'
import { withoutParts } from '../studies/shared-parts'

export const job = serveJob(({ project, wanted }: { project: Project; wanted: Wanted }, progress) =>
  withoutParts(
    project,
    remedyMany(project, wanted, (done, total) => progress({ done, total })),
  ),
)
